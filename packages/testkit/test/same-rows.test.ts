import { type Query, walk } from '@wherekit/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { NODE_KINDS } from '../src/conformance/node-kinds.ts';
import { productFilter, queryFor, shiftFilter } from '../src/random/filters.ts';
import { randomCatalog } from '../src/random/rows.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { closeStores, openIndexedStores } from '../src/stores.ts';

const FILTERS_PER_CATALOG = 100;

let stores: Store[] = [];

beforeAll(async () => {
  stores = await openIndexedStores();
});

afterAll(() => closeStores(stores));

const ascending = (ids: number[]) => ids.toSorted((a, b) => a - b);

async function rowsOn(backend: Backend, query: Query) {
  try {
    return ascending(await backend.ids(query));
  } catch (error) {
    if (isAllowedRefusal(backend, error)) return undefined;
    throw new Error(`${backend.adapter} on ${backend.database}: ${error}`);
  }
}

const inputs = fc.record({
  chosen: fc.oneof(
    { weight: 6, arbitrary: productFilter.map((filter) => ({ filter, schema: 'products' as const })) },
    shiftFilter.map((filter) => ({ filter, schema: 'shifts' as const })),
  ),
  timeZone: fc.constantFrom('UTC', 'America/New_York'),
});

test("every backend returns the memory adapter's rows, and x and NOT x split the table", {
  timeout: TIMEOUT,
}, async () => {
  const memory = stores[0]?.backends[0] as Backend;
  const catalogs = fc.sample(fc.noBias(randomCatalog), {
    seed: SEED,
    numRuns: Math.ceil(runs(200) / FILTERS_PER_CATALOG),
  });
  const kinds = new Set<string>();
  const failures: string[] = [];
  let [filters, partial] = [0, 0];
  for (const [index, catalog] of catalogs.entries()) {
    for (const store of stores) await store.load(catalog);
    const property = fc.asyncProperty(fc.noBias(inputs), async ({ chosen: { filter, schema }, timeZone }) => {
      const query = queryFor(filter, schema, { timeZone });
      const opposite = queryFor({ type: 'not', filter }, schema, { timeZone });
      if (!query || !opposite) return fc.pre(false);
      walk(query.where, ({ kind }) => kinds.add(kind));
      const matching = await memory.ids(query);
      const others = catalog[schema].map(({ id }) => id).filter((id) => !matching.includes(id));
      filters++;
      if (matching.length > 0 && others.length > 0) partial++;
      const settled = await Promise.allSettled(
        stores.map(async ({ backends }) => {
          for (const backend of backends) {
            for (const [each, expected] of [
              [query, matching],
              [opposite, others],
            ] as const) {
              const rows = await rowsOn(backend, each);
              if (!rows || backend.mayDiffer?.(each)) continue;
              expect(
                rows,
                `${backend.adapter} on ${backend.database}, ${each === query ? 'x' : 'NOT x'}`,
              ).toEqual(expected);
            }
          }
        }),
      );
      for (const result of settled) if (result.status === 'rejected') throw result.reason;
    });
    // A long run goes on past a failure, to find every kind of fault in one go.
    const details = await fc.check(property, { seed: SEED + index, numRuns: FILTERS_PER_CATALOG });
    if (details.failed) failures.push(`${fc.stringify(details.counterexample)}\n${details.errorInstance}`);
  }
  expect(failures).toEqual([]);
  expect([...kinds].sort()).toEqual(NODE_KINDS);
  expect(partial / filters).toBeGreaterThan(0.4);
  process.stdout.write(
    `${filters} random filters and their negations; ${partial} matched some rows and not others\n`,
  );
});
