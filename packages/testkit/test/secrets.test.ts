import {
  defineSchemas,
  parseRequest,
  type Query,
  QueryError,
  type RequestOptions,
  safeParseRequest,
} from '@wherekit/core';
import { openApiParameters } from '@wherekit/core/openapi';
import { printRequest } from '@wherekit/core/print';
import { suggest } from '@wherekit/core/suggest';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { catalog } from '../src/catalog.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { definitions } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { everySyntax, syntaxNamed } from '../src/syntaxes.ts';

const { products: p, reviews: r, brands: b } = definitions;
const without = <T>(members: Readonly<Record<string, T>> = {}, name: string) =>
  Object.fromEntries(Object.entries(members).filter(([key]) => key !== name));

// The same catalog twice: with four internal members, and as if those did not exist.
const guarded = defineSchemas({
  ...definitions,
  products: {
    ...p,
    fields: { ...p.fields, locale: { type: 'text', internal: true, aliases: ['language'] } },
    relations: { ...p.relations, stores: { ...p.relations?.stores, internal: true } as never },
  },
  brands: { ...b, fields: { ...b.fields, country: { type: 'text?', internal: true } } },
  reviews: { ...r, fields: { ...r.fields, body: { type: 'text?', internal: true } } },
});
const bare = defineSchemas({
  ...definitions,
  products: { ...p, fields: without(p.fields, 'locale'), relations: without(p.relations, 'stores') },
  brands: { ...b, fields: without(b.fields, 'country') },
  reviews: { ...r, fields: without(r.fields, 'body') },
});

const SECRETS = ['locale', 'language', 'stores', 'brand.country', 'reviews.body', 'brand.products.locale'];
const probesFor = (name: string) => [
  name,
  name.toUpperCase(),
  name.slice(0, -1),
  `${name}._count`,
  `${name}.id`,
];

let stores: Store[] = [];
let backends: Backend[] = [];
beforeAll(async () => {
  stores = await openStores();
  backends = stores.flatMap((store) => store.backends);
});
afterAll(() => closeStores(stores));

function answer(request: string, schemas: typeof bare, options: RequestOptions) {
  const result = safeParseRequest(request, schemas.products, options);
  if (!result.success) return result.error.toJSON();
  const { filter, sort, fields, include, warnings } = result.query;
  return { filter, sort, fields, warnings, include: include.map(({ name, query }) => [name, query.fields]) };
}

describe('an internal field or relation', () => {
  const sources = ['q=sku:zz', 'q=sku:*', 'q=sku:>zz', 'q=sku:z*', 'sort=sku', 'fields=sku', 'include=brand'];

  test.each(everySyntax.map(({ name }) => name))('answers in %s as one that does not exist', (name) => {
    const syntax = syntaxNamed(name);
    const requests = sources.flatMap((source) => {
      try {
        return printRequest(parseRequest(source, bare.products), syntax);
      } catch {
        return [];
      }
    });
    expect(requests.length).toBeGreaterThan(0);
    for (const options of [
      { syntax },
      { syntax, lenient: true },
      { syntax, unknownFields: 'ignore' as const },
    ]) {
      for (const probe of SECRETS.flatMap(probesFor)) {
        for (const request of requests.map((each) => each.replace(/sku|brand/, probe)))
          expect(answer(request, guarded, options), request).toEqual(answer(request, bare, options));
      }
    }
  });

  test.each([
    ['lucene', 'fields=*,brand.*,reviews.*&include=*'],
    ['lucene', 'q=_exists_:locale OR reviews:(body:x) OR stores:(id:1) OR *:de'],
    ['odata', '$filter=sku eq locale or length(locale) gt 1 or stores/any()&$expand=brand($select=country)'],
    ['suffix', 'locale_min=a&stores_count_min=1'],
    ['cimcloud', 'search=searchlessthan~sku~locale'],
  ])('is not given away in %s by %s', (name, request) => {
    const options = { syntax: syntaxNamed(name) };
    expect(answer(request, guarded, options)).toEqual(answer(request, bare, options));
  });

  test('is in no item or include, and neither is a column outside the schema', async () => {
    const query = parseRequest('include=*&limit=3', guarded.products);
    for (const { page, adapter, database } of backends) {
      if (!page) continue;
      const items = JSON.stringify((await page(query, { include: true })).items, (_, value) =>
        typeof value === 'bigint' ? String(value) : value,
      );
      expect(items, `${adapter} on ${database}`).toContain('"author"');
      expect(items, `${adapter} on ${database}`).not.toMatch(/"(?:locale|cost|country|body|stores)"/);
    }
  });

  test('is in no cursor, and cannot be probed with one', async () => {
    const sortedBy = (schemas: Readonly<typeof definitions>) =>
      defineSchemas({ ...schemas, products: { ...schemas.products, defaultSort: 'locale' } }).products;
    const secret = sortedBy({ ...definitions, products: guarded.products.definition });
    for (const { page } of backends) {
      if (page) expect(await page(parseRequest('limit=2', secret))).not.toHaveProperty('nextCursor');
    }
    const known = await backends[0]?.page?.(parseRequest('limit=2', sortedBy(definitions)));
    expect(() => parseRequest({ cursor: known?.nextCursor }, secret)).toThrow('cannot be paged by cursor');
  });
});

