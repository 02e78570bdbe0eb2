import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { defineSchemas, parseRequest, QueryError, type Syntax, toResponse } from '@wherekit/core';
import { jsonServer, reactAdmin } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/knex';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Product } from '../../../packages/testkit/src/catalog.ts';
import { definitions } from '../../../packages/testkit/src/schemas.ts';
import { catalog, listen, openShop } from './serving.ts';

// Their ES modules are written for bundlers, and Node cannot load them.
const require = createRequire(import.meta.url);
const simpleRestProvider: typeof import('ra-data-simple-rest').default = require('ra-data-simple-rest');
const jsonServerProvider: typeof import('ra-data-json-server').default = require('ra-data-json-server');
const refineProvider: typeof import('@refinedev/simple-rest').default =
  require('@refinedev/simple-rest').default;

const syntaxes: Record<string, Syntax> = { reactAdmin: reactAdmin(), jsonServer: jsonServer() };
const { products } = defineSchemas({
  ...definitions,
  products: { ...definitions.products, defaultLimit: 5, maxLimit: 50 },
});

let shop: Awaited<ReturnType<typeof openShop>>;
let server: Awaited<ReturnType<typeof listen>>;

beforeAll(async () => {
  shop = await openShop();
  server = await listen(
    createServer(async (request, response) => {
      response.setHeader('Content-Type', 'application/json');
      try {
        const url = new URL(request.url ?? '', server.origin);
        const query = parseRequest(url, products, { syntax: syntaxes[url.pathname.split('/')[1] ?? ''] });
        const { body, headers } = toResponse(
          query,
          await paginate(shop.db('products'), query, { include: true }),
        );
        response.writeHead(200, headers).end(JSON.stringify(body));
      } catch (error) {
        response
          .writeHead(error instanceof QueryError ? 400 : 500)
          .end(JSON.stringify({ message: String(error) }));
      }
    }),
  );
});

afterAll(async () => {
  await server.close();
  await shop.close();
});

type Holds = (product: Product) => unknown;

const idsOf = (rows: readonly { id?: unknown }[]) => rows.map(({ id }) => id);
const acme = catalog.brands.find(({ name }) => name === 'Acme')?.id;
const mentions = ({ name, description }: Product, word: string) =>
  `${name}\n${description ?? ''}`.toLowerCase().includes(word);
const byPriceDown = catalog.products.toSorted((a, b) => Number(b.price) - Number(a.price) || b.id - a.id);
const march = new Date('2026-03-01T00:00:00Z');
const manyIds = idsOf(catalog.products.slice(3, 33)) as number[];

function expectRows({ data, total }: { data: { id?: unknown }[]; total?: number }, holds: Holds) {
  const expected = idsOf(catalog.products.filter(holds));
  expect(expected.length).toBeGreaterThan(0);
  expect(expected.length).toBeLessThan(catalog.products.length);
  expect({ ids: idsOf(data), total }).toEqual({ ids: expected, total: expected.length });
}

const IN_BOTH: [filter: object, holds: Holds][] = [
  [{ category: 'books' }, (p) => p.category === 'books'],
  [{ category: ['books', 'office'] }, (p) => ['books', 'office'].includes(p.category)],
  [
    { price_gte: 100, price_lte: 500, inStock: true },
    (p) => Number(p.price) >= 100 && Number(p.price) <= 500 && p.inStock,
  ],
  [{ brand: { name: 'Acme' } }, (p) => p.brandId === acme],
  [{ createdAt_gte: march }, (p) => new Date(p.createdAt) >= march],
  [{ tags: 'sale' }, (p) => p.tags.includes('sale')],
  [{ q: 'LAPTOP' }, (p) => mentions(p, 'laptop')],
];

