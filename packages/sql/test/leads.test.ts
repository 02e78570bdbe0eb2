import { type Dialect, defineSchema, type Query } from '@wherekit/core';
import { otherCase } from '@wherekit/core/adapter';
import { builderFor } from '@wherekit/core/builder';
import { createEmptyDatabase, type EmptyDatabase } from '@wherekit/empty-databases';
import { toPredicate } from '@wherekit/memory';
import { toSql } from '@wherekit/sql';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { runs, SEED } from '../../testkit/src/random/runs.ts';

// A lead lets an index serve a test. Here it must lose no row, under collations that fold and order text otherwise.

const PIECES = [
  'ab',
  'AB',
  'abc',
  'i',
  'I',
  'İ',
  'ı',
  'ch',
  'cH',
  'é',
  'É',
  'σ',
  'Σ',
  'ς',
  'ß',
  'ss',
  'ⱥ',
  'Ⱥ',
];
const ODD_PIECES = ['🙂', '\t', ' ', '%', '_', '\\', '1', 'Z', '@', '\u212a', 'k', '\u0307', '\u{10ffff}'];
const text = fc
  .array(fc.constantFrom(...PIECES, ...PIECES, ...ODD_PIECES), { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.join(''));
const seeds = fc.sample(text, { seed: SEED, numRuns: runs(25) });
const swapped = (value: string) => [...value].map((letter) => otherCase(letter) ?? letter).join('');
const TEXTS = [...new Set(seeds.flatMap((seed) => [seed, swapped(seed)]))].flatMap((seed) =>
  ['', '🙂', '\t', 'h', '\u0307'].map((end) => seed + end),
);

interface Variant {
  readonly dialect: Dialect;
  readonly type: string;
  readonly locale?: 'C';
  readonly setup?: string;
}

const mysqlCollations = ['bin', 'general_ci', 'unicode_ci', 'unicode_520_ci', 'turkish_ci', 'czech_ci'];
const VARIANTS: Variant[] = [
  { dialect: 'sqlite', type: 'text' },
  { dialect: 'sqlite', type: 'text collate nocase' },
  { dialect: 'postgres', type: 'text' },
  { dialect: 'postgres', type: 'text', locale: 'C' },
  { dialect: 'postgres', type: 'citext', setup: 'CREATE EXTENSION citext' },
  { dialect: 'postgres', type: 'citext', setup: 'CREATE EXTENSION citext', locale: 'C' },
  ...(process.env.MYSQL_URL
    ? mysqlCollations.map(
        (name): Variant => ({ dialect: 'mysql', type: `varchar(40) collate utf8mb4_${name}` }),
      )
    : []),
];

const INDEXES: Record<Dialect, string[]> = {
  sqlite: ['(v)', '(v COLLATE NOCASE)'],
  postgres: ['(v)', '(lower(v) text_pattern_ops)'],
  mysql: ['(v)'],
};

function queriesOn(native: string | undefined, values: readonly string[]): Query[] {
  const v = { type: 'text', ...(native && { native }) } as const;
  const schema = defineSchema({
    name: 't',
    fields: { id: 'integer', v, anyCase: { ...v, column: 'v', property: 'v', ignoreCase: true } },
  });
  const p = builderFor(schema);
  return values.flatMap((value) =>
    (['v', 'anyCase'] as const).flatMap((field) =>
      (['eq', 'startsWith', 'contains'] as const).map((operator) => p.query(p.where(field, operator, value))),
    ),
  );
}

async function fill(database: EmptyDatabase, dialect: Dialect, type: string, texts: readonly string[]) {
  await database.query(`CREATE TABLE t (id int PRIMARY KEY, v ${type} NOT NULL)`);
  for (const [index, on] of INDEXES[dialect].entries())
    await database.query(`CREATE INDEX i${index} ON t ${on}`);
  const rows = texts.map((_, id) => `(${id}, ${dialect === 'postgres' ? `$${id + 1}` : '?'})`);
  await database.query(`INSERT INTO t VALUES ${rows}`, texts);
  if (dialect === 'postgres') await database.query('SET enable_seqscan = off; SET jit = off');
}

async function expectSameRows(
  database: EmptyDatabase,
  dialect: Dialect,
  queries: Query[],
  texts: readonly string[],
) {
  const from = dialect === 'mysql' ? 't FORCE INDEX (i0)' : 't';
  for (const query of queries) {
    const { sql, params } = toSql(query, { dialect });
    const found = await database.query(`SELECT id FROM ${from} WHERE ${sql} ORDER BY id + 0`, params);
    const wanted = texts.map((v, id) => ({ id, v })).filter(toPredicate(query));
    expect(
      found.map(({ id }) => texts[Number(id)]),
      `${sql} ${params}`,
    ).toEqual(wanted.map(({ v }) => v));
  }
}

async function open(dialect: Dialect, locale?: 'C'): Promise<EmptyDatabase> {
  const database = await createEmptyDatabase(dialect, locale && { locale });
  onTestFinished(() => database.close());
  return database;
}

test.each(VARIANTS)(
  'no row is lost on $dialect, $type, locale $locale',
  async ({ dialect, type, locale, setup }) => {
    const database = await open(dialect, locale);
    if (setup) await database.query(setup);
    await fill(database, dialect, type, TEXTS);
    await expectSameRows(
      database,
      dialect,
      [...queriesOn(type, seeds), ...queriesOn(undefined, seeds)],
      TEXTS,
    );
  },
);

test.runIf(process.env.MYSQL_URL)(
  'each collation that ignores case on MySQL pairs the common letters',
  async () => {
    const database = await open('mysql');
    const letters = Array.from({ length: 0x460 }, (_, code) => String.fromCodePoint(code)).filter(otherCase);
    const words = letters.join('').match(/.{1,8}/gu) ?? [];
    const texts = words.flatMap((word) => [word, swapped(word), `${word}🙂`, `${word}\t`]);
    const found = await database.query(
      `SELECT collation_name AS name FROM information_schema.collations
     WHERE collation_name REGEXP '^utf8mb4_(general|unicode|unicode_520|0900_ai|0900_as)_ci$'`,
    );
    expect(found.length).toBeGreaterThan(2);
    for (const { name } of found) {
      const type = `varchar(40) collate ${name}`;
      await fill(database, 'mysql', type, texts);
      await expectSameRows(
        database,
        'mysql',
        queriesOn(type, words).filter((_, index) => index % 6 > 2),
        texts,
      );
      await database.query('DROP TABLE t');
    }
  },
);

test.runIf(process.env.POSTGRES_URL).each(['tr-TR', 'en-US', 'lt-LT'])(
  "no row is lost on PostgreSQL where ICU's %s folds the text",
  async (icuLocale) => {
    const database = await createEmptyDatabase('postgres', { icuLocale });
    onTestFinished(() => database.close());
    await fill(database, 'postgres', 'text', TEXTS);
    await expectSameRows(database, 'postgres', queriesOn('text', seeds), TEXTS);
  },
);

test('a citext whose operators are off the search path still ignores case', async () => {
  const database = await open('postgres');
  await database.query('CREATE SCHEMA other; CREATE EXTENSION citext SCHEMA other');
  await fill(database, 'postgres', 'other.citext', ['Ann', 'ann', 'Bob']);
  await expectSameRows(database, 'postgres', queriesOn('citext', ['ann']), ['Ann', 'ann', 'Bob']);
});

test.runIf(process.env.MYSQL_URL)('an element is found however its JSON is spelt', async () => {
  const database = await open('mysql');
  await database.query('CREATE TABLE t (id int, tags json, sizes json)');
  await database.query('INSERT INTO t VALUES (1, ?, ?)', [String.raw`["a\/\u00e9"]`, '[5.0e0]']);
  const p = builderFor(
    defineSchema({ name: 't', fields: { id: 'integer', tags: 'text[]', sizes: 'integer[]' } }),
  );
  const { sql, params } = toSql(p.query(p.and(p.where('tags', 'eq', 'a/é'), p.where('sizes', 'eq', 5))), {
    dialect: 'mysql',
  });
  expect(await database.query(`SELECT id FROM t WHERE ${sql}`, params)).toEqual([{ id: 1 }]);
});
