import { defineSchemas, parseRequest, safeParse } from '@wherekit/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { catalogToCompute, computedField, ZONES } from '../src/random/expressions.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { equality, literalFrom, ordered, patterns } from '../src/random/tests.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { definitions } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { walks } from './walks.ts';

const FIELDS_PER_CATALOG = 100;

let stores = [];

beforeAll(async () => {
  stores = await openStores();
});

afterAll(() => closeStores(stores));

/** The products with a computed field `x`, which can be missing only if it has to. */
function schemaWith(field) {
  const { products } = definitions;
  const define = (x) =>
    defineSchemas({ ...definitions, products: { ...products, fields: { ...products.fields, x } } }).products;
  try {
    return define(field);
  } catch {
    return define({ ...field, nullable: true });
  }
}

const inputs = fc.record({
  field: computedField,
  timeZone: fc.constantFrom(...ZONES),
  scopes: fc.constantFrom({}, {}, { reviews: 'rating:>1' }, { brands: 'id:<4', stores: 'id:>1' }),
  seed: fc.nat(),
});

/** A test against values that some rows have. Text has no range, as its order is each database's own. */
function testOf({ type }, values, seed) {
  const known = literalFrom(values);
  const tests =
    { text: fc.oneof(equality(known), patterns), boolean: equality(known) }[type] ?? ordered(known);
  return fc.sample(fc.noBias(tests), { seed, numRuns: 1 })[0];
}

/** Runs `check` for random fields. Each store's backends take turns, and each must be reached. */
async function forRandomFields(count, check) {
  const catalogs = fc.sample(fc.noBias(catalogToCompute), {
    seed: SEED,
    numRuns: Math.ceil(count / FIELDS_PER_CATALOG),
  });
  const [
    {
      backends: [memory],
    },
    ...others
  ] = stores;
  const [failures, reached] = [[], new Set()];
  for (const [index, catalog] of catalogs.entries()) {
    for (const store of stores) await store.load(catalog);
    const samples = fc.sample(fc.noBias(inputs), {
      seed: SEED + index,
      numRuns: Math.min(count, FIELDS_PER_CATALOG),
    });
    for (const [turn, input] of samples.entries()) {
      const { field, timeZone, scopes } = input;
      const compare = await check(
        { ...input, schema: schemaWith(field), options: { timeZone, scopes } },
        memory,
      );
      const onStore = async ({ backends }) => {
        const backend = backends[turn % backends.length];
        try {
          await compare(backend);
          reached.add(backend);
        } catch (error) {
          if (isAllowedRefusal(backend, error)) return;
          const detail = `${error.message} ${JSON.stringify([error.actual, error.expected])}`;
          failures.push(`${backend.adapter} on ${backend.database}, ${JSON.stringify(input)}: ${detail}`);
        }
      };
      await Promise.all(others.map(onStore));
    }
  }
  expect(failures.slice(0, 12), `${failures.length} failures`).toEqual([]);
  const able = others.flatMap(({ backends }) => backends).filter(({ can }) => can.sayEveryQuery);
  expect(able.filter((backend) => !reached.has(backend))).toEqual([]);
}

const ascending = (ids) => ids.toSorted((a, b) => a - b);

test("a computed field or a date part has memory's values, and its filters give memory's rows", {
  timeout: TIMEOUT,
}, async () => {
  let [filters, partial] = [0, 0];
  await forRandomFields(runs(200), async ({ field, schema, options, seed }, memory) => {
    const listing = parseRequest('fields=id,x', schema, options);
    const { items } = await memory.page(listing, { plain: true });
    const values = items.flatMap(({ x }) => x ?? []);
    // A part is also tested under its own name.
    const name = /^\w+\._\w+$/.test(field.computed) ? field.computed : 'x';
    const term = values.length > 0 ? testOf(field, values, seed) : { op: 'exists' };
    const expected = [];
    for (const negated of [false, true]) {
      const syntax = { name: 'tree', readFilter: () => ({ type: 'term', name, test: term, negated }) };
      const { query } = safeParse('', schema, { ...options, syntax });
      if (query) expected.push([query, await memory.ids(query)]);
    }
    filters += expected.length / 2;
    if (expected.length > 0 && expected.every(([, ids]) => ids.length > 0)) partial++;
    return async (backend) => {
      for (const [query, ids] of expected) {
        const found = ascending(await backend.ids(query));
        if (!backend.mayDiffer?.(query)) expect(found, JSON.stringify(term)).toEqual(ids);
      }
      if (backend.page) expect((await backend.page(listing, { plain: true })).items).toEqual(items);
    };
  });
  expect(partial / filters).toBeGreaterThan(0.4);
  process.stdout.write(`${filters} filters on derived values; ${partial} matched some rows and not others\n`);
});

test('cursors on a computed field miss and repeat no row', { timeout: TIMEOUT }, async () => {
  // A walk takes about twenty times as many statements as a filter.
  await forRandomFields(Math.ceil(runs(800) / 20), async ({ field, schema, options, seed }, memory) => {
    const sort = `${seed % 2 ? '-' : ''}x,${seed % 3 ? 'group' : '-createdAt._weekday'}`;
    const nulls = ['smallest', 'largest', 'last'][seed % 5];
    const query = (more) =>
      parseRequest({ sort, limit: 6, fields: 'id,x', ...more }, schema, { ...options, nulls });
    const whole = query({ limit: 100 });
    const reference = await memory.page(whole, { plain: true });
    return async (backend) => {
      if (!backend.page) return;
      const { items } = await backend.page(whole);
      const ids = items.map(({ id }) => id);
      if (field.type === 'text') expect(ids).toHaveLength(reference.items.length);
      else expect(items.map(({ id, x }) => ({ id: Number(id), x }))).toEqual(reference.items);
      if (backend.can.applyEverySort && backend.applied)
        expect(await backend.applied(query({ limit: 100, fields: undefined }))).toEqual(ids.map(Number));
      if (!backend.can.pageCountsByCursor && field.computed.includes('count(')) return;
      const { cursors, ...orders } = await walks((position) => backend.page(query(position)), ids.length);
      expect(orders).toEqual({ forwards: ids, backwards: ids, offsets: ids });
    };
  });
});
