import { defineSchemas, type Page, parse, parseRequest, type Query } from '@wherekit/core';
import { allOf } from '@wherekit/core/adapter';
import { paginate as paginateInMemory } from '@wherekit/memory';
import { paginate, resolvePrisma } from '@wherekit/prisma';
import { beforeAll, describe, expect, it } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { runs, SEED, TIMEOUT } from '../../testkit/src/random/runs.ts';
import { SeededRandom } from '../../testkit/src/random/seeded-random.ts';
import { definitions } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import type { PrismaClient } from './connect.ts';
import { usePrisma } from './fixture.ts';

// However the application hides rows, a page is that of the rows which are left, with the same total and facets.

const FACETS = ['tags', 'stock', 'category', 'brand.name', 'reviews.rating', 'createdAt._month'];
const { products: schema } = defineSchemas({
  ...definitions,
  products: { ...definitions.products, facets: FACETS },
});
const rows = nestCatalog(catalog).products ?? [];

const TESTS = [
  ...[
    'stock:>10',
    'featured:true',
    'price:<100',
    'reviews.rating:5',
    'category:books',
    'name:*i*',
    'name:/.*[a-m]+/',
  ],
  ...[
    'reviews._count:>1',
    'stores._count:2',
    'tags._count:>1',
    'createdAt._month:>1',
    'brand.name:/.*[aeo]+/',
  ],
];
const SORTS = [
  'id',
  '-stock',
  'weight',
  '-createdAt',
  'status',
  '-reviews._count',
  'brand.id',
  'tags._count',
];

/** SQL can repeat some of them, a part of others, and nothing of the rest. */
const TENANTS: [where: object, search: string][] = [
  [{ group: 1 }, 'group:1'],
  [{ group: { in: [0, 2] }, inStock: true }, 'group:(0 OR 2) AND inStock:true'],
  [{ AND: [{ group: { equals: 2 } }, { stock: { gt: 3 } }] }, 'group:2 AND stock:>3'],
  [{ OR: [{ id: { lt: 5 } }, { brandId: null }] }, 'id:<5 OR NOT brandId:*'],
  [{ reviews: { some: { rating: 5 } } }, 'reviews.rating:5'],
  [{ OR: [] }, 'id:0'],
];

function searchOf(random: SeededRandom, depth = 2): string {
  const not = random.oneIn(3) ? 'NOT ' : '';
  if (depth === 0 || random.oneIn(3)) return `(${not}${random.pick(TESTS)})`;
  return `(${not}(${searchOf(random, depth - 1)} ${random.pick(['AND', 'OR'])} ${searchOf(random, depth - 1)}))`;
}

function extendedWith(prisma: PrismaClient, tenant: object): PrismaClient {
  const $allOperations = ({ args, query }: { args: { where?: object }; query(args: object): unknown }) => {
    const { AND = [], ...rest } = tenant as { AND?: object[] };
    return query({ ...args, where: { ...rest, AND: [...AND, args.where ?? {}] } });
  };
  return prisma.$extends({ query: { product: { $allOperations } } } as never) as unknown as PrismaClient;
}

const shown = ({ items, total, hasNext, facets }: Page<unknown>) => ({ items, total, hasNext, facets });

describe.each(availableDialects())('on %s', (dialect) => {
  const db = usePrisma(dialect);
  beforeAll(() => db.load(catalog));

  it('a tenant holds for items, totals and facets, and pages are full', { timeout: TIMEOUT }, async () => {
    const random = new SeededRandom(SEED);
    let withMorePages = 0;
    for (let run = 0; run < runs(25); run++) {
      const [where, search] = random.pick(TENANTS);
      const tenant = parse(search, schema).where;
      const inMemory = (query: Query) =>
        paginateInMemory(rows, { ...query, where: allOf([query.where, tenant]) }, { plain: true });
      const params = {
        q: searchOf(random),
        sort: random.pick(SORTS),
        limit: 1 + random.below(3),
        facets: random.pick(FACETS),
        fields: 'id',
        count: true,
      };
      const [isExtended, isInTransaction] = [random.oneIn(2), random.oneIn(3)];
      // The least bound that the tenant's own rows fit in.
      const fewest = Math.max(1, inMemory(parseRequest({ count: true }, schema)).total ?? 0);
      const maxKeys = random.pick([fewest, 10_000]);
      const offset = random.below(3);
      const label = JSON.stringify({ run, params, where, isExtended, isInTransaction, maxKeys, offset });

      async function check(client: Pick<PrismaClient, 'product' | '$queryRawUnsafe'>) {
        const own = isExtended ? {} : where;
        const options = { exact: client, dialect, maxKeys, plain: true, args: { where: own } } as const;
        const query = parseRequest({ ...params, offset }, schema);
        const expected = inMemory(query);
        const page = await paginate(client.product, query, options);
        expect(shown(page), label).toEqual(shown(expected));
        const resolved = await resolvePrisma(client, query, { dialect, maxKeys, where: own });
        expect(await client.product.count({ where: resolved }), label).toBe(expected.total);
        if (!expected.hasNext) return;
        withMorePages++;
        const next = await paginate(
          client.product,
          parseRequest({ ...params, cursor: page.nextCursor }, schema),
          options,
        );
        const after = inMemory(parseRequest({ ...params, offset: offset + params.limit }, schema));
        expect(shown(next), label).toEqual(shown(after));
      }

      const client = isExtended ? extendedWith(db.prisma, where) : db.prisma;
      await (isInTransaction ? client.$transaction(check, { timeout: 60_000 }) : check(client));
    }
    expect(withMorePages).toBeGreaterThan(5);
  });
});
