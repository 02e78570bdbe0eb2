import { defineSchemas, parse, parseRequest } from '@wherekit/core';
import { paginate as paginateRows, toPredicate } from '@wherekit/memory';
import { paginate, toPrismaArgs } from '@wherekit/prisma';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { catalogToCompute, computedField, ZONES } from '../../testkit/src/random/expressions.ts';
import { runs, SEED, TIMEOUT } from '../../testkit/src/random/runs.ts';
import { definitions } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { usePrisma } from './fixture.ts';

function schemasWith(fields, relations = {}) {
  const { products } = definitions;
  return defineSchemas({
    ...definitions,
    products: {
      ...products,
      fields: { ...products.fields, ...fields },
      relations: { ...products.relations, ...relations },
    },
  });
}

const { products, brands } = schemasWith({
  maker: { type: 'text?', computed: 'brand.name' },
  reviewCount: { type: 'integer', computed: 'count(reviews)' },
  worst: { type: 'decimal?', computed: 'min(reviews.rating)' },
  units: { type: 'integer', computed: 'coalesce(stock, 7)' },
  margin: { type: 'decimal', computed: 'price - cost' },
  cost: { type: 'integer', internal: true },
  code: { type: 'text', sql: 'upper({sku})', property: 'sku' },
  sound: { type: 'text?', sql: 'soundex({name})', selectable: false },
});

describe.each(availableDialects())('computed fields in Prisma on %s', (dialect) => {
  const db = usePrisma(dialect);
  const tables = nestCatalog(catalog);
  beforeAll(() => db.load(catalog));

  test.each([
    'maker:Acme',
    'reviewCount:0',
    'reviewCount:>=1',
    'worst:[1.5 TO 4}',
    'worst:(2 OR 2.5 OR 5)',
    'worst:<99999999999',
    'units:7',
    'units:>-5000000000',
    'code:FF-101',
    'createdAt._year:2025',
  ])('%s is said with the fields that the value is made of', async (text) => {
    const query = parse(text, products, { scopes: { reviews: 'hidden:false' } });
    await db.splits(
      query,
      tables.products.filter(toPredicate(query)).map(({ id }) => id),
    );
  });

  test('a refusal names the computed field, and nothing that it is made of', () => {
    db.refuses(parse('margin:<0', products), /^This test of "margin"/);
    db.refuses(parse('reviewCount:2', products), /^This test of "reviewCount"/);
    db.refuses(parse('sound:A000', products), /^This test of "sound"/);
  });

  test.each(['-maker', 'reviewCount', 'code'])('sorts by %s, page after page', async (sort) => {
    const first = parseRequest({ sort, limit: 25, fields: 'id' }, products);
    const { items, nextCursor } = await paginate(db.prisma.product, first, { dialect });
    const position = sort === 'reviewCount' ? { offset: 25 } : { cursor: nextCursor };
    const second = parseRequest({ sort, limit: 25, fields: 'id', ...position }, products);
    const all = [...items, ...(await paginate(db.prisma.product, second, { dialect })).items];
    const stored = { '-maker': '-brand.name', reviewCount: 'reviews._count', code: 'sku' }[sort];
    const whole = parseRequest({ sort: stored, limit: 50, fields: 'id' }, products);
    expect(all).toEqual((await paginate(db.prisma.product, whole, { dialect })).items);
  });

  test('a default page has the values, and none of the internal fields that they need', async () => {
    const query = parseRequest('limit=1', products);
    const [item] = (await paginate(db.prisma.product, query, { dialect })).items;
    const [{ margin, maker, reviewCount, code }] = paginateRows(tables.products, query, {
      plain: true,
    }).items;
    expect(item).toMatchObject({ margin, maker, reviewCount, code });
    expect(item).not.toHaveProperty('cost');
    const [row] = await db.prisma.product.findMany(toPrismaArgs(query, { dialect }));
    expect(row).not.toHaveProperty('cost');
    expect(() => toPrismaArgs(parseRequest('fields=margin', products), { dialect })).toThrow(/not supported/);
  });

  test('includes have them too', async () => {
    const query = parseRequest('fields=id,products.margin,products.worst,products.reviewCount', brands);
    const { items } = await paginate(db.prisma.brand, query, { dialect, include: true });
    expect(items).toEqual(paginateRows(tables.brands, query, { include: true }).items);
  });

  test('counts through a join model', async () => {
    const stores = { kind: 'many', schema: 'stores', from: 'id', to: 'id', property: 'storeLinks' };
    const fields = { shops: { type: 'integer', computed: 'count(stores)' } };
    const query = parseRequest('fields=shops', schemasWith(fields, { stores }).products);
    const { items } = await paginate(db.prisma.product, query, {
      dialect,
      through: { 'products.stores': 'store' },
    });
    expect(items).toEqual(
      paginateRows(tables.products, parseRequest('fields=shops', schemasWith(fields).products)).items,
    );
  });

  test("a random computed field has memory's values", { timeout: TIMEOUT }, async () => {
    const [rows] = fc.sample(fc.noBias(catalogToCompute), { seed: SEED, numRuns: 1 });
    await db.load(rows);
    const nested = nestCatalog(rows).products;
    for (const [index, field] of fc
      .sample(fc.noBias(computedField), { seed: SEED, numRuns: runs(40) })
      .entries()) {
      const options = {
        timeZone: ZONES[index % ZONES.length],
        scopes: index % 2 ? { reviews: 'rating:>1', brands: 'id:<4' } : {},
      };
      const query = parseRequest(
        'fields=id,x',
        schemasWith({ x: { ...field, nullable: true } }).products,
        options,
      );
      const { items } = await paginate(db.prisma.product, query, { dialect });
      expect(items, field.computed).toEqual(paginateRows(nested, query).items);
    }
  });
});
