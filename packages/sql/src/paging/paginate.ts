import type { Page, PageOptions, Query } from '@wherekit/core';
import {
  type FieldRef,
  finishPage,
  loadIncludes,
  type PagePlan,
  planPage,
  planProjection,
  type SortKey,
} from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { columnOf, type Row } from '../subjects.ts';
import { and, keyword } from '../tree.ts';
import { rootRow } from '../where.ts';
import { ExtraColumns, havingValues } from './columns.ts';
import { fetchRelated } from './include.ts';
import { itemReading } from './items.ts';
import { checkVisible, mergedTerms, mergingOf } from './merging.ts';
import type { Fetched, RawRow, Reader } from './reader.ts';
import { cursorValue, keysetSql, lastTieBreaks, sortSubject } from './sort.ts';
import { columnsOf, filterSql, type Statement } from './statement.ts';

/** The result rows for one of the schema's rows. A join may give several. */
type Group = [Fetched, ...Fetched[]];

const ALL = { limit: undefined, offset: 0 };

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
  const projection = planProjection(query, options);
  const merging = layout && mergingOf(layout, query, projection);
  const where = filterSql(query, row, layout);
  const extra = new ExtraColumns(row);
  const subjects = plan.sort.map((key) => sortSubject(key, row));
  // Ordering by selected aliases is also what DISTINCT and GROUP BY require.
  const orderBy = plan.sort
    .flatMap((key, index) => mergedTerms(key, subjects[index] as Subject, row, merging))
    .map((term) => ({ ...term, by: extra.add(term.by) }));
  const hasCursors = plan.hasCursors && merging?.hasKey !== false;
  const sortAliases = hasCursors ? subjects.map((subject) => extra.add(row.rules.cursors.read(subject))) : [];
  // A DISTINCT that selects the key merges no two of the schema's rows.
  const isMerged =
    reader.isGrouped || (merging !== undefined && (merging.kind !== 'distinct' || !merging.hasKey));
  const canReadByKey = !isMerged && query.schema.key.length > 0;
  const repeats = canReadByKey && reader.mayRepeatRows;
  // A lock would also hold the rows that an offset skips.
  const readsKeysFirst = repeats || (canReadByKey && layout?.waitsForLocks === true && plan.offset > 0);
  const keyValues = readsKeysFirst ? query.schema.key.map((field) => extra.addField(field)) : [];

  const items = itemReading(projection, extra, row);
  const showsSelection = !query.fields && !projection.isPlain && reader.hasSelection;
  const fields = showsSelection ? [] : items.fields;
  checkVisible(layout, [
    ...extra.selected.map(({ operand }) => operand),
    ...fields.flatMap((field) => columnsOf(field, row)),
  ]);
  const merged = {
    // A GROUP BY or HAVING may rely on the selection.
    keepsSelection: isMerged && reader.hasSelection,
    groupsByFirst: merging?.hasKey === false ? merging.positions : 0,
  };
  const statement: Statement = {
    ...merged,
    where: query.cursor ? and([where, keysetSql(plan.sort, subjects, query.cursor, row)]) : where,
    keepsSelection: showsSelection || merged.keepsSelection,
    hidesSelection: !showsSelection,
    columns: extra.selected,
    groupBy: [],
    orderBy: [...orderBy, ...(merging?.tieBreaks ?? lastTieBreaks(query, row))],
    leadsDistinctOn: merging?.kind === 'distinctOn',
    window: { limit: plan.rows, offset: plan.offset },
  };
  const read = (each: Statement): Promise<Fetched[]> => reader.read(each, fields, row);
  const groups = readsKeysFirst
    ? await readGroups(statement, plan, {
        reader,
        read,
        row,
        keyOf: (raw) => keyValues.map((valueIn) => valueIn(raw)),
      })
    : (await read(statement)).map((fetched): Group => [fetched]);
  const onPage = groups.slice(0, plan.rows - 1).flat();
  const loaded = new Map(onPage.map((fetched) => [fetched, items.load(fetched)]));
  await loadIncludes(projection, [...loaded.values()], (include, parents, path) => {
    const owner = path.reduce((outer, { relation }) => outer.open(relation, false), reader);
    return fetchRelated(include, parents, owner);
  });

  const sortValuesOf = ([{ raw }]: Group): unknown[] =>
    sortAliases.map((alias, index) =>
      cursorValue(raw[alias], plan.sort[index] as SortKey, subjects[index] as Subject, row),
    );
  const counted = { ...countedColumns(repeats ? query.schema.key : [], row), ...merged, where };
  return finishPage(
    // Merged rows that come from the same row have the same sort values, so a cursor could not point between them.
    { ...plan, hasCursors: hasCursors && !(isMerged && hasRepeats(groups.map(sortValuesOf))) },
    {
      rows: groups,
      total: plan.count
        ? Number(await reader.count({ ...counted, orderBy: [], window: ALL, dropsLock: true }))
        : undefined,
      sortValuesOf,
      itemsOf: (page) =>
        page.flatMap((group) => distinctItems(group.map((each) => loaded.get(each)?.item as RawRow))),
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

interface GroupReading {
  readonly reader: Reader;
  readonly row: Row;
  read(statement: Statement): Promise<Fetched[]>;
  keyOf(raw: RawRow): unknown[];
}

/** For a builder with a join: first the page's keys, and then every joined row that has one of them. */
async function readGroups(
  statement: Statement,
  plan: PagePlan,
  { reader, read, row, keyOf }: GroupReading,
): Promise<Group[]> {
  const idOf = ({ raw }: Fetched): string => JSON.stringify(keyOf(raw));
  // Most joins repeat no row, so the plain statement, which an index can serve, is tried first. That works only with no
  // offset, as repeats among the skipped rows could not be seen.
  if (plan.offset === 0 && plan.sort.every((key) => key.kind !== 'random')) {
    const rows = await read(statement);
    if (new Set(rows.map(idOf)).size === rows.length) return rows.map((fetched) => [fetched]);
  }
  const groupBy = statement.columns
    .filter(({ operand }) => operand !== row.rules.random)
    .map(({ alias }) => alias);
  const keyRows = await reader.read(
    { ...statement, keepsSelection: false, groupBy, dropsLock: true },
    [],
    row,
  );
  if (keyRows.length === 0) return [];
  const keys = havingValues(
    plan.query.schema.key,
    keyRows.map(({ raw }) => keyOf(raw)),
    row,
  );
  const groups = new Map(keyRows.map((keyRow): [string, Fetched[]] => [idOf(keyRow), []]));
  for (const fetched of await read({
    ...statement,
    where: and([statement.where, keys]),
    orderBy: undefined,
    window: ALL,
  })) {
    groups.get(idOf(fetched))?.push(fetched);
  }
  // A row may have been deleted in between.
  return [...groups.values()].filter((group): group is Group => group.length > 0);
}

/** Joined rows that differ in nothing that was selected are one item. */
function distinctItems(group: readonly RawRow[]): RawRow[] {
  const items = [...new Set(group)];
  if (items.length === 1) return items;
  return [...new Map(items.map((item) => [textOf(item), item])).values()];
}
