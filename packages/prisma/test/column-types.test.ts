import type { Dialect } from '@wherekit/core';
import { schemaFromPrisma } from '@wherekit/prisma';
import { describe, expect, test } from 'vitest';
import { COLUMN_CASES, type ColumnCase } from '../../testkit/src/columns/types.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { typesOf, useColumns } from './column-fixture.ts';
import { isPrisma6, isRustEngine } from './connect.ts';

// The round trip and the walk of the testkit's column types, with what docs/prisma.md says that Prisma cannot do.

interface Limits extends Partial<ColumnCase> {
  /** A search for one of these values is refused. */
  readonly refused?: RegExp;
  /** Some pages have no cursor, even with only `values` in the column. */
  readonly lacksCursors?: boolean;
  /** Prisma's own `findMany` fails on these values. */
  readonly unreadable?: RegExp;
}

const LARGEST_DOUBLES = { refused: /e308/, lacksCursors: true };

const LIMITS: Record<Dialect, Record<string, Limits>> = {
  postgres: {
    oid: { override: 'bigint' },
    'double precision': LARGEST_DOUBLES,
    'timestamptz[]': { refused: /\.\d{6}/ },
    timetz: { refused: /./, lacksCursors: true },
    xml: { refused: /./ },
    mood: { values: ["'sad'", "'ok'", "'happy'"] },
  },
  mysql: {
    'smallint unsigned': { values: ['0', '65535'] },
    'mediumint unsigned': { values: ['0', '16777215'] },
    'int unsigned': { override: 'bigint' },
    'bigint unsigned': { refused: /\d{19}/, lacksCursors: true },
    double: LARGEST_DOUBLES,
    'datetime(6)': { unreadable: /-00 / },
    'text collate utf8mb4_general_ci': { lacksCursors: true, isUnordered: true },
    "enum('sad','ok','happy')": { values: ["'sad'", "'ok'", "'happy'"] },
  },
  sqlite: {
    INTEGER: { unreadable: /'|\d{19}/ },
    BIGINT: { unreadable: /'|e999/ },
    TEXT: { unreadable: /^x/ },
    REAL: { ...LARGEST_DOUBLES, unreadable: /'/ },
    DECIMAL: { values: ['-1.5', '0', '0.1', '0.30000000000000004', '9007199254740991'], unnamed: ['1e300'] },
    DATETIME: {
      unreadable: /^x|e999/,
      values: [
        "'1969-12-31T23:59:59.999+00:00'",
        "'2026-03-01T10:00:00.000+00:00'",
        "'9999-12-31T23:59:59.999+00:00'",
      ],
    },
  },
};

/** With a driver adapter, the own `findMany` of Prisma 6 fails on these types. */
const UNREAD = [
  ...(isPrisma6 ? ['money'] : []),
  ...(isRustEngine ? ['bigint unsigned', 'varchar(20) collate utf16_bin'] : []),
];

/** Each value twice, so that pages of two end inside a tie. The ids are not in the order of the values. */
const twice = (values: readonly string[]) => ['NULL', ...values.toReversed(), ...values, 'NULL', 'NULL'];
const REFUSAL = { name: 'QueryError' };

describe.each(availableDialects())('on %s', (dialect) => {
  const db = useColumns(dialect);
  const cases = typesOf(dialect)
    .filter((type) => !UNREAD.includes(type))
    .map(
      (type) =>
        ({
          ...COLUMN_CASES[dialect].find((each) => each.type === type),
          ...LIMITS[dialect][type],
          type,
        }) as ColumnCase & Limits,
    );

  async function tableOf({ type, override }: ColumnCase, literals: readonly string[]) {
    const overrides = override ? { v: override as 'text' } : {};
    return schemaFromPrisma(db.prisma as object, (await db.fill(type, literals)) as never, {
      fields: ['id', 'v'],
      overrides,
    });
  }

  test.for(cases)('a value of $type finds its rows', async (column) => {
    const literals = twice(column.values);
    const schema = await tableOf(column, literals);
    const idsWhere = (keep: (literal: string) => boolean) =>
      literals.flatMap((literal, index) => (keep(literal) ? [index + 1] : []));
    const { items } = await db.page(schema, { sort: 'id' }, { plain: true });
    expect(await db.ids(schema, 'v:*')).toEqual(idsWhere((literal) => literal !== 'NULL'));
    for (const literal of column.values) {
      // The Rust engine rounds the largest double up to an infinity, which it reads as null.
      if (isRustEngine && /e308/.test(literal)) continue;
      const value = items[literals.indexOf(literal)]?.v;
      if (/^json/i.test(column.type)) {
        expect(value).toEqual(JSON.parse(literal.slice(1, -1)));
        continue;
      }
      const search = `v:"${String([value].flat()[0]).replace(/["\\]/g, '\\$&')}"`;
      if (column.refused?.test(literal)) {
        await expect(db.ids(schema, search), search).rejects.toMatchObject(REFUSAL);
        continue;
      }
      // On MySQL, letter case and accents follow the column's collation.
      const folded = (text: string) =>
        dialect === 'mysql' && /^(?:varchar\(20\)|\w*text)$/.test(column.type) ? text.toLowerCase() : text;
      expect(await db.ids(schema, search), search).toEqual(
        idsWhere((each) => folded(each) === folded(literal)),
      );
      expect(await db.ids(schema, `NOT ${search}`), `NOT ${search}`).toEqual(
        idsWhere((each) => folded(each) !== folded(literal)),
      );
    }
  });

  const sortable = cases.filter(({ type }) => !/^json|^xml|\]$/i.test(type));

  test.for(sortable)('a sort by $type gives each row once', async (column) => {
    const literals = twice(column.values);
    const schema = await tableOf(column, literals);
    for (const sort of ['v', '-v']) {
      const { items, gaps } = await db.walk(schema, { sort, fields: 'id' });
      expect(items).toHaveLength(literals.length);
      expect(gaps > 0, 'some page has no cursor').toBe(column.lacksCursors === true);
      const ranks = items.map(({ id }) => column.values.indexOf(literals[Number(id) - 1] as string));
      const ascending = sort === 'v' ? ranks : ranks.toReversed();
      if (!column.isUnordered) expect(ascending).toEqual(ranks.toSorted((a, b) => a - b));
    }
  });

  const strays = sortable.flatMap((column) => (column.unnamed ?? []).map((stray) => ({ ...column, stray })));

  test.for(strays)('$stray in $type never misleads a cursor', async (column, { skip }) => {
    const literals = twice([...column.values.slice(0, 2), column.stray]);
    const schema = await tableOf(column, literals);
    if (isPrisma6) {
      const failure = await db.prisma[schema.table]?.findMany({}).then(() => undefined, String);
      skip(failure !== undefined, "Prisma's own findMany fails on this value.");
    } else if (column.unreadable?.test(column.stray)) {
      await expect(db.prisma[schema.table]?.findMany({})).rejects.toThrow();
      return;
    }
    for (const sort of ['v', '-v'])
      expect((await db.walk(schema, { sort, fields: 'id' })).items).toHaveLength(literals.length);
  });
});
