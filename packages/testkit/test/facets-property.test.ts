import { defineSchemas, type Query, type SchemaDefinition, safeParseRequest } from '@wherekit/core';
import type { Filter } from '@wherekit/core/syntaxes';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import type { Catalog } from '../src/catalog.ts';
import { productFilter, shiftFilter } from '../src/random/filters.ts';
import { randomCatalog } from '../src/random/rows.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { definitions, NOW } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';

const RUNS_PER_CATALOG = 100;

const PRODUCT_FACETS = [
  ...['category', 'description', 'locale', 'status', 'price', 'weight', 'stock', 'inStock', 'featured'],
  ...['releasedOn', 'publishedAt', 'serial', 'uid', 'tags', 'metadata.sizes'],
  ...['color', 'length', 'is_sale', 'sale.price', 'sale.starts'].map((path) => `metadata.${path}`),
  ...['brand', 'brand.name', 'brand.country', 'brand.products.status', 'brand.products.tags'],
  ...['reviews.rating', 'reviews.body', 'visibleReviews.author', 'stores', 'stores.city'],
  ...['label', 'reviewCount', 'stars', 'origin', 'brand.size'],
  ...['createdAt._year', 'publishedAt._hour', 'releasedOn._weekday', 'brand.products.createdAt._day'],
];
const SHIFT_FACETS = [
  ...['startsAt', 'ref', 'scores', 'parent.label', 'parent.scores', 'parent.parent.startsAt'],
  ...['children.scores', 'children.parent.ref', 'parent.children.label'],
];

function extended(name: keyof typeof definitions, fields: SchemaDefinition['fields'], facets: string[] = []) {
  return { ...definitions[name], fields: { ...definitions[name].fields, ...fields }, facets };
}

const schemas = defineSchemas({
  ...definitions,
  products: extended(
    'products',
    {
      label: { type: 'text', computed: "concat(sku, ' ', locale)", selectable: false },
      reviewCount: { type: 'integer', computed: 'count(reviews)', selectable: false },
      stars: { type: 'float?', computed: 'avg(reviews.rating)', selectable: false },
      origin: { type: 'text', computed: "coalesce(brand.country, 'none')", selectable: false },
    },
    PRODUCT_FACETS,
  ),
  brands: extended('brands', { size: { type: 'integer', computed: 'count(products)', selectable: false } }),
  shifts: extended('shifts', {}, SHIFT_FACETS),
});

/** Random filters seldom test the facet's own field at the top level, so one such test is added. */
function ownTest(name: string, negated: boolean): Filter {
  const filter: Filter = { type: 'term', name, test: { op: 'exists' }, negated: false };
  return negated ? { type: 'not', filter } : filter;
}

function choice(
  schema: 'products' | 'shifts',
  filter: fc.Arbitrary<Filter>,
  facets: string[],
  scopes: Record<string, string>[],
) {
  return fc.record({
    schema: fc.constant(schema),
    filter: fc.option(filter, { freq: 5 }),
    facet: fc.constantFrom(...facets),
    scopes: fc.constantFrom({}, ...scopes),
  });
}

const inputs = fc.record({
  chosen: fc.oneof(
    {
      weight: 4,
      arbitrary: choice('products', productFilter, PRODUCT_FACETS, [
        { products: 'stock:>0' },
        { reviews: 'rating:>2', brands: 'id:<3' },
        { stores: 'id:>1', brands: 'products.inStock:true', products: 'group:<3' },
        { brands: 'id:>2 AND id:<2' },
      ]),
    },
    choice('shifts', shiftFilter, SHIFT_FACETS, [{ shifts: 'id:>2' }]),
  ),
  own: fc.constantFrom(undefined, undefined, true, false),
  excludeOwnFilter: fc.boolean(),
  facetValues: fc.constantFrom(1, 2, 3, 100, 100),
  timeZone: fc.constantFrom('UTC', 'America/New_York'),
});

type Input = typeof inputs extends fc.Arbitrary<infer Each> ? Each : never;

function queryOf({
  chosen: { schema, filter, facet, scopes },
  own,
  facetValues,
  timeZone,
}: Input): Query | undefined {
  const filters = [...(filter ? [filter] : []), ...(own === undefined ? [] : [ownTest(facet, own)])];
  const given = (value: string) => [{ value, param: 'test' }];
  const request = { filters, sort: [], fields: given('id'), include: [], facets: given(facet), limit: 0 };
  const syntax = { convention: {}, readFilter: () => filter, readRequest: () => request } as never;
  const options = { syntax, now: NOW, timeZone, scopes, limits: { facetValues } };
  const result = safeParseRequest('', schemas[schema], options);
  return result.success ? result.query : undefined;
}

/** An array may hold one element twice. */
function withRepeats(catalog: Catalog): Catalog {
  const products = catalog.products.map((each) =>
    each.id % 3 === 0 ? { ...each, tags: [...each.tags, ...each.tags.slice(0, 1)] } : each,
  );
  return { ...catalog, products };
}

let stores: Store[] = [];

beforeAll(async () => {
  stores = await openStores();
});

afterAll(() => closeStores(stores));

test("every backend counts the memory adapter's facets", { timeout: TIMEOUT }, async () => {
  const [reference, ...others] = stores;
  const memory = reference?.backends[0] as Backend;
  const catalogs = fc.sample(fc.noBias(randomCatalog), {
    seed: SEED,
    numRuns: Math.ceil(runs(200) / RUNS_PER_CATALOG),
  });
  const compared = new Map<Backend, number>();
  const failures: string[] = [];
  let [turn, withSeveral] = [0, 0];
  for (const [index, catalog] of catalogs.entries()) {
    for (const store of stores) await store.load(withRepeats(catalog));
    const property = fc.asyncProperty(fc.noBias(inputs), async (input) => {
      const query = queryOf(input);
      if (!query) return fc.pre(false);
      const options = { excludeOwnFilter: input.excludeOwnFilter };
      const expected = (await memory.page?.(query, options))?.facets;
      if ((expected?.[input.chosen.facet]?.length ?? 0) > 1) withSeveral++;
      turn++;
      // Each database answers every run, and its adapters take turns.
      const settled = await Promise.allSettled(
        others.map(async ({ backends }) => {
          const paging = backends.filter(({ page }) => page);
          const backend = paging[turn % paging.length] as Backend;
          if (backend.mayDiffer?.(query)) return;
          const where = `${backend.adapter} on ${backend.database}`;
          const page = await backend.page?.(query, options).catch((error) => {
            if (!isAllowedRefusal(backend, error)) throw new Error(`${where}: ${error}`);
          });
          if (!page) return;
          expect(JSON.stringify(page.facets), where).toBe(JSON.stringify(expected));
          compared.set(backend, (compared.get(backend) ?? 0) + 1);
        }),
      );
      for (const result of settled) if (result.status === 'rejected') throw result.reason;
    });
    // The adapters take turns, so a failure cannot be shrunk. A long run goes on past it.
    const details = await fc.check(property, {
      seed: SEED + index,
      numRuns: RUNS_PER_CATALOG,
      endOnFailure: true,
    });
    if (details.failed) failures.push(`${fc.stringify(details.counterexample)}\n${details.errorInstance}`);
  }
  expect(failures).toEqual([]);
  const unreached = others.flatMap(({ backends }) =>
    backends.filter((each) => each.page && !compared.has(each)),
  );
  expect(unreached.map(({ adapter, database }) => `${adapter} on ${database}`)).toEqual([]);
  expect(withSeveral / turn).toBeGreaterThan(0.25);
  process.stdout.write(`${turn} random facets; ${withSeveral} had several values\n`);
});
