import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { everySyntax } from '../src/syntaxes.ts';

// The built packages, as an application's bundler meets them. `npm test` builds them first.
async function bundled(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

const names = everySyntax.map(({ name }) => name);

// Elasticsearch's `query_string` is Lucene.
const READERS: Record<string, string[]> = {
  LuceneReader: ['lucene', 'elastic'],
  KqlReader: ['kql'],
  ODataReader: ['odata'],
  BookshelfReader: ['bookshelf'],
  InfixReader: ['infix'],
  RsqlReader: ['rsql'],
  CimcloudReader: ['cimcloud'],
};

test.each(names)('importing %s bundles no other syntax', async (name) => {
  const code = await bundled(`export { ${name} } from '@wherekit/core/syntaxes';`);
  expect(names.filter((each) => code.includes(`name: "${each}"`))).toEqual([name]);
  const readers = Object.keys(READERS).filter((reader) =>
    new RegExp(`\\b${reader}\\d* = class`, 'i').test(code),
  );
  expect(readers).toEqual(Object.keys(READERS).filter((reader) => READERS[reader]?.includes(name)));
});

// Only a printer has `writerFor`, and only a completer has `nameCharacters`.
const PRINTERS_AND_COMPLETERS = [/\bwriterFor:/, /\bnameCharacters:/];

test('parsing, in any syntax, bundles no printer and no completions', async () => {
  const parsing = await bundled("export * from '@wherekit/core'; export * from '@wherekit/core/syntaxes';");
  const tools = await bundled(
    "export * from '@wherekit/core/print'; export * from '@wherekit/core/suggest';",
  );
  for (const mark of PRINTERS_AND_COMPLETERS) {
    expect(tools).toMatch(mark);
    expect(parsing).not.toMatch(mark);
  }
});

test('the memory adapter bundles no regex engine of its own accord', async () => {
  const code = await bundled("export { toPredicate } from '@wherekit/memory';");
  expect(code).toContain('function toPredicate');
  expect(code).not.toContain('RE2JSSyntaxException');
});
