import { setImmediate } from 'node:timers/promises';
import type { GridColDef, GridFilterItem, GridFilterModel } from '@mui/x-data-grid';
import { parseRequest, type Query, type Syntax } from '@wherekit/core';
import { muiGrid, muiGridColumns, tanstackTable } from '@wherekit/core/syntaxes';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { idsOfRows, type Store } from '../../src/backend.ts';
import { runs, SEED, TIMEOUT } from '../../src/random/runs.ts';
import { isAllowedRefusal } from '../../src/refusals.ts';
import { schemas } from '../../src/schemas.ts';
import { closeStores, openStores } from '../../src/stores.ts';
import { browserRows, dayNear, gridCatalog, numberNear, textNear, timeNear } from './inputs.ts';
import { type MuiOracle, openMuiGrid } from './mui-oracle.ts';
import { idsInVersion8, idsInVersion9, type TableColumn } from './tanstack-oracle.ts';

// West of Greenwich, a day's midnight in UTC falls on the day before.
const timeZone = 'America/New_York';
vi.stubEnv('TZ', timeZone);

/** Every input runs in memory, and one in so many on all of the databases. */
const ON_DATABASES_EVERY = 20;
const SEARCHED = ['name', 'description'];
const { products } = schemas;

let stores: Store[] = [];
beforeAll(async () => {
  stores = await openStores(gridCatalog);
});
afterAll(() => closeStores(stores));

/** The request goes as JSON: in a body, or in the query string. */
function queryOf(request: object, syntax: Syntax, asBody: boolean): Query {
  const sent: Record<string, unknown> = JSON.parse(JSON.stringify(request));
  const pairs = Object.entries(sent).map(([key, value]) => [
    key,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return parseRequest(asBody ? sent : new URLSearchParams(pairs), products, { syntax, timeZone });
}

async function expectSameRows(syntax: Syntax, samples: readonly { request: object; ids: number[] }[]) {
  // React renders what is pending first, as that could outlast a connection's timeout.
  await setImmediate();
  const faults: string[] = [];
  for (const [index, { request, ids }] of samples.entries()) {
    const query = { ...queryOf(request, syntax, index % 5 < 3), count: false };
    const compare = async ({ backends }: Store) => {
      for (const backend of backends) {
        if (!backend.page || backend.mayDiffer?.(query)) continue;
        try {
          const found = idsOfRows((await backend.page(query)).items);
          if (String(found) !== String(ids))
            faults.push(
              `${backend.adapter} on ${backend.database}: ${JSON.stringify(request)} gave ${found}, not ${ids}`,
            );
        } catch (error) {
          if (!isAllowedRefusal(backend, error)) throw error;
        }
      }
    };
    await Promise.all((index % ON_DATABASES_EVERY === 0 ? stores : stores.slice(0, 1)).map(compare));
  }
  expect(faults.slice(0, 8)).toEqual([]);
  const partial = samples.filter(({ ids }) => ids.length > 0 && ids.length < gridCatalog.products.length);
  expect(partial.length / samples.length).toBeGreaterThan(0.35);
}

const sampleOf = <T>(arbitrary: fc.Arbitrary<T>, quick: number): T[] =>
  fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns: runs(quick) });
const rarely = <T, U>(rare: fc.Arbitrary<T>, usual: fc.Arbitrary<U>) =>
  fc.oneof(rare, { weight: 5, arbitrary: usual });
const searchText = fc.oneof(textNear('name'), textNear('description'));

describe.each([
  [8, idsInVersion8],
  [9, idsInVersion9],
] as const)('TanStack Table %i', (version, idsInTable) => {
  const open = fc.constantFrom(null, '');
  const pair = <T>(end: fc.Arbitrary<T>) => fc.tuple(fc.oneof(open, end, end), fc.oneof(open, end, end));
  const tags = fc.subarray(['sale', 'Sale', 'new', 'none']);
  const values: Record<string, fc.Arbitrary<unknown>> = {
    name: textNear('name'),
    description: textNear('description'),
    status: textNear('status'),
    brand_name: fc.constantFrom('ACME', 'o', ' '),
    price: pair(numberNear('price')),
    weight: pair(numberNear('weight')),
    stock: pair(numberNear('stock')),
    flags: pair(numberNear('flags')),
    featured: fc.boolean(),
    category: textNear('category'),
    sku: textNear('sku'),
    tags,
    ...(version === 9 && {
      locale: fc.subarray(['en', 'de', 'DE']),
      releasedOn: pair(fc.oneof(dayNear('releasedOn'), timeNear('releasedOn'))),
      publishedAt: pair(
        fc.oneof(
          timeNear('publishedAt'),
          dayNear('publishedAt').map((day) => day.toJSON().slice(0, 10)),
        ),
      ),
    }),
  };
  const filterFns = {
    category: 'equals',
    sku: 'equalsString',
    ...(version === 9 ? { locale: 'arrHas' } : { tags: 'arrIncludesAll' }),
  } as const;
  const columns = [...new Set(['id', 'createdAt', 'inStock', ...Object.keys(values)])].map(
    (id): TableColumn => ({
      accessorKey: id.replace('_', '.'),
      enableGlobalFilter: SEARCHED.includes(id),
      filterFn: (filterFns as Record<string, string>)[id] ?? 'auto',
    }),
  );
  const columnFilter = fc.oneof(
    ...Object.entries(values).map(([id, value]) =>
      fc.record({ id: fc.constant(id), value: rarely(open, value) }),
    ),
  );
  const sortable = fc.constantFrom('price', 'stock', 'weight', 'status', 'sku', 'inStock', 'createdAt');
  const state = fc.record({
    columnFilters: fc.oneof(fc.tuple(columnFilter), fc.array(columnFilter, { maxLength: 3 })),
    globalFilter: rarely(searchText, fc.constantFrom(undefined, '')),
    sorting: fc.uniqueArray(fc.record({ id: sortable, desc: fc.boolean() }), {
      maxLength: 3,
      selector: ({ id }) => id,
    }),
  });

  test('has the rows that we return', { timeout: TIMEOUT }, async () => {
    const rows = browserRows((day) => new Date(day));
    const samples = sampleOf(state, 300).map((each) => ({
      request: { ...each, pagination: { pageIndex: 0, pageSize: 100 } },
      ids: idsInTable(rows, columns, each),
    }));
    await expectSameRows(tanstackTable({ version, filterFns }), samples);
  });
});

