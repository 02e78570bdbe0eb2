import fc from 'fast-check';
import type { Catalog } from '../catalog.ts';
import {
  BIGINTS,
  DATES,
  DATETIMES,
  DECIMALS,
  FLOATS,
  INTEGERS,
  PLACES,
  STATUSES,
  TIMES,
  text,
  UUIDS,
} from './values.ts';

const from = <T>(values: readonly T[]): fc.Arbitrary<T> => fc.constantFrom(...values);
const nullable = <T>(arbitrary: fc.Arbitrary<T>): fc.Arbitrary<T | null> => fc.option(arbitrary, { freq: 3 });
const plain = { noNullPrototype: true };

const jsonScalar = fc.oneof(text, from([...FLOATS, 2, 5]), fc.boolean(), from(DATETIMES), fc.constant(null));

/** Any key may hold any type, whatever the schema declares. */
const anyJson = fc.oneof(
  { weight: 4, arbitrary: jsonScalar },
  fc.array(fc.oneof(jsonScalar, fc.array(text, { maxLength: 1 })), { maxLength: 3 }),
  fc.record({ price: jsonScalar, 0: jsonScalar }, { ...plain, requiredKeys: [] }),
);

const mostly = (arbitrary: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> => fc.oneof(arbitrary, anyJson);
const sale = fc.record(
  { price: mostly(from(FLOATS)), starts: mostly(from(DATETIMES)) },
  { ...plain, requiredKeys: [] },
);

const metadata = fc.record(
  {
    color: mostly(text),
    length: mostly(from([0, 1, 2, 5])),
    is_sale: mostly(fc.boolean()),
    sizes: mostly(fc.array(text, { maxLength: 3 })),
    sale: fc.oneof(sale, sale, anyJson, fc.tuple(sale)),
    code: anyJson,
  },
  { ...plain, requiredKeys: [] },
);

function table<Row>(length: number, row: fc.Arbitrary<Row>): fc.Arbitrary<(Row & { id: number })[]> {
  return fc
    .array(row, { minLength: length, maxLength: length })
    .map((rows) => rows.map((each, i) => ({ ...each, id: i + 1 })));
}

const upTo = (max: number): fc.Arbitrary<number> => fc.integer({ min: 1, max });
const PRODUCTS = 20;

export const randomCatalog: fc.Arbitrary<Catalog> = fc.record({
  products: table(
    PRODUCTS,
    fc.record({
      sku: from(['AA', 'AB', 'B', 'C']),
      name: text,
      description: nullable(text),
      category: text,
      status: from(STATUSES),
      price: from(DECIMALS),
      weight: nullable(from(FLOATS)),
      stock: from(INTEGERS),
      group: upTo(3),
      flags: nullable(from(INTEGERS)),
      inStock: fc.boolean(),
      featured: nullable(fc.boolean()),
      releasedOn: nullable(from(DATES)),
      createdAt: from(DATETIMES),
      publishedAt: nullable(from(DATETIMES)),
      locale: from(['en', 'EN', 'de']),
      supplierEmail: nullable(text),
      serial: nullable(from(BIGINTS)),
      uid: from(UUIDS),
      tags: fc.array(text, { maxLength: 3 }),
      metadata: nullable(metadata),
      location: nullable(from(PLACES)),
      // 5 is no brand's id.
      brandId: nullable(upTo(5)),
      cost: upTo(9),
    }),
  ),
  brands: table(4, fc.record({ name: text, country: nullable(text) })),
  reviews: table(
    24,
    fc.record({
      productId: upTo(PRODUCTS),
      rating: upTo(5),
      author: text,
      hidden: fc.boolean(),
      body: nullable(text),
    }),
  ),
  stores: table(3, fc.record({ name: text, city: text })),
  productStores: fc.uniqueArray(fc.record({ productId: upTo(PRODUCTS), storeId: upTo(3) }), {
    minLength: 15,
    maxLength: 25,
    selector: ({ productId, storeId }) => `${productId} ${storeId}`,
  }),
  shifts: table(
    10,
    fc.record({
      parentId: nullable(upTo(10)),
      label: text,
      startsAt: nullable(from(TIMES)),
      ref: nullable(from(['65f1a2b3c4d5e6f708192a3b', '000000000000000000000001'])),
      scores: nullable(fc.array(from(INTEGERS), { maxLength: 3 })),
    }),
  ),
});
