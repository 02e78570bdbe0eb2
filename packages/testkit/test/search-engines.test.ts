// Lucene, KQL and the DSL on every backend. `npm run test:opensearch` compares many more inputs with the original.
import { defineSchemas, parse, parseRequest, type Query } from '@wherekit/core';
import { print, printBody } from '@wherekit/core/print';
import { elastic, kql, lucene } from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Store } from '../src/backend.ts';
import { NOW, schemas } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';

const { products } = schemas;
const SYNTAXES = { lucene: lucene(), kql: kql(), elastic: elastic() };
type Search = readonly ['lucene' | 'kql', string] | readonly ['elastic', object];

function read([name, given]: Search, schema = products): Query {
  const options = { syntax: SYNTAXES[name], now: NOW };
  return typeof given === 'string'
    ? parse(given, schema, options)
    : parseRequest({ query: given }, schema, options);
}

describe('rows', () => {
  let stores: Store[] = [];
  beforeAll(async () => {
    stores = await openStores();
  });
  afterAll(() => closeStores(stores));

  test.each<[...Search, number[]]>([
    ['lucene', 'createdAt:{2026-03-01T23:59:59 TO 2026-03-02]', [3]],
    ['lucene', 'createdAt:[2026-03-01T23:00 TO 2026-03-01T23:59]', [2]],
    ['kql', 'createdAt > "2026-03-01T23:59:58" and createdAt <= "2026-03-01T23:59:59"', [2]],
    ['lucene', 'createdAt:[2026-02-28||+1d TO 2026-02-28||+1d]', [1]],
    ['lucene', 'stock:*..-1 AND id:1..5', [2]],
    ['lucene', 'name:a..* OR name:Caf\\u00e9\\ table', [16]],
    ['lucene', 'description.keyword:("fast delivery" OR Wireless*)', [1, 27, 33]],
    ['kql', 'reviews:{ author.keyword: ann and rating: 5 }', [1, 3, 4, 9, 20]],
    ['kql', 'name: two\\nlines or name: R&D kit', [25, 30]],
    ['elastic', { match: { name: 'laptop' } }, [1]],
    ['elastic', { query_string: { query: 'laptop', fields: ['name^2'], analyze_wildcard: true } }, [1]],
    ['elastic', { match: { description: { query: 'free slow delivery', minimum_should_match: 2 } } }, [2, 9]],
    ['elastic', { multi_match: { query: 'oak table', type: 'phrase', lenient: true } }, [16]],
    [
      'elastic',
      { simple_query_string: { query: 'eco | gift + sale -new', fields: ['tags'], default_operator: 'and' } },
      [6, 12, 14, 24],
    ],
    [
      'elastic',
      { query_string: { query: 'createdAt:2026-03-01', time_zone: 'Europe/Berlin' } },
      [1, 4, 5, 17],
    ],
    ['elastic', { terms: { _id: ['3', '4'] } }, [3, 4]],
  ])('%s %j', async (name, given, ids) => {
    const query = read([name, given] as Search);
    for (const backend of stores.flatMap(({ backends }) => backends).filter(({ can }) => can.sayEveryQuery))
      expect((await backend.ids(query)).toSorted((a, b) => a - b)).toEqual(ids);
  });
});

test.each<[...Search, string]>([
  ['kql', 'category:books||category:office', 'syntax'],
  ['kql', 'category: "books" && (stock > 1)', 'syntax'],
  ['lucene', 'cost.keyword:33', 'unknown_field'],
  ['elastic', { regexp: { sku: { value: 'AB.*&.*2', flags: 'INTERSECTION' } } }, 'unsupported'],
  ['elastic', { match: { name: { query: 'a', analyzer: 'english' } } }, 'unsupported'],
  ['elastic', { match: { name: { query: 'a', operater: 'and' } } }, 'unknown_field'],
  ['elastic', { simple_query_string: { query: '('.repeat(500) } }, 'limit_exceeded'],
])('%s refuses %j', (name, given, code) => {
  const issues = [expect.objectContaining({ code })];
  expect(() => read([name, given] as Search)).toThrow(expect.objectContaining({ issues }));
});

