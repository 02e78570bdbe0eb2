import { parse, parseRequest, QueryError } from '@wherekit/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadAdapters } from '../src/adapters.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { SeededRandom } from '../src/random/seeded-random.ts';
import { TrialGenerator } from '../src/shapes/generate.ts';
import { pathOf, type Trial } from '../src/shapes/plan.ts';
import type { BuilderAbilities, TrialRunner } from '../src/shapes/runner.ts';
import { type Item, itemsSchema, openShop, SHOPS, type Shop, type ShopRows } from '../src/shapes/shop.ts';
import { availableDialects } from '../src/sql/database.ts';

// A random builder with a search must give what the same builder gives, with no search, on a table that holds only
// the allowed rows. Those tables are filled from the tests below, and not by any SQL of ours.

type Matches = (item: Item, rows: ShopRows) => boolean;

const makerOf = (item: Item, { makers }: ShopRows) => makers.find(({ id }) => id === item.maker_id)?.name;

const FILTERS: [string, Matches][] = [
  ['', () => true],
  ['price:>15', ({ price }) => price > 15],
  ['category:books OR price:>=40', ({ category, price }) => category === 'books' || price >= 40],
  ['maker.name:Acme', (item, rows) => makerOf(item, rows) === 'Acme'],
  ['-maker.name:Bolt', (item, rows) => makerOf(item, rows) !== 'Bolt'],
  [
    'parent.price:>15',
    (item, { items }) => items.some(({ id, price }) => id === item.parent_id && price > 15),
  ],
];
const TENANTS = [undefined, 1, 2];
const ORMS = (await loadAdapters()).flatMap(({ name, trials }) => (trials ? [[name, trials] as const] : []));

const tableName = (tenant: number | undefined, filter: number) => `allowed_${tenant ?? 0}_${filter}`;
const TABLES = TENANTS.flatMap((tenant) => FILTERS.map((_, filter) => tableName(tenant, filter)));

/** Drivers differ in how they give a count. */
function sortedTexts(rows: readonly unknown[]) {
  const textOf = (row: unknown) =>
    Object.entries(row as object)
      .map(([name, value]) => `${name}=${value}`)
      .sort()
      .join(' ');
  return rows.map(textOf).sort();
}

/** Errors of the ORMs and drivers do not give this advice. */
function isOurRefusal(error: unknown) {
  if (error instanceof QueryError) return error.issues[0]?.code === 'unsupported';
  return (
    error instanceof TypeError &&
    /cannot be (?:narrowed|sorted)|The search reads the column/.test(error.message)
  );
}

describe.each(availableDialects())('builder shapes on %s', (dialect) => {
  const items = itemsSchema(dialect);
  let shop: Shop;

  beforeAll(async () => {
    shop = await openShop(dialect);
    for (const [place, databaseSchema] of [['home'], ['away', shop.away]] as const) {
      for (const tenant of TENANTS) {
        const scoped = SHOPS[place].items.filter((item) => tenant === undefined || item.tenant_id === tenant);
        for (const [filter, [, matches]] of FILTERS.entries()) {
          const allowed = scoped.filter((item) => matches(item, { ...SHOPS[place], items: scoped }));
          await shop.addItems(
            pathOf({ name: tableName(tenant, filter), databaseSchema, alias: undefined }),
            allowed,
          );
        }
      }
    }
  });

  afterAll(() => shop.close());

  async function walk(runner: TrialRunner, trial: Trial, request: Record<string, string>, options: object) {
    const rows: unknown[] = [];
    for (let page = 1; ; page++) {
      const found = await runner.page(
        trial,
        parseRequest({ ...request, page: String(page) }, items, options),
      );
      rows.push(...found.items);
      if (!found.hasNext) return { rows: sortedTexts(rows), total: found.total };
    }
  }

  /** Throws where the result differs. */
  async function tryOne(runner: TrialRunner, can: BuilderAbilities, seed: number) {
    const random = new SeededRandom(seed);
    const tenant = random.pick([1, 1, ...TENANTS]);
    const hasSchemas = can.readAttached || dialect !== 'sqlite';
    const databaseSchema = random.oneIn(3) && hasSchemas ? shop.away : undefined;
    const shapeSeed = random.below(2 ** 31);
    const trialOn = (first: string, other: string) =>
      new TrialGenerator(new SeededRandom(shapeSeed), { first, other, databaseSchema }, can, dialect).trial();
    const trial = trialOn('items', 'items');
    const isWrite = trial.action === 'update' || trial.action === 'delete';
    // MySQL refuses a write that reads its own table, and the last filter does.
    const filter = random.below(FILTERS.length - (isWrite && dialect === 'mysql' ? 1 : 0));
    const [text] = FILTERS[filter] as (typeof FILTERS)[number];
    const options = tenant === undefined ? {} : { scopes: { items: `tenantId:${tenant}` } };
    const allowed = tableName(tenant, filter);
    const described = JSON.stringify({ seed, text, tenant, trial });

    const changedIn = (name: string) => {
      const table = pathOf({ name, databaseSchema, alias: undefined });
      return `SELECT id FROM ${table} WHERE mark = ${trial.action === 'update' ? 1 : 0}`;
    };
    const expected = await runner.run(trialOn(allowed, tableName(tenant, 0)), undefined, changedIn(allowed));

    if (trial.action === 'page') {
      const { isDistinct, groupBy, outputs } = trial.plan;
      const sort = random.pick(['category', '-price', 'id', 'maker.name', '-makerId']);
      const found = await walk(runner, trial, { q: text, sort, limit: String(2 + random.below(3)) }, options);
      // A page counts the main table's rows, and gives joined rows that do not differ once.
      const countsItems = groupBy.length === 0 && outputs.some(({ alias }) => alias === 'id');
      const rows = countsItems || isDistinct ? [...new Set(sortedTexts(expected))] : sortedTexts(expected);
      const total = countsItems ? new Set(expected.map(({ id }) => id)).size : expected.length;
      expect(found, `${sort} ${described}`).toEqual({ rows, total });
      return;
    }

    const found = await runner.run(trial, parse(text, items, options), changedIn('items'));
    if (trial.action === 'delete') {
      const others = await shop.query(`${changedIn('items')} AND id NOT IN (${changedIn(allowed)})`);
      expected.push(...others);
    }
    expect(sortedTexts(found), described).toEqual(sortedTexts(expected));
  }

  test.each(ORMS)(
    'with %s, each gives the allowed rows or is refused',
    async (orm, { open, can }) => {
      const runner = await open(shop, ['items', ...TABLES]);
      const count = runs(150);
      const seeds = new SeededRandom(SEED);
      let refused = 0;
      try {
        for (let run = 0; run < count; run++) {
          await tryOne(runner, can, seeds.below(2 ** 31)).catch((error) => {
            if (!isOurRefusal(error)) throw error;
            refused++;
          });
        }
      } finally {
        await runner.close();
      }
      if (process.env.PROPERTY_RUNS) console.log(`${orm} on ${dialect}: ${refused} of ${count} refused`);
      expect(refused / count).toBeLessThan(0.05);
    },
    TIMEOUT,
  );
});
