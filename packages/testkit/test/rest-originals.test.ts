// The rules that Django, Strapi, OData and veloze take from their originals, each beside a Lucene filter of that meaning.
import { defineSchemas, parse, parseRequest, type Query, QueryError, type Schema } from '@wherekit/core';
import { print, printRequest } from '@wherekit/core/print';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { catalog, type Product } from '../src/catalog.ts';
import { definitions, schemas } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { syntaxNamed } from '../src/syntaxes.ts';

let stores: Store[] = [];
let backends: Backend[] = [];
beforeAll(async () => {
  stores = await openStores();
  backends = stores.flatMap((store) => store.backends);
});
afterAll(() => closeStores(stores));

function request(name: string, input: string | object, schema: Schema = schemas.products): Query {
  return parseRequest(input, schema, { syntax: syntaxNamed(name) });
}

function filter(name: string, text: string): Query {
  return parse(text, schemas.products, { syntax: syntaxNamed(name) });
}

function withProducts(changes: object): Schema {
  return defineSchemas({ ...definitions, products: { ...definitions.products, ...changes } }).products;
}

function sorted(ids: readonly number[] = []): number[] {
  return ids.toSorted((a, b) => a - b);
}

type Meaning = string | ((product: Product) => boolean);

async function idsFor(meaning: Meaning): Promise<number[]> {
  if (typeof meaning !== 'string') return catalog.products.filter(meaning).map(({ id }) => id);
  return sorted(await backends[0]?.ids(parse(meaning, schemas.products)));
}

async function expectRows(query: Query, meaning: Meaning): Promise<void> {
  const expected = await idsFor(meaning);
  expect(expected.length).toBeGreaterThan(0);
  for (const backend of backends) {
    if (backend.mayDiffer?.(query)) continue;
    const run = async () => backend.ids(query);
    const ids = await run().catch((error) => {
      const isRefusal = error instanceof QueryError && error.issues[0]?.code === 'unsupported';
      if (backend.can.sayEveryQuery || !isRefusal) throw error;
      return expected;
    });
    expect(sorted(ids), `${backend.adapter} on ${backend.database}`).toEqual(expected);
  }
}

function codeOf(read: () => unknown): string | undefined {
  try {
    read();
  } catch (error) {
    if (error instanceof QueryError) return error.issues[0]?.code;
    throw error;
  }
  return undefined;
}

const hasKey = (key: string) => (product: Product) => Object.hasOwn(product.metadata ?? {}, key);

const MEANINGS: [syntax: string, text: string, meaning: Meaning][] = [
  ['django', 'brand__pk__in=1,3&price_min=100&price_max=500', 'brand:(1 OR 3) price:[100 TO 500]'],
  ['django', 'created_at__date__lte=2026-03-01&featured=unknown', 'createdAt:<2026-03-02'],
  ['django', 'released_on__quarter__gte=2', 'releasedOn._month:>=4'],
  ['django', 'created_at__iso_year=2026', 'createdAt:>=2025-12-29'],
  ['django', 'tags__contained_by=sale,new', ({ tags }) => tags.every((tag) => /^(?:sale|new)$/.test(tag))],
  ['django', 'tags__substring=olesa', 'tags:wholesale'],
  ['django', 'brand__products__tags__contains=eco,sale', 'brand.products:(tags:eco AND tags:sale)'],
  ['django', 'metadata__has_key=color', hasKey('color')],
  ['django', 'metadata__has_key=sizes', hasKey('sizes')],
  ['django', 'not__metadata__has_key=sale', (product) => !hasKey('sale')(product)],
  ['django', 'brand__products__metadata__has_key=note', 'brand:4'],
  ['django', 'metadata__has_any_keys=note,code', (each) => hasKey('note')(each) || hasKey('code')(each)],
  ['django', 'metadata__contains={"code":123,"sizes":["m"]}', 'id:1'],
  ['django', 'brand__country__in=None,NO', 'NOT brand.country:US'],
  ['django', 'reviews__body=None', 'reviews:(NOT body:*) OR NOT reviews:*'],
  ['django', 'reviews__body__isnull=true&reviews__rating=2', 'reviews:(NOT body:* AND rating:2)'],
  ['django', 'or__stores__city__isnull=true&or__id=1', 'NOT stores:* OR id:1'],
  ['django', `search='fast delivery',lab`, '"fast delivery" lab'],
  ['strapi', 'filters[stock][$gt][0]=5&filters[stock][$gt][1]=30', 'stock:>5'],
  ['strapi', 'filters[stock][$ne][0]=5&filters[stock][$ne][1]=0', '*:*'],
  ['strapi', 'filters[stock][$in]=5,12&filters[inStock]=t', 'stock:(5 OR 12) inStock:true'],
  ['strapi', 'filters[weight][$null]=anything', 'NOT weight:*'],
  [
    'strapi',
    'filters[$or][0][0][stock]=0&filters[$or][0][1][group]=3&filters[$or][1][id]=2',
    '(stock:0 group:3) OR id:2',
  ],
  [
    'strapi',
    'filters[reviews][$or][0][id][$null]=1&filters[reviews][$or][1][rating]=1',
    'NOT reviews:* OR reviews.rating:1',
  ],
  ['strapi', '_q=fast delivery', '"fast delivery"'],
  ['odata', "indexof(name,'a') eq 1", ({ name }) => name.indexOf('a') === 1],
  ['odata', "2 lt indexof(name,'a')", ({ name }) => name.indexOf('a') > 2],
  ['odata', "indexof(description,'fast') lt 1", ({ description }) => (description?.indexOf('fast') ?? 1) < 1],
  ['odata', "indexof(tolower(name),'LAP') eq -1", '*:*'],
  ['odata', "tags/any(t: indexof(t,'sale') gt 0)", 'tags:wholesale'],
  ['odata', "substring(name,3) eq 'top'", ({ name }) => name.slice(3) === 'top'],
  ['odata', "substring(tolower(name),1,2) ne 'ap'", ({ name }) => name.toLowerCase().slice(1, 3) !== 'ap'],
  ['veloze', '$or[0][name][$not]=tablet&name[$cs]=Laptop', 'name:Laptop'],
];

