// The application's own arguments and extensions hold in every read for a page.
import { type Page, parseRequest } from '@wherekit/core';
import { paginate, toPrismaArgs } from '@wherekit/prisma';
import { beforeEach, describe, expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { usePrisma, withProducts } from './fixture.ts';

const statuses = [...new Set(catalog.products.map(({ status }) => status))];
const review = { productId: 1, author: 'ann', body: null };

// Products 1 to 4 are out of stock, which plays a soft delete.
const rows = withProducts(
  ['d', 'b', 'a', 'c', 'e'].map((name, index) => ({
    name,
    inStock: index === 4,
    brandId: (index % 2) + 1,
    status: statuses[index % statuses.length],
    createdAt: `2026-03-15T12:00:00.00000${5 - index}Z`,
  })),
  {
    brands: [
      { id: 1, name: 'y', country: 'DE' },
      { id: 2, name: 'x', country: null },
    ],
    reviews: [
      { ...review, id: 1, rating: 5, hidden: false },
      { ...review, id: 2, rating: 4, hidden: true },
      { ...review, id: 3, rating: 1, hidden: false },
    ],
  },
);

const request = (input: string | object, options = {}) => parseRequest(input, schemas.products, options);

/** The items of all pages, by their cursors. */
async function walk<Item>(pageAt: (cursor?: string) => Promise<Page<Item>>): Promise<Item[]> {
  let page = await pageAt();
  const items = [...page.items];
  while (page.nextCursor && items.length < 12) {
    page = await pageAt(page.nextCursor);
    items.push(...page.items);
  }
  return items;
}

describe.each(availableDialects())("the application's guards with Prisma on %s", (dialect) => {
  const db = usePrisma(dialect);
  beforeEach(() => db.load(rows));

  /** Hides what is out of stock, unless the `where` says otherwise, or the argument `sold` asks for just that. */
  const guarded = (operation = '$allOperations') =>
    db.prisma.$extends({
      query: {
        product: {
          [operation]: ({ args: { sold, ...args }, query }) =>
            query({ ...args, where: { inStock: !sold, ...args.where } }),
        },
      },
    }).product;

  describe.each([{ where: { inStock: false } }, { sold: true }])('past an extension, with %j', (args) => {
    test('includes are the real rows, and the total is right', async () => {
      const query = request('fields=id,brand.name,reviews.id&limit=2&count=true');
      const { items, total } = await paginate(guarded(), query, { dialect, args, include: true });
      expect([items, total]).toEqual([
        [
          { id: 1, brand: { name: 'y' }, reviews: [{ id: 1 }, { id: 2 }, { id: 3 }] },
          { id: 2, brand: { name: 'x' }, reviews: [] },
        ],
        4,
      ]);
    });

    test.each(['brand.name', '-brand.name', 'status', 'createdAt'])(
      'cursors walk a sort by %s',
      async (sort) => {
        const options = { dialect, args: { ...args, include: { brand: true } } };
        const all = await paginate(db.prisma.product, request({ sort, q: 'inStock:false' }), { dialect });
        const items = await walk((cursor) =>
          paginate(guarded(), request({ sort, limit: 1, cursor }), options),
        );
        expect(items).toHaveLength(4);
        expect(items.map(({ id }) => id)).toEqual(all.items.map(({ id }) => id));
      },
    );
  });

  test('the total holds an argument that the extension takes in findMany alone', async () => {
    const options = { dialect, args: { sold: true } };
    expect((await paginate(guarded('findMany'), request('limit=1&count=true'), options)).total).toBe(4);
  });

  test('an argument that nothing takes is an error', async () => {
    const page = paginate(db.prisma.product, request('count=true'), { dialect, args: { sold: true } });
    await expect(page).rejects.toThrow(/Unknown argument `sold`/);
  });

  test.each(['status', 'createdAt'])(
    "a cursor by %s opens once its row has left the application's where",
    async (sort) => {
      const options = { dialect, args: { where: { inStock: false } } };
      const pageOf = (input: object) => paginate(db.prisma.product, request({ sort, ...input }), options);
      const [first, ...rest] = (await pageOf({})).items;
      const { nextCursor: cursor } = await pageOf({ limit: 1 });
      await db.prisma.product.updateMany({ where: { id: first?.id }, data: { inStock: true } });
      expect(rest).toHaveLength(3);
      expect((await pageOf({ cursor })).items).toEqual(rest);
    },
  );

  test("an include keeps the where and omit of the application's own", async () => {
    const own = {
      reviews: { where: { hidden: false }, omit: { rating: true } },
      brand: { where: { country: null } },
    };
    const query = request('fields=id,reviews.id,reviews.rating,brand.name&limit=2', {
      scopes: { reviews: 'rating:>1' },
    });
    const expected = [
      { id: 1, reviews: [{ id: 1 }], brand: null },
      { id: 2, reviews: [], brand: { name: 'x' } },
    ];
    for (const args of [{ include: own }, { select: own }]) {
      expect((await paginate(db.prisma.product, query, { dialect, args, include: true })).items).toEqual(
        expected,
      );
    }
    const args = toPrismaArgs(query, { dialect, args: { select: own }, include: true });
    expect(await db.prisma.product.findMany(args)).toEqual(expected);
  });

  test("includes load for a large page under a long list of the application's", async () => {
    await db.load(
      withProducts(
        Array.from({ length: 300 }, () => ({ brandId: 1 })),
        { brands: rows.brands },
      ),
    );
    const args = { where: { id: { notIn: Array.from({ length: 900 }, (_, index) => -index) } } };
    const query = { ...request('fields=brand.name'), limit: 300 };
    const { items } = await paginate(db.prisma.product, query, { dialect, args, include: true });
    expect(items.map(({ brand }) => brand?.name)).toEqual(Array(300).fill('y'));
  });

  describe('with computed fields', () => {
    const titled = { name: { needs: { name: true }, compute: ({ name }) => `Dr ${name}` } };
    const computing = () =>
      db.prisma.$extends({
        result: {
          product: {
            ...titled,
            id: { needs: { id: true }, compute: ({ id }) => id + 1 },
            brandId: { needs: { brandId: true }, compute: ({ brandId }) => 3 - brandId },
          },
          brand: titled,
        },
      });

    test.each([
      ['name', 'abcde'],
      ['-name', 'edcba'],
      ['id', 'dbace'],
      ['brand.name,name', 'bcade'],
      ['createdAt', dialect === 'sqlite' ? 'dbace' : 'ecabd'],
    ])('cursors in a sort by %s give each row once, as computed', async (sort, names) => {
      for (const args of [{}, { include: { brand: true } }]) {
        const items = await walk((cursor) =>
          paginate(computing().product, request({ sort, limit: 2, cursor }), { dialect, args }),
        );
        expect(items.map(({ name }) => name)).toEqual([...names].map((name) => `Dr ${name}`));
      }
    });

    test('includes belong to their rows, also in a transaction', async () => {
      const query = request('fields=id,brand.name,reviews.id&limit=2');
      const { items } = await computing().$transaction(({ product }) =>
        paginate(product, query, { dialect, include: true }),
      );
      expect(items).toEqual([
        { id: 2, brand: { name: 'Dr y' }, reviews: [{ id: 1 }, { id: 2 }, { id: 3 }] },
        { id: 3, brand: { name: 'Dr x' }, reviews: [] },
      ]);
    });
  });

  test('distinct is refused with a total or a cursor, and works by offset', async () => {
    const options = { dialect, args: { distinct: ['brandId' as const] } };
    const { nextCursor: cursor } = await paginate(db.prisma.product, request('limit=2'), { dialect });
    const advice = new TypeError(
      'toPrismaArgs cannot follow a cursor with the argument "distinct". Use findMany(toPrismaArgs(query, { args })), and page by offset.',
    );
    expect(() => toPrismaArgs(request({ cursor }), options)).toThrow(advice);
    await expect(paginate(db.prisma.product, request(''), options)).rejects.toThrow(/page by offset/);
    const find = (input: object, more = options) =>
      db.prisma.product.findMany(toPrismaArgs(request({ fields: 'id', ...input }), more));
    expect(await find({ offset: 1 })).toEqual([{ id: 2 }]);
    expect(await find({ cursor, limit: 1 }, { dialect, args: { distinct: ['id'] } })).toEqual([{ id: 3 }]);
  });
});
