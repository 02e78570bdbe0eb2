import {
  defineSchemas,
  parseRequest,
  type Query,
  type RequestOptions,
  type Schema,
  toResponse,
} from '@wherekit/core';
import { lucene, postgrest } from '@wherekit/core/syntaxes';
import { afterAll, describe, expect, test } from 'vitest';
import { printRequest } from '../../core/src/print/index.ts';
import { sortTermOf } from '../../core/src/syntaxes/requests/sorts.ts';
import type { Backend } from '../src/backend.ts';
import { type Catalog, catalog, type Review } from '../src/catalog.ts';
import { definitions, schemas } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';

interface Rows {
  name: string;
  q?: string;
  sort?: string;
  limit?: number;
  offset?: number;
}

/** Reads a request as a syntax does that gives its includes these filters, orders and pages. */
function including(rows: Rows[], options: RequestOptions = {}, schema: Schema = schemas.products): Query {
  const plain = lucene();
  const readRequest: typeof plain.readRequest = (params, header, context) => ({
    ...plain.readRequest(params, header, context),
    includedRows: rows.map(({ q, sort, ...rest }) => ({
      param: 'with',
      value: {
        ...rest,
        filter: q ? plain.readFilter(q, context) : undefined,
        sort: sort?.split(',').map(sortTermOf),
      },
    })),
  });
  return parseRequest('limit=50&fields=id', schema, { ...options, syntax: { ...plain, readRequest } });
}

type Item = { id: number } & Record<string, unknown>;

/** For each item, the ids of what it includes at the end of the path. */
function idsAt(item: Item, [name, ...rest]: string[]): unknown {
  if (name === undefined) return item.id;
  const related = item[name] as Item[] | Item | null;
  return Array.isArray(related) ? related.map((each) => idsAt(each, rest)) : related && idsAt(related, rest);
}

async function included(backend: Backend, query: Query, path: string, plain = true): Promise<unknown[]> {
  const page = await backend.page?.(query, { include: true, plain });
  return ((page?.items ?? []) as Item[]).map((item) => idsAt(item, path.split('.')));
}

const byId = <Row extends { id: number }>(rows: Row[]) => rows.toSorted((a, b) => a.id - b.id);
const ids = (rows: { id: number }[]) => rows.map(({ id }) => id);
const asItem = (id: number) => ({ id });
const products = byId(catalog.products);
const reviewsOf = (id: number) => byId(catalog.reviews).filter(({ productId }) => productId === id);
const bestOf = (id: number) => reviewsOf(id).toSorted((a, b) => b.rating - a.rating || b.id - a.id);
const productsOf = (id: number) => products.filter(({ brandId }) => brandId === id);
const storesOf = (id: number) =>
  byId(catalog.stores).filter((store) =>
    catalog.productStores.some((pair) => pair.productId === id && pair.storeId === store.id),
  );
const each = (make: (id: number) => unknown) => products.map(({ id }) => make(id));
const ofBrands = (make: (id: number) => unknown) => products.map(({ brandId }) => brandId && make(brandId));
const acme = catalog.brands.find(({ name }) => name === 'Acme')?.id;

