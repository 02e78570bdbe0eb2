import type { Page, PageOptions, Query } from '@wherekit/core';
import {
  type FieldRef,
  finishPage,
  loadIncludes,
  planPage,
  planProjection,
  type SortKey,
  withPerParent,
} from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { columnOf, type Row } from '../subjects.ts';
import { and, keyword, sql, TRUE } from '../tree.ts';
import { rootRow } from '../where.ts';
import { ExtraColumns } from './columns.ts';
import { ALL, type Group, readGroups } from './groups.ts';
import { fetchRelated } from './include.ts';
import { type ItemReading, itemReading } from './items.ts';
import { checkVisible, mergedTerms, mergingOf } from './merging.ts';
import { withoutFilteredNulls } from './missing.ts';
import type { Fetched, RawRow, Reader } from './reader.ts';
import { cursorValue, lastTieBreaks, readingOf } from './sort.ts';
import { sortJoin } from './sort-join.ts';
import { columnsOf, filterSql, type Statement } from './statement.ts';
import { type Stretch, stretchesOf, wholeSort } from './stretches.ts';
import { mayReadInTurn, readInTurn } from './turns.ts';

/** One of the schema's rows, with the way to read its statement's columns. */
interface Found {
  readonly group: Group;
  readonly items: ItemReading;
  sortValues(): unknown[];
}

/**
 * Runs a query on a caller's builder. Pages and totals count the schema's rows, however often a join repeats them.
 *
 * @example
 * ```ts
 * const { items, nextCursor } = await readPage(reader, query, { count: true });
 * ```
 */
