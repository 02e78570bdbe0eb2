import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { defineSchemas, type Page, parseRequest, type RequestOptions } from '@wherekit/core';
import { paginate, toPrismaArgs } from '@wherekit/prisma';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { definitions, schemas } from '../../testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { hasBinaryProtocol } from './connect.ts';
import { usePrisma, withProducts } from './fixture.ts';

const review = (id: number, productId: number, rating: number, hidden = false) => ({
  id,
  productId,
  rating,
  hidden,
  author: 'ann',
  body: null,
});

// `group` plays the tenant.
const rows = withProducts(
  [
    { group: 1, name: 'a', stock: 30, brandId: 1 },
    { group: 2, name: 'a', stock: 25, brandId: 1 },
    { group: 1, name: 'b', stock: 20, brandId: 2 },
    { group: 1, name: 'c', stock: 20, brandId: null },
    { group: 2, name: 'b', stock: 15, brandId: 2 },
    { group: 1, name: 'd', stock: 10, brandId: 1 },
  ],
  {
    brands: [
      { id: 1, name: 'y', country: 'DE' },
      { id: 2, name: 'x', country: null },
    ],
    reviews: [review(1, 1, 5), review(2, 1, 4, true), review(3, 1, 2), review(4, 3, 5)],
    stores: [{ id: 7, name: 'North', city: 'Berlin' }],
    productStores: [{ productId: 1, storeId: 7 }],
  },
);

// With a relation over a join model, and a required one.
const linked = defineSchemas({
  ...definitions,
  products: {
    ...definitions.products,
    relations: { stores: { kind: 'many', schema: 'stores', from: 'id', to: 'id', property: 'storeLinks' } },
  },
  reviews: {
    ...definitions.reviews,
    relations: { product: { kind: 'one', schema: 'products', from: 'productId', to: 'id' } },
  },
});

const request = (input: string | object, options?: RequestOptions) =>
  parseRequest(input, schemas.products, options);
const idsOf = (found: readonly { id: number }[]) => found.map(({ id }) => id);
const refusal = (feature: RegExp) =>
  expect.objectContaining({ issues: [{ code: 'unsupported', message: expect.stringMatching(feature) }] });

