import { parseRequest } from '@wherekit/core';
import { paginate } from '@wherekit/prisma';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { connectPrisma, type PrismaClient } from './connect.ts';
import { withProducts } from './fixture.ts';

const PRODUCTS = 1200;
const review = { rating: 5, hidden: false, author: 'ann', body: null };
const rows = withProducts(
  Array.from({ length: PRODUCTS }, (_, index) => ({ id: 2 * index + 1, brandId: 1 })),
  {
    brands: [{ id: 1, name: 'y', country: 'DE' }],
    reviews: Array.from({ length: PRODUCTS }, (_, id) => ({ ...review, id, productId: 2 * id + 1 })),
  },
);

describe.each(availableDialects())('the statements of Prisma includes on %s', (dialect) => {
  const statements: string[] = [];
  let database: SqlDatabase;
  let prisma: PrismaClient;
  beforeAll(async () => {
    database = await openSqlDatabase(dialect, { dateStorage: 'prisma' });
    await database.load(rows);
    prisma = await connectPrisma(database, { log: [{ level: 'query', emit: 'event' }] });
    prisma.$on('query', ({ query }) => statements.push(query));
  });
  afterAll(async () => {
    await prisma?.$disconnect();
    await database?.close();
  });

  async function itemsOf(fields: string, limit: number, scopes = {}, args = {}) {
    statements.length = 0;
    const query = { ...parseRequest({ fields: `id,${fields}` }, schemas.products, { scopes }), limit };
    const { items } = await paginate(prisma.product, query, { dialect, args, include: true });
    return items.map(({ id: _, ...item }) => item);
  }

  test.each([
    ['brand.name', { brand: { name: 'y' } }, 1],
    ['reviews.rating', { reviews: [{ rating: 5 }] }, 3],
  ])('for %s do not grow with the page', async (fields, item, count) => {
    for (const limit of [2, 400]) {
      expect(await itemsOf(fields, limit, { brands: 'country:DE' })).toEqual(Array(limit).fill(item));
      expect(statements).toHaveLength(1 + count);
    }
  });

  test('a page with more keys than SQLite takes parameters has its includes', async () => {
    const scopes = { brands: 'NOT country:FR', reviews: 'NOT rating:1' };
    const item = { brand: { name: 'y' }, reviews: [{ rating: 5 }] };
    expect(await itemsOf('brand.name,reviews.rating', PRODUCTS, scopes)).toEqual(Array(PRODUCTS).fill(item));
  });

  test.each([{}, { include: { brand: { select: { id: true } } } }])(
    'too many rows are never read, with %j',
    async (args) => {
      expect(await itemsOf('brand.products.sku', 1, {}, args)).toHaveLength(1);
      expect(statements.join()).toContain('sku');
      await expect(itemsOf('brand.products.sku', 9, {}, args)).rejects.toThrow(/over 10000 rows/);
      expect(statements.join()).not.toContain('sku');
    },
  );

  test("the application's own _count is left as it is", async () => {
    const args = { include: { _count: { select: { reviews: { where: { rating: 1 } } } } } };
    expect(await itemsOf('reviews.rating', 1, {}, args)).toEqual([
      { _count: { reviews: 0 }, reviews: [{ rating: 5 }] },
    ]);
  });
});
