import { type ParseOptions, type Query, safeParse } from '@wherekit/core';
import type { Filter, Test } from '@wherekit/core/syntaxes';
import fc from 'fast-check';
import { NOW, schemas } from '../schemas.ts';
import {
  bits,
  comparedWith,
  equality,
  literalFrom,
  ordered,
  patterns,
  textLiteral,
  textTests,
  untyped,
} from './tests.ts';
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
  UUIDS,
} from './values.ts';

const integers = ordered(literalFrom(INTEGERS), literalFrom([...INTEGERS, 1.5, -0.5]));
const small = ordered(literalFrom([0, 1, 2, 3, 5]));
const floats = ordered(literalFrom(FLOATS));
const booleans = equality(literalFrom([true, false]));
const periods = ['2025', '2026-01', '2026-03-08', 'now/d', 'now-1w/w', '9999', '0001'];
const datetimes = ordered(
  literalFrom([...DATETIMES, ...periods, 'now', '2026-03-15T12:00:00.0005Z', '2026-03-15T12:00:00.0000001Z']),
);
const anyValue = fc.oneof(textLiteral, literalFrom([...FLOATS, true, false]));
const open = fc.oneof(equality(anyValue), floats, patterns);

const near: fc.Arbitrary<Test> = fc.record({
  op: fc.constant('near' as const),
  center: fc.constantFrom(...PLACES, { lat: 90, lon: 0 }, { lat: -17, lon: 180 }),
  meters: fc.constantFrom(1, 5000, 50_000, 9e6, 3e7),
});

type Tests = Record<string, fc.Arbitrary<Test>>;

const REVIEW: Tests = {
  rating: small,
  author: textTests,
  body: textTests,
  hidden: booleans,
  id: comparedWith('rating'),
};

const PRODUCT: Tests = {
  name: fc.oneof(
    { weight: 9, arbitrary: textTests },
    fc.constant<Test>({ op: 'compare', comparison: 'eq', other: untyped('description') }),
  ),
  description: textTests,
  supplierEmail: textTests,
  sku: ordered(literalFrom(['A', 'AB', 'B', 'D'])),
  status: fc.oneof(ordered(literalFrom(STATUSES)), patterns),
  price: fc.oneof(
    ordered(literalFrom([...DECIMALS, '19.990000000000000001', '0.0999999999999999999'])),
    comparedWith('stock'),
  ),
  weight: fc.oneof(floats, comparedWith('flags')),
  stock: integers,
  flags: fc.oneof(integers, bits(0, 2, 15, 31)),
  serial: fc.oneof(ordered(literalFrom(BIGINTS)), bits(0, 1, 53, 63)),
  featured: booleans,
  releasedOn: ordered(literalFrom([...DATES, ...periods])),
  createdAt: datetimes,
  publishedAt: fc.oneof(datetimes, comparedWith('createdAt')),
  uid: equality(literalFrom(UUIDS)),
  location: fc.oneof({ weight: 5, arbitrary: near }, fc.constant<Test>({ op: 'exists' })),
  tags: textTests,
  'tags._count': small,
  metadata: fc.constant({ op: 'exists' }),
  'metadata.color': textTests,
  'metadata.length': ordered(literalFrom([0, 1, 2, 5]), literalFrom([0, 1, 1.1, 2])),
  'metadata.is_sale': booleans,
  'metadata.sizes': textTests,
  'metadata.sizes._count': small,
  'metadata.sale.price': floats,
  'metadata.sale.starts': datetimes,
  'metadata.code': open,
  'metadata.code.0': open,
  brand: small,
  'brand.name': textTests,
  'brand.country': textTests,
  'brand.products.weight': floats,
  'brand.products._count': small,
  reviews: small,
  'reviews.body': textTests,
  'reviews._count': small,
  'visibleReviews._count': small,
  'stores.city': textTests,
  'stores._count': small,
};

const SHIFT: Tests = {
  label: textTests,
  startsAt: ordered(literalFrom([...TIMES, '12:00:00.5'])),
  ref: equality(literalFrom(['65f1a2b3c4d5e6f708192a3b', '000000000000000000000001'])),
  scores: fc.oneof(integers, bits(0, 31)),
  'scores._count': small,
  parent: small,
  'parent.parent.label': textTests,
  'children.parent.startsAt': ordered(literalFrom(TIMES)),
  'children._count': small,
};

function termOn(name: string | undefined, tests: fc.Arbitrary<Test>): fc.Arbitrary<Filter> {
  return fc.record({
    type: fc.constant('term' as const),
    name: fc.constant(name),
    test: tests,
    negated: fc.boolean(),
  });
}

function termsOn(tests: Tests): fc.Arbitrary<Filter> {
  return fc.oneof(...Object.entries(tests).map(([name, test]) => termOn(name, test)));
}

function logicOver(leaf: fc.Arbitrary<Filter>, depth: number): fc.Arbitrary<Filter> {
  if (depth === 0) return leaf;
  const inner = logicOver(leaf, depth - 1);
  return fc.oneof(
    { weight: 8, arbitrary: leaf },
    {
      weight: 5,
      arbitrary: fc.record({
        type: fc.constantFrom('and' as const, 'or' as const),
        filters: fc.array(inner, { minLength: 2, maxLength: 3 }),
      }),
    },
    { weight: 2, arbitrary: fc.record({ type: fc.constant('not' as const), filter: inner }) },
    fc.record({
      type: fc.constant('atLeast' as const),
      count: fc.constantFrom(2, 3),
      filters: fc.array(inner, { minLength: 3, maxLength: 4 }),
    }),
  );
}

function some(name: string, leaf: fc.Arbitrary<Filter>): fc.Arbitrary<Filter> {
  return fc.record({
    type: fc.constant('some' as const),
    name: fc.constant(name),
    filter: logicOver(leaf, 1),
  });
}

export const productFilter: fc.Arbitrary<Filter> = logicOver(
  fc.oneof(
    { weight: 24, arbitrary: termsOn(PRODUCT) },
    { weight: 2, arbitrary: termOn(undefined, textTests) },
    some('reviews', termsOn(REVIEW)),
    some('brand.products', termsOn(PRODUCT)),
    some('tags', termOn(undefined, textTests)),
    some('metadata.sizes', termOn(undefined, textTests)),
  ),
  2,
);

export const shiftFilter: fc.Arbitrary<Filter> = logicOver(
  fc.oneof(
    { weight: 6, arbitrary: termsOn(SHIFT) },
    some('scores', termOn(undefined, integers)),
    some('children', termsOn(SHIFT)),
  ),
  1,
);

/** Binds a syntax tree. Undefined where it is refused, as a random regex or an empty fuzzy term may be. */
export function queryFor(
  filter: Filter,
  schema: 'products' | 'shifts',
  options?: ParseOptions,
): Query | undefined {
  const syntax = { name: 'tree', readFilter: () => filter } as never;
  const result = safeParse('', schemas[schema], { now: NOW, ...options, syntax });
  return result.success ? result.query : undefined;
}
