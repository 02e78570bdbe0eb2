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
