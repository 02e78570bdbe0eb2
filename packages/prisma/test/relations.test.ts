import { defineSchemas } from '@wherekit/core';
import type { Condition } from '@wherekit/core/adapter';
import { beforeAll, describe, test } from 'vitest';
import { definitions, schemas } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { queryOf, usePrisma, withProducts } from './fixture.ts';

const review = { rating: 5, author: 'ann', hidden: false };
const rows = withProducts([{ brandId: 1 }, { brandId: 2 }, { brandId: null }], {
  brands: [
    { id: 1, name: 'Acme', country: 'DE' },
    { id: 2, name: 'Bolt', country: null },
  ],
  reviews: [
    { ...review, id: 1, productId: 1, body: 'good' },
    { ...review, id: 2, productId: 1, body: 'good' },
    { ...review, id: 3, productId: 2, body: null },
  ],
  stores: [
    { id: 1, name: 'North', city: 'Berlin' },
    { id: 2, name: 'South', city: 'Berlin' },
  ],
  productStores: [
    { productId: 2, storeId: 1 },
    { productId: 2, storeId: 2 },
  ],
});

const { products, reviews, brands, stores } = definitions;
const linked = defineSchemas({
  brands,
  stores,
  products: {
    ...products,
    relations: {
      ...products.relations,
      stores: { kind: 'many', schema: 'stores', from: 'id', to: 'id', property: 'storeLinks' },
    },
  },
  reviews: {
    ...reviews,
    relations: { product: { kind: 'one', schema: 'products', from: 'productId', to: 'id' } },
  },
});

describe.each(availableDialects())('relations on %s', (dialect) => {
  const db = usePrisma(dialect);
  beforeAll(() => db.load(rows));

  test('a negated to-one test keeps rows with no related row, or with NULL in it', async () => {
    await db.splits('brand.country:DE', [1]);
    await db.splits('_exists_:brand', [1, 2]);
    await db.splits(queryOf('product.brand.country:DE', linked.reviews), [1, 2]);
    await db.splits(queryOf('parent.parent.label:day', schemas.shifts), [4]);
  });

  test('"all" fails on a related row whose value is NULL', async () => {
    await db.splits('NOT reviews:(NOT body:good)', [1, 3]);
  });

  test('many-to-many, implicit or with a model of its own', async () => {
    await db.splits('stores.city:Berlin', [2]);
    const through = { 'products.stores': 'store' };
    await db.splits(queryOf('stores.name:North AND stores.name:South', linked.products), [2], { through });
  });

  test('a count is none or some', async () => {
    const relation = schemas.products.relations.get('reviews')?.ref;
    const count = (min: number, max?: number) =>
      ({ kind: 'count', relation, where: queryOf('').where, min, max, negated: false }) as Condition;
    await db.splits(count(0, 0), [3]);
    await db.splits(count(1), [1, 2]);
    await db.splits(count(0), [1, 2, 3]);
    db.refuses(count(2), /Counting "reviews"/);
    db.refuses(count(1, 1), /Counting "reviews"/);
  });

  test('more joins than the database takes are refused', async () => {
    const joins = (length: number) =>
      Array.from({ length }, (_, i) => `(id:${i} AND brand.id:>0)`).join(' OR ');
    await db.splits(joins(28), [1, 2]);
    if (dialect === 'postgres') await db.splits(joins(65), [1, 2]);
    else db.refuses(joins(65), /conditions on relations/);
  });

  test('a long group in a subquery runs, or is refused before SQLite fails', async () => {
    const group = (length: number) =>
      `brand.products.reviews:(${Array.from({ length }, (_, i) => `body:g${'o'.repeat(i)}d*`).join(' OR ')})`;
    await db.splits(group(110), [1]);
    if (dialect === 'sqlite') db.refuses(group(340), /this many values/);
    else await db.splits(group(340), [1]);
  });
});
