import { defineSchemas, parse, parseRequest, type Query } from '@wherekit/core';
import { paginate, resolvePrisma, toPrisma, withSqliteSetup } from '@wherekit/prisma';
import { beforeAll, describe, expect, it } from 'vitest';
import { catalog, type Product } from '../../testkit/src/catalog.ts';
import { pairsOf } from '../../testkit/src/facets.ts';
import { definitions } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { PrismaClient as SqliteClient } from '../prisma/generated/sqlite/client/client.ts';
import { driverFor, type PrismaClient, withDeclaredTypes } from './connect.ts';
import { usePrisma, withProducts } from './fixture.ts';

const ROWS = 2400;
// One row in 100 is the tenant's. Odd rows are lamps, so that their keys make no run.
const isOwn = (id: number) => id % 100 === 1;
const products = Array.from({ length: ROWS }, (_, index) => {
  const id = index + 1;
  return {
    name: `${id % 2 ? 'Lamp' : 'Desk'} ${id}`,
    category: id === 7 ? 'Books' : 'books',
    group: isOwn(id) ? 1 : 2,
    stock: id,
    tags: [isOwn(id) ? 'own' : 'secret'],
  };
});
const reviews = [5, 4, 3, 2, 1].map((rating, index) => ({
  id: index + 1,
  productId: 1,
  rating,
  author: index === 2 ? 'x' : `a${'n'.repeat(index + 1)}`,
  hidden: index === 0,
  body: null,
}));
const OWN = products.map((_, index) => index + 1).filter(isOwn);
const LAMPS = 'name:/L[a-z]+ \\d+/';
const TOO_MANY = { issues: [{ code: 'limit_exceeded' }] };

const idsOf = (rows: readonly { id: number }[]) => rows.map(({ id }) => id);

function forTenant(prisma: PrismaClient): PrismaClient {
  const query = {
    product: {
      $allOperations: ({ args, query: run }: { args: { where?: object }; query(args: object): unknown }) =>
        run({ ...args, where: { AND: [args.where ?? {}, { group: 1 }] } }),
    },
  };
  return prisma.$extends({ query } as never) as unknown as PrismaClient;
}