describe.each(availableDialects())('Prisma pages on %s', (dialect) => {
  const db = usePrisma(dialect);
  beforeAll(() => db.load(rows));
  const tenant = { dialect, args: { where: { group: 1 } } };

  test("pages and totals keep to the application's where", async () => {
    const query = request({ q: 'group:2 OR stock:>10', sort: 'stock', limit: 2, page: 2, count: true });
    const page = await paginate(db.prisma.product, query, tenant);
    expect({ ...page, items: idsOf(page.items) }).toMatchObject({ items: [1], total: 3, hasNext: false });
    expect(idsOf(await db.prisma.product.findMany(toPrismaArgs(query, tenant)))).toEqual([1]);
  });

  test.each([
    [{ AND: { group: 1 } }, [1, 3]],
    [{ AND: [{ group: 2 }, { stock: 15 }] }, [5]],
    [{ OR: [{ id: 2 }, { id: 4 }] }, [2]],
    [{ OR: [] }, []],
    [{ NOT: { group: 1 } }, [2, 5]],
    [{ reviews: { some: { rating: { gte: 2 } } } }, [1, 3]],
  ])('the where %j survives', async (where, ids) => {
    const query = request({ q: 'name:a OR name:b', count: true });
    const { items, total } = await paginate(db.prisma.product, query, { dialect, args: { where } });
    expect([idsOf(items), total]).toEqual([ids, ids.length]);
    expect(
      idsOf(await db.prisma.product.findMany(toPrismaArgs(query, { dialect, args: { where } }))),
    ).toEqual(ids);
  });

  test("another tenant's cursor leads only to this tenant's rows", async () => {
    const input = { sort: '-stock', limit: 1 };
    const other = await paginate(db.prisma.product, request(input), {
      dialect,
      args: { where: { group: 2 } },
    });
    const query = request({ ...input, limit: 9, cursor: other.nextCursor });
    expect(idsOf((await paginate(db.prisma.product, query, tenant)).items)).toEqual([4, 3, 6]);
    expect(idsOf(await db.prisma.product.findMany(toPrismaArgs(query, tenant)))).toEqual([4, 3, 6]);
  });

  test('toPrismaArgs follows a cursor backwards, in order', async () => {
    const input = { sort: '-stock', limit: 2 };
    const { nextCursor } = await paginate(db.prisma.product, request({ ...input, limit: 3 }), tenant);
    const last = await paginate(db.prisma.product, request({ ...input, cursor: nextCursor }), tenant);
    const query = request({ ...input, cursor: last.previousCursor });
    expect(idsOf(await db.prisma.product.findMany(toPrismaArgs(query, tenant)))).toEqual([4, 3]);
  });

  test("the query replaces the application's order and page, and its arguments do not change", async () => {
    const args = {
      where: { AND: [{ group: 1 }] },
      select: { id: true, reviews: { select: { id: true } } },
      orderBy: [{ name: 'desc' as const }],
      cursor: { id: 4 },
      skip: 1,
      take: 1,
    };
    const before = structuredClone(args);
    const query = request('sort=-stock&limit=3&count=true');
    const { items, total } = await paginate(db.prisma.product, query, { dialect, args });
    expect([idsOf(items), total]).toEqual([[1, 4, 3], 4]);
    expect(await db.prisma.product.findMany(toPrismaArgs(query, { dialect, args }))).toEqual(items);
    expect(args).toEqual(before);
  });

  test("items hold the application's select, though cursors need more", async () => {
    const args = { where: { group: 1 }, select: { name: true, brand: { select: { country: true } } } };
    const pageAt = (cursor?: string) =>
      paginate(db.prisma.product, request({ sort: 'brand.name,stock', limit: 2, cursor }), { dialect, args });
    const first = await pageAt();
    expect([...first.items, ...(await pageAt(first.nextCursor)).items]).toEqual([
      { name: 'c', brand: null },
      { name: 'b', brand: { country: null } },
      { name: 'd', brand: { country: 'DE' } },
      { name: 'a', brand: { country: 'DE' } },
    ]);
  });

  test('the fields asked for replace a select, and leave an include and an omit', async () => {
    const query = request('fields=name,stock&limit=1');
    const itemsOf = async (args: object) =>
      (await paginate(db.prisma.product, query, { dialect, args })).items;
    expect(await itemsOf({ select: { cost: true } })).toEqual([{ name: 'a', stock: 30 }]);
    expect(await itemsOf({ omit: { stock: true } })).toEqual([{ name: 'a' }]);
    expect(await itemsOf({ include: { _count: { select: { reviews: true } } } })).toEqual([
      { name: 'a', stock: 30, _count: { reviews: 3 } },
    ]);
  });

  test.each([{}, { include: { brand: true } }, { omit: { sku: true } }])(
    'the hidden cost is not in the items, with the arguments %j',
    async (args) => {
      const query = request('limit=1');
      const [item] = (await paginate(db.prisma.product, query, { dialect, args })).items;
      const [row] = await db.prisma.product.findMany(toPrismaArgs(query, { dialect, args }));
      expect(await db.prisma.product.findFirst()).toHaveProperty('cost');
      for (const each of [item, row]) {
        expect(each).toHaveProperty('name', 'a');
        expect(each).not.toHaveProperty('cost');
      }
    },
  );

  test('no count is run unless one is asked for', async () => {
    const operations: string[] = [];
    const { product } = db.prisma.$extends({
      query: {
        $allOperations({ operation, args, query }) {
          operations.push(operation);
          return query(args);
        },
      },
    });
    const run = async (page: Promise<Page<unknown>>) => [(await page).total, operations.splice(0)];
    expect(await run(paginate(product, request('limit=2'), tenant))).toEqual([undefined, ['findMany']]);
    const counted = [4, ['findMany', 'count']];
    expect(await run(paginate(product, request('limit=2&count=true'), tenant))).toEqual(counted);
    expect(await run(paginate(product, request('limit=2'), { ...tenant, count: true }))).toEqual(counted);
  });

  test('includes keep to their scopes', async () => {
    const query = request(
      { fields: 'id,brand.name,visibleReviews.id', limit: 2 },
      { scopes: { reviews: 'rating:>2', brands: 'country:DE' } },
    );
    const options = { ...tenant, include: true };
    expect((await paginate(db.prisma.product, query, options)).items).toEqual([
      { id: 1, brand: { name: 'y' }, visibleReviews: [{ id: 1 }] },
      { id: 3, brand: null, visibleReviews: [{ id: 4 }] },
    ]);
    expect(await db.prisma.product.findMany(toPrismaArgs(query, options))).toEqual([
      { id: 1, brand: { name: 'y' }, reviews: [{ id: 1 }] },
      { id: 3, brand: null, reviews: [{ id: 4 }] },
    ]);
  });

  test('toPrismaArgs refuses a relation that is selected twice, which paginate reads', async () => {
    const options = { dialect, include: true };
    const query = request('fields=id,reviews.id,visibleReviews.id&limit=1');
    expect(() => toPrismaArgs(query, options)).toThrow(refusal(/"reviews" is selected already/));
    expect(() =>
      toPrismaArgs(request('fields=reviews.id'), { ...options, args: { include: { reviews: true } } }),
    ).toThrow(refusal(/"reviews" is selected already/));
    expect((await paginate(db.prisma.product, query, options)).items).toEqual([
      { id: 1, reviews: [{ id: 1 }, { id: 2 }, { id: 3 }], visibleReviews: [{ id: 1 }, { id: 3 }] },
    ]);
  });

  test('toPrismaArgs refuses a relation with a join model, which paginate reads', async () => {
    const options = { dialect, include: true, through: { 'products.stores': 'store' } };
    const query = parseRequest('fields=id,stores.name&limit=2', linked.products);
    expect(() => toPrismaArgs(query, options)).toThrow(refusal(/"stores", which has a join model/));
    expect((await paginate(db.prisma.product, query, options)).items).toEqual([
      { id: 1, stores: [{ name: 'North' }] },
      { id: 2, stores: [] },
    ]);
  });

  test('toPrismaArgs refuses a required relation with a scope, which paginate reads', async () => {
    const options = { dialect, include: true };
    const input = 'q=rating:5&fields=id,product.name';
    const query = parseRequest(input, linked.reviews, { scopes: { products: 'name:b' } });
    expect(() => toPrismaArgs(query, options)).toThrow(refusal(/a required relation with a scope/));
    expect((await paginate(db.prisma.review, query, options)).items).toEqual([
      { id: 1, product: null },
      { id: 4, product: { name: 'b' } },
    ]);
    expect(
      await db.prisma.review.findMany(toPrismaArgs(parseRequest(input, linked.reviews), options)),
    ).toEqual([
      { id: 1, product: { name: 'a' } },
      { id: 4, product: { name: 'b' } },
    ]);
  });

  test('a page reads inside the transaction', async () => {
    const rolledBack = db.prisma.$transaction(async (transaction) => {
      await transaction.product.updateMany({ where: { id: 2 }, data: { group: 1 } });
      throw await paginate(transaction.product, request('count=true'), tenant);
    });
    await expect(rolledBack).rejects.toMatchObject({ total: 5 });
  });

  test('what Prisma cannot sort or count is refused', async () => {
    const sorted = (sort: string) => paginate(db.prisma.product, request({ sort }), tenant);
    await expect(sorted('random()')).rejects.toEqual(refusal(/at random/));
    await expect(sorted('metadata.length')).rejects.toEqual(refusal(/JSON path/));
    await expect(sorted('visibleReviews._count')).rejects.toEqual(refusal(/has a scope/));
    await expect(
      paginate(db.prisma.product, request(''), { dialect, args: { distinct: ['name'] } }),
    ).rejects.toThrow(/distinct/);
  });

  test('a sort by a count pages by offset, and has no cursor', async () => {
    const page = await paginate(db.prisma.product, request('sort=-reviews._count&limit=2&offset=1'), tenant);
    expect([idsOf(page.items), page.hasNext, page.nextCursor]).toEqual([[3, 6], true, undefined]);
  });
});

