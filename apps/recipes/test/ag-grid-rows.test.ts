import { readFileSync } from 'node:fs';
import { parseRequest } from '@wherekit/core';
import { agGrid, agGridColumns } from '@wherekit/core/syntaxes';
import type { ColDef, FilterModel, GridApi, SortModelItem } from 'ag-grid-community';
import { JSDOM } from 'jsdom';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Backend, idsOfRows, type Store } from '../../../packages/testkit/src/backend.ts';
import { catalog, type Product } from '../../../packages/testkit/src/catalog.ts';
import { runs, SEED, TIMEOUT } from '../../../packages/testkit/src/random/runs.ts';
import { SeededRandom } from '../../../packages/testkit/src/random/seeded-random.ts';
import { isAllowedRefusal } from '../../../packages/testkit/src/refusals.ts';
import { NOW, schemas } from '../../../packages/testkit/src/schemas.ts';
import { closeStores, openStores } from '../../../packages/testkit/src/stores.ts';

const random = new SeededRandom(SEED);
const pad = (number: number) => String(number).padStart(2, '0');
const dayOf = (date: Date) => `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
const timeOf = (date: Date) => [date.getHours(), date.getMinutes(), date.getSeconds()].map(pad).join(':');

/** Days from now, on both sides of where the presets start and end. */
const DAYS = [
  -731, -730, -439, -438, -366, -365, -182, -181, -166, -165, -91, -90, -74, -73, -43, -42, -31, -30,
];
DAYS.push(-15, -14, -13, -8, -7, -6, -1, 0, 1, 7, 8, 16, 17, 46, 47, 107, 108, 291, 292);
const localDate = (index: number, hour = 0) =>
  new Date(NOW.getFullYear(), NOW.getMonth(), NOW.getDate() + (DAYS[index] ?? 0), hour);

const ODD_TEXTS = [
  '',
  ' ',
  '\t\n',
  '\u00a0\u2001\u3000',
  '\u200b',
  ' Lap ',
  'null',
  '5%_\\',
  'É',
  'e',
  'it’s',
];
const products = catalog.products.map(
  (product, index): Product => ({
    ...product,
    description: ODD_TEXTS[index] ?? product.description,
    releasedOn: index < DAYS.length ? dayOf(localDate(index)) : null,
    publishedAt: index < DAYS.length ? localDate(index, random.pick([0, 0, 10, 23])).toISOString() : null,
  }),
);

const FIELDS =
  'id name description category status price weight stock serial inStock featured releasedOn publishedAt';
const columns = agGridColumns(schemas.products).filter(({ field }) => FIELDS.split(' ').includes(field));
const PRESETS = [
  ...'today yesterday tomorrow yearToDate last7Days last30Days last90Days'.split(' '),
  ...'last6Months last12Months last24Months'.split(' '),
  ...['last', 'this', 'next'].flatMap((step) =>
    ['Week', 'Month', 'Quarter', 'Year'].map((unit) => step + unit),
  ),
];
const isDate = ({ filter }: { filter: unknown }) => filter === 'agDateColumnFilter';
const optionsOf = (column: (typeof columns)[number]) => [
  ...(column.filterParams?.filterOptions ?? ['true', 'false']),
  ...(isDate(column) ? PRESETS : []),
];

/** The grid with every row in the browser, on the same day as the server, and with weeks that start on Monday. */
function openGrid(): { api: GridApi; close(): void } {
  const { window } = new JSDOM('<div></div>', { runScripts: 'outside-only', pretendToBeVisual: true });
  class FixedDate extends Date {
    static override now = () => NOW.getTime();
    constructor(...parts: unknown[]) {
      super(...((parts.length > 0 ? parts : [NOW]) as [number]));
    }
  }
  Object.assign(window, { Date: FixedDate });
  Object.defineProperties(window.navigator, {
    language: { value: 'en-GB' },
    languages: { value: ['en-GB'] },
  });
  const script = new URL(
    '../node_modules/ag-grid-community/dist/ag-grid-community.min.noStyle.js',
    import.meta.url,
  );
  window.eval(readFileSync(script, 'utf8'));
  const columnDefs: ColDef[] = columns.map((column) => ({
    ...column,
    hide: true,
    ...(isDate(column) && { filterParams: { filterOptions: optionsOf(column) } }),
    ...(column.field === 'publishedAt' && { cellDataType: 'dateTime' }),
  }));
  const rowData = products.map((product) => ({
    ...product,
    price: Number(product.price),
    serial: product.serial && BigInt(product.serial),
    publishedAt: product.publishedAt && new FixedDate(product.publishedAt),
  }));
  const api: GridApi = window.agGrid.createGrid(window.document.querySelector('div'), {
    theme: 'legacy',
    // The filters then run without their forms, which jsdom is slow to build.
    enableFilterHandlers: true,
    columnDefs,
    rowData,
  });
  return { api, close: () => window.close() };
}

function randomText(value: unknown, type: string): string {
  const letters = [...String(value ?? random.pick(ODD_TEXTS))];
  const start = /ontains|endsWith/.test(type) ? random.below(letters.length) : 0;
  const end = /ontains|startsWith/.test(type) ? start + 1 + random.below(4) : undefined;
  const text = letters.slice(start, end).join('');
  return random.pick([text, text.toLowerCase(), text.replace(/[a-zé]/g, (letter) => letter.toUpperCase())]);
}

function randomDate(): string {
  const date = localDate(random.below(DAYS.length), random.pick([0, 0, 10]));
  return random.oneIn(3) ? dayOf(date) : `${dayOf(date)} ${timeOf(date)}`;
}

function randomCondition(column: (typeof columns)[number]): object {
  const type = random.pick(isDate(column) && random.oneIn(2) ? PRESETS : optionsOf(column).slice(0, 9));
  const cell = () => random.pick(products)[column.field as keyof Product];
  const unlessUnfinished = <T>(value: T) => (random.oneIn(12) ? null : value);
  if (isDate(column))
    return { filterType: 'date', type, dateFrom: unlessUnfinished(randomDate()), dateTo: randomDate() };
  if (column.filter === 'agTextColumnFilter')
    return { filterType: 'text', type, filter: unlessUnfinished(randomText(cell(), type)) };
  if (column.filter === 'agBigIntColumnFilter')
    return { filterType: 'bigint', type, filter: cell(), filterTo: cell() ?? '0' };
  const number = () => Number(cell()) + random.pick([0, 0, 0, 0.5, -1]);
  return { filterType: 'number', type, filter: unlessUnfinished(number()), filterTo: number() };
}

function randomRequest(): { filterModel: FilterModel; sortModel: SortModelItem[] } {
  const filterModel: FilterModel = {};
  for (let left = random.pick([1, 1, 2]); left > 0; left--) {
    const column = random.pick(columns);
    const conditions = [randomCondition(column), randomCondition(column)];
    const { filterType } = conditions[0] as { filterType: string };
    const isCombined = column.cellDataType !== 'boolean' && random.oneIn(3);
    const operator = random.pick(['AND', 'OR']);
    filterModel[column.field] = isCombined ? { filterType, operator, conditions } : conditions[0];
  }
  const sortable = columns.filter(({ sortable, field }) => sortable && field !== 'id');
  const sorted = new Set(Array.from({ length: random.below(3) }, () => random.pick(sortable).field));
  const sortModel = [...sorted].map((colId) => ({ colId, sort: random.pick(['asc', 'desc'] as const) }));
  return { filterModel, sortModel };
}

function idsInGrid(api: GridApi, { filterModel, sortModel }: ReturnType<typeof randomRequest>): number[] {
  api.setFilterModel(structuredClone(filterModel));
  // The server breaks ties by the key, in the direction of the last sort.
  const state = [...sortModel, { colId: 'id', sort: sortModel.at(-1)?.sort ?? 'asc' }];
  api.applyColumnState({
    state: state.map((each, sortIndex) => ({ ...each, sortIndex })),
    defaultState: { sort: null },
  });
  const ids: number[] = [];
  api.forEachNodeAfterFilterAndSort(({ data }) => ids.push(data.id));
  return ids;
}

let stores: Store[] = [];
let grid: ReturnType<typeof openGrid>;

beforeAll(async () => {
  stores = await openStores({ ...catalog, products });
  grid = openGrid();
});

afterAll(() => {
  grid?.close();
  return closeStores(stores);
});

test("random filter and sort models give the grid's own rows", { timeout: TIMEOUT }, async () => {
  const [memory, ...others] = stores.flatMap(({ backends }) => backends) as [Backend, ...Backend[]];
  const options = { syntax: agGrid(), now: NOW, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone };
  const ascending = (ids: number[]) => ids.toSorted((a, b) => a - b);
  const count = runs(250);
  let partial = 0;
  for (let run = 0; run < count; run++) {
    const request = randomRequest();
    const shown = JSON.stringify(request);
    const expected = idsInGrid(grid.api, request);
    if (expected.length > 0 && expected.length < products.length) partial++;
    const query = parseRequest({ startRow: 0, endRow: 100, ...request }, schemas.products, options);
    expect.soft(idsOfRows((await memory.page?.(query))?.items ?? []), shown).toEqual(expected);

    // The databases take turns. Only their rows are compared, as each orders text in its own way.
    const backend = others[run % others.length] as Backend;
    if (backend.mayDiffer?.(query)) continue;
    try {
      const ids = ascending(await backend.ids(query));
      expect.soft(ids, `${backend.adapter} on ${backend.database}: ${shown}`).toEqual(ascending(expected));
    } catch (error) {
      if (!isAllowedRefusal(backend, error)) throw error;
    }
  }
  expect(partial / count).toBeGreaterThan(0.5);
});
