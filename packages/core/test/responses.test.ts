import { parseRequest, type Syntax, toResponse } from '@wherekit/core';
import {
  akita,
  django,
  feathers,
  lucene,
  odata,
  postgrest,
  snaapi,
  strapi,
  theApi,
  veloze,
  vueCrud,
} from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';

const BASE = 'https://shop.example/products';
const rows = catalog.products.slice(0, 7);
const items = (...ids: number[]) => ids.map((id) => expect.objectContaining({ id }));

/** As a client gets it, after JSON has dropped what is undefined. */
function respond(syntax: Syntax, input: string | object, headers?: Record<string, string>) {
  const url = typeof input === 'string' && !input.startsWith(BASE) ? `${BASE}?${input}` : input;
  const query = parseRequest(url, schemas.products, { syntax, headers });
  const response = toResponse(query, paginate(rows, query));
  return { body: JSON.parse(JSON.stringify(response.body)), headers: response.headers };
}

test.each<[string, Syntax, string, unknown]>([
  [
    'odata',
    odata(),
    '$top=3&$skip=3&$count=true',
    { '@odata.count': 7, value: items(4, 5, 6), '@odata.nextLink': `${BASE}?$top=3&$count=true&$skip=6` },
  ],
  ['odata, on the last page and with no count', odata(), '$top=3&$skip=6', { value: items(7) }],
  ['odata, for a count alone', odata(), '$top=0&$inlinecount=allpages', { '@odata.count': 7, value: [] }],
  [
    'strapi, by page',
    strapi(),
    'pagination[page]=2&pagination[pageSize]=3',
    { data: items(4, 5, 6), meta: { pagination: { page: 2, pageSize: 3, pageCount: 3, total: 7 } } },
  ],
  [
    'strapi, by offset',
    strapi(),
    'pagination[start]=5&pagination[limit]=3',
    { data: items(6, 7), meta: { pagination: { start: 5, limit: 3, total: 7 } } },
  ],
  [
    'strapi, with no count',
    strapi(),
    'pagination[pageSize]=1&pagination[withCount]=false',
    { data: items(1), meta: { pagination: { page: 1, pageSize: 1 } } },
  ],
  ['feathers', feathers(), '$limit=2&$skip=1', { total: 7, limit: 2, skip: 1, data: items(2, 3) }],
  [
    'django',
    django(),
    'page_size=2&page=3',
    {
      count: 7,
      next: `${BASE}?page_size=2&page=4`,
      previous: `${BASE}?page_size=2&page=2`,
      results: items(5, 6),
    },
  ],
  ['django, with no rows', django(), 'id=99', { count: 0, next: null, previous: null, results: [] }],
  [
    'snaapi',
    snaapi(),
    '_limit=2&_offset=4',
    { data: items(5, 6), meta: { resource: 'products', total: 7, limit: 2, offset: 4 } },
  ],
  [
    'akita',
    akita(),
    '_limit=3',
    { total: 7, page: 1, limit: 3, totalPage: 3, previous: 0, next: 2, search: '', results: items(1, 2, 3) },
  ],
  [
    'akita, on the last page',
    akita(),
    '_search=laptop&id[$lt]=6&_limit=3&_page=2',
    {
      total: 5,
      page: 2,
      limit: 3,
      totalPage: 2,
      previous: 1,
      next: 0,
      search: 'laptop',
      results: items(4, 5),
    },
  ],
  [
    'theApi',
    theApi(),
    '_limit=2',
    {
      result: items(1, 2),
      meta: {
        total: 7,
        limit: 2,
        page: 1,
        pages: 4,
        skip: 0,
        nextPage: 2,
        isFirstPage: true,
        isLastPage: false,
        nextAfter: '2',
      },
    },
  ],
  [
    'theApi, on the last page',
    theApi(),
    '_limit=2&_page=4',
    {
      result: items(7),
      meta: { total: 7, limit: 2, page: 4, pages: 4, skip: 6, isFirstPage: false, isLastPage: true },
    },
  ],
  [
    'veloze',
    veloze(),
    'limit=2&offset=2&countDocs=true',
    { offset: 2, limit: 2, count: 7, data: items(3, 4) },
  ],
  ['veloze, with no count', veloze(), 'limit=1', { offset: 0, limit: 1, data: items(1) }],
  [
    'vueCrud',
    vueCrud(),
    'rowsPerPage=3&page=3',
    {
      current_page: 3,
      data: items(7),
      from: 7,
      to: 7,
      last_page: 3,
      per_page: 3,
      total: 7,
      path: BASE,
      first_page_url: `${BASE}?rowsPerPage=3`,
      last_page_url: `${BASE}?rowsPerPage=3&page=3`,
      next_page_url: null,
      prev_page_url: `${BASE}?rowsPerPage=3&page=2`,
    },
  ],
])('the response of %s', (_, syntax, input, body) => {
  expect(respond(syntax, input)).toEqual({ body, headers: {} });
});

