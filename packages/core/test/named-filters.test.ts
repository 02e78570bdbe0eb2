import { toPredicate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';
import { and, builderFor, not, or, rewrite } from '../src/builder/index.ts';
import {
  defineSchema,
  defineSchemas,
  type ParseOptions,
  parse,
  parseRequest,
  type Query,
  type Schema,
  safeParse,
  walk,
} from '../src/index.ts';
import { restrictSchema } from '../src/models/index.ts';
import { openApiParameters } from '../src/openapi/index.ts';
import { print, printRequest } from '../src/print/index.ts';
import { suggest } from '../src/suggest/index.ts';
import { django, lucene, odata } from '../src/syntaxes/index.ts';

const { products } = defineSchemas({
  products: {
    defaultFields: ['name'],
    fields: {
      id: 'integer',
      name: { type: 'text', operators: ['eq'] },
      price: 'integer?',
      cost: { type: 'integer', internal: true },
      brandId: 'integer?',
    },
    relations: {
      reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' },
      brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' },
    },
    filters: {
      cheap: 'price:<20',
      costly: { filter: 'cost:>5', internal: true },
      loss: 'is:cheap is:costly',
      praised: 'reviews.is:good',
      either: 'id:1 OR name:/^c/',
      all: '',
    },
  },
  reviews: {
    fields: { id: 'integer', productId: 'integer', rating: 'integer', hidden: 'boolean' },
    filters: { good: 'rating:5', first: 'id:1' },
  },
  brands: {
    fields: { id: 'integer', country: 'text' },
    relations: { products: { kind: 'many', schema: 'products', from: 'id', to: 'brandId' } },
    filters: { foreign: 'NOT country:US' },
  },
});

const review = (id: number, rating: number, hidden = false) => ({ id, rating, hidden });
const rows = [
  {
    id: 1,
    name: 'a',
    price: 10,
    cost: 9,
    reviews: [review(1, 2), review(2, 5, true)],
    brand: { id: 1, country: 'US', products: [{ id: 1 }] },
  },
  {
    id: 2,
    name: 'b',
    price: 15,
    cost: 1,
    reviews: [review(3, 5)],
    brand: { id: 2, country: 'DE', products: [{ id: 2 }, { id: 3 }] },
  },
  {
    id: 3,
    name: 'c',
    price: 50,
    cost: 9,
    reviews: [],
    brand: { id: 2, country: 'DE', products: [{ id: 2 }, { id: 3 }] },
  },
  { id: 4, name: 'd', price: null, cost: 1, reviews: [], brand: null },
];
const idsOf = (query: Query) => rows.filter(toPredicate(query)).map(({ id }) => id);
const ids = (text: string, options?: ParseOptions, schema: Schema = products) =>
  idsOf(parse(text, schema, options));

function issueOf(text: string, options?: ParseOptions, schema: Schema = products) {
  const result = safeParse(text, schema, options);
  return result.success ? undefined : result.error.issues[0];
}

describe('a named filter', () => {
  test.each([
    ['is:cheap', [1, 2]],
    ['IS:Cheap', [1, 2]],
    ['-is:cheap', [3, 4]],
    ['is:loss', [1]],
    ['is:(loss OR either)', [1, 3]],
    ['is:(cheap AND NOT loss)', [2]],
    ['reviews.is:good reviews.is:first', [1]],
    ['reviews:(is:good is:first)', []],
    ['reviews:(-is:good)', [1]],
    ['brand.is:foreign', [2, 3]],
    ['-brand.is:foreign', [1, 4]],
    ['brand:(is:foreign)', [2, 3]],
    ['brand.products.is:mine', [2, 3]],
    ['is:mine OR is:loss', [1, 3]],
    ['-is:all', []],
  ])('%s', (text, expected) => {
    const options = { filters: { mine: builderFor(products).where('id', 'eq', 3) } };
    const query = parse(text, products, options);
    expect(idsOf(query)).toEqual(expected);
    expect(idsOf({ ...query, where: query.filter })).toEqual(expected);
    expect(ids(print(query, lucene()), options)).toEqual(expected);
  });

  test('that is unknown, internal or tested in another way is refused', () => {
    expect(issueOf('is:chep')).toMatchObject({
      code: 'invalid_value',
      suggestion: 'cheap',
      start: 3,
      end: 7,
    });
    expect(issueOf('is:costly')).toMatchObject({
      message: '"costly" is not one of: cheap, loss, praised, either, all.',
    });
    for (const text of ['is:constructor', 'is:null', 'reviews.is:mine'])
      expect(issueOf(text, { filters: { mine: 'id:1' } })?.code).toBe('invalid_value');
    for (const text of ['is:*', 'is:>a', 'is:ch*']) expect(issueOf(text)?.code).toBe('operator_not_allowed');
    expect(() => parseRequest('sort=is', products)).toThrow('Unknown field "is"');
  });

  test('yields to a real field, unless that is internal, and needs some filter to exist', () => {
    const withField = (internal: boolean, filters = {}) =>
      defineSchema({
        name: 't',
        filters,
        fields: { id: 'integer', is: { type: 'text', property: 'name', internal } },
      });
    expect(ids('is:a', {}, withField(false, { a: 'id:2' }))).toEqual([1]);
    expect(ids('is:a', {}, withField(true, { a: 'id:2' }))).toEqual([2]);
    expect(issueOf('is:a', {}, withField(true))?.code).toBe('unknown_field');
  });

  test("of the call replaces the schema's for users, and not in the schema's scope or filters", () => {
    const options = { filters: { cheap: 'id:4' } };
    const scoped = defineSchemas({
      ...products.group,
      products: { ...products.definition, scope: 'is:cheap' },
    });
    expect(ids('is:cheap', options)).toEqual([4]);
    expect(ids('is:loss', options)).toEqual([1]);
    expect(ids('', options, scoped.products)).toEqual([1, 2]);
    expect(ids('', { ...options, scopes: { products: 'is:cheap' } })).toEqual([4]);
    expect(() => ids('is:praised', { ...options, scopes: { reviews: 'is:cheap' } })).toThrow(TypeError);
  });

  test('keeps the scopes of the rows that it reaches', () => {
    const options = { scopes: { reviews: 'hidden:false', products: 'id:<4' } };
    expect(ids('is:praised')).toEqual([1, 2]);
    expect(ids('is:praised', options)).toEqual([2]);
    expect(ids('-is:praised', options)).toEqual([1, 3]);
    expect(ids('is:all OR id:4', options)).toEqual([1, 2, 3]);
  });

  test('needs no permission, while the user still does', () => {
    const strict = defineSchemas({
      ...products.group,
      products: { ...products.definition, features: { or: false } },
    });
    expect(ids('is:either', {}, strict.products)).toEqual([1, 3]);
    expect(ids('-is:loss', {}, strict.products)).toEqual([2, 3, 4]);
    expect(issueOf('is:cheap OR is:loss', {}, strict.products)?.code).toBe('operator_not_allowed');
  });

  test('counts toward the limits', () => {
    const filters = { few: 'id:(1 OR 2 OR 3)', deep: 'brand.products.reviews.id:1' };
    const codeAt = (text: string, limits: object) => issueOf(text, { filters, limits })?.code;
    const pairs = [
      ['is:loss', 'conditions', 2],
      ['is:loss is:either', 'conditions', 4],
      ['is:few is:few', 'values', 6],
      ['is:deep', 'relations', 3],
      ['brand.products.is:praised', 'relations', 3],
    ] as const;
    for (const [text, limit, needed] of pairs) {
      expect(codeAt(text, { [limit]: needed }), text).toBeUndefined();
      expect(codeAt(text, { [limit]: needed - 1 }), text).toBe('limit_exceeded');
    }
    expect(codeAt('is:either', { matchCost: 1 })).toBe('limit_exceeded');
    expect(codeAt('is:loss '.repeat(6000), {})).toBe('limit_exceeded');
  });

  test('that matches every row is no filter for a write', () => {
    expect(issueOf('is:all OR id:1', { requireFilter: true })?.code).toBe('empty_filter');
    expect(ids('is:loss', { requireFilter: true })).toEqual([1]);
  });

  test('keeps its meaning when queries are combined or rewritten', () => {
    const mine = (id: number) => parse('is:mine', products, { filters: { mine: `id:${id}` } });
    expect(idsOf(or(mine(1), mine(3)))).toEqual([1, 3]);
    expect(idsOf(and(parse('is:cheap', products), not(mine(1)), not(mine(3))))).toEqual([2]);
    const changed = rewrite(mine(4), (node) => (node.kind === 'in' ? { ...node, values: ['loss'] } : node));
    expect(idsOf(changed)).toEqual([1]);
  });

  test('stays a name in the filter and in print', () => {
    const query = parseRequest('q=is:loss -is:mine&sort=-_score', products, { filters: { mine: 'cost:1' } });
    const names: string[] = [];
    walk(query.filter, (node) => void ('field' in node && names.push(node.field.name)));
    expect(names).toEqual(['is', 'is']);
    expect(JSON.stringify(query.filter)).not.toMatch(/cost|price/);
    expect(print(query, django())).toBe('is=loss&not__is=mine');
    expect(print(query, odata())).toBe("is eq 'loss' and is ne 'mine'");
    expect(decodeURIComponent(printRequest(query, lucene()))).toBe('q=is:loss AND NOT is:mine&sort=-_score');
  });
});

describe("a mistake in a filter is the application's", () => {
  const define = (filters: object) => () =>
    defineSchema({ name: 't', fields: { id: 'integer' }, filters } as never);
  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`f${n}`, n ? `is:f${n - 1} is:f${n - 1}` : 'id:1']),
  );

  test.each([
    [{ a: 'idd:1' }, 'Invalid filter at t.filters.a: Unknown field "idd"'],
    [{ a: 'id:(' }, 'Invalid filter at t.filters.a'],
    [{ a: 1 }, 't.filters.a: it must be text'],
    [{ a: null }, 't.filters.a: it must be an object'],
    [{ a: 'is:b', b: 'is:a' }, 'it depends on itself, through t.filters.a, t.filters.b'],
    [doubling, 'it names over 100 filters'],
  ])('in the schema %#', (filters, message) => {
    expect(define(filters)).toThrow(TypeError);
    expect(define(filters)).toThrow(message);
  });

  test('in a call', () => {
    expect(() => safeParse('is:a', products, { filters: { a: 'cost:x' }, lenient: true })).toThrow(
      'Invalid filter at filters.a',
    );
    expect(() => parse('', products, { filters: { a: undefined as never } })).toThrow('filters.a must be');
  });
});