// Each is what a printer of format 1 wrote for that filter.
const SAVED: typeof MEANINGS = [
  ['django', 'chain__reviews__body__isnull=true', 'reviews:(NOT body:*)'],
  ['django', 'or__reviews__body__isnull=true&or__stock=40', 'reviews:(NOT body:*) OR stock:40'],
  ['django', 'chain__brand__products__weight=null', 'brand.products:(NOT weight:*)'],
  ['django', 'tags=sale', 'tags:sale'],
  ['django', 'or__brand__country=null&or__brand__country=none&or__id=1', 'id:1'],
  ['django', 'or__metadata__len=1&or__metadata__overlap=1&or__metadata__length_min=1&or__id=1', 'id:1'],
  ['strapi', 'filters[reviews][body][$null]=true', 'reviews:(NOT body:*)'],
  ['strapi', 'filters[name][$in][0]=paper%2C%20A4&filters[name][$in][1]=phone', 'id:(31 OR 33)'],
  ['veloze', 'name[$eq]=tablet&name[$not]=true', 'NOT name:tablet'],
];

test.each([...MEANINGS, ...SAVED])('%s reads %s', (name, text, meaning) =>
  expectRows(filter(name, text), meaning),
);

test.each([
  ['django', 'created_at__week=10', 'unsupported'],
  ['django', 'tags__0=sale', 'unsupported'],
  ['django', 'metadata__has_key=sale.price', 'unsupported'],
  ['django', 'metadata__has_key=COLOR', 'unsupported'],
  ['django', 'metadata__contains={"length":"52"}', 'unsupported'],
  ['django', 'metadata__contains={', 'invalid_value'],
  ['django', 'created_at__date=2026-03-01T10:30', 'invalid_value'],
  ['django', 'name__overlap=a', 'operator_not_allowed'],
  ['django', 'cost__overlap=1', 'unknown_field'],
  ['django', 'limit=1&page_size=2', 'invalid_value'],
  ['strapi', 'populate[reviews][count]=true', 'unsupported'],
  ['strapi', 'populate[reviews][filters][price]=1', 'unknown_field'],
  ['odata', '$format=xml', 'unsupported'],
  ['odata', "$filter=indexof(reviews/author,'a') eq 1", 'unsupported'],
  ['odata', "$filter=indexof(name,'a') eq 100000", 'limit_exceeded'],
  ['odata', '$expand=reviews($levels=2)', 'unsupported'],
])('%s refuses %s', (name, text, code) => {
  expect(codeOf(() => request(name, text))).toBe(code);
});

describe('django', () => {
  test('a field comes before a key or a lookup of that name', () => {
    const fields = { ...definitions.products.fields, format: 'text', limit: 'integer', pk: 'integer' };
    const query = request('django', 'format=json&limit=3&pk=1', withProducts({ fields }));
    expect(print(query, syntaxNamed('lucene'))).toBe('format:json AND limit:3 AND pk:1');
  });

  test('a test for a missing value needs no permission for OR', async () => {
    const query = request('django', 'reviews__id__isnull=true', withProducts({ features: { or: false } }));
    await expectRows(query, 'NOT reviews:*');
  });

  test.each([
    ['lucene', 'brand.country:None', 'brand__country__in=%22None%22'],
    ['odata', "tags/any(t: contains(t,'sale'))", 'tags__substring=sale'],
    ['lucene', 'metadata.has_key:a', 'metadata__has_key__exact=a'],
    ['django', 'not__metadata__has_key=sale', 'not__metadata__has_key=sale'],
  ])('the printer keeps the meaning of %s %s', (name, text, printed) => {
    expect(print(filter(name, text), syntaxNamed('django'))).toBe(printed);
  });
});

test('strapi adds the key to each choice of fields, and still prints one that lacks it', () => {
  const query = request('strapi', 'fields=name&populate[brand][fields]=name');
  expect([query.fields, query.include[0]?.query.fields]).toEqual([
    ['id', 'name'],
    ['id', 'name'],
  ]);
  expect(printRequest(request('lucene', 'fields=name'), syntaxNamed('strapi'))).toBe('fields=name');
});

test.each([
  [
    'strapi',
    'populate[reviews][filters][rating][$gte]=2&populate[reviews][sort]=id:desc&populate[reviews][limit]=1',
  ],
  ['odata', "$expand=reviews($filter=rating ge 2 and author ne 'a);b,''';$orderby=id desc;$top=1)"],
])('%s gives an include its own filter, order and limit', async (name, text) => {
  for (const backend of backends.filter(({ page }) => page)) {
    const page = await backend.page?.(request(name, text), { include: true });
    const items = (page?.items ?? []) as { id: number; reviews: { id: number }[] }[];
    expect(items.length).toBeGreaterThan(10);
    for (const { id, reviews } of items) {
      const wanted = catalog.reviews.filter(
        ({ productId, rating }) => productId === Number(id) && rating >= 2,
      );
      expect(reviews.map((review) => Number(review.id))).toEqual(wanted.slice(-1).map((review) => review.id));
    }
  }
});