const CASES: [title: string, rows: Rows[], expected: unknown[], options?: RequestOptions][] = [
  [
    'a filter',
    [{ name: 'reviews', q: 'rating:>3' }],
    each((id) => ids(reviewsOf(id).filter((r) => r.rating > 3))),
  ],
  ['an order', [{ name: 'reviews', sort: '-rating' }], each((id) => ids(bestOf(id)))],
  ['a limit', [{ name: 'reviews', limit: 1 }], each((id) => ids(reviewsOf(id).slice(0, 1)))],
  ['a limit of 0', [{ name: 'reviews', limit: 0 }], each(() => [])],
  ['an offset', [{ name: 'reviews', offset: 1 }], each((id) => ids(reviewsOf(id).slice(1)))],
  [
    'all of them',
    [{ name: 'reviews', q: 'rating:>1', sort: '-rating', limit: 1, offset: 1 }],
    each((id) =>
      ids(
        bestOf(id)
          .filter((r) => r.rating > 1)
          .slice(1, 2),
      ),
    ),
  ],
  [
    "the relation's scope and the call's, before the limit",
    [{ name: 'visibleReviews', q: 'hidden:true OR rating:>0', sort: '-rating', limit: 1 }],
    each((id) =>
      ids(
        bestOf(id)
          .filter((r) => !r.hidden && r.author !== 'ann')
          .slice(0, 1),
      ),
    ),
    { scopes: { reviews: 'NOT author:ann' } },
  ],
  [
    'a filter on a to-one relation',
    [{ name: 'brand', q: 'name:Acme' }],
    ofBrands((id) => (id === acme ? id : null)),
  ],
  ['an offset on a to-one relation', [{ name: 'brand', offset: 1 }], each(() => null)],
  [
    'an order through a join table',
    [{ name: 'stores', sort: '-id' }],
    each((id) => ids(storesOf(id).reverse())),
  ],
  [
    'a page through a join table',
    [{ name: 'stores', q: 'id:>0', sort: '-id', limit: 1, offset: 1 }],
    each((id) => ids(storesOf(id).reverse().slice(1, 2))),
  ],
  [
    'missing values last',
    [{ name: 'brand.products', sort: 'weight nulls last', limit: 4, offset: 2 }],
    ofBrands((id) =>
      ids(
        productsOf(id)
          .toSorted((a, b) => (a.weight ?? 1e30) - (b.weight ?? 1e30))
          .slice(2, 6),
      ),
    ),
  ],
  [
    'an order by a decimal',
    [{ name: 'brand.products', sort: 'price', limit: 3 }],
    ofBrands((id) =>
      ids(
        productsOf(id)
          .toSorted((a, b) => +a.price - +b.price)
          .slice(0, 3),
      ),
    ),
  ],
  [
    'an order by a count, and a filter through a relation',
    [{ name: 'brand.products', q: '_exists_:stores', sort: 'reviews._count', limit: 3 }],
    ofBrands((id) => {
      const sold = productsOf(id).filter((product) => storesOf(product.id).length > 0);
      return ids(sold.toSorted((a, b) => reviewsOf(a.id).length - reviewsOf(b.id).length).slice(0, 3));
    }),
  ],
  [
    'a page inside a page',
    [
      { name: 'brand.products', offset: 1, limit: 2 },
      { name: 'brand.products.reviews', sort: '-rating', limit: 1 },
    ],
    ofBrands((id) =>
      productsOf(id)
        .slice(1, 3)
        .map((product) => ids(bestOf(product.id).slice(0, 1))),
    ),
  ],
  [
    'a filtered to-one relation inside a page',
    [
      { name: 'brand.products', offset: 1, limit: 2 },
      { name: 'brand.products.brand', q: 'name:Acme' },
    ],
    ofBrands((id) =>
      productsOf(id)
        .slice(1, 3)
        .map(() => (id === acme ? id : null)),
    ),
  ],
];

const stores = await openStores();
afterAll(() => closeStores(stores));

