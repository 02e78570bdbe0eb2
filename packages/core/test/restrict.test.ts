import { defineSchemas, parse, parseRequest, safeParse, safeParseRequest } from '@wherekit/core';
import { restrictSchema } from '@wherekit/core/models';
import { applySearch } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';

const { products } = defineSchemas({
  products: {
    fields: {
      id: 'integer',
      name: 'text',
      notes: 'text',
      cost: { type: 'integer', aliases: ['paid'] },
      brandId: 'integer',
      data: { type: 'json', open: true, paths: { color: 'text', deal: 'json', 'deal.margin': 'integer' } },
    },
    relations: { brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id', aliases: ['maker'] } },
    defaultFields: ['name', 'notes', 'brand.name'],
    defaultSort: '-cost,name',
  },
  brands: {
    fields: { id: 'integer', name: 'text', country: 'text' },
    relations: { products: { kind: 'many', schema: 'products', from: 'id', to: 'brandId' } },
  },
});

const acme = { id: 1, name: 'Acme', country: 'US', products: [] };
const bolt = { id: 2, name: 'Bolt', country: 'DE', products: [] };
const rows = [
  { id: 1, name: 'pen', notes: 'ink', cost: 9, brandId: 1, brand: acme, data: { color: 'red', live: true } },
  { id: 2, name: 'ink', notes: '', cost: 5, brandId: 2, brand: bolt, data: { color: 'blue' } },
];

const ids = (query) => applySearch(rows, query).map(({ id }) => id);
const issueOf = (text, schema) => safeParse(text, schema).error?.issues[0];

describe.each([
  ['omit', { omit: ['cost', 'notes', 'brandId', 'brand.id', 'brand.country', 'data.deal'] }],
  ['pick', { pick: ['id', 'name', 'data.color', 'brand.name', 'brand.products'] }],
])('%s', (_, restriction) => {
  const narrow = restrictSchema(products, restriction);

  test.each([
    'cost:9',
    'paid:9',
    'COST:9',
    'brand.products.cost:9',
    'brand:(products:(paid:9))',
    'maker.country:US',
    'brand:1',
    'data.deal:*',
    'data.deal.margin:1',
    'data:(deal.margin:1)',
    'data.deal.other:1',
  ])('hides %s', (text) => {
    expect(issueOf(text, products)).toBeUndefined();
    expect(issueOf(text, narrow).code).toBe(text === 'brand:1' ? 'operator_not_allowed' : 'unknown_field');
  });

  test.each(['sort=cost', 'sort=brand', 'sort=brand.country', 'fields=cost', 'fields=data'])(
    'refuses %s',
    (request) => {
      expect([products, narrow].map((schema) => safeParseRequest(request, schema).success)).toEqual([
        true,
        false,
      ]);
    },
  );

  test('suggests nothing hidden', () => {
    expect([products, narrow].map((schema) => issueOf('cosst:1', schema).suggestion)).toEqual([
      'cost',
      undefined,
    ]);
  });

  test('neither searches nor sorts by a hidden default', () => {
    expect([products, narrow].map((schema) => ids(parse('ink', schema)))).toEqual([[1, 2], [2]]);
    expect([products, narrow].map((schema) => ids(parseRequest('', schema)))).toEqual([
      [1, 2],
      [2, 1],
    ]);
  });

  test('keeps the rest, with links and scopes', () => {
    expect(ids(parse('maker.name:Acme AND data.color:red', narrow))).toEqual([1]);
    expect(ids(parse('', narrow, { scopes: { products: 'cost:9 AND data.live:true' } }))).toEqual([1]);
    expect(ids(parse('brand.name:*', narrow, { scopes: { brands: 'country:DE' } }))).toEqual([2]);
  });
});

test('a hidden relation is for scopes alone', () => {
  const narrow = restrictSchema(products, { omit: ['brand'] });
  for (const text of ['brand:*', 'maker.name:Acme', 'brand:(name:Acme)', 'brandd.name:Acme']) {
    expect(issueOf(text, narrow).code).toBe('unknown_field');
    expect(issueOf(text, narrow).suggestion ?? 'brandId').toBe('brandId');
  }
  expect(safeParseRequest('include=brand', narrow).success).toBe(false);
  expect(parseRequest('include=*', narrow).include).toEqual([]);
  expect(ids(parse('Acme', narrow))).toEqual([]);
  expect(ids(parse('', narrow, { scopes: { products: 'brand.country:DE' } }))).toEqual([2]);
});

test('a second restriction cannot bring a name back', () => {
  const twice = restrictSchema(restrictSchema(products, { omit: ['cost'] }), { pick: ['cost', 'name'] });
  expect(issueOf('cost:9', twice).code).toBe('unknown_field');
  expect(issueOf('name:pen', twice)).toBeUndefined();
});

test.each([
  [{ omit: ['cots'] }, /"cots"/],
  [{ omit: ['data.unknown'] }, /declared path/],
  [{ omits: ['cost'] }, /Did you mean "omit"/],
  [{ omit: [], pick: [] }, /either/],
  [{}, /either/],
])('%j is a mistake', (restriction, message) => {
  expect(() => restrictSchema(products, restriction)).toThrow(message);
});
