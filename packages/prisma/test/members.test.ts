import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HANDLED, HARMLESS, REFUSED } from '../src/members.ts';

const listed = [...HANDLED, ...HARMLESS, ...Object.keys(REFUSED)];

test.each(['postgres', 'mysql', 'sqlite'])('each argument of findMany on %s is in a list', (dialect) => {
  // Each of Prisma's two generators has its own file for the types.
  const [file = ''] = ['client/models/Product.ts', 'engine/index.d.ts']
    .map((name) => new URL(`../prisma/generated/${dialect}/${name}`, import.meta.url))
    .filter((each) => existsSync(each));
  const [declaration = ''] =
    readFileSync(file, 'utf8').match(/^( *)export type ProductFindManyArgs<.*?^\1}/ms) ?? [];
  const names = [...declaration.matchAll(/^ +(\w+)\??:/gm)].map(([, name]) => name as string);
  expect(names).toEqual(expect.arrayContaining(['where', 'distinct']));
  expect(names.filter((name) => !listed.includes(name))).toEqual([]);
});

test('no argument is in two lists', () => {
  expect([...new Set(listed)]).toEqual(listed);
});
