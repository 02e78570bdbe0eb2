import { expectTypeOf, test } from 'vitest';
import { defineSchemas } from '../define.ts';
import { parse } from '../parse.ts';
import type { Query } from '../query/query.ts';
import { builderFor } from './builder.ts';

const { products, reviews } = defineSchemas({
  products: {
    fields: {
      id: 'integer',
      name: 'text',
      price: 'decimal?',
      inStock: 'boolean',
      tags: 'text[]',
      status: { type: 'enum', values: ['active', 'archived'] },
      locale: { type: 'text', operators: ['eq'] },
      metadata: { type: 'json', open: true, paths: { length: 'integer' } },
    },
    relations: { reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' } },
  },
  reviews: { fields: { id: 'integer', productId: 'integer', rating: 'integer' } },
});
const p = builderFor(products);

test('what the schema allows compiles', () => {
  const filter = p.and(
    p.where('price', 'between', 1, '2.50'),
    p.where('status', 'in', ['active', null]),
    p.where('tags', 'contains', 'a', { ignoreCase: true }),
    p.where('tags._count', 'gt', 1),
    p.where('metadata.length', 'gt', 1),
    p.where('metadata.anything', 'eq', true),
    p.where('reviews.rating', 'gte', 4),
    p.some('reviews', (r) => r.where('rating', 'eq', 5)),
  );
  expectTypeOf(p.query(filter)).toEqualTypeOf<Query<typeof products>>();
  parse('', products, { scopes: { products: filter } });
});

test('a wrong field does not', () => {
  // @ts-expect-error
  p.where('prise', 'eq', 1);
  // @ts-expect-error
  p.some('reviews', (r) => r.where('name', 'eq', 'a'));
  // @ts-expect-error
  p.not(builderFor(reviews).where('rating', 'eq', 1));
});

test('a wrong operator does not', () => {
  // @ts-expect-error
  p.where('id', 'contains', '1');
  // @ts-expect-error
  p.where('inStock', 'gt', true);
  // @ts-expect-error
  p.where('locale', 'startsWith', 'e');
});

test('a wrong value does not', () => {
  // @ts-expect-error
  p.where('id', 'eq', '1');
  // @ts-expect-error
  p.where('status', 'eq', 'gone');
  // @ts-expect-error
  p.where('metadata.length', 'eq', 'long');
  // @ts-expect-error
  p.where('name', 'eq', undefined);
  // @ts-expect-error
  p.where('price', 'between', 1);
});

test('a name may be a union, or have the type of the parameter', () => {
  const exists = (name: 'name' | 'reviews.rating') => p.where(name, 'exists');
  const names: Parameters<typeof p.where>[0][] = ['id', 'metadata.anything', 'reviews.rating'];
  p.and(exists('name'), ...names.map((name) => p.where(name, 'exists')));
  p.where<'reviews.rating', 'eq'>('reviews.rating', 'eq', 1);
  // @ts-expect-error
  p.where('name' as 'name' | 'nme', 'exists');
  // @ts-expect-error
  p.where('name' as string, 'exists');
});

test('a field or a path may have a dot in its own name', () => {
  const { shops } = defineSchemas({
    shops: {
      fields: {
        id: 'integer',
        'address.city': 'text',
        data: { type: 'json', paths: { 'sale.days': 'integer[]' } },
      },
      relations: { parent: { kind: 'one', schema: 'shops', from: 'id', to: 'id' } },
    },
  });
  const s = builderFor(shops);
  s.and(s.where('parent.address.city', 'eq', 'Oslo'), s.where('parent.data.sale.days._count', 'gt', 1));
  // @ts-expect-error
  s.where('address', 'exists');
  // @ts-expect-error
  s.where('data.other', 'exists');
});

test('computed fields, date parts and named filters are typed', () => {
  const { orders } = defineSchemas({
    orders: {
      fields: { id: 'integer', at: 'datetime', on: 'date?', next: { type: 'integer', computed: 'id + 1' } },
      relations: { parent: { kind: 'one', schema: 'orders', from: 'id', to: 'id' } },
      filters: { first: 'id:1' },
    },
  });
  const o = builderFor(orders);
  o.and(o.where('next', 'gt', 1), o.where('at._hour', 'between', 9, 17), o.where('parent.on._year', 'eq', 1));
  o.and(o.where('is', 'eq', 'first'), o.where('parent.is', 'notIn', ['first']));
  // @ts-expect-error
  o.where('next', 'bit', 1);
  // @ts-expect-error
  o.where('on._hour', 'eq', 1);
  // @ts-expect-error
  o.where('at._month', 'eq', 'May');
  // @ts-expect-error
  o.where('is', 'eq', 'last');
  // @ts-expect-error
  o.where('is', 'gt', 'first');
  // @ts-expect-error
  p.where('is', 'eq', 'first');
});