test('an empty Vue CRUD table still has one page', () => {
  const { body } = respond(vueCrud(), { search: 'no-such-thing' });
  expect(body).toMatchObject({ data: [], from: null, to: null, last_page: 1, total: 0 });
});

test('a syntax with no shape of its own gives the page and its links', () => {
  const link = `${BASE}?q=id:>1&limit=2&count=true`;
  expect(respond(lucene(), `${link}&offset=2`).body).toMatchObject({
    items: items(4, 5),
    total: 6,
    hasNext: true,
    links: { first: link, previous: link, next: `${link}&offset=4`, last: `${link}&offset=4` },
  });
});

test.each([
  ['limit=2&offset=3', 'count=exact', '3-4/7', [4, 5]],
  ['limit=2', 'return=minimal', '0-1/*', [1, 2]],
  ['id=eq.99', 'count=exact', '*/0', []],
])('PostgREST answers %s, under %s, with the range %s', (input, prefer, range, ids) => {
  expect(respond(postgrest(), input, { prefer })).toEqual({
    body: items(...ids),
    headers: { 'Content-Range': range },
  });
});

describe('following a response to its end gives each row once', () => {
  type Body = ReturnType<typeof respond>['body'];
  const newest = rows
    .toSorted((a, b) => b.createdAt.localeCompare(a.createdAt) || b.id - a.id)
    .map(({ id }) => id);

  test.each<[string, Syntax, string, (body: Body) => [{ id: number }[], string | undefined]]>([
    ['odata', odata(), '$orderby=createdAt desc&$top=2', (body) => [body.value, body['@odata.nextLink']]],
    ['django', django(), 'ordering=-created_at&page_size=2', (body) => [body.results, body.next]],
    [
      'vueCrud',
      vueCrud(),
      'sortBy=createdAt&descending=true&rowsPerPage=2',
      (body) => [body.data, body.next_page_url],
    ],
    [
      'theApi',
      theApi(),
      '_sort=-createdAt&_limit=2',
      ({ result, meta }) => [result, meta.nextAfter && `_sort=-createdAt&_limit=2&_after=${meta.nextAfter}`],
    ],
  ])('%s', (_, syntax, first, read) => {
    const ids: number[] = [];
    for (let link: string | undefined = first; link && ids.length <= rows.length; ) {
      const [page, next] = read(respond(syntax, link).body);
      ids.push(...page.map(({ id }) => id));
      link = next;
    }
    expect(ids).toEqual(newest);
  });
});

test('a body can be stringified, with every digit, whatever its items hold', () => {
  const decimal = {
    _bsontype: 'Decimal128',
    toString: () => '1.50',
    toJSON: () => ({ $numberDecimal: '1.50' }),
  };
  const untouched = { at: new Date(0) };
  const items = [{ serial: 9007199254740993n, related: [{ price: decimal }], at: new Date(0) }, untouched];
  const { body } = toResponse(parseRequest('', schemas.products), {
    items,
    limit: 2,
    offset: 0,
    hasNext: false,
  });
  expect(JSON.parse(JSON.stringify(body)).items[0]).toEqual({
    serial: '9007199254740993',
    related: [{ price: '1.50' }],
    at: '1970-01-01T00:00:00.000Z',
  });
  expect((body as { items: unknown[] }).items[1]).toBe(untouched);
});