// The property test of paging lets Prisma refuse, so these walks show where it must not.
describe.each(availableDialects())('Prisma cursors on %s', (dialect) => {
  const db = usePrisma(dialect);
  const products = ['000002', '000001', '001', '000001', '000', '000999'].map((digits, index) => ({
    createdAt: `2026-03-15T12:00:00.${digits}Z`,
    status: catalog.products.map(({ status }) => status).toSorted()[index * 7],
    brandId: [1, null, 2][index % 3],
  }));
  beforeAll(() => db.load(withProducts(products)));
  const pageOf = (input: object) => paginate(db.prisma.product, request(input), { dialect });

  test.each(['createdAt', '-createdAt,status', 'status', '-status', 'brand.name', '-brand.name,createdAt'])(
    'a sort by %s is walked row by row, both ways',
    async (sort) => {
      const all = idsOf((await pageOf({ sort })).items);
      let page = await pageOf({ sort, limit: 1 });
      const seen = idsOf(page.items);
      for (const direction of ['nextCursor', 'previousCursor'] as const) {
        while (page[direction] && seen.length < 20) {
          page = await pageOf({ sort, limit: 1, cursor: page[direction] });
          seen.push(...idsOf(page.items));
        }
      }
      expect(all).toHaveLength(6);
      expect(seen).toEqual([...all, ...all.toReversed().slice(1)]);
    },
  );

  test('toPrismaArgs refuses a cursor that only the database can place', async () => {
    for (const sort of dialect === 'sqlite' ? ['status'] : ['status', 'createdAt']) {
      const { nextCursor: cursor } = await pageOf({ sort, limit: 2 });
      expect(() => toPrismaArgs(request({ sort, cursor }), { dialect })).toThrow(refusal(/enum|millisecond/));
    }
  });
});