test('restrictSchema hides filters as it does fields, and one that stays may name what is hidden', () => {
  const omitted = restrictSchema(products, { omit: ['price', 'is:cheap', 'reviews.is'] });
  const picked = restrictSchema(products, { pick: ['id', 'is:loss', 'is:praised'] });
  for (const schema of [omitted, picked] as Schema[]) {
    expect([ids('is:loss', {}, schema), ids('is:praised', {}, schema)]).toEqual([[1], [1, 2]]);
    const codes = ['is:cheap', 'is:costly', 'price:1', 'reviews.is:good'].map(
      (text) => issueOf(text, {}, schema)?.code,
    );
    expect(codes).toEqual(['invalid_value', 'invalid_value', 'unknown_field', 'unknown_field']);
  }
  expect(issueOf('is:cheap', {}, restrictSchema(products, { pick: ['id'] }))?.code).toBe('unknown_field');
  expect(() => restrictSchema(products, { omit: ['is:chep' as never] })).toThrow('Did you mean "cheap"?');
});

test('suggest offers the names', () => {
  const labels = (text: string, syntax = lucene()) =>
    suggest(text, text.length, products, { syntax, filters: { mine: 'id:1' } })
      .map(({ label }) => label)
      .join(' ');
  expect(labels('is')).toBe('is');
  expect(labels('is:')).toBe('cheap loss praised either all mine');
  expect(labels('is:(cheap OR lo')).toBe('loss');
  expect(labels('reviews.is:')).toBe('good first');
  expect(labels('reviews/any(r: r/is eq ', odata())).toBe('good first');
});

test('OpenAPI lists the names', () => {
  const parameters = openApiParameters(products, { syntax: django(), filters: { mine: 'id:1' } });
  const own = parameters.filter(({ name }) => /^is(?:__|$)/.test(name));
  expect(own.map(({ name }) => name)).toEqual(['is', 'is__exact', 'is__iexact', 'is__in']);
  expect(own[0]?.schema).toEqual({
    type: 'string',
    enum: ['cheap', 'loss', 'praised', 'either', 'all', 'mine'],
  });
  expect(openApiParameters(products)[0]?.description).toContain('- `reviews.is`: good, first');
});