test("Discover's settings change nothing, and its aggregations are refused", () => {
  const options = { syntax: elastic() };
  const body = {
    version: true,
    stored_fields: ['*'],
    script_fields: {},
    _source: { excludes: [] },
    track_total_hits: 500,
  };
  expect(parseRequest(body, products, options)).toMatchObject({ filter: { value: true }, count: true });
  expect(parseRequest({ _source: false, fields: [{ field: 'name' }] }, products, options).fields).toEqual([
    'name',
  ]);
  expect(() => parseRequest({ aggs: { a: {} } }, products, options)).toThrow('not supported');
});

// The printers of format 1 wrote each of these, and each has a look of something that is now read in a new way.
describe('a saved search keeps its rows', () => {
  const schema = defineSchemas({
    notes: {
      features: { regex: true, proximity: true },
      fields: {
        id: 'integer',
        name: 'text',
        at: 'datetime',
        opens: 'time',
        data: { type: 'json', open: true },
      },
    },
  }).notes;
  const LATE = '2026-03-01T23:59:59';

  test.each<[...Search, object, object]>([
    ['lucene', `at:<=${LATE}.000Z`, { at: `${LATE}.000Z` }, { at: `${LATE}.500Z` }],
    ['kql', `at > ${LATE}.000Z`, { at: `${LATE}.500Z` }, { at: `${LATE}.000Z` }],
    ['elastic', { range: { at: { lte: `${LATE}.000Z` } } }, { at: `${LATE}.000Z` }, { at: `${LATE}.500Z` }],
    ['lucene', 'opens:<=10:30:00', { opens: '10:30:00' }, { opens: '10:30:00.500' }],
    ['kql', String.raw`name: "C:\\temp"`, { name: 'C:\\temp' }, { name: 'C:\temp' }],
    ['kql', String.raw`name: C\:\\t*`, { name: 'C:\\temp' }, { name: 'C:\temp' }],
    ['kql', String.raw`name: R\&\&D\:*`, { name: 'R&&D: kit' }, { name: 'R' }],
    ['kql', 'name: "a || b:c"', { name: 'a || b:c' }, { name: 'a' }],
    ['lucene', String.raw`name:"\\u00e9"`, { name: '\\u00e9' }, { name: 'é' }],
    ['lucene', String.raw`name:a\.\.*`, { name: 'a..b' }, { name: 'b' }],
    ['lucene', 'data.seo.keyword:a', { data: { seo: { keyword: 'a' } } }, { data: { seo: 'a' } }],
    ['elastic', { term: { 'data.keyword': { value: 'a' } } }, { data: { keyword: 'a' } }, { data: 'a' }],
    ['lucene', 'data.note:>"now"', { data: { note: 'z' } }, { data: { note: '2099-01-01' } }],
    ['kql', 'data.day <= 2026-03-01', { data: { day: '2026-03-01' } }, { data: { day: `${LATE}.000Z` } }],
    [
      'elastic',
      { range: { 'data.day': { gte: '2026-03-01' } } },
      { data: { day: '2026-03-01' } },
      { data: { day: '2026-02-28' } },
    ],
    ['elastic', { regexp: { name: { value: 'a@b<1-2>' } } }, { name: 'a@b<1-2>' }, { name: 'axb1' }],
    [
      'elastic',
      { match_phrase: { name: { query: 'a b', slop: 1 } } },
      { name: 'a x b' },
      { name: 'a x y b' },
    ],
  ])('%s %j', (name, given, found, missed) => {
    const query = read([name, given] as Search, schema);
    const printed =
      name === 'elastic'
        ? (printBody(query, elastic()) as { query: object }).query
        : print(query, SYNTAXES[name]);
    for (const each of [query, read([name, printed] as Search, schema)])
      expect([found, missed].filter(toPredicate(each))).toEqual([found]);
  });
});
