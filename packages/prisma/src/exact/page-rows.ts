// The rows of a page, in order. Prisma reads each of them, with the application's `where` and extensions.
import { ALWAYS, allOf, asValue, type PagePlan, sortType } from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import { cursorValuesFor } from '../cursor-values.ts';
import { isInsideMillisecond } from '../milliseconds.ts';
import { readRows } from '../page-rows.ts';
import { readsFirstKeyApart } from '../parts.ts';
import { orderByOf } from '../sort.ts';
import { selectFields } from '../source.ts';
import type { Bounds } from './bounds.ts';
import { isExactSort } from './exactness.ts';
import {
  checkSqlSeesRows,
  type Found,
  findAmong,
  findBySql,
  hasKey,
  idOf,
  type Key,
  keyIn,
  keysByPrisma,
  readByKey,
} from './keys.ts';
import { type ExactSource, tooManyRows, unlessRefused } from './source.ts';

/** What to select of each row, and how to make its item. That comes before anything else looks at the row. */
export interface RowReading {
  readonly select: Row;
  keep(row: Row): void;
}

export interface PageRows {
  /** One more than the page holds, if there is another. */
  readonly rows: readonly Row[];
  /** What a cursor holds of each of these rows. A row that has been deleted since may be left out. */
  sortValuesOf(ends: readonly Row[]): Promise<ReadonlyMap<Row, readonly unknown[]>>;
}

function isSortedByPrisma({ sort, after, query }: PagePlan, { table, settings }: ExactSource): boolean {
  const isFine = (key: PagePlan['sort'][number], index: number): boolean =>
    key.kind === 'field' && isInsideMillisecond(after?.[index] ?? null, key.field, settings.rules);
  return !query.cursor?.verbatim && sort.every((key) => isExactSort(key, table)) && !sort.some(isFine);
}

/** A cursor holds any other value, such as an infinity, only in the form that SQL reads. */
function fitsCursor(values: readonly unknown[], { sort }: PagePlan): boolean {
  return sort.every((key, index) => {
    const value = values[index] ?? null;
    return value === null || (asValue(value, sortType(key)) !== undefined && !String(value).includes('\0'));
  });
}

async function sortValuesBySql(
  ends: readonly Row[],
  { sort }: PagePlan,
  source: ExactSource,
): Promise<Map<Row, unknown[]>> {
  const keys = ends.map((row) => keyIn(row, source));
  const found = await findAmong(source, keys, ALWAYS, { sort, readsSortValues: true });
  const rows = new Map(keys.map((key, index) => [idOf(key), ends[index] as Row]));
  return new Map(found.map(({ key, sortValues }) => [rows.get(idOf(key)) as Row, sortValues()]));
}

/** Prisma filters, sorts and cuts the page by itself, so there is no bound. */
async function rowsByPrisma(plan: PagePlan, reading: RowReading, source: ExactSource): Promise<PageRows> {
  const { query, settings } = source;
  const { rules } = settings;
  const sorted = { where: query.where, isFirstReadApart: readsFirstKeyApart(plan, source) };
  const orderBy = orderByOf(plan.sort, query.schema, rules, sorted);
  // Prisma does not read every date and time as it is stored.
  const isReadWhole = plan.sort.every((key) => !['date', 'datetime', 'time'].includes(sortType(key)));
  const own = cursorValuesFor(plan.hasCursors && isReadWhole ? plan.sort : [], reading.select, source);
  const select = { ...reading.select, ...own.select, ...selectFields(query.schema.key) };
  const rows = await readRows(plan, { select, orderBy }, source);
  for (const row of rows) reading.keep(row);
  return {
    rows,
    async sortValuesOf(ends) {
      const values = isReadWhole ? await own.read(ends) : undefined;
      const isWhole =
        values?.size === ends.length && [...values.values()].every((each) => fitsCursor(each, plan));
      return isWhole ? values : sortValuesBySql(ends, plan, source);
    },
  };
}

/** Each turn looks at so many times more keys than the one before. */
const GROWTH = 8;

/** SQL gives the keys in order, and Prisma says which of them count, until those fill the page. */
async function rowsBySql(
  plan: PagePlan,
  { select, keep }: RowReading,
  { wider }: Bounds,
  source: ExactSource,
): Promise<PageRows> {
  const { query, known, maxKeys } = source;
  const request = { sort: plan.sort, cursor: query.cursor, readsSortValues: plan.hasCursors };
  const needed = plan.offset + plan.rows;
  const idIn = (row: Row): string => idOf(keyIn(row, source));
  const keysOf = (found: readonly Found[]): Key[] => found.map(({ key }) => key);

  /** The page's rows among these, which are in order. */
  async function pageAmong(found: readonly Found[]): Promise<PageRows> {
    const pairs: [Row, Found][] = [];
    let rest = found.slice(plan.offset);
    // A row may be gone by now, and then the next takes its place.
    while (rest.length > 0 && pairs.length < plan.rows) {
      const wanted = rest.slice(0, plan.rows - pairs.length);
      rest = rest.slice(wanted.length);
      const rows = await readByKey(source, keysOf(wanted), select);
      for (const row of rows) keep(row);
      const byId = new Map(rows.map((row) => [idIn(row), row]));
      for (const each of wanted) {
        const row = byId.get(idOf(each.key));
        if (row) pairs.push([row, each]);
      }
    }
    const values = async () => new Map(pairs.map(([row, { sortValues }]) => [row, sortValues()]));
    return { rows: pairs.map(([row]) => row), sortValuesOf: values };
  }

  async function seenAmong(found: readonly Found[]): Promise<Found[]> {
    const seen = new Set((await readByKey(source, keysOf(found))).map(idIn));
    return found.filter(({ key }) => seen.has(idOf(key)));
  }

  // The row that only tells of a next page does not count towards the bound.
  const most = Math.max(maxKeys + 1, plan.rows);
  for (let limit = Math.min(needed, most); ; limit = Math.min(limit * GROWTH, most)) {
    const found = await findBySql(source, allOf([known, query.where]), limit, request);
    if (found.length === 0) await checkSqlSeesRows(source);
    // With nothing to skip and nothing to spare, the read of the rows tells which of them count.
    const isOnePage = plan.offset === 0 && limit === needed;
    const page = await pageAmong(isOnePage ? found : await seenAmong(found));
    if (page.rows.length === plan.rows || found.length < limit) return page;
    if (limit === most) break;
  }
  // Most of the table is hidden from this caller, so Prisma names the rows that are not.
  const seen = await keysByPrisma(source, wider);
  if (!seen) throw tooManyRows('This page', maxKeys);
  return pageAmong(await findBySql(source, allOf([hasKey(seen, source), query.where]), seen.length, request));
}

export async function readPageRows(
  plan: PagePlan,
  reading: RowReading,
  bounds: Bounds,
  source: ExactSource,
): Promise<PageRows> {
  const isPlain = bounds.isExact && isSortedByPrisma(plan, source);
  const rows = isPlain ? await unlessRefused(() => rowsByPrisma(plan, reading, source)) : undefined;
  return rows ?? rowsBySql(plan, reading, bounds, source);
}
