import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HANDLED, HARMLESS, REFUSED } from '../src/members.ts';

const listed = [...HANDLED, ...HARMLESS, ...Object.keys(REFUSED)];

test.each(['postgres', 'mysql', 'sqlite'])('each argument of findMany on %s is in a list', (dialect) => {
  const file = new URL(`../prisma/generated/${dialect}/client/models/Product.ts`, import.meta.url);
  const [declaration = ''] =
    readFileSync(file, 'utf8').match(/^export type ProductFindManyArgs<.*?^}/ms) ?? [];
  const names = [...declaration.matchAll(/^ {2}(\w+)\??:/gm)].map(([, name]) => name as string);
  expect(names).toEqual(expect.arrayContaining(['where', 'distinct']));
  expect(names.filter((name) => !listed.includes(name))).toEqual([]);
});

test('no argument is in two lists', () => {
  expect([...new Set(listed)]).toEqual(listed);
});
