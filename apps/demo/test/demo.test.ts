import { stripVTControlCharacters } from 'node:util';
import { parse } from '@wherekit/core';
import { expect, test } from 'vitest';
import { compare } from '../src/compare.ts';
import { countries, schemas } from '../src/countries/index.ts';
import { DEFAULT_SEARCH, runDemo } from '../src/demo.ts';
import { formatComparison } from '../src/format.ts';

const ALL_AGREE =
  'Knex, Kysely, TypeORM, Drizzle, Sequelize, Objection, Prisma and Mongoose gave the same rows.';

async function demo(search: string) {
  const paragraphs: string[] = [];
  const succeeded = await runDemo(search, (paragraph) =>
    paragraphs.push(stripVTControlCharacters(paragraph)),
  );
  const table = paragraphs[1]?.split('\n').slice(3) ?? [];
  return { succeeded, output: paragraphs.join('\n'), names: table.map((row) => row.trim().split('   ')[0]) };
}

test.each([
  [DEFAULT_SEARCH, ['France', 'Russia', 'Spain', 'Ukraine']],
  ['subregion:"Southeast Europe" AND NOT independent:true', ['Kosovo']],
  ['landlocked:yes region:americas', ['Bolivia', 'Paraguay']],
  ['borders:Spain AND languages:French', ['France']],
  ['name:Frence~1', ['France']],
  ['name:/^Fr[a-z]+e$/', ['France']],
  ['borders._count:>13', ['China', 'Russia']],
  ['atlantis', []],
])('%s gives the same countries through all eight ORMs', async (search, expected) => {
  const { succeeded, output, names } = await demo(search);
  expect(names).toEqual(expected);
  expect(output.replaceAll('\n', ' ')).toContain(ALL_AGREE);
  expect(output.split('\n').filter((line) => line.length > 100)).toEqual([]);
  expect(output).toContain('ODbL');
  expect(output.includes('stand-in')).toBe(!process.env.MONGODB_URL);
  expect(succeeded).toBe(true);
});

test.each([
  ['region:Europe AND aera:>5', 18],
  ['name:日本 AND aera:>5', 14],
])('puts carets under the fault in %s', async (search, column) => {
  const { succeeded, output } = await demo(search);
  expect(output).toContain(`  ${search}\n  ${' '.repeat(column)}^^^^\n  Unknown field "aera".`);
  expect(succeeded).toBe(false);
});

test('names the rows that an ORM misses, adds or repeats', async () => {
  const rows = [{ code: 'FRA' }, { code: 'FRA' }, { code: 'ITA' }];
  const orm = { name: 'Wrong', database: '', call: '', search: async () => ({ made: { object: {} }, rows }) };
  const expected = countries.filter(({ code }) => code === 'FRA' || code === 'ESP');
  const comparison = await compare(orm, parse('code:(FRA OR ESP)', schemas.countries), expected);
  expect(formatComparison(comparison)).toContain('Missing: Spain. Extra: France, Italy.');
});
