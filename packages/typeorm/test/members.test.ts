import { readFileSync } from 'node:fs';
import { parse } from '@wherekit/core';
import { whereSearch } from '@wherekit/typeorm';
import { DataSource } from 'typeorm';
import { expect, test } from 'vitest';
import { schemas } from '../../testkit/src/schemas.ts';
import { HANDLED, HARMLESS, REFUSED } from '../src/members.ts';

/** From the declarations, as a member that has no default is not on a new object. */
function membersOf(name: string): string[] {
  const file = `../node_modules/${name}/query-builder/QueryExpressionMap.d.ts`;
  const text = readFileSync(new URL(file, import.meta.url), 'utf8');
  return [...text.matchAll(/^ {4}(?:(?:protected|private|readonly) )*(\w+)\??[:;]/gm)].map(
    ([, member = '']) => member,
  );
}

test("each member of TypeORM's expression map is in exactly one list", () => {
  const installed = new Set([...membersOf('typeorm'), ...membersOf('typeorm03')]);
  const listed = [...HANDLED, ...HARMLESS, ...Object.keys(REFUSED)];
  // A round of `npm run test:versions` may have no TypeORM 1, whose members are listed too.
  const expected = process.env.VERSION_ROUND ? listed.filter((member) => installed.has(member)) : listed;
  expect(expected.sort()).toEqual([...installed].sort());
});

test('a member that is refused, or in no list, stops a search', () => {
  const searchWith = (members: object) => () => {
    const source = new DataSource({ type: 'better-sqlite3', database: ':memory:' });
    const builder = source.createQueryBuilder().from('products', 'p');
    Object.assign(builder.expressionMap, members);
    whereSearch(builder, parse('', schemas.products));
  };
  expect(searchWith({ onIgnore: true })).toThrow(/An insert has no rows/);
  expect(searchWith({ unions: ['SELECT 1'] })).toThrow(/"unions"/);
  expect(searchWith({ unions: [] })).not.toThrow();
});