export async function readPage(reader: Reader, query: Query, options: PageOptions): Promise<Page<RawRow>> {
  const plan = planPage(query, options, true);
  const { layout } = reader;
  const row = rootRow(query, reader.dialect);
  const projection = planProjection(withPerParent(query), options);
  const merging = layout && mergingOf(layout, query, projection);
  const where = filterSql(query, row, layout);
  const hasCursors = plan.hasCursors && merging?.hasKey !== false;
  // A DISTINCT that selects the key merges no two of the schema's rows.
  const isMerged =
    reader.isGrouped || (merging !== undefined && (merging.kind !== 'distinct' || !merging.hasKey));
  const canReadByKey = !isMerged && query.schema.key.length > 0;
  const repeats = canReadByKey && reader.mayRepeatRows;
  // A lock would also hold the rows that an offset skips.
  const readsKeysFirst = repeats || (canReadByKey && layout?.waitsForLocks === true && plan.offset > 0);
  const showsSelection = !query.fields && !projection.isPlain && reader.hasSelection;
  const merged = {
    // A GROUP BY or HAVING may rely on the selection.
    keepsSelection: isMerged && reader.hasSelection,
    groupsByFirst: merging?.hasKey === false ? merging.positions : 0,
  };
  const isSimple = layout !== undefined && !merging && !isMerged;
  const isDirect = isSimple && !readsKeysFirst;

  async function read(stretch: Stretch, window: Statement['window']): Promise<Found[]> {
    const { sort, subjects } = stretch;
    const extra = new ExtraColumns(row, isDirect && sort.length > query.schema.key.length);
    const first = stretch.skipsFirstKey ? 1 : 0;
    // Ordering by selected aliases is also what DISTINCT and GROUP BY require.
    const orderBy = sort
      .flatMap((key, i) => (i < first ? [] : mergedTerms(key, subjects[i] as Subject, row, merging)))
      .map((term) => (isDirect && term.by.kind === 'column' ? term : { ...term, by: extra.add(term.by) }));
    const sortAliases = (hasCursors ? subjects : []).map((subject, index) =>
      index < first ? undefined : extra.addText(readingOf(subject, row).read(subject)),
    );
    const keyValues = readsKeysFirst ? query.schema.key.map((field) => extra.addField(field)) : [];
    const items = itemReading(projection, extra, row, !showsSelection || reader.selectsWholeRow === true);
    const fields = showsSelection ? [] : items.fields;
    checkVisible(layout, [
      ...extra.selected.map(({ operand }) => operand),
      ...orderBy.flatMap(({ by }) => (typeof by === 'string' ? [] : [by])),
      ...fields.flatMap((field) => columnsOf(field, row)),
      ...(stretch.joins ?? []).map(({ on }) => sql`${on}`),
      sql`${stretch.where}`,
    ]);
    const statement: Statement = {
      ...merged,
      where: and([where, stretch.where]),
      keepsSelection: showsSelection || merged.keepsSelection,
      hidesSelection: !showsSelection,
      columns: extra.selected,
      joins: stretch.joins,
      groupBy: [],
      orderBy: [...orderBy, ...(merging?.tieBreaks ?? lastTieBreaks(query, row))],
      leadsDistinctOn: merging?.kind === 'distinctOn',
      window,
    };
    const run = (each: Statement): Promise<Fetched[]> => reader.read(each, fields, row);
    const keyOf = (raw: RawRow): unknown[] => keyValues.map((valueIn) => valueIn(raw));
    const groups = readsKeysFirst
      ? await readGroups(statement, plan, { reader, read: run, row, keyOf })
      : (await run(statement)).map((fetched): Group => [fetched]);
    const valuesOf = ({ raw }: Fetched): unknown[] =>
      sortAliases.map((alias, index) =>
        cursorValue(alias ? raw[alias] : null, sort[index] as SortKey, subjects[index] as Subject, row),
      );
    return groups.map((group) => ({ group, items, sortValues: () => valuesOf(group[0]) }));
  }

  async function count(stretch?: Stretch): Promise<number> {
    const counted = { ...countedColumns(repeats ? query.schema.key : [], row), ...merged };
    const rows = { where: and([where, stretch?.where ?? TRUE]), joins: stretch?.joins };
    return Number(await reader.count({ ...counted, ...rows, orderBy: [], window: ALL, dropsLock: true }));
  }

  const sort = withoutFilteredNulls(plan.sort, query, layout);
  const takesTurns = isSimple && mayReadInTurn(layout, plan);
  const join =
    takesTurns && !reader.mayRepeatRows && sort[0] ? sortJoin(sort[0], query.schema, layout, row) : undefined;
  const stretches = takesTurns
    ? stretchesOf(sort, query.cursor, join, row)
    : [wholeSort(sort, query.cursor, row)];
  const found = await readInTurn(stretches, plan, read, count);

  const onPage = found.slice(0, plan.rows - 1);
  const loaded = new Map(
    onPage.flatMap(({ group, items }) => group.map((each) => [each, items.load(each)] as const)),
  );
  await loadIncludes(projection, [...loaded.values()], (include, parents, path) => {
    const owner = path.reduce((outer, { relation }) => outer.open(relation, false), reader);
    return fetchRelated(include, parents, owner);
  });

  // A page that reaches the last row tells the total, unless it passed over locked rows.
  const isLast = !query.cursor && found.length < plan.rows && (found.length > 0 || plan.offset === 0);
  const tellsTotal = isLast && isSimple && layout.hasLock === false;
  const total = async (): Promise<number> => (tellsTotal ? plan.offset + found.length : count());
  const sortValuesOf = (each: Found): unknown[] => each.sortValues();
  return finishPage(
    // Merged rows that come from the same row have the same sort values, so a cursor could not point between them.
    { ...plan, hasCursors: hasCursors && !(isMerged && hasRepeats(found.map(sortValuesOf))) },
    {
      rows: found,
      total: plan.count ? await total() : undefined,
      sortValuesOf,
      itemsOf: (page) =>
        page.flatMap(({ group }) => distinctItems(group.map((each) => loaded.get(each)?.item as RawRow))),
    },
  );
}

/** A count groups by the key if a join may repeat rows. Otherwise it selects only a constant. */
function countedColumns(key: readonly FieldRef[], row: Row): Pick<Statement, 'columns' | 'groupBy'> {
  const extra = new ExtraColumns(row);
  for (const field of key) extra.add(columnOf(row, field));
  const groupBy = extra.selected.map(({ alias }) => alias);
  if (key.length === 0) extra.add(keyword('1'));
  return { columns: extra.selected, groupBy };
}

function textOf(value: unknown): string {
  return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}n` : each));
}

function hasRepeats(values: readonly unknown[]): boolean {
  return new Set(values.map(textOf)).size < values.length;
}

/** Joined rows that differ in nothing that was selected are one item. */
function distinctItems(group: readonly RawRow[]): RawRow[] {
  const items = [...new Set(group)];
  if (items.length === 1) return items;
  return [...new Map(items.map((item) => [textOf(item), item])).values()];
}