describe.each([
  {
    name: 'ra-data-simple-rest',
    connect: () => simpleRestProvider(`${server.origin}/reactAdmin`),
    own: [
      [{ q: 'laptop phone' }, (p) => mentions(p, 'laptop') || mentions(p, 'phone')],
      [{ name_q: 'TOP' }, (p) => /top/i.test(p.name)],
      [{ tags: ['sale', 'new'] }, (p) => p.tags.includes('sale') && p.tags.includes('new')],
      [{ tags_inc_any: ['sale', 'new'] }, (p) => p.tags.includes('sale') || p.tags.includes('new')],
      [{ tags_ninc_any: ['sale', 'new'] }, (p) => !p.tags.includes('sale') && !p.tags.includes('new')],
      [{ name_inc: ['top', 'L'] }, (p) => p.name.includes('top') && p.name.includes('L')],
      [{ brandId_neq: acme }, (p) => p.brandId !== acme],
      [{ category_neq_any: ['books', 'office'] }, (p) => !['books', 'office'].includes(p.category)],
      [{ weight: null }, (p) => p.weight === null],
      [
        { reviews: { rating_gt: 4, author: 'ann' } },
        (p) => catalog.reviews.some((r) => r.productId === p.id && r.rating > 4 && r.author === 'ann'),
      ],
    ] as typeof IN_BOTH,
  },
  {
    name: 'ra-data-json-server',
    connect: () => jsonServerProvider(`${server.origin}/jsonServer`),
    own: [
      [{ q: 'LAPTOP s' }, (p) => mentions(p, 'laptop s')],
      [{ name_like: ['TOP', 'phone'] }, (p) => /top|phone/i.test(p.name)],
      [{ tags: ['sale', 'new'] }, (p) => p.tags.includes('sale') || p.tags.includes('new')],
      [{ category_ne: ['books', 'office'] }, (p) => !['books', 'office'].includes(p.category)],
      [{ description: '' }, (p) => p.description === ''],
    ] as typeof IN_BOTH,
  },
])('$name', ({ connect, own }) => {
  const list = (params: object) =>
    connect().getList('products', {
      pagination: { page: 1, perPage: 50 },
      sort: { field: 'id', order: 'ASC' },
      filter: {},
      ...params,
    });

  test.each([...IN_BOTH, ...own])('filters by %j', async (filter, holds) => {
    expectRows(await list({ filter }), holds);
  });

  test('sorts and pages, to past the end', async () => {
    for (const page of [1, 2, 3, 4]) {
      const { data, total } = await list({
        pagination: { page, perPage: 15 },
        sort: { field: 'price', order: 'DESC' },
      });
      expect(idsOf(data)).toEqual(idsOf(byPriceDown.slice((page - 1) * 15, page * 15)));
      expect(total).toBe(catalog.products.length);
    }
  });

  test('gets many, more than a default page of them', async () => {
    expect(idsOf((await connect().getMany('products', { ids: manyIds })).data)).toEqual(manyIds);
    expect(idsOf((await connect().getMany('products', { ids: [7] })).data)).toEqual([7]);
  });

  test('is refused more ids than the largest page holds', async () => {
    const ids = Array.from({ length: 51 }, (_, index) => index);
    await expect(connect().getMany('products', { ids })).rejects.toThrow('At most 50 rows');
  });

  test('gets the rows that refer to another', async () => {
    const params = {
      pagination: { page: 1, perPage: 50 },
      sort: { field: 'id', order: 'ASC' as const },
      filter: {},
    };
    const found = await connect().getManyReference('products', {
      ...params,
      target: 'brand_id',
      id: acme ?? 0,
    });
    expectRows(found, (p) => p.brandId === acme);
  });

  test('embeds a relation', async () => {
    for (const embed of ['brand', ['brand', 'reviews']]) {
      const { data } = await list({ filter: { brandId: acme }, meta: { embed } });
      expect(data[0].brand.name).toBe('Acme');
    }
  });

  test('is told of a field that the schema lacks', async () => {
    await expect(list({ filter: { cost_gte: 1 } })).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('Unknown field "cost"'),
    });
  });
});

describe('@refinedev/simple-rest', () => {
  const connect = () => refineProvider(`${server.origin}/jsonServer`);
  const list = (params: object) =>
    connect().getList({ resource: 'products', pagination: { mode: 'off' }, ...params });

  test.each<[string, string, unknown, Holds]>([
    ['category', 'eq', 'books', (p) => p.category === 'books'],
    ['category', 'ne', 'books', (p) => p.category !== 'books'],
    ['category', 'in', ['books', 'office'], (p) => ['books', 'office'].includes(p.category)],
    ['price', 'gte', 100, (p) => Number(p.price) >= 100],
    ['price', 'lte', 100, (p) => Number(p.price) <= 100],
    ['name', 'contains', 'LAP', (p) => /lap/i.test(p.name)],
    ['name', 'contains', '%', (p) => p.name.includes('%')],
    ['description', 'contains', '.', (p) => p.description?.includes('.')],
    ['brand.name', 'eq', 'Acme', (p) => p.brandId === acme],
    ['q', 'eq', 'laptop', (p) => mentions(p, 'laptop')],
  ])('filters by %s %s %j', async (field, operator, value, holds) => {
    expectRows(await list({ filters: [{ field, operator, value }] }), holds);
  });

  test('sorts by two fields, and pages', async () => {
    const sorters = [
      { field: 'group', order: 'asc' },
      { field: 'price', order: 'desc' },
    ];
    const { data, total } = await list({ sorters, pagination: { currentPage: 2, pageSize: 12 } });
    expect(idsOf(data)).toEqual(idsOf(byPriceDown.toSorted((a, b) => a.group - b.group).slice(12, 24)));
    expect(total).toBe(catalog.products.length);
  });

  test('gets many, more than a default page of them', async () => {
    expect(idsOf((await connect().getMany({ resource: 'products', ids: manyIds })).data)).toEqual(manyIds);
  });

  test('is told of a field that the schema lacks', async () => {
    await expect(list({ sorters: [{ field: 'cost', order: 'asc' }] })).rejects.toMatchObject({
      statusCode: 400,
      message: expect.stringContaining('Unknown field "cost"'),
    });
  });
});

describe('the headers', () => {
  const headersOf = async (path: string) => Object.fromEntries((await fetch(server.origin + path)).headers);

  test('of reactAdmin give the range, and let a browser read it', async () => {
    expect(await headersOf('/reactAdmin/products?range=[10,19]')).toMatchObject({
      'content-range': 'products 10-19/40',
      'access-control-expose-headers': 'Content-Range',
    });
    expect(await headersOf('/reactAdmin/products?range=[40,49]')).toMatchObject({
      'content-range': 'products */40',
    });
  });

  test('of jsonServer give the total, and links to follow for a numbered page', async () => {
    expect(await headersOf('/jsonServer/products?_start=0&_end=3')).toMatchObject({
      'x-total-count': '40',
      'access-control-expose-headers': 'X-Total-Count',
    });
    const headers = await headersOf('/jsonServer/products?_sort=price&_order=desc&_page=2');
    expect(headers['access-control-expose-headers']).toBe('X-Total-Count, Link');
    const links = [...(headers.link ?? '').matchAll(/<([^>]+)>; rel="(\w+)"/g)];
    const starts: Record<string, number> = { first: 0, prev: 0, next: 20, last: 30 };
    expect(links.map(([, , relation]) => relation)).toEqual(Object.keys(starts));
    for (const [, url = '', relation = ''] of links) {
      const start = starts[relation] ?? 0;
      expect(idsOf((await (await fetch(url)).json()) as [])).toEqual(
        idsOf(byPriceDown.slice(start, start + 10)),
      );
    }
  });
});
