import { defineSchema, parse, type SchemaDefinition } from '@wherekit/core';
import { toPrisma } from '@wherekit/prisma';
import { beforeEach, describe, expect, test } from 'vitest';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { usePrisma, withProducts } from './fixture.ts';

// `group` plays the tenant.
const rows = withProducts(
  [
    { group: 1, name: 'a', stock: 1, brandId: 1 },
    { group: 1, name: 'b', stock: 2, brandId: null },
    { group: 2, name: 'a', stock: 3, brandId: 1 },
    { group: 2, name: 'b', stock: 4, brandId: 2 },
  ],
  {
    brands: [
      { id: 1, name: 'b', country: 'DE' },
      { id: 2, name: 'a', country: null },
    ],
  },
);

describe.each(availableDialects())('a filter only narrows on %s', (dialect) => {
  const db = usePrisma(dialect);
  beforeEach(() => db.load(rows));

  test('a tenant survives before and after it, even on the same field', async () => {
    const where = db.where('group:2 OR name:a');
    expect(await db.rows({ group: 1, ...where })).toEqual([1]);
    expect(await db.rows({ ...where, group: 1 })).toEqual([1]);
    expect(await db.rows({ group: 1, ...db.where('group:2') })).toEqual([]);
    expect(await db.rows({ group: 1, ...db.where('') })).toEqual([1, 2]);
  });

  test("the application's own OR and NOT survive", async () => {
    expect(await db.rows({ OR: [{ id: 1 }, { id: 2 }], ...db.where('name:a OR stock:4') })).toEqual([1]);
    expect(await db.rows({ NOT: { group: 2 }, ...db.where('NOT name:a') })).toEqual([2]);
  });

  test('two filters both apply', async () => {
    expect(await db.rows({ AND: [db.where('name:a OR stock:2'), db.where('stock:>1')] })).toEqual([2, 3]);
  });

  test('a joined table with the same column names stays apart', async () => {
    expect(await db.rows({ brand: { name: 'b' }, ...db.where('name:a AND id:>1 AND brand.id:1') })).toEqual([
      3,
    ]);
  });

  test('update, count and delete touch the same rows', async () => {
    const where = { group: 1, ...db.where('NOT brand.country:DE OR group:2') };
    expect(await db.prisma.product.count({ where })).toBe(1);
    await db.prisma.product.updateMany({ where, data: { stock: 99 } });
    expect(await db.rows({ stock: 99 })).toEqual([2]);
    await db.prisma.product.deleteMany({ where });
    expect(await db.rows({})).toEqual([1, 3, 4]);
  });

  test('a filter that matches nothing deletes nothing, though an empty OR would delete everything', async () => {
    expect(await db.rows({ AND: [{ OR: [] }] })).toEqual([1, 2, 3, 4]);
    for (const text of ['NOT *:*', 'NOT _exists_:name', 'brand.id:[2 TO 1]', 'reviews:(NOT _exists_:id)']) {
      expect(await db.prisma.product.deleteMany({ where: db.where(text) }), text).toEqual({ count: 0 });
    }
  });

  test.each<SchemaDefinition['fields']>([{ name: 'text' }, { inStock: 'boolean' }])(
    'so too with no key and only %o',
    async (fields) => {
      const keyless = defineSchema({ name: 'products', key: [], fields });
      expect(await db.rows(db.where(parse('NOT *:*', keyless)))).toEqual([]);
    },
  );
});

test('the dialect comes from the schema or the options, and is required', () => {
  const schema = defineSchema({ name: 'products', dialect: 'sqlite', fields: { id: 'integer' } });
  expect(toPrisma(parse('id:1', schema))).toEqual({ AND: [{ id: { equals: 1 } }] });
  expect(() => toPrisma(parse('id:1', schemas.products))).toThrow(/toPrisma needs a dialect/);
});
