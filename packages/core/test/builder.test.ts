import { defineSchema, parse, type Query, QueryError } from '@wherekit/core';
import { and, builderFor, not, or, rewrite } from '@wherekit/core/builder';
import { print } from '@wherekit/core/print';
import { lucene } from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Backend, Store } from '../../testkit/src/backend.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { openSqlStore } from '../../testkit/src/sql/store.ts';

const { products } = schemas;
const p = builderFor(products);

let store: Store;
beforeAll(async () => {
  store = await openSqlStore('sqlite');
  await store.load(catalog);
});
afterAll(() => store.close());

const ids = async (query: Query) => (await (store.backends[0] as Backend).ids(query)).sort((a, b) => a - b);

describe('a built filter', () => {
  test.each([
    [p.where('name', 'eq', 'laptop'), [1]],
    [p.where('name', 'eq', 'LAPTOP', { ignoreCase: true }), [1, 2]],
    [p.where('name', 'eq', 'null'), [22]],
    [p.where('name', 'contains', '0%'), [9]],
    [p.where('name', 'startsWith', 'snake_'), [11]],
    [p.where('name', 'endsWith', '* [ok]'), [29]],
    [p.where('name', 'like', 'a_b'), [35, 36]],
    [p.where('name', 'regex', '^\\d+$'), [23, 24]],
    [p.where('name', 'fuzzy', 'laptop', 1), [1, 2, 3, 7]],
    [p.where('price', 'between', 500, '500.01'), [2, 5]],
    [p.where('price', 'gt', 1000), [4]],
    [p.where('id', 'in', []), []],
    [p.where('brandId', 'eq', null), [5, 8, 12, 19, 23, 36, 38, 39]],
    [p.where('brand', 'missing'), [5, 8, 12, 19, 23, 36, 38, 39]],
    [p.and(p.where('id', 'lte', 4), p.where('id', 'notIn', [1, 2]), p.where('id', 'ne', 4)), [3]],
    [p.and(p.where('id', 'lt', 4), p.not(p.where('tags', 'eq', 'sale'))), [2, 3]],
    [p.or(), []],
    [p.atLeast(2, p.where('id', 'lt', 3), p.where('id', 'in', [2, 3]), p.where('id', 'eq', 3)), [2, 3]],
    [
      p.some('reviews', (r) => r.and(r.where('rating', 'eq', 5), r.where('author', 'eq', 'bob'))),
      [2, 4, 14, 19],
    ],
    [p.search('cotton shirt'), [9]],
  ])('finds its rows (%#)', async (filter, expected) => {
    expect(await ids(p.query(filter))).toEqual(expected);
  });

  test('is checked like any other', () => {
    expect(() => p.query(p.where('id', 'eq', 1.5))).toThrow(QueryError);
    expect(() => p.query(p.where('cost', 'eq', 1))).toThrow('Unknown field "cost"');
    expect(() => p.query(p.and(), { requireFilter: true })).toThrow('A filter is required');
  });

  test('does not take a value that failed to load for no condition', () => {
    expect(() => p.where('locale', 'eq', undefined as never)).toThrow(TypeError);
  });

  test('as a scope, keeps a value from becoming syntax', async () => {
    const inLocale = (locale: string) =>
      ids(parse('id:<4', products, { scopes: { products: p.where('locale', 'eq', locale) } }));
    expect(await inLocale('de')).toEqual([1, 2]);
    expect(await inLocale('de OR *:*')).toEqual([]);
  });

  test('may name an internal field, which is then never printed', () => {
    const notes = defineSchema({
      name: 'notes',
      fields: { id: 'integer', tenant: { type: 'text', internal: true } },
    });
    const n = builderFor(notes);
    const query = n.query(n.where('tenant', 'eq', 'a'));
    expect([{ tenant: 'a' }, { tenant: 'b' }].map(toPredicate(query))).toEqual([true, false]);
    expect(() => print(query, lucene())).toThrow(QueryError);
  });
});

describe('combined queries', () => {
  const german = (text: string) => parse(text, products, { scopes: { products: 'locale:de' } });

  test('stay inside every scope', async () => {
    expect(await ids(and(german('id:<6'), parse('id:>1', products)))).toEqual([2, 5]);
    expect(await ids(or(parse('id:(2 OR 3)', products), german('id:1')))).toEqual([1, 2]);
    expect(await ids(not(german('id:>2')))).toEqual([1, 2]);
    const everything = rewrite(german('id:1'), () => ({ kind: 'constant', value: true }));
    expect(await ids(everything)).toEqual(await ids(german('')));
  });

  test('can be rewritten inside a relation', async () => {
    const query = rewrite(parse('id:<5 AND reviews.rating:5', products), (node) =>
      node.kind === 'in' ? { ...node, values: [1] } : node,
    );
    expect(await ids(query)).toEqual([2]);
  });

  test('must be on one schema', () => {
    expect(() => and(parse('', products), parse('', schemas.brands))).toThrow(TypeError);
  });
});
