// Random computed fields of a product. Decimals stay within the 15 digits that SQLite holds.
import type { FieldOptions } from '@wherekit/core';
import fc from 'fast-check';
import type { Catalog } from '../catalog.ts';
import { randomCatalog } from './rows.ts';

export const ZONES: readonly string[] = [
  'UTC',
  'America/New_York',
  'Europe/Berlin',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'America/Sao_Paulo',
  'Pacific/Apia',
];

/** Each is the first moment after a change of the clocks in one of the zones, or the first of a day. */
const CHANGES = [
  '1883-11-18T17:00:00Z',
  '1970-01-01T00:00:00Z',
  '1985-12-31T18:30:00Z',
  '2011-12-30T10:00:00Z',
  '2018-02-18T02:00:00Z',
  '2018-11-04T03:00:00Z',
  '2024-03-01T00:00:00Z',
  '2026-01-01T05:00:00Z',
  '2026-03-08T07:00:00Z',
  '2026-03-29T01:00:00Z',
  '2026-04-04T15:00:00Z',
  '2026-10-03T15:30:00Z',
  '2026-10-25T01:00:00Z',
  '2026-11-01T06:00:00Z',
  '2150-03-08T07:00:00Z',
  '2400-10-29T01:00:00Z',
];

const moment = fc
  .tuple(fc.constantFrom(...CHANGES), fc.constantFrom(-3_600_000, -1, 0, 1_800_000, 3_600_000))
  .map(([change, shift]) => new Date(Date.parse(change) + shift).toISOString());

const changed = fc.record({
  price: fc.constantFrom('-5.50', '0.00', '0.10', '0.20', '0.30', '19.99', '100.00', '100.10'),
  weight: fc.constantFrom(null, -1.5, 0, 0.1, 0.30000000000000004, 1, 1.2, 1e-7),
  createdAt: moment,
  publishedAt: fc.option(moment, { freq: 3 }),
});

export const catalogToCompute: fc.Arbitrary<Catalog> = fc
  .tuple(randomCatalog, fc.infiniteStream(changed))
  .map(([rows, changes]) => ({
    ...rows,
    products: rows.products.map((product) => ({ ...product, ...changes.next().value })),
  }));

type TypeName = FieldOptions['type'];
type Written = fc.Arbitrary<string>;

const oneOf = (...texts: string[]): Written => fc.constantFrom(...texts);

const call = (name: string, ...operands: Written[]): Written =>
  fc.tuple(...operands).map((texts) => `${name}(${texts.join(', ')})`);

const between = (left: Written, operators: string, right: Written): Written =>
  fc.tuple(left, oneOf(...operators), right).map((texts) => `(${texts.join(' ')})`);

const part = fc.oneof(
  fc
    .tuple(oneOf('createdAt', 'publishedAt'), oneOf('year', 'month', 'day', 'weekday', 'hour'))
    .map((names) => names.join('._')),
  oneOf('year', 'month', 'day', 'weekday').map((name) => `releasedOn._${name}`),
);

const storedText = oneOf(
  'name',
  'description',
  'sku',
  'status',
  'brand.name',
  'brand.country',
  'metadata.color',
);
const anyText = fc.oneof(storedText, storedText, oneOf("' '", "'it''s'", "'$name'", "'É?%'", "''", "'\\'"));
const extreme = oneOf('min', 'max');
const ofExtreme = (name: Written): Written =>
  fc.tuple(extreme, name).map(([result, of]) => `${result}(${of})`);

const small = fc.oneof(
  oneOf('group', 'brandId', 'brand.id', '0', '2', '-3'),
  call('count', oneOf('reviews', 'visibleReviews', 'stores', 'brand.products', 'stores')),
  call('sum', oneOf('reviews.rating', 'visibleReviews.rating', 'stores.id', 'brand.products.reviews.rating')),
  ofExtreme(oneOf('reviews.rating', 'stores.id', 'brand.products.group', 'brand.products.createdAt._hour')),
  call('length', anyText),
  part,
);
const large = oneOf('stock', 'flags');
const integer = fc.oneof(
  small,
  between(fc.oneof(small, large), '+-*', small),
  between(between(small, '+-*', small), '+-', large),
  call('coalesce', fc.oneof(small, large), small),
  call('sum', oneOf('brand.products.stock')),
);

const money = fc.oneof(
  oneOf('price', 'price', '0.1', '-2.25'),
  call('sum', oneOf('brand.products.price')),
  ofExtreme(oneOf('brand.products.price')),
);
const decimal = fc.oneof(
  money,
  between(money, '+-*', fc.oneof(money, small)),
  between(between(money, '+-*', money), '+-*', fc.oneof(money, small)),
  call('coalesce', small, money),
);

const fraction = fc.oneof(
  oneOf('weight', 'metadata.sale.price'),
  call('avg', oneOf('reviews.rating', 'visibleReviews.rating', 'stores.id', 'brand.products.price')),
  ofExtreme(oneOf('brand.products.weight')),
);
const number = fc.oneof(small, large, money, fraction);
const float = fc.oneof(
  fraction,
  between(number, '/', number),
  between(fraction, '+-*', number),
  between(fc.oneof(integer, decimal), '/', small),
  call('coalesce', fraction, number),
);

const spelt = fc.oneof(anyText, anyText, integer, decimal, oneOf('uid', 'releasedOn', 'serial'));
const text = fc.oneof(
  anyText,
  call('concat', spelt, anyText, spelt),
  call('coalesce', storedText, call('concat', anyText, spelt)),
);

const datetime = fc.oneof(
  oneOf('coalesce(publishedAt, createdAt)', 'publishedAt', 'createdAt'),
  ofExtreme(oneOf('brand.products.createdAt', 'brand.products.publishedAt')),
  call('coalesce', oneOf('min(brand.products.publishedAt)'), oneOf('createdAt')),
);

const typed = (type: TypeName, computed: Written): fc.Arbitrary<{ type: TypeName; computed: string }> =>
  computed.map((each) => ({ type, computed: each }));

/** The type does not yet say whether the value can be missing. */
export const computedField: fc.Arbitrary<{ type: TypeName; computed: string }> = fc.oneof(
  { weight: 3, arbitrary: typed('integer', part) },
  { weight: 3, arbitrary: typed('integer', integer) },
  typed('bigint', fc.oneof(between(large, '*', large), call('coalesce', oneOf('serial'), large), small)),
  { weight: 3, arbitrary: typed('decimal', fc.oneof(decimal, decimal, integer, between(money, '/', small))) },
  { weight: 3, arbitrary: typed('float', fc.oneof(float, float, decimal)) },
  { weight: 3, arbitrary: typed('text', text) },
  typed('datetime', datetime),
  typed('date', fc.oneof(oneOf('releasedOn'), ofExtreme(oneOf('brand.products.releasedOn')))),
  typed('boolean', oneOf('coalesce(featured, inStock)', 'featured')),
);
