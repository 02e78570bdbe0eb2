import { defineSchemas, parse, type Query, type SchemaDefinition, walk } from '@wherekit/core';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { catalog } from '../src/catalog.ts';
import { loadDefaultCases } from '../src/conformance/cases.ts';
import { queryOf } from '../src/conformance/run.ts';
import { productFilter, queryFor } from '../src/random/filters.ts';
import { inTurn, SEED } from '../src/random/runs.ts';
import { definitions, schemas } from '../src/schemas.ts';
import { availableDialects, type SqlDatabaseOptions } from '../src/sql/database.ts';
import { openSqlStore } from '../src/sql/store.ts';

// Users' tables are not all made with the defaults.

const ascending = (ids: readonly number[]) => ids.toSorted((a, b) => a - b);
const hasMysql = availableDialects().includes('mysql');

function casesOn(types: string[], known = schemas) {
  return loadDefaultCases()
    .flatMap(({ cases }) => cases)
    .filter(({ text, ids, schema }) => text !== undefined && ids && !schema)
    .map((each) => ({ id: each.id, ids: each.ids ?? [], query: queryOf(each, known) }))
    .filter(({ query }) => hasFieldOf(query, types));
}

function hasFieldOf(query: Query, types: string[]) {
  let found = false;
  walk(query.where, (node) => {
    found ||= 'field' in node && types.includes(node.field.type);
  });
  return found;
}

async function open(dialect: 'postgres' | 'mysql' | 'sqlite', options: SqlDatabaseOptions) {
  const store = await openSqlStore(dialect, options);
  onTestFinished(() => store.close());
  await store.load(catalog);
  // A backend with no exact form of a query leaves these differences to the column.
  return store.backends.filter(({ can }) => can.sayEveryQuery);
}

async function expectRight(backends: Awaited<ReturnType<typeof open>>, cases: ReturnType<typeof casesOn>) {
  expect(cases.length).toBeGreaterThan(20);
  for (const [turn, { id, ids, query }] of cases.entries()) {
    for (const backend of inTurn(backends, turn, 3))
      expect(ascending(await backend.ids(query)), `${id} on ${backend.adapter}`).toEqual(ascending(ids));
  }
}

describe('the text cases', () => {
  test.each([{ locale: 'C' }, { citext: true }, { nativeEnum: true }] as const)(
    'pass on PostgreSQL with %j',
    async (options) => {
      await expectRight(await open('postgres', options), casesOn(['text', 'enum']));
    },
  );

  test.runIf(hasMysql).each([{ collation: 'utf8mb4_bin' }, { nativeEnum: true }] as const)(
    'pass on MySQL with %j',
    async (options) => {
      await expectRight(await open('mysql', options), casesOn(['text', 'enum']));
    },
  );
});

test.runIf(hasMysql)('no value is an error on a latin1 column, and those it can hold are found', async () => {
  const backends = await open('mysql', { collation: 'latin1_swedish_ci' });
  const random = fc
    .sample(productFilter, { seed: SEED, numRuns: 100 })
    .flatMap((filter) => queryFor(filter, 'products') ?? []);
  const ranges = ['name:>Чайник', 'name:[é TO 🙂]', 'NOT description:<€'].map((text) =>
    parse(text, schemas.products),
  );
  const queries = [...casesOn(['text']).map((each) => each.query), ...random, ...ranges];
  for (const [turn, backend] of backends.entries()) {
    for (const query of inTurn(queries, turn, 3)) await backend.ids(query);
    const found = async (text: string) => ascending(await backend.ids(parse(text, schemas.products)));
    expect(await found('name:("Café table" OR Чайник OR 🙂)')).toEqual([16]);
    expect(await found('name:café*')).toEqual([16, 17]);
  }
});

test.each(['sql', 'unixms'] as const)("the date cases pass on SQLite's %s storage", async (storage) => {
  const fields: SchemaDefinition['fields'] = {
    ...definitions.products.fields,
    releasedOn: { type: 'date?', storage },
    createdAt: { type: 'datetime', storage },
    publishedAt: { type: 'datetime?', storage },
  };
  const stored = defineSchemas({ ...definitions, products: { ...definitions.products, fields } });
  await expectRight(
    await open('sqlite', { dateStorage: storage }),
    casesOn(['date', 'datetime'], stored as never),
  );
});

test.each(availableDialects())(
  "the date cases pass on %s whatever the process's time zone",
  async (dialect) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('TZ', 'Pacific/Auckland');
    // The driver passes this on as the session's zone.
    vi.stubEnv('PGOPTIONS', '-c TimeZone=America/Los_Angeles');
    expect(new Date('2026-01-01T00:00:00Z').getHours()).toBe(13);
    await expectRight(await open(dialect, {}), casesOn(['date', 'datetime']));
  },
);
