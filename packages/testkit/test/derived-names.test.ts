import {
  defineSchemas,
  parse,
  parseRequest,
  type Query,
  QueryError,
  type RequestInput,
} from '@wherekit/core';
import { print, printRequest } from '@wherekit/core/print';
import { toPredicate } from '@wherekit/memory';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Store } from '../src/backend.ts';
import { catalog } from '../src/catalog.ts';
import { nestCatalog } from '../src/memory.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { definitions } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { everySyntax, syntaxNamed } from '../src/syntaxes.ts';

const { products } = defineSchemas({
  ...definitions,
  products: {
    ...definitions.products,
    fields: { ...definitions.products.fields, stars: { type: 'float?', computed: 'avg(reviews.rating)' } },
    filters: { cheap: 'price:<20', praised: 'reviews.is:good', heavy: 'weight:>1' },
  },
  reviews: { ...definitions.reviews, filters: { good: 'rating:5' } },
});
const filters = { mine: 'group:2' };
const rows = nestCatalog(catalog).products ?? [];
const idsOf = (query: Query) => rows.filter(toPredicate(query)).map(({ id }) => Number(id));
const idsIn = (name: string, request: RequestInput) =>
  idsOf(parseRequest(request, products, { syntax: syntaxNamed(name), filters }));

function unlessUnsupported(write: () => string) {
  try {
    return write();
  } catch (error) {
    if (error instanceof QueryError && error.issues[0]?.code === 'unsupported') return undefined;
    throw error;
  }
}

describe.each(everySyntax.map((syntax) => [syntax.name, syntax] as const))('in %s', (_, syntax) => {
  // What a syntax can print of a stored field, it must print of a derived one.
  test.each([
    ['is:cheap', 'status:active'],
    ['is:mine', 'status:active'],
    ['-is:heavy', '-status:active'],
    ['is:(cheap OR mine)', 'status:(active OR pending)'],
    ['reviews.is:good', 'reviews.rating:5'],
    ['stars:>=4', 'weight:>=4'],
    ['createdAt._month:12', 'stock:12'],
    ['createdAt._year:2025', 'stock:12'],
    ['-createdAt._weekday:(6 OR 7)', '-stock:(6 OR 7)'],
    ['createdAt._hour:[9 TO 17]', 'stock:[9 TO 17]'],
    ['brand.products.releasedOn._day:>=20', 'brand.products.flags:>=20'],
  ])('%s is printed and read back', (text, stored) => {
    const options = { filters, timeZone: 'Asia/Tokyo' };
    const query = parse(text, products, options);
    expect(idsOf(query)).not.toEqual([]);
    const printed = unlessUnsupported(() => print(query, syntax));
    if (printed === undefined) expect(() => print(parse(stored, products), syntax)).toThrow('not supported');
    else expect(idsOf(parse(printed, products, { ...options, syntax })), printed).toEqual(idsOf(query));
  });

  test.each(['stars', 'createdAt._month'])('a sort by %s is printed and read back', (name) => {
    const printed = unlessUnsupported(() => printRequest(parseRequest(`sort=-${name}`, products), syntax));
    if (printed === undefined)
      expect(() => printRequest(parseRequest('sort=-weight', products), syntax)).toThrow();
    else
      expect(parseRequest(`?${printed}`, products, { syntax }).sort[0]).toMatchObject({
        name,
        descending: true,
      });
  });
});

