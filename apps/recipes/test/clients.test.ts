import { createServer, type IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { json } from 'node:stream/consumers';
import { feathers as feathersApp } from '@feathersjs/feathers';
import { emit } from '@rsql/emitter';
import { strapi as strapiClient } from '@strapi/client';
import { PostgrestClient } from '@supabase/postgrest-js';
import { parseRequest, QueryError, type Syntax, toResponse } from '@wherekit/core';
import { elastic, feathers, odata, postgrest, rsql, strapi } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/knex';
import esb from 'elastic-builder';
import qs from 'qs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Product } from '../../../packages/testkit/src/catalog.ts';
import { catalog, listen, openShop, schemas } from './serving.ts';

// These are typed as CommonJS, whose default export is not the same under every loader.
const require = createRequire(import.meta.url);
const defaultOf = (name: string) => require(name).default ?? require(name);
const rest: typeof import('@feathersjs/rest-client').default = defaultOf('@feathersjs/rest-client');
const rsqlBuilder: typeof import('@rsql/builder').default = defaultOf('@rsql/builder');
const buildQuery: typeof import('odata-query').default = defaultOf('odata-query');

const syntaxes: Record<string, Syntax> = {
  elastic: elastic(),
  feathers: feathers(),
  odata: odata(),
  postgrest: postgrest(),
  rsql: rsql(),
  strapi: strapi({ locale: 'locale' }),
};

let shop: Awaited<ReturnType<typeof openShop>>;
let server: Awaited<ReturnType<typeof listen>>;

/** `/<syntax>/products`, with the request in the URL or in a JSON body. */
async function answer(request: IncomingMessage) {
  const url = new URL(request.url ?? '', server.origin);
  const input = request.method === 'POST' ? ((await json(request)) as object) : url;
  const syntax = syntaxes[url.pathname.split('/')[1] ?? ''];
  const query = parseRequest(input, schemas.products, { syntax, headers: request.headers });
  return toResponse(query, await paginate(shop.db('products'), query, { include: true }));
}

beforeAll(async () => {
  shop = await openShop();
  server = await listen(
    createServer(async (request, response) => {
      response.setHeader('Content-Type', 'application/json');
      try {
        const { body, headers } = await answer(request);
        response.writeHead(200, headers).end(JSON.stringify(body));
      } catch (error) {
        const status = error instanceof QueryError ? 400 : 500;
        response.writeHead(status).end(JSON.stringify({ message: String(error), ...(error as object) }));
      }
    }),
  );
});

afterAll(async () => {
  await server.close();
  await shop.close();
});

type Holds = (product: Product) => unknown;
type Case<Request> = readonly [name: string, request: Request, holds: Holds];

const idsOf = (rows: unknown) => (rows as { id: number }[]).map(({ id }) => id);
const reviewsOf = ({ id }: Product) => catalog.reviews.filter(({ productId }) => productId === id);
const brandOf = ({ brandId }: Product) => catalog.brands.find(({ id }) => id === brandId);
const colorOf = ({ metadata }: Product) => (metadata as { color?: unknown } | null)?.color;
const isActive: Holds = (p) => p.status === 'active';

function expectRows(rows: unknown, holds: Holds) {
  const expected = idsOf(catalog.products.filter(holds));
  // A filter that keeps every row or none would prove little.
  expect(expected.length).toBeGreaterThan(0);
  expect(expected.length).toBeLessThan(catalog.products.length);
  expect(idsOf(rows)).toEqual(expected);
}

async function send(path: string, body?: object) {
  const response = await fetch(
    new URL(path, server.origin),
    body && { method: 'POST', body: JSON.stringify(body) },
  );
  const answered = await response.json();
  if (!response.ok) throw new Error(JSON.stringify(answered));
  return answered;
}

/** The active products, dearest first. Each client asks for the second three. */
const dearest = idsOf(catalog.products.filter(isActive).sort((a, b) => +b.price - +a.price || b.id - a.id));
const secondPage = dearest.slice(3, 6);
const total = dearest.length;
const MARCH = new Date('2026-03-01T00:00:00Z');

describe('@strapi/client', () => {
  const find = (params: object) =>
    strapiClient({ baseURL: `${server.origin}/strapi` })
      .collection('products')
      .find(params);

  test.each<Case<object>>([
    ['a plain value', { name: 'R&D kit' }, (p) => p.name === 'R&D kit'],
    [
      'signs in text',
      { name: { $in: ['C++ primer', 'paper, A4', '100% cotton shirt'] } },
      (p) => [9, 28, 31].includes(p.id),
    ],
    ['a list of one with a comma', { name: { $in: ['paper, A4'] } }, (p) => p.id === 31],
    ['$containsi', { name: { $containsi: 'café' } }, (p) => /café/i.test(p.name)],
    ['$between', { price: { $between: [100, 500] } }, (p) => +p.price >= 100 && +p.price <= 500],
    ['$null', { featured: { $null: true } }, (p) => p.featured === null],
    ['a Date', { createdAt: { $gte: MARCH } }, (p) => new Date(p.createdAt) >= MARCH],
    [
      'groups',
      { $or: [{ stock: 0, category: 'books' }, { $not: { price: { $gt: 5 } } }] },
      (p) => (p.stock === 0 && p.category === 'books') || +p.price <= 5,
    ],
    ['a relation', { brand: { name: { $eq: 'Acme' } } }, (p) => brandOf(p)?.name === 'Acme'],
  ])('filters by %s', async (_, filters, holds) => {
    expectRows((await find({ filters, pagination: { pageSize: 50 } })).data, holds);
  });

  test('sorts, pages and counts', async () => {
    const common = { filters: { status: 'active' }, sort: ['price:desc'] };
    const byPage = await find({ ...common, pagination: { page: 2, pageSize: 3, withCount: true } });
    expect(idsOf(byPage.data)).toEqual(secondPage);
    expect(byPage.meta.pagination).toEqual({ page: 2, pageSize: 3, pageCount: Math.ceil(total / 3), total });
    const byOffset = await find({ ...common, pagination: { start: 3, limit: 3 } });
    expect(idsOf(byOffset.data)).toEqual(secondPage);
    expect(byOffset.meta.pagination).toEqual({ start: 3, limit: 3, total });
  });

  test('picks a locale, fields and a relation', async () => {
    const { data } = await find({
      locale: 'de',
      filters: { id: 1 },
      fields: ['id', 'name'],
      populate: { brand: { fields: ['name'] } },
    });
    expect(data).toMatchObject([{ id: 1, name: 'laptop', brand: { name: 'Acme' } }]);
    expect(data[0]).not.toHaveProperty('price');
  });
});

describe('odata-query', () => {
  const find = (options: object) => send(`/odata/products${buildQuery(options)}`);
  const uid = catalog.products[0]?.uid;

  test.each<Case<unknown>>([
    ['an apostrophe', { name: "Children's atlas" }, (p) => p.id === 14],
    [
      'signs in text',
      { name: { in: ['R&D kit', 'C++ primer', '100% cotton shirt'] } },
      (p) => [9, 28, 30].includes(p.id),
    ],
    ['a range', { price: { ge: 100, lt: 500 } }, (p) => +p.price >= 100 && +p.price < 500],
    ['null', { featured: null }, (p) => p.featured === null],
    ['a Date', { createdAt: { ge: MARCH } }, (p) => new Date(p.createdAt) >= MARCH],
    ['a GUID', { uid: { eq: { type: 'guid', value: uid } } }, (p) => p.uid === uid],
    ['a decimal', { price: { eq: { type: 'decimal', value: '19.99' } } }, (p) => p.price === '19.99'],
    [
      'functions',
      { 'tolower(name)': { contains: 'lap' }, 'length(name)': { gt: 6 } },
      (p) => /lap/i.test(p.name) && p.name.length > 6,
    ],
    [
      'groups',
      { or: [{ stock: 40 }, { not: { price: { gt: 5 } } }] },
      (p) => p.stock === 40 || +p.price <= 5,
    ],
    [
      'not over a list',
      { not: [{ stock: 0 }, { category: 'books' }] },
      (p) => !(p.stock === 0 && p.category === 'books'),
    ],
    ['a relation', { brand: { name: { startswith: 'Ac' } } }, (p) => brandOf(p)?.name === 'Acme'],
    [
      'any',
      { reviews: { any: { rating: 5, hidden: false } } },
      (p) => reviewsOf(p).some((r) => r.rating === 5 && !r.hidden),
    ],
    ['an empty any', { reviews: { any: {} } }, (p) => reviewsOf(p).length > 0],
    ['all', { reviews: { all: { rating: { ge: 4 } } } }, (p) => reviewsOf(p).every((r) => r.rating >= 4)],
    [
      'any of an array',
      { tags: { any: { '': { in: ['eco', 'pro'] } } } },
      (p) => p.tags.includes('eco') || p.tags.includes('pro'),
    ],
  ])('filters by %s', async (_, filter, holds) => {
    expectRows((await find({ filter, top: 50 })).value, holds);
  });

  test('sorts, pages, counts and follows the next link', async () => {
    const page = await find({
      filter: { status: 'active' },
      orderBy: ['price desc'],
      top: 3,
      skip: 3,
      count: true,
    });
    expect(idsOf(page.value)).toEqual(secondPage);
    expect(page['@odata.count']).toBe(total);
    expect(idsOf((await send(page['@odata.nextLink'])).value)).toEqual(dearest.slice(6, 9));
  });

  test('searches, selects and expands', async () => {
    const { value } = await find({
      search: 'gaming',
      filter: { id: 4 },
      select: ['id'],
      expand: { brand: { select: ['name'] } },
    });
    expect(value).toMatchObject([{ id: 4, brand: { name: 'Borealis' } }]);
    expect(value[0]).not.toHaveProperty('price');
  });
});

describe('@supabase/postgrest-js', () => {
  const table = () => new PostgrestClient(`${server.origin}/postgrest`).from('products');
  const select = () => table().select().limit(50);
  type Builder = ReturnType<typeof select>;

  test.each<Case<(builder: Builder) => Builder>>([
    ['eq', (b) => b.eq('name', 'C++ primer'), (p) => p.id === 28],
    ['the empty string', (b) => b.eq('name', ''), (p) => p.name === ''],
    ['a range', (b) => b.gte('price', 100).lt('price', 500), (p) => +p.price >= 100 && +p.price < 500],
    [
      'in',
      (b) => b.in('name', ['paper, A4', 'phone (refurbished)', '27" monitor']),
      (p) => [15, 31, 32].includes(p.id),
    ],
    ['not in', (b) => b.not('stock', 'in', '(0,1)'), (p) => p.stock !== 0 && p.stock !== 1],
    ['is', (b) => b.is('featured', null), (p) => p.featured === null],
    ['isDistinct', (b) => b.isDistinct('featured', true), (p) => p.featured !== true],
    ['ilike', (b) => b.ilike('name', '%café%'), (p) => /café/i.test(p.name)],
    ['likeAnyOf', (b) => b.likeAnyOf('name', ['lap%', '%mug']), (p) => /^lap|mug$/.test(p.name)],
    ['ilikeAllOf', (b) => b.ilikeAllOf('name', ['lap%', '%d']), (p) => /^lap.*d$/i.test(p.name)],
    [
      'a quantifier under not',
      (b) => b.not('name', 'like(any)', '{lap*,*mug}'),
      (p) => !/^lap|mug$/.test(p.name),
    ],
    [
      'a quantifier in a group',
      (b) => b.or('name.like(any).{lap*,*mug},stock.gt(all).{5,12}'),
      (p) => /^lap|mug$/.test(p.name) || p.stock > 12,
    ],
    ['regexIMatch', (b) => b.regexIMatch('name', '^la[pb]top$'), (p) => /^la[pb]top$/i.test(p.name)],
    [
      'contains',
      (b) => b.contains('tags', ['sale', 'new']),
      (p) => p.tags.includes('sale') && p.tags.includes('new'),
    ],
    [
      'overlaps',
      (b) => b.overlaps('tags', ['eco', 'pro']),
      (p) => p.tags.includes('eco') || p.tags.includes('pro'),
    ],
    [
      'match',
      (b) => b.match({ category: 'books', stock: 0 }),
      (p) => p.category === 'books' && p.stock === 0,
    ],
    [
      'or',
      (b) => b.or('stock.eq.40,and(price.lt.6,featured.is.true)'),
      (p) => p.stock === 40 || (+p.price < 6 && p.featured),
    ],
    ['a JSON path', (b) => b.eq('metadata->>color', 'red'), (p) => colorOf(p) === 'red'],
  ])('filters by %s', async (_, narrow, holds) => {
    expectRows((await narrow(select()).throwOnError()).data, holds);
  });

  test('sorts, pages and counts', async () => {
    const { data, count } = await table()
      .select('id', { count: 'exact' })
      .eq('status', 'active')
      .order('price', { ascending: false })
      .range(3, 5)
      .throwOnError();
    expect({ data, count }).toEqual({ data: secondPage.map((id) => ({ id })), count: total });
  });

  test('counts with no body', async () => {
    const { count } = await table()
      .select('*', { count: 'exact', head: true })
      .eq('status', 'active')
      .throwOnError();
    expect(count).toBe(total);
  });

  test('embeds a relation, and filters by it', async () => {
    const { data } = await table().select('id, brand!inner(name)').eq('brand.name', 'Acme').throwOnError();
    expectRows(data, (p) => brandOf(p)?.name === 'Acme');
    expect(data[0]).toMatchObject({ brand: { name: 'Acme' } });
  });

  test('keeps only the rows that have an inner relation', async () => {
    expectRows((await table().select('id, brand!inner(name)').throwOnError()).data, brandOf);
    expectRows(
      (await table().select('id, reviews!inner(id)').throwOnError()).data,
      (p) => reviewsOf(p).length > 0,
    );
  });

  test.each<[string, (builder: Builder) => Builder]>([
    ['textSearch', (b) => b.textSearch('name', 'lap')],
    ['rangeGt', (b) => b.rangeGt('stock', '[1,2]')],
  ])('is refused %s', async (_, narrow) => {
    expect((await narrow(select())).status).toBe(400);
  });
});

describe('@feathersjs/rest-client', () => {
  const find = (query: object) =>
    feathersApp()
      .configure(rest(`${server.origin}/feathers`).fetch(fetch))
      .service('products')
      .find({ query });

  test.each<Case<object>>([
    ['a plain value', { name: '100% cotton shirt' }, (p) => p.id === 9],
    ['a Boolean', { featured: false }, (p) => p.featured === false],
    ['$in', { name: { $in: ['paper, A4', 'R&D kit'] } }, (p) => [30, 31].includes(p.id)],
    ['a long $nin', { id: { $nin: Array.from({ length: 30 }, (_, index) => index + 1) } }, (p) => p.id > 30],
    ['a Date', { createdAt: { $lt: MARCH } }, (p) => new Date(p.createdAt) < MARCH],
    [
      'groups',
      { $or: [{ stock: 40 }, { $and: [{ price: { $lte: 6 } }, { status: { $ne: 'active' } }] }] },
      (p) => p.stock === 40 || (+p.price <= 6 && !isActive(p)),
    ],
  ])('filters by %s', async (_, query, holds) => {
    expectRows((await find({ ...query, $limit: 50 })).data, holds);
  });

  test('sorts, pages and counts', async () => {
    const page = await find({ status: 'active', $sort: { price: -1 }, $limit: 3, $skip: 3, $select: ['id'] });
    expect(page).toEqual({ total, limit: 3, skip: 3, data: secondPage.map((id) => ({ id })) });
    expect(await find({ status: 'active', $limit: 0 })).toEqual({ total, limit: 0, skip: 0, data: [] });
  });
});

describe('elastic-builder', () => {
  const find = (search: esb.RequestBodySearch) => send('/elastic/products', search.toJSON());
  const berlin = esb.geoPoint().lat(52.52).lon(13.405);

  test.each<Case<esb.Query>>([
    ['term', esb.termQuery('name', 'laptop'), (p) => p.name === 'laptop'],
    [
      'term, ignoring case',
      esb.termQuery('name', 'laptop').caseInsensitive(true),
      (p) => /^laptop$/i.test(p.name),
    ],
    [
      'terms',
      esb.termsQuery('tags', ['eco', 'a,b']),
      (p) => p.tags.includes('eco') || p.tags.includes('a,b'),
    ],
    ['range', esb.rangeQuery('price').gte(100).lt(500), (p) => +p.price >= 100 && +p.price < 500],
    [
      'range with from and to',
      esb.rangeQuery('price').from(100).to(500).includeLower(false),
      (p) => +p.price > 100 && +p.price <= 500,
    ],
    [
      'a formatted date',
      esb.rangeQuery('createdAt').gte('01/03/2026').format('dd/MM/yyyy'),
      (p) => new Date(p.createdAt) >= MARCH,
    ],
    ['exists', esb.existsQuery('featured'), (p) => p.featured !== null],
    ['prefix', esb.prefixQuery('name', 'lap'), (p) => p.name.startsWith('lap')],
    ['wildcard', esb.wildcardQuery('name', 'la?top'), (p) => /^la.top$/.test(p.name)],
    ['regexp', esb.regexpQuery('name', 'la[pb]top'), (p) => /^la[pb]top$/.test(p.name)],
    ['fuzzy', esb.fuzzyQuery('name', 'phome').fuzziness(1), (p) => p.name === 'phone'],
    ['match', esb.matchQuery('name', 'Cotton shirt').operator('and'), (p) => p.id === 9],
    ['match_phrase', esb.matchPhraseQuery('name', 'gaming laptop'), (p) => p.id === 4],
    ['ids', esb.idsQuery().values(['3', '5']), (p) => p.id === 3 || p.id === 5],
    ['constant_score', esb.constantScoreQuery(esb.termQuery('stock', 40)).boost(2), (p) => p.stock === 40],
    [
      'query_string',
      esb.queryStringQuery('mug stock:40').defaultField('name'),
      (p) => p.name.includes('mug') || p.stock === 40,
    ],
    [
      'nested',
      esb.nestedQuery(
        esb.boolQuery().must([esb.termQuery('reviews.rating', 5), esb.termQuery('reviews.hidden', false)]),
        'reviews',
      ),
      (p) => reviewsOf(p).some((r) => r.rating === 5 && !r.hidden),
    ],
    [
      'bool',
      esb
        .boolQuery()
        .filter(esb.termQuery('status', 'active'))
        .mustNot(esb.termQuery('stock', 0))
        .should([esb.termQuery('tags', 'new'), esb.termQuery('tags', 'eco')])
        .minimumShouldMatch(1),
      (p) => isActive(p) && p.stock !== 0 && (p.tags.includes('new') || p.tags.includes('eco')),
    ],
    [
      'geo_distance',
      esb.geoDistanceQuery('location', berlin).distance('10m'),
      (p) => p.location?.lat === 52.52 && p.location.lon === 13.405,
    ],
  ])('filters by %s', async (_, query, holds) => {
    expectRows((await find(esb.requestBodySearch().query(query).size(50))).items, holds);
  });

  test('sorts, pages and counts', async () => {
    const search = esb
      .requestBodySearch()
      .query(esb.termQuery('status', 'active'))
      .sort(esb.sort('price', 'desc'));
    const page = await find(search.from(3).size(3).source(['id']).trackTotalHits(true));
    expect(page).toMatchObject({ items: secondPage.map((id) => ({ id })), total });
  });

  test('sorts by distance', async () => {
    const search = esb.requestBodySearch().query(esb.existsQuery('location')).size(1);
    const { items } = await find(search.sort(esb.sort('location', 'asc').geoDistance(berlin).unit('km')));
    expect(items).toMatchObject([{ location: { lat: 52.52, lon: 13.405 } }]);
  });
});

describe('@rsql/builder', () => {
  const b = rsqlBuilder;
  type Node = Parameters<typeof emit>[0];
  const find = (node: Node, rest: Record<string, string>) =>
    send(`/rsql/products?${new URLSearchParams({ filter: emit(node), ...rest })}`);

  test.each<Case<Node>>([
    [
      'quotes in text',
      b.in('name', ["Children's atlas", '27" monitor', 'paper, A4', 'C:\\temp drive']),
      (p) => [13, 14, 15, 31].includes(p.id),
    ],
    ['the empty string', b.eq('name', ''), (p) => p.name === ''],
    ['a wildcard', b.eq('name', 'lap*'), (p) => p.name.startsWith('lap')],
    ['out', b.out('stock', [0, 1, -1]), (p) => Math.abs(p.stock) > 1],
    ['a date', b.ge('createdAt', MARCH.toISOString()), (p) => new Date(p.createdAt) >= MARCH],
    [
      'groups',
      b.and(b.or(b.le('price', 5), b.gt('stock', 12)), b.neq('status', 'active')),
      (p) => (+p.price <= 5 || p.stock > 12) && !isActive(p),
    ],
    ['=isnull=', b.comparison('featured', '=isnull=', 'true'), (p) => p.featured === null],
    ['a relation', b.eq('brand.name', 'Acme'), (p) => brandOf(p)?.name === 'Acme'],
  ])('filters by %s', async (_, node, holds) => {
    expectRows((await find(node, { limit: '50' })).items, holds);
  });

  test('sorts, pages and counts', async () => {
    const page = await find(b.eq('status', 'active'), {
      sort: '-price',
      limit: '3',
      page: '2',
      count: 'true',
    });
    expect({ ids: idsOf(page.items), total: page.total }).toEqual({ ids: secondPage, total });
  });
});

describe.each(['indices', 'brackets', 'repeat', 'comma'] as const)(
  'qs with arrayFormat %s',
  (arrayFormat) => {
    const find = (params: object, encodeValuesOnly = false) =>
      send(
        `/strapi/products?${qs.stringify({ pagination: { pageSize: 50 }, ...params }, { arrayFormat, encodeValuesOnly })}`,
      );

    test.each<Case<object>>([
      [
        'a list',
        { status: { $in: ['pending', 'archived'] } },
        (p) => ['pending', 'archived'].includes(p.status),
      ],
      ['a list of one', { id: { $in: [7] } }, (p) => p.id === 7],
      [
        'a long list',
        { id: { $notIn: Array.from({ length: 30 }, (_, index) => index + 1) } },
        (p) => p.id > 30,
      ],
      ['a pair', { price: { $between: [100, 500] } }, (p) => +p.price >= 100 && +p.price <= 500],
    ])('filters by %s', async (_, filters, holds) => {
      expectRows((await find({ filters })).data, holds);
      expectRows((await find({ filters }, true)).data, holds);
    });

    test('filters by a list of texts, unless the format has made them one text', async () => {
      const { data } = await find({ filters: { category: { $in: ['books', 'phones'] } } });
      if (arrayFormat === 'comma') expect(data).toEqual([]);
      else expectRows(data, (p) => ['books', 'phones'].includes(p.category));
    });

    test('reads alternatives, unless the format has lost them', async () => {
      const found = find({ filters: { $or: [{ stock: { $eq: 40 } }, { price: { $lt: 5 } }] } });
      // This format writes each object in a list as "[object Object]".
      if (arrayFormat === 'comma') await expect(found).rejects.toThrow('invalid_value');
      else expectRows((await found).data, (p) => p.stock === 40 || +p.price < 5);
    });

    test('refuses alternatives whose grouping the format has lost', async () => {
      const found = find({ filters: { $or: [{ stock: 0, category: 'books' }, { price: { $lt: 5 } }] } });
      if (arrayFormat !== 'indices') await expect(found).rejects.toThrow('invalid_value');
      else expectRows((await found).data, (p) => (p.stock === 0 && p.category === 'books') || +p.price < 5);
    });

    test('sorts, pages and counts', async () => {
      const { data, meta } = await find({
        filters: { status: 'active' },
        sort: ['price:desc', 'id:desc'],
        fields: ['id', 'sku'],
        pagination: { page: 2, pageSize: 3 },
      });
      expect({ ids: idsOf(data), keys: Object.keys(data[0]), total: meta.pagination.total }).toEqual({
        ids: secondPage,
        keys: ['id', 'sku'],
        total,
      });
    });
  },
);
