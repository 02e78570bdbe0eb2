import { defineSchema } from '@wherekit/core';
import type { CompareCondition, Condition } from '@wherekit/core/adapter';
import { describe, expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { field, queryOf, usePrisma, withProducts } from './fixture.ts';

const compare = (name: string, operator: CompareCondition['operator'], other: string): Condition => ({
  kind: 'compare',
  field: field(name),
  operator,
  other: field(other),
  negated: false,
});
const oneOf = (name: string, values: (string | number)[]): Condition => ({
  kind: 'in',
  field: field(name),
  values,
  ignoreCase: false,
  negated: false,
});

const moments = withProducts([
  { createdAt: '2026-02-28T23:59:59.999Z', releasedOn: '2026-02-28' },
  { createdAt: '2026-03-01T00:00:00.000Z', releasedOn: '2026-03-01' },
  { createdAt: '2026-03-01T23:59:59.999Z', releasedOn: null },
  { createdAt: '2026-03-02T00:00:00.000Z', releasedOn: '2026-03-02' },
]);

describe.each(availableDialects())('values on %s', (dialect) => {
  const db = usePrisma(dialect);

  test('a negation keeps the NULL rows, and a required field is never tested for null', async () => {
    await db.load(
      withProducts([{ weight: 1, featured: true }, { weight: 2 }, { weight: null, featured: null }]),
    );
    await db.splits('weight:1', [1]);
    await db.splits('weight:(1 OR 2)', [1, 2]);
    await db.splits('weight:>1 OR featured:true', [1, 2]);
    await db.splits('featured:(true OR false)', [1, 2]);
    await db.splits('_exists_:weight', [1, 2]);
    await db.splits({ kind: 'exists', field: field('name'), negated: false }, [1, 2, 3]);
  });

  test('bigints and decimals lose no digit', async () => {
    await db.load(
      withProducts([{ serial: '9007199254740993', price: '0.30' }, { serial: '9007199254740992' }]),
    );
    await db.splits('serial:(9007199254740993 OR 1)', [1]);
    await db.splits('price:(0.30000000000000000001 OR 7)', []);
    await db.splits('price:>=0.30000000000000000001', [2]);
    await db.splits('price:>0.29999999999999999999', [1, 2]);
    await db.splits('price:<0.30000000000000000001', [1]);
  });

  test('a float keeps its seventeenth digit, or is refused', async () => {
    await db.load(withProducts([{ weight: 0.1 + 0.2 }, { weight: 0.3 }]));
    await db.splits('weight:(0.30000000000000004 OR 3000000000)', [1]);
    await db.splits('weight:>=0.30000000000000004', [1]);
    await db.splits('weight:<1e20', [1, 2]);
    await db.splits('weight:(1e20 OR 0.3)', [2]);
    db.refuses('weight:>1.2345678901234566e25', /The number/);
  });

  test('dates, instants and times of day', async () => {
    await db.load(moments);
    await db.splits('createdAt:2026-03-01', [2, 3]);
    await db.splits('createdAt:2026-03-01T00:00:00Z', [2]);
    await db.splits('createdAt:<=2026-03-01T23:59:59.999999Z', [1, 2, 3]);
    await db.splits('createdAt:[0001-01-01 TO 9999-12-31T23:59:59.999Z]', [1, 2, 3, 4]);
    await db.splits('releasedOn:[0001-01-01 TO 9999-12-31]', [1, 2, 4]);
    await db.splits('releasedOn:>2026-03-01', [4]);
    await db.splits(queryOf('startsAt:["06:30:15" TO "12:00:00"}', schemas.shifts), [2]);
    await db.splits(queryOf('startsAt:"22:00:00"', schemas.shifts), [5]);
  });

  test('microseconds are refused where the column could hold them', async () => {
    await db.load(moments);
    const text = 'createdAt:>=2026-03-01T00:00:00.000001Z';
    if (dialect === 'sqlite') await db.splits(text, [3, 4]);
    else db.refuses(text, /finer than a millisecond/);
  });

  test('two fields compare through a field reference', async () => {
    await db.load(withProducts([1, 2, 3, null].map((flags) => ({ flags, stock: 2 }))));
    await db.splits(compare('stock', 'eq', 'flags'), [2]);
    await db.splits(compare('flags', 'gte', 'stock'), [2, 3]);
    db.refuses(compare('stock', 'eq', 'weight'), /Comparing "stock" with "weight"/);
    db.refuses(compare('stock', 'eq', 'flags'), /"models" option/, { models: {} });
  });

  test('at least n of m is written out, and what has no operator is refused', async () => {
    await db.load(
      withProducts([
        { stock: 1, flags: 1 },
        { stock: 1, flags: null },
        { flags: 1, group: 2 },
      ]),
    );
    const conditions = ['stock:1', 'flags:1', 'group:2'].map((text) => queryOf(text).where);
    await db.splits({ kind: 'atLeast', count: 2, conditions }, [1, 3]);
    db.refuses({ kind: 'bit', field: field('flags'), position: 1, negated: false }, /bit/);
    const center = { lat: 0, lon: 0 };
    db.refuses({ kind: 'near', field: field('location'), center, meters: 1, negated: false }, /distance/);
  });

  test('a long list returns each row once, with a sort and a page', async () => {
    await db.load(catalog);
    const run = oneOf('id', [3, ...Array.from({ length: 9000 }, (_, i) => i + 39)]);
    const scattered = oneOf(
      'id',
      Array.from({ length: 9000 }, (_, i) => 2 * i + 38),
    );
    const page = async (list: Condition) => {
      const where = db.where({ kind: 'or', conditions: [list, queryOf('sku:FF-101').where] });
      const found = await db.prisma.product.findMany({
        where,
        select: { id: true },
        orderBy: { id: 'desc' },
        take: 9,
      });
      return found.map(({ id }) => id);
    };
    expect(await page(run)).toEqual([40, 39, 3, 1]);
    if (dialect === 'sqlite') db.refuses(scattered, /this many values/);
    else expect(await page(scattered)).toEqual([40, 38, 1]);
  });

  test('deep nesting runs, and is refused before Prisma fails', async () => {
    await db.load(withProducts([{ stock: 0 }, { stock: -1 }]));
    const nested = (depth: number): string =>
      depth === 0 ? 'stock:0' : `${depth % 2 ? 'id:>0 AND' : 'id:<0 OR'} (${nested(depth - 1)})`;
    await db.splits(nested(55), [1]);
    db.refuses(nested(63), /Nesting/);
  });
});

describe.each(['iso', 'sql', 'unixms'] as const)(
  'SQLite dates that something else wrote as %s',
  (storage) => {
    const db = usePrisma('sqlite', { dateStorage: storage });
    const schema = defineSchema({
      name: 'products',
      fields: {
        id: 'integer',
        createdAt: { type: 'datetime', storage },
        releasedOn: { type: 'date?', storage },
      },
    });

    test('are found too', async () => {
      await db.load(moments);
      await db.splits(queryOf('createdAt:2026-03-01', schema), [2, 3]);
      await db.splits(queryOf('releasedOn:2026-03-01', schema), [2]);
      await db.splits(queryOf('releasedOn:<=2026-03-01', schema), [1, 2]);
      const instant = queryOf('createdAt:2026-03-01T00:00:00Z', schema);
      if (storage === 'sql') db.refuses(instant, /time of day/);
      else await db.splits(instant, [2]);
    });
  },
);