test.each([
  ['django', 'created_at__year=2025&created_at__month__gte=11', 'createdAt:[2025-11 TO 2025-12]'],
  [
    'django',
    'created_at__day__in=1,2&not__created_at__hour__lt=9',
    'createdAt._day:(1 OR 2) createdAt._hour:>=9',
  ],
  ['django', 'created_at__iso_week_day=7', 'createdAt._weekday:7'],
  ['django', 'created_at__week_day=1&created_at__week_day__exact=1.0', 'createdAt._weekday:7'],
  ['django', 'created_at__week_day__in=1,7,0,8', 'createdAt._weekday:>5'],
  ['django', { created_at__week_day__in: [1, 2] }, 'createdAt._weekday:(7 OR 1)'],
  ['django', 'created_at__week_day__lt=2.5', 'createdAt._weekday:(7 OR 1)'],
  ['django', 'created_at__week_day__range=2,6', 'createdAt._weekday:<6'],
  ['django', 'not__released_on__week_day__gt=1', 'releasedOn._weekday:7 OR NOT releasedOn:*'],
  ['django', 'released_on__week_day__isnull=true', 'NOT releasedOn:*'],
  ['django', 'brand__products__created_at__month=12', 'brand.products.createdAt._month:12'],
  ['django', 'is__in=cheap,mine&not__is=heavy', '(price:<20 OR group:2) NOT weight:>1'],
  [
    'odata',
    '$filter=month(createdAt) in (1,12) and 9 lt hour(createdAt)',
    'createdAt._month:(1 OR 12) createdAt._hour:>9',
  ],
  ['odata', '$filter=day(releasedOn) eq null', 'NOT releasedOn:*'],
  ['odata', '$filter=brand/products/any(p: month(p/createdAt) eq 12)', 'brand.products.createdAt._month:12'],
  ['strapi', 'filters[createdAt][_month][$eq]=12&filters[is][$ne]=cheap', 'createdAt._month:12 price:>=20'],
  ['postgrest', 'createdAt._month=eq.12&is=in.(cheap,mine)', 'createdAt._month:12 (price:<20 OR group:2)'],
  ['suffix', 'createdAt._month_min=12&is_in=cheap', 'createdAt._month:12 price:<20'],
  ['cimcloud', 'search=searchexact~createdAt._month~12', 'createdAt._month:12'],
  ['cimcloud', 'search=searchexact~is~cheap', 'price:<20'],
  ['kql', 'filter=createdAt._month >= 12 and is: cheap', 'createdAt._month:12 price:<20'],
])('%s reads %j', (name, request, same) => {
  const expected = idsOf(parse(same, products));
  expect(expected).not.toEqual([]);
  expect(idsIn(name, request)).toEqual(expected);
});

test.each([
  ['django', 'ordering=-created_at__month'],
  ['odata', '$orderby=month(createdAt) desc'],
])('%s sorts by %s', (name, request) => {
  const [key] = parseRequest(request, products, { syntax: syntaxNamed(name) }).sort;
  expect(key).toMatchObject({ name: 'createdAt._month', descending: true });
});

test.each([
  ['django', 'created_at__week_day__gt=x', 'is not a number'],
  ['django', 'created_at__week_day__range=1', 'needs two values'],
  ['django', 'released_on__hour=1', 'Unknown operator "hour"'],
  ['django', 'ordering=created_at__week_day', 'Unknown field'],
  ['odata', '$filter=month(name) eq 1', 'month() of this field'],
  ['odata', '$filter=month(metadata/anything) eq 1', 'month() of this field'],
  ['odata', '$filter=month(nothing) eq 1', 'Unknown field "nothing"'],
])('%s refuses %s', (name, request, message) => {
  expect(() => idsIn(name, request)).toThrow(message);
});

test('in Django, a JSON key comes before a date part', () => {
  const { filter } = parse('metadata__year=1', products, { syntax: syntaxNamed('django') });
  expect(filter).toEqual(parse('metadata.year:1', products).filter);
});

describe('on every backend', () => {
  let stores: Store[] = [];
  beforeAll(async () => {
    stores = await openStores();
  });
  afterAll(() => closeStores(stores));

  test.each([
    ['is:cheap OR -is:heavy', 'price:<20 OR NOT weight:>1'],
    ['-is:praised is:mine', 'NOT reviews.rating:5 AND group:2'],
    ['reviews:(-is:good id:>3)', 'reviews:(-rating:5 id:>3)'],
  ])('%s selects the rows of %s, as a `where` and as a `filter`', async (text, same) => {
    const query = parse(text, products, { filters });
    for (const backend of stores.flatMap((store) => store.backends)) {
      for (const where of [query.where, query.filter]) {
        const found = await backend.ids({ ...query, where }).catch((error) => {
          if (!isAllowedRefusal(backend, error)) throw error;
        });
        if (found)
          expect(
            found.toSorted((a, b) => a - b),
            `${backend.adapter} on ${backend.database}`,
          ).toEqual(idsOf(parse(same, products)));
      }
    }
  });
});
