import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

const FILE = fileURLToPath(new URL('application.ts', import.meta.url)).replaceAll('\\', '/');
const TYPES = ['text', 'integer', 'decimal?', 'boolean', 'datetime', 'text[]', 'float?'];
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
};

/** Table `n` has 35 fields, and relations to the five tables after it. Only its own `only<n>` is in no other. */
function table(n: number, tables: number): string {
  const fields = Array.from({ length: 33 }, (_, index) => `f${index}: '${TYPES[index % TYPES.length]}'`);
  const relations = ['brand', 'owner', 'shop', 'reviews', 'orders'].map((name, index) => {
    const kind = name.endsWith('s') ? 'many' : 'one';
    return `${name}: { kind: '${kind}', schema: 't${(n + index + 1) % tables}', from: 'id', to: 'id' }`;
  });
  return `t${n}: { fields: { id: 'integer', only${n}: 'integer', ${fields} }, relations: { ${relations} } }`;
}

let text = '';
let version = 0;
const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => String(name === FILE ? version : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});
afterAll(() => service.dispose());

function write(tables: number, code: string): void {
  version++;
  text = `
    import { defineSchemas, type PageItem, parseRequest } from '../src/index.ts';
    import { builderFor } from '../src/builder/index.ts';
    import { restrictSchema } from '../src/models/index.ts';
    const { t0 } = defineSchemas({ ${Array.from({ length: tables }, (_, n) => table(n, tables))} });
    const p = builderFor(t0);
    ${code}`;
}

function compile(tables: number, code: string) {
  write(tables, code);
  const errors = service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  return { errors, instantiations: service.getProgram()?.getInstantiationCount() };
}

/** What an editor offers where the code has a `|`. */
function completions(code: string): string[] | undefined {
  write(10, code.replace('|', ''));
  const position = text.length - code.length + 1 + code.indexOf('|');
  return service.getCompletionsAtPosition(FILE, position, {})?.entries.map(({ name }) => name);
}

const APPLICATION = `
  p.query(p.and(
    p.where('f0', 'contains', 'a'),
    p.where('brand.f1', 'gt', 1),
    p.where('brand.owner.shop.only6', 'eq', 1),
    p.where('brand.brand.brand.brand.brand.only5', 'in', [1]),
    p.where('brand.reviews._count', 'gt', 1),
    p.some('reviews', (review) => review.where('brand.only5', 'eq', 1)),
  ));
  restrictSchema(t0, { omit: ['f0', 'brand.owner.only3'] });
  const request = parseRequest('', t0);
  declare const item: PageItem<typeof request>;
  const found: number | undefined = item.brand?.reviews?.[0]?.only5;`;

test.each([10, 100])('%i linked tables compile in under 100,000 instantiations', (tables) => {
  const { errors, instantiations } = compile(tables, APPLICATION);
  expect(errors).toEqual([]);
  expect(instantiations).toBeGreaterThan(0);
  expect(instantiations).toBeLessThan(100_000);
});

test('a wrong name three relations away is refused, with the names that are there', () => {
  const { errors, instantiations } = compile(10, `p.where('brand.owner.shop.only5', 'eq', 1);`);
  expect(errors).toEqual([
    expect.stringMatching(/'"brand.owner.shop.only5"' is not assignable to .* '"brand.owner.shop.\w+" \| /),
  ]);
  expect(instantiations).toBeLessThan(100_000);
});

test('a wrong value three relations away is refused', () => {
  expect(compile(10, `p.where('brand.owner.shop.only6', 'eq', 'one');`).errors).toEqual([
    "Argument of type 'string' is not assignable to parameter of type 'number'.",
  ]);
});

test.each([
  [`p.where('|')`, ['id', 'only0', 'f5._count', 'brand', 'reviews._count']],
  [`p.where('on|', 'eq', 1)`, ['only0']],
  [`p.where('brand.|')`, ['brand.id', 'brand.only1', 'brand.owner']],
  [`p.where('brand.owner.on|', 'eq', 1)`, ['brand.owner.only3']],
  [`p.where('brand.f0', '|')`, ['eq', 'contains']],
  [`restrictSchema(t0, { pick: ['|'] })`, ['only0', 'brand']],
  [`restrictSchema(t0, { omit: ['f0', 'brand.|'] })`, ['brand.only1']],
])('an editor completes %s', (code, names) => {
  const offered = completions(code);
  expect(offered).toEqual(expect.arrayContaining(names));
  expect(offered).not.toContain('brand.only0');
});