// Prisma writes whole milliseconds to SQLite.
describe.each(availableDialects().filter((dialect) => dialect !== 'sqlite'))(
  'Prisma cursors inside a millisecond on %s',
  (dialect) => {
    const db = usePrisma(dialect);
    const load = (fractions: string[]) =>
      db.load(withProducts(fractions.map((digits) => ({ createdAt: `2026-03-15T12:00:00.${digits}Z` }))));
    const pageOf = (input: object) =>
      paginate(db.prisma.product, request({ sort: 'createdAt', ...input }), { dialect });
    const cursorAt = async (id: number) => (await pageOf({ q: `id:>=${id}`, limit: 1 })).nextCursor;
    const idsAfter = async (cursor?: string) => idsOf((await pageOf({ cursor })).items);

    test('a cursor is refused once its row is deleted, unless no other row is in its millisecond', async () => {
      await load(['000001', '000002', '000003', '001001', '002']);
      const [tied, alone] = [await cursorAt(2), await cursorAt(4)];
      expect(await idsAfter(tied)).toEqual([3, 4, 5]);
      await db.prisma.product.deleteMany({ where: { id: { in: [2, 4] } } });
      await expect(idsAfter(tied)).rejects.toEqual(refusal(/same millisecond/));
      expect(await idsAfter(alone)).toEqual([5]);
    });

    test('a cursor passes 10,000 rows of its millisecond, and no more', async () => {
      await load(Array.from({ length: 10_002 }, () => '000001'));
      expect(await idsAfter(await cursorAt(10_000))).toEqual([10_001, 10_002]);
      await expect(idsAfter(await cursorAt(10_001))).rejects.toEqual(refusal(/same millisecond/));
    });
  },
);

describe.runIf(availableDialects().includes('mysql'))('Prisma cursors at a FLOAT on mysql', () => {
  let database: SqlDatabase;
  beforeAll(async () => {
    database = await openSqlDatabase('mysql');
    await database.query('ALTER TABLE products MODIFY weight FLOAT');
    await database.load(withProducts([0.1, 0.1, 0.5, 0.5].map((weight) => ({ weight }))));
  });
  afterAll(() => database?.close());

  async function connect(useTextProtocol: boolean) {
    const { PrismaClient } = await import('../prisma/generated/mysql/client/client.ts');
    const url = `${database.url}?allowPublicKeyRetrieval=true`;
    const prisma = new PrismaClient({ adapter: new PrismaMariaDb(url, { useTextProtocol }) });
    onTestFinished(() => prisma.$disconnect());
    return (input: object) =>
      paginate(prisma.product, request({ sort: 'weight', limit: 1, ...input }), { dialect: 'mysql' });
  }

  test.runIf(hasBinaryProtocol)(
    'the binary protocol reads it exactly, so each page has a cursor',
    async () => {
      const pageOf = await connect(false);
      let page = await pageOf({});
      expect(page.items[0]?.weight).toBe(Math.fround(0.1));
      const seen = idsOf(page.items);
      while (page.nextCursor && seen.length < 9) {
        page = await pageOf({ cursor: page.nextCursor });
        seen.push(...idsOf(page.items));
      }
      expect(seen).toEqual([1, 2, 3, 4]);
    },
  );

  test('the text protocol rounds it, so only a page at an exact value has a cursor', async () => {
    const pageOf = await connect(true);
    const { items, hasNext, nextCursor } = await pageOf({});
    expect([items[0]?.weight, hasNext, nextCursor]).toEqual([0.1, true, undefined]);
    const exact = await pageOf({ offset: 2 });
    expect(idsOf((await pageOf({ cursor: exact.nextCursor })).items)).toEqual([4]);
  });
});