describe.each(availableDialects())('the exact mode on %s', (dialect) => {
  const db = usePrisma(dialect);
  beforeAll(() => db.load(withProducts(products, { reviews, productStores: [] })));

  const { products: schema } = defineSchemas({
    ...definitions,
    products: {
      ...definitions.products,
      dialect,
      facets: ['tags', 'group', 'category'],
      fields: { ...definitions.products.fields, left: { type: 'integer', computed: '0 - stock' } },
    },
    reviews: { ...definitions.reviews, scope: 'author:/an+/' },
  });
  const request = (params: object): Query => parseRequest({ fields: 'id', ...params }, schema);

  /** A client that records its raw statements. */
  function watched() {
    const sent: { sql: string; values: unknown[] }[] = [];
    const exact = {
      $connect() {},
      $queryRawUnsafe(sql: string, ...values: unknown[]) {
        sent.push({ sql, values });
        return db.prisma.$queryRawUnsafe(sql, ...values);
      },
    };
    return { sent, exact };
  }

  describe('resolvePrisma', () => {
    it('is toPrisma where that is exact', async () => {
      const query = parse(
        'stock:>5 AND reviews.rating:5 OR featured:true',
        defineSchemas(definitions).products,
      );
      expect(await resolvePrisma(db.prisma, query, { dialect })).toEqual(toPrisma(query, { dialect }));
    });

    it('keeps the rest of the filter, and lists only the keys that it leaves', async () => {
      const where = await resolvePrisma(db.prisma, parse(`stock:<=4 AND ${LAMPS}`, schema), { maxKeys: 2 });
      expect(where.AND[0]).toEqual({ stock: { lte: 4 } });
      expect(await db.rows(where)).toEqual([1, 3]);
    });

    it('lists the rows that do not match, where those are few', async () => {
      const where = await resolvePrisma(db.prisma, parse('NOT name:/L[a-z]+ 7$/', schema), { maxKeys: 1 });
      expect(where).toEqual({ AND: [{ NOT: { id: { equals: 7 } } }] });
    });

    it('lists only the rows that a collation gets wrong', async () => {
      const count = async (q: string) =>
        db.prisma.product.count({ where: await resolvePrisma(db.prisma, parse(q, schema), { maxKeys: 1 }) });
      expect(await count('category:books')).toBe(ROWS - 1);
      expect(await count('NOT category:books')).toBe(1);
    });

    it('throws past the bound, unless a where or an extension leaves few rows', async () => {
      const query = parse(LAMPS, schema);
      await expect(resolvePrisma(db.prisma, query, { maxKeys: 50 })).rejects.toMatchObject(TOO_MANY);
      for (const where of [{ group: 1 }, { group: { lt: 2 } }])
        expect(await db.rows(await resolvePrisma(db.prisma, query, { maxKeys: 50, where }))).toEqual(OWN);
      expect(await db.rows(await resolvePrisma(forTenant(db.prisma), query, { maxKeys: 50 }))).toEqual(OWN);
    });

    it('selects no row that SQL has not looked at, if an extension replaces the tenant', async () => {
      const moved = db.prisma.$extends({
        query: { product: { count: ({ args, query }) => query({ where: { ...args.where, group: 2 } }) } },
      });
      const query = parse('name:/L[a-z]+ \\d*1$/', schema);
      const where = await resolvePrisma(db.prisma, query, { where: { group: 1 }, maxKeys: 1 });
      expect(await db.rows(where)).toEqual(OWN);
      expect(await moved.product.count({ where })).toBe(0);
    });

    it('never gives more values than Prisma takes', async () => {
      const resolved = resolvePrisma(db.prisma, parse(LAMPS, schema));
      if (dialect === 'sqlite') await expect(resolved).rejects.toMatchObject(TOO_MANY);
      else expect(await db.prisma.product.count({ where: await resolved })).toBe(ROWS / 2);
    });
  });

  describe('paginate', () => {
    const search = { q: LAMPS, sort: 'left', limit: 10, count: true, facets: 'tags,group' };

    it.each([10_000, 30])('keeps to a tenant, with full pages, within %i keys', async (maxKeys) => {
      const extended = forTenant(db.prisma);
      const ways = [
        (query: Query) =>
          paginate(db.prisma.product, query, { exact: db.prisma, maxKeys, args: { where: { group: 1 } } }),
        (query: Query) => paginate(extended.product, query, { exact: extended, maxKeys }),
      ];
      for (const read of ways) {
        const first = await read(request(search));
        const second = await read(request({ ...search, cursor: first.nextCursor }));
        const third = await read(request({ ...search, offset: 20 }));
        expect([first, second, third].flatMap(({ items }) => idsOf(items))).toEqual(OWN.toReversed());
        expect([first.total, second.total, third.total, third.hasNext]).toEqual([24, 24, 24, false]);
        expect(pairsOf(first, 'tags')).toEqual([['own', 24]]);
        expect(pairsOf(first, 'group')).toEqual([[1, 24]]);
      }
    });

    it("sees a transaction's own writes, whichever client it is given", async () => {
      const undone = forTenant(db.prisma).$transaction(
        async (tx) => {
          await tx.product.updateMany({ where: { id: 2301 }, data: { name: 'Desk' } });
          await tx.product.updateMany({ where: { id: 1 }, data: { stock: 9999 } });
          for (const exact of [tx, db.prisma]) {
            const page = await paginate(tx.product, request({ ...search, limit: 2 }), { exact });
            expect([idsOf(page.items), page.total, pairsOf(page, 'tags')]).toEqual([
              [1, 2201],
              23,
              [['own', 23]],
            ]);
          }
          expect(await tx.product.count({ where: await resolvePrisma(tx, parse(LAMPS, schema)) })).toBe(23);
          throw new Error('Undo');
        },
        { timeout: 60_000 },
      );
      await expect(undone).rejects.toThrow('Undo');
    });

    it('counts more keys than one statement takes', async () => {
      const page = await paginate(db.prisma.product, request(search), { exact: db.prisma });
      expect(page.total).toBe(1200);
      expect(pairsOf(page, 'group')).toEqual([
        [2, 1176],
        [1, 24],
      ]);
    });

    it('needs few keys for a page, and throws for a total, a facet or an offset past the bound', async () => {
      const read = (more: object) =>
        paginate(db.prisma.product, request({ q: LAMPS, limit: 2, ...more }), {
          exact: db.prisma,
          maxKeys: 5,
        });
      expect(idsOf((await read({})).items)).toEqual([1, 3]);
      for (const more of [{ count: true }, { facets: 'tags' }, { offset: 10 }])
        await expect(read(more)).rejects.toMatchObject(TOO_MANY);
    });

    it('sends no SQL for what Prisma says exactly, and so has no bound', async () => {
      const { sent, exact } = watched();
      const query = request({
        q: 'stock:>100',
        sort: '-stock',
        limit: 1,
        offset: 2000,
        count: true,
        facets: 'group',
      });
      const page = await paginate(db.prisma.product, query, { exact, maxKeys: 1 });
      expect([idsOf(page.items), page.total, sent]).toEqual([[400], 2300, []]);
      expect(page.nextCursor).toBeDefined();
    });

    it("repeats a tenant in SQL, but no text that an extension may rewrite, and binds a user's text", async () => {
      const { sent, exact } = watched();
      const args = { where: { AND: [{ group: { in: [1, 77] } }], name: 'Lamp 1' } };
      const page = await paginate(db.prisma.product, request({ q: "name:/[^']+|'--/" }), { exact, args });
      expect(idsOf(page.items)).toEqual([1]);
      expect(sent[0]?.values).toContain(77);
      expect(sent[0]?.values).not.toContain('Lamp 1');
      expect(sent[0]?.sql).not.toContain('--');
    });

    it("keeps the application's where on an include that SQL filters", async () => {
      const query = request({ q: 'id:1', include: 'reviews' });
      const args = { include: { reviews: { where: { hidden: false } } } };
      const { items } = await paginate(db.prisma.product, query, { exact: db.prisma, include: true, args });
      expect(idsOf(items[0]?.reviews ?? [])).toEqual([2, 4, 5]);
    });

    it("shows a result extension's value", async () => {
      const name = { needs: { name: true }, compute: () => 'masked' } as const;
      const masked = db.prisma.$extends({ result: { product: { name } } });
      const query = request({ q: LAMPS, fields: 'name,left', limit: 1 });
      const { items } = await paginate(masked.product, query, { exact: masked, plain: true });
      expect(items).toEqual([{ name: 'masked', left: -1 }]);
    });

    it('binds more values in SQL than a where object may have on SQLite', async () => {
      const q = Array.from({ length: 600 }, (_, index) => `left:[${-index} TO ${-index}]`).join(' OR ');
      const limits = { conditions: 2000 };
      const query = parseRequest({ q: `id:<4 AND ${LAMPS} AND (${q})`, fields: 'id' }, schema, { limits });
      expect(idsOf((await paginate(db.prisma.product, query, { exact: db.prisma })).items)).toEqual([1, 3]);
    });

    it('says what is wrong with its options', async () => {
      const read = (options: object) => paginate(db.prisma.product, request({}), options);
      await expect(read({ exact: true })).rejects.toThrow('needs a Prisma client');
      await expect(read({ exact: db.prisma, maxKeys: 0 })).rejects.toThrow('"maxKeys"');
    });

    it.runIf(dialect === 'postgres')('throws if SQL sees no row where Prisma does', async () => {
      const exact = { $connect() {}, $queryRawUnsafe: async () => [] };
      await expect(paginate(db.prisma.product, request({ q: LAMPS }), { exact })).rejects.toThrow(
        'row-level security',
      );
    });
  });

  it.runIf(dialect === 'postgres')('casts each parameter where Prisma declares their types', async () => {
    const { uid, createdAt } = catalog.products[0] as Product;
    const tests = `uid:${uid} AND createdAt:"${createdAt}" AND price:>0.5 AND (releasedOn:>1990-01-01 OR id:1)`;
    const query = parse(`id:<4 AND ${LAMPS} AND ${tests}`, schema);
    expect(await db.rows(await resolvePrisma(withDeclaredTypes(db.prisma), query))).toEqual([1, 3]);
  });

  it.runIf(dialect === 'sqlite')('says how to give SQLite its function', async () => {
    const adapter = driverFor(db.database);
    // This takes `withSqliteSetup` off again.
    Reflect.deleteProperty(adapter, 'connect');
    const bare = new SqliteClient({ adapter });
    await expect(resolvePrisma(bare, parse(LAMPS, schema))).rejects.toThrow('withSqliteSetup');
    await bare.$disconnect();
    const other = withSqliteSetup({ connect: async () => ({}) }, () => {});
    await expect(other.connect()).rejects.toThrow('adapter-better-sqlite3');
  });
});
