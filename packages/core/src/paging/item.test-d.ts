import { expectTypeOf, test } from 'vitest';
import { builderFor } from '../builder/builder.ts';
import { and, not } from '../builder/combine.ts';
import { defineSchema, defineSchemas } from '../define.ts';
import { restrictSchema } from '../models/restrict.ts';
import { parse, safeParse } from '../parse.ts';
import { parseRequest } from '../parse-request.ts';
import type { Query } from '../query/query.ts';
import type { Schema } from '../schema/schema.ts';
import type { Item, PageItem } from './item.ts';

declare const flag: boolean;
declare function itemOf<Q extends Query>(query: Q): PageItem<Q>;

const { products } = defineSchemas({
  products: {
    fields: { id: 'integer', name: 'text', brandId: { type: 'integer?', internal: true } },
    relations: {
      brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' },
      owner: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id', internal: true },
    },
  },
  brands: {
    fields: { id: 'integer' },
    relations: { products: { kind: 'many', schema: 'products', from: 'id', to: 'brandId' } },
  },
});
type Whole = { id: number; name: string };

test('each type has its plain spelling', () => {
  const schema = defineSchema({
    name: 'all',
    fields: {
      id: 'integer',
      weight: 'float?',
      inStock: { type: 'boolean', nullable: true },
      serial: 'bigint',
      price: 'decimal',
      day: 'date',
      at: 'datetime',
      hour: 'time',
      uid: 'uuid',
      oid: 'objectId',
      status: { type: 'enum', values: ['on', 'off'] },
      sizes: { type: 'enum[]?', values: ['S', 'L'] },
      serials: 'bigint[]',
      data: { type: 'json', paths: { color: 'text' } },
      place: 'geo?',
    },
  });
  expectTypeOf<Item<typeof schema>>().toEqualTypeOf<{
    id: number;
    weight: number | null;
    inStock: boolean | null;
    serial: string;
    price: string;
    day: string;
    at: string;
    hour: string;
    uid: string;
    oid: string;
    status: 'on' | 'off';
    sizes: ('S' | 'L')[] | null;
    serials: string[];
    data: unknown;
    place: { lat: number; lon: number } | null;
  }>();
});

test('a hidden field is left out, and one that may be hidden is optional', () => {
  const schema = defineSchema({
    name: 'hidden',
    fields: {
      id: 'integer',
      cost: { type: 'integer', internal: true },
      email: { type: 'text', selectable: false },
      note: { type: 'text', internal: flag },
      secrets: { type: 'json', paths: { pin: { type: 'text', internal: true } } },
      data: { type: 'json', paths: { color: 'text' } },
    },
  });
  expectTypeOf<Item<typeof schema>>().toEqualTypeOf<{ id: number; note?: string; data: unknown }>();
  const fewer = restrictSchema(schema, { omit: ['note', 'data.color'] });
  expectTypeOf<Item<typeof fewer>>().toEqualTypeOf<{ id: number }>();
});

test('a bare schema says nothing of its items', () => {
  expectTypeOf<Item<Schema>>().toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf<PageItem<Query>>().toEqualTypeOf<Record<string, unknown>>();
});

test("a request's items are partial, with the relations nested", () => {
  const item = itemOf(parseRequest('', products));
  expectTypeOf<keyof typeof item>().toEqualTypeOf<'id' | 'name' | 'brand'>();
  expectTypeOf<Omit<typeof item, 'brand'>>().toEqualTypeOf<Partial<Whole>>();
  expectTypeOf<null>().toExtend<typeof item.brand>();
  expectTypeOf(item.brand?.products?.[0]?.brand?.id).toEqualTypeOf<number | undefined>();
});

test('a query that cannot name fields has whole items', () => {
  const p = builderFor(products);
  const result = safeParse('', products);
  expectTypeOf(itemOf(parse('', products))).toEqualTypeOf<Whole>();
  expectTypeOf(itemOf(p.query(p.and()))).toEqualTypeOf<Whole>();
  expectTypeOf(itemOf(and(not(parse('', products)), parseRequest('', products)))).toEqualTypeOf<Whole>();
  if (result.success) expectTypeOf(itemOf(result.query)).toEqualTypeOf<Whole>();
});

test('a query that may have come from a request has partial items', () => {
  const notes = defineSchema({ name: 'notes', fields: { id: 'integer' } });
  const whole = parse('', notes);
  const request = parseRequest('', notes);
  const declared: Query<typeof notes> = whole;
  expectTypeOf(itemOf(declared)).toEqualTypeOf<{ id?: number }>();
  expectTypeOf(itemOf(flag ? whole : request)).toEqualTypeOf<{ id?: number }>();
  expectTypeOf(itemOf(and(request, whole))).toEqualTypeOf<{ id?: number }>();
  expectTypeOf(itemOf({ ...whole, fields: ['id'] })).toEqualTypeOf<{ id?: number }>();
  const b = builderFor(defineSchema({ name: 'tags', fields: { tag: 'text' } }));
  const built = b.query(b.and());
  expectTypeOf(itemOf(flag ? built : parseRequest('', built.schema))).toEqualTypeOf<{ tag?: string }>();
  expectTypeOf(request).toExtend<typeof whole>();
});
