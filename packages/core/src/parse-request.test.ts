import { describe, expect, test } from 'vitest';
import {
  defineSchema,
  type Page,
  pageLinks,
  parseRequest,
  type RequestInput,
  safeParseRequest,
} from './index.ts';
import { finishPage, planPage } from './paging/plan.ts';

const things = defineSchema({
  name: 'things',
  fields: { id: 'integer', name: 'text', at: 'datetime?', rank: { type: 'integer', selectable: false } },
  defaultFields: ['name'],
  maxLimit: 100,
});

const firstIssue = (input: RequestInput) => {
  const result = safeParseRequest(input, things);
  return result.success ? undefined : result.error.issues[0];
};

describe('every form of input gives the same query', () => {
  const search = 'q=name%3A%22a+%26+b%22&sort=-name&limit=5&page=2';
  const { request: _, withScopes: __, ...expected } = parseRequest(search, things);
  test.each([
    `?${search}`,
    `/things?${search}#top`,
    `https://example.com/things?${search}`,
    new URL(`https://example.com/things?${search}`),
    new URLSearchParams(search),
    new Request(`https://example.com/things?${search}`),
    Object.fromEntries(new URLSearchParams(search)),
    { q: 'name:"a & b"', sort: [{ name: -1 }], limit: 5, page: 2, fields: undefined, cursor: null },
  ])('%s', (input) => {
    expect(expected).toMatchObject({ limit: 5, offset: 5, where: { values: ['a & b'] } });
    expect(parseRequest(input, things)).toMatchObject(expected);
  });
});

test('the key ends every sort, in the direction of the field before it', () => {
  const sortOf = (input: string, schema = things) =>
    parseRequest(input, schema).sort.map((key) => `${key.descending ? '-' : ''}${key.name}`);
  expect(sortOf('')).toEqual(['id']);
  expect(sortOf('sort=at,name desc')).toEqual(['at', '-name', '-id']);
  expect(sortOf('sort=-id,name,-name')).toEqual(['-id', 'name']);
  expect(sortOf('', defineSchema({ ...things.definition, defaultSort: '-at' }) as never)).toEqual([
    '-at',
    '-id',
  ]);
  expect(() => defineSchema({ ...things.definition, defaultSort: '-when' })).toThrow(/things\.defaultSort/);
});

test.each([
  ['limit=1&limit=2', 'invalid_value', 'limit'],
  ['offset=5&page=2', 'invalid_value', 'page'],
  ['page=1e30', 'limit_exceeded', 'page'],
  ['fields=rank', 'operator_not_allowed', 'fields'],
  ['include=name', 'operator_not_allowed', 'include'],
  ['q[a]=1', 'invalid_value', 'q'],
  ['limt=1', 'unknown_field', 'limt'],
])('%s is %s', (input, code, param) => {
  expect(firstIssue(input)).toMatchObject({ code, param });
});

describe('a cursor', () => {
  const pageOf = (input: string, values: unknown[]) =>
    finishPage(planPage(parseRequest(`${input}&limit=1`, things)), {
      rows: [values, values],
      total: undefined,
      sortValuesOf: (row) => row,
      itemsOf: (rows) => rows,
    });
  const cursor = pageOf('sort=at', ['2026-03-15 12:00:00.000001', 7]).nextCursor ?? '';

  test('keeps microseconds', () => {
    expect(parseRequest({ sort: 'at', cursor }, things).cursor?.values).toEqual([
      '2026-03-15T12:00:00.000001Z',
      7,
    ]);
  });

  test('is tied to its sort, and refused when any character changes', () => {
    const refused = { code: 'invalid_value', param: 'cursor' };
    expect(firstIssue({ sort: '-at', cursor })).toMatchObject(refused);
    expect(firstIssue({ sort: 'at nulls last', cursor })).toMatchObject(refused);
    for (let at = 0; at < cursor.length - 1; at++) {
      const changed = cursor.slice(0, at) + (cursor[at] === 'A' ? 'B' : 'A') + cursor.slice(at + 1);
      expect(firstIssue({ sort: 'at', cursor: changed })).toMatchObject(refused);
    }
  });

  test('is not made of a value that the schema hides', () => {
    expect(pageOf('sort=rank', [3, 7])).toEqual({ items: [[3, 7]], limit: 1, offset: 0, hasNext: true });
  });
});

describe('links', () => {
  const page = (offset: number, more?: Partial<Page<never>>): Page<never> => ({
    items: [],
    limit: 10,
    offset,
    total: 35,
    hasNext: offset < 30,
    ...more,
  });
  const linksOf = (input: RequestInput, given: Page<never>) =>
    pageLinks(parseRequest(input, things, { ignoreParams: ['utm'] }), given);

  test('keep the rest of the request as it came', () => {
    const rest = '/things?q=a%20b&utm=x&limit=10';
    expect(linksOf('/things?q=a%20b&offset=15&utm=x&limit=10', page(15))).toEqual({
      first: rest,
      previous: `${rest}&offset=5`,
      next: `${rest}&offset=25`,
      last: `${rest}&offset=30`,
    });
  });

  test('go by page if the request did, also from an object', () => {
    expect(linksOf({ q: 'a&b', limit: 10, page: 4 }, page(30))).toEqual({
      first: '?q=a%26b&limit=10',
      previous: '?q=a%26b&limit=10&page=3',
      last: '?q=a%26b&limit=10&page=4',
    });
  });

  test('go by cursor if the request did', () => {
    const query = {
      ...parseRequest('limit=10&cursor=', things),
      cursor: { direction: 'after' as const, values: [1] },
    };
    expect(pageLinks(query, page(0, { nextCursor: 'n', previousCursor: 'p' }), { base: '/x' })).toMatchObject(
      {
        previous: '/x?limit=10&cursor=p',
        next: '/x?limit=10&cursor=n',
      },
    );
  });

  test('never lead to another host', () => {
    expect(linksOf('//evil.example/things?limit=10', page(0)).first).toBe('/evil.example/things?limit=10');
  });
});