describe.each(stores)('$name', (store) => {
  const backends = store.backends.filter(({ page }) => page);

  describe.each(backends)('$adapter on $database', (backend) => {
    test.each(CASES)('%s', async (_, rows, expected, options) => {
      const [query, path] = [including(rows, options), rows.at(-1)?.name ?? ''];
      expect(await included(backend, query, path)).toEqual(expected);
      expect(await included(backend, query, path, false)).toEqual(expected);
    });

    test('a relation that is included twice', async () => {
      const request =
        'select=id,a:reviews(id),b:reviews(id),brand(id),c:brand(id)&a.limit=1&b.rating=eq.5&c.name=eq.Acme&limit=50';
      const query = parseRequest(request, schemas.products, { syntax: postgrest() });
      for (const plain of [true, false]) {
        const page = await backend.page?.(query, { include: true, plain });
        expect(page && toResponse(query, page).body).toEqual(
          products.map(({ id, brandId }) => ({
            id,
            a: ids(reviewsOf(id).slice(0, 1)).map(asItem),
            b: ids(reviewsOf(id).filter(({ rating }) => rating === 5)).map(asItem),
            brand: brandId && asItem(brandId),
            c: brandId === acme ? { id: acme } : null,
          })),
        );
      }
    });

    test('a relation to its own table', async () => {
      const query = including([{ name: 'children', sort: '-startsAt', limit: 1 }], {}, schemas.shifts);
      expect(await included(backend, query, 'children')).toEqual([[3], [], [4], [], []]);
    });
  });

  test('a limit holds where a parent has more rows than an include may load', {
    timeout: 60_000,
  }, async () => {
    const reviews = Array.from({ length: 10_050 }, (_, index): Review => {
      return { id: index + 1, productId: 1, rating: 1 + (index % 5), author: 'a', hidden: false, body: null };
    });
    const data: Catalog = { ...catalog, reviews };
    await store.load(data);
    for (const backend of backends) {
      const [first] = await included(
        backend,
        including([{ name: 'reviews', sort: '-rating', limit: 2 }]),
        'reviews',
      );
      expect(first, backend.adapter).toEqual([10_050, 10_045]);
    }
  });
});

describe('what is checked', () => {
  const faultOf = (rows: Rows[], options?: RequestOptions, schema?: Schema) => {
    try {
      return including(rows, options, schema) && undefined;
    } catch (error) {
      return (error as { issues: { code: string }[] }).issues[0]?.code;
    }
  };

  test.each<[Rows, string]>([
    [{ name: 'reviews', q: 'price:1' }, 'unknown_field'],
    [{ name: 'brand.products', q: 'cost:1' }, 'unknown_field'],
    [{ name: 'brand.products', sort: 'cost' }, 'unknown_field'],
    [{ name: 'brand.products', sort: 'description' }, 'operator_not_allowed'],
    [{ name: 'brand.products', q: 'locale:e*' }, 'operator_not_allowed'],
    [{ name: 'name', limit: 1 }, 'operator_not_allowed'],
    [{ name: 'reviews', sort: '_random' }, 'unsupported'],
    [{ name: '*', limit: 1 }, 'unsupported'],
    [{ name: 'reviews', offset: 2e9 }, 'limit_exceeded'],
    [{ name: 'brand.products.brand.products', q: 'brand.name:a' }, 'limit_exceeded'],
    [{ name: 'brand.products.brand.products', sort: 'brand.name' }, 'limit_exceeded'],
  ])('%j is %s', (rows, code) => expect(faultOf([rows])).toBe(code));

  test('the conditions of all includes count together', () => {
    const rows = ['reviews', 'visibleReviews'].map((name) => ({ name, q: 'rating:1 AND author:a' }));
    expect(faultOf(rows, { limits: { conditions: 4 } })).toBeUndefined();
    expect(faultOf(rows, { limits: { conditions: 3 } })).toBe('limit_exceeded');
  });

  test('a feature that the related schema turns off stays off', () => {
    const reviews = { ...definitions.reviews, features: { regex: false, or: false } };
    const { products: strict } = defineSchemas({ ...definitions, reviews });
    expect(faultOf([{ name: 'reviews', q: 'author:/a/' }], {}, strict)).toBe('operator_not_allowed');
    expect(faultOf([{ name: 'reviews', q: 'author:a OR rating:1' }], {}, strict)).toBe(
      'operator_not_allowed',
    );
  });

  test('code that knows only `query` gets a filter, and cannot overlook an order or a page', () => {
    expect(including([{ name: 'reviews', q: 'rating:5' }]).include[0]?.query.where.kind).toBe('in');
    const [paged] = including([{ name: 'reviews', limit: 2 }]).include;
    expect(() => paged?.query).toThrow(/order, limit or offset/);
    expect(paged?.perParent?.limit).toBe(2);
  });

  test('a printed request does not leave them out', () => {
    for (const rows of [{ q: 'rating:5' }, { limit: 1 }])
      expect(() => printRequest(including([{ name: 'reviews', ...rows }]), postgrest())).toThrow(
        /included "reviews"/,
      );
  });
});