describe('MUI X Data Grid', () => {
  const columnTypes = { createdAt: 'date', category: 'singleSelect' } as const;
  const syntax = muiGrid({ columnTypes });
  let grid: MuiOracle;

  beforeAll(async () => {
    const columns = muiGridColumns(products).map((column) => ({
      ...column,
      type: (columnTypes as Record<string, string>)[column.field] ?? column.type,
      ...(!SEARCHED.includes(column.field) && { getApplyQuickFilterFn: () => null }),
    }));
    grid = await openMuiGrid(
      browserRows((day) => new Date(`${day}T00:00`)),
      columns as GridColDef[],
    );
  });
  afterAll(() => grid?.close());

  const unset = fc.constantFrom(undefined, '');
  const itemsOn = (field: string, operators: string, value: fc.Arbitrary<unknown>) =>
    fc.constantFrom(...operators.split(' ')).chain((operator) =>
      fc.record({
        field: fc.constant(field),
        operator: fc.constant(operator),
        value: rarely(unset, operator === 'isAnyOf' ? fc.array(value, { maxLength: 3 }) : value),
      }),
    );
  const TEXT = 'contains doesNotContain equals doesNotEqual startsWith endsWith isEmpty isNotEmpty isAnyOf';
  const DATES = 'is not after onOrAfter before onOrBefore isEmpty isNotEmpty';
  // The grid's equality takes "ß" for "ss", which is a documented difference.
  const text = (name: 'name' | 'description') => textNear(name).filter((each) => !/ß|ss/i.test(each));
  const item: fc.Arbitrary<GridFilterItem> = fc.oneof(
    itemsOn('name', TEXT, text('name')),
    { weight: 2, arbitrary: itemsOn('description', TEXT, text('description')) },
    ...(['price', 'weight', 'flags'] as const).map((name) =>
      itemsOn(name, '= != > >= < <= isEmpty isNotEmpty isAnyOf', numberNear(name)),
    ),
    ...(['status', 'category'] as const).map((name) => itemsOn(name, 'is not isAnyOf', textNear(name))),
    itemsOn('featured', 'is', fc.constantFrom(true, false, 'true', 'FALSE')),
    itemsOn('releasedOn', DATES, dayNear('releasedOn')),
    itemsOn('createdAt', DATES, dayNear('createdAt')),
    { weight: 2, arbitrary: itemsOn('publishedAt', DATES, timeNear('publishedAt')) },
  );
  const logic = fc.constantFrom('and', 'or');
  const paginationModel = { page: 0, pageSize: 100 };

  test('has the rows that we return', { timeout: TIMEOUT }, async () => {
    const field = fc.constantFrom(
      'price',
      'stock',
      'weight',
      'status',
      'sku',
      'inStock',
      'releasedOn',
      'publishedAt',
    );
    const models = fc.record({
      filterModel: fc.record({
        items: rarely(fc.constant([]), fc.tuple(item)),
        quickFilterValues: rarely(fc.array(searchText, { maxLength: 3 }), fc.constant([])),
        quickFilterLogicOperator: logic,
      }),
      sortModel: fc.array(fc.record({ field, sort: fc.constantFrom('asc', 'desc', null) }), { maxLength: 1 }),
    });
    const samples = sampleOf(models, 500).map(({ filterModel, sortModel }) => ({
      request: { filterModel, sortModel, paginationModel, start: 0, end: 99, groupKeys: [] },
      ids: grid.idsOf(filterModel as GridFilterModel, sortModel),
    }));
    await expectSameRows(syntax, samples);
  });

  // The free grid takes one item at a time.
  test('has the rows of each item, where we are given several', { timeout: TIMEOUT }, async () => {
    const models = fc.record({ items: fc.array(item, { minLength: 2, maxLength: 3 }), logicOperator: logic });
    const samples = sampleOf(models, 100).map((filterModel) => {
      const found = filterModel.items.filter(grid.applies).map((each) => grid.idsOf({ items: [each] }, []));
      const quantifier = filterModel.logicOperator === 'or' && found.length > 0 ? 'some' : 'every';
      const ids = gridCatalog.products
        .map(({ id }) => id)
        .filter((id) => found[quantifier]((each) => each.includes(id)));
      return { request: { filterModel, paginationModel }, ids };
    });
    await expectSameRows(syntax, samples);
  });
});
