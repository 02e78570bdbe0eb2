// A new version of Mongoose or of its driver fails here until each new member of a query has been thought about.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { OPERATIONS, OPTIONS } from '../src/members.ts';

const options: string[] = [
  ...Object.values(OPTIONS.handled).flat(),
  ...OPTIONS.harmless,
  ...Object.values(OPTIONS.refused).flatMap(Object.keys),
];
const operations = [...Object.values(OPERATIONS.handled).flat(), ...Object.keys(OPERATIONS.refused)];

function namesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name]) => name as string);
}

/** The first part of a file that the pattern finds, without its comments. */
function partOf(file: string, pattern: RegExp): string {
  return (
    readFileSync(file, 'utf8')
      .replace(/^\s*\/\*.*?\*\//gms, '')
      .match(pattern)?.[0] ?? ''
  );
}

describe.each(['mongoose', 'mongoose8'])('the members of a query in %s', (name) => {
  const entry = createRequire(new URL('../package.json', import.meta.url)).resolve(name);
  const root = dirname(entry);
  const query = join(root, 'lib/query.js');
  const dependency = (other: string) => dirname(createRequire(entry).resolve(`${other}/package.json`));

  function expectListed(names: string[], known: string, listed: string[] = options): void {
    expect(names).toContain(known);
    expect([...new Set(names)].filter((each) => !listed.includes(each))).toEqual([]);
  }

  it('has each operation in a list', () => {
    const table = partOf(query, /^const opToThunk = .*?^\]\);/ms);
    expectListed(namesIn(table, /\['(\w+)',/g), 'deleteMany', operations);
  });

  it('has each declared option in a list', () => {
    const declared = partOf(join(root, 'types/query.d.ts'), /^ {2}interface QueryOptions<.*?^ {2}}/ms);
    expectListed(namesIn(declared, /^ {4}(\w+)\?:/gm), 'hint');
  });

  it('has each option with a method in a list', () => {
    expectListed(namesIn(partOf(query, /^const queryOptionMethods = .*?^\]\);/ms), /'(\w+)'/g), 'hint');
    for (const file of [query, join(dependency('mquery'), 'lib/mquery.js')]) {
      expectListed(namesIn(partOf(file, /.*/s), /\bthis\.options\??\.(?!hasOwnProperty)(\w+)/g), 'collation');
    }
  });

  it('has each member of _mongooseOptions in a list', () => {
    const files = readdirSync(join(root, 'lib'), { recursive: true, encoding: 'utf8' });
    const texts = files
      .filter((file) => file.endsWith('.js'))
      .map((file) => partOf(join(root, 'lib', file), /.*/s));
    expectListed(namesIn(texts.join('\n'), /mongooseOptions(?:\(\))?\??\.(\w+)/g), 'lean');
  });

  it("has each option of the driver's find in a list", () => {
    const file = join(dependency('mongodb'), 'mongodb.d.ts');
    const declared = [
      'FindOptions',
      'CommandOperationOptions',
      'OperationOptions',
      'AbstractCursorOptions',
    ].map((type) => partOf(file, new RegExp(`^export declare interface ${type}\\b.*?^}`, 'ms')));
    expect(declared).not.toContain('');
    expectListed(namesIn(declared.join('\n'), /^ {4}(\w+)\?:/gm), 'returnKey');
  });
});

it('no member is in two lists', () => {
  expect([...new Set(options)]).toEqual(options);
  expect([...new Set(operations)]).toEqual(operations);
});