describe('a derived value that reads internal fields', () => {
  const hidden = { internal: true } as const;
  const { products } = defineSchemas({
    ...guarded.products.group,
    products: {
      ...guarded.products.definition,
      fields: {
        ...guarded.products.definition.fields,
        tags: { type: 'text[]', ...hidden },
        publishedAt: { type: 'datetime?', ...hidden },
        label: { type: 'text', computed: 'concat(sku, locale, brand.country)' },
        outlets: { type: 'integer', computed: 'count(stores)' },
        season: { type: 'integer?', computed: 'publishedAt._month' },
      },
      filters: {
        local: 'locale:de OR brand.country:US',
        stocked: 'stores._count:>1',
        tagged: 'tags:s*e tags._count:2',
        late: 'publishedAt._hour:>12',
      },
    },
  });
  const SECRET = /locale|language|country|stores|tags|published/i;
  const requests = [
    ...['local', 'stocked', 'tagged', 'late'].map((name) => `q=is:${name}`),
    'q=-is:local is:mine',
    'q=label:*de* OR outlets:>1',
    'q=season:2 AND brand.products.outlets:1',
    'sort=label&limit=2',
    'sort=-outlets,season&fields=label,season&limit=2',
  ];
  const options = { filters: { mine: 'locale:en' } };

  function messageOf(error: unknown): string {
    if (!(error instanceof QueryError)) throw error;
    return JSON.stringify(error);
  }

  test('names none in a filter, a printed search or its refusal', () => {
    for (const request of requests) {
      const query = parseRequest(request, products, options);
      expect(JSON.stringify(query.filter)).not.toMatch(SECRET);
      for (const syntax of everySyntax) {
        let printed: string;
        try {
          printed = printRequest(query, syntax);
        } catch (error) {
          printed = messageOf(error);
        }
        expect(printed).not.toMatch(SECRET);
      }
    }
  });

  test('names none in an error, a completion or an API description', () => {
    const faults = [
      'q=is:x',
      'q=is:*',
      'q=label:x~9',
      'q=outlets:x',
      'q=season._year:1',
      'q=labl:x',
      'sort=is',
    ];
    const limits = { relations: 0, conditions: 1 };
    const results = [
      ...faults.map((request) => safeParseRequest(request, products)),
      ...['q=is:local', 'q=outlets:1'].map((request) => safeParseRequest(request, products, { limits })),
    ];
    for (const result of results)
      expect(result.success || messageOf(result.error)).toEqual(expect.not.stringMatching(SECRET));
    expect(results.filter(({ success }) => success)).toEqual([]);
    for (const text of ['', 'is:', 'label.', 'season.', 'publishedAt.', 'brand.'])
      expect(JSON.stringify(suggest(text, text.length, products, options))).not.toMatch(SECRET);
    for (const name of ['lucene', 'django'])
      expect(JSON.stringify(openApiParameters(products, { syntax: syntaxNamed(name) }))).not.toMatch(SECRET);
  });

  test("names none in a page, its cursors or a backend's refusal", async () => {
    for (const request of requests) {
      const query = parseRequest(
        request.includes('fields') ? request : `${request}&fields=id`,
        products,
        options,
      );
      for (const { page, adapter, database } of backends) {
        const shown = await page?.(query, { plain: true }).then(
          (found) => JSON.stringify(found) + atob(found.nextCursor?.replace(/[-_]/g, 'A') ?? ''),
          messageOf,
        );
        expect.soft(shown ?? '', `${request}: ${adapter} on ${database}`).not.toMatch(SECRET);
      }
    }
  });
});

describe('a scope', () => {
  const scopes = { products: 'locale:(de OR en)', reviews: 'body:*', brands: 'country:*', stores: 'id:>1' };
  const visible = {
    ...catalog,
    products: catalog.products.filter(({ locale }) => locale !== 'fr'),
    reviews: catalog.reviews.filter(({ body }) => body !== null),
    brands: catalog.brands.filter(({ country }) => country !== null),
    stores: catalog.stores.filter(({ id }) => id > 1),
  };
  const filters = { praised: 'reviews.rating:5' };
  const { products } = defineSchemas({ ...definitions, products: { ...p, filters } });
  const requests = [
    'q=*:* OR locale:fr',
    'q=NOT locale:de',
    'q=reviews.rating:5',
    'q=NOT reviews.rating:5',
    'q=reviews:(NOT rating:5)',
    'q=_exists_:reviews',
    'q=reviews._count:1',
    'q=brand:3 OR id:1',
    'q=NOT _exists_:brand',
    'q=NOT brand.name:Cobalt',
    'q=brand.products.id:(4 OR 1)',
    'q=brand.products.reviews.rating:2 OR id:3',
    'q=stores:1 OR id:3',
    'q=stores._count:>0',
    'sort=-reviews._count',
    'sort=brand.name',
    'sort=stores._count',
    'q=is:praised',
    'q=-is:praised',
    'q=reviews.rating:2^5 OR id:>0&sort=-_score',
    'fields=id,brand.id,reviews.id,stores.id,brand.products.id',
  ];

  async function seen(backend: Backend, query: Query) {
    const page = await backend.page?.({ ...query, fields: ['id'] }, { count: true, include: true });
    return page && { total: page.total, items: page.items };
  }

  test('gives what a database without the other rows would, through every relation', async () => {
    const memory = backends[0] as Backend;
    const unscoped = [];
    for (const request of requests) unscoped.push(await seen(memory, parseRequest(request, products)));
    await stores[0]?.load(visible);
    const expected = [];
    for (const request of requests) expected.push(await seen(memory, parseRequest(request, products)));
    await stores[0]?.load(catalog);

    for (const [index, request] of requests.entries()) {
      expect(expected[index], request).not.toEqual(unscoped[index]);
      for (const backend of backends) {
        const page = await seen(backend, parseRequest(request, products, { scopes })).catch((error) => {
          if (!isAllowedRefusal(backend, error)) throw error;
        });
        if (page)
          expect.soft(page, `${request}: ${backend.adapter} on ${backend.database}`).toEqual(expected[index]);
      }
    }
  });
});
