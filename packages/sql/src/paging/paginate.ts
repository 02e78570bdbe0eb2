import type { Page, PageOptions, Query } from '@wherekit/core';
import { finishPage, type PagePlan, planPage, selectedFields } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import type { Row } from '../subjects.ts';
import { and, keyword, type Sql } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { ExtraColumns, havingValues } from './columns.ts';
import { includeLoader } from './include.ts';
import type { Fetched, RawRow, Reader } from './reader.ts';
import { keysetSql, orderTerms, sortSubject } from './sort.ts';
import type { Statement } from './statement.ts';

/** One of the schema's rows. A join may have made several of it. */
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
  const plan = planPage(query, options);
  const row = rootRow(query, reader.dialect);
  const where = conditionSql(query.where, row);
  const extra = new ExtraColumns(row);
  const subjects = plan.sort.map((key) => sortSubject(key, row));
  // Ordering by selected aliases is also what DISTINCT and GROUP BY require.
  const orderBy = plan.sort
    .flatMap((key, index) => orderTerms(key, subjects[index] as Subject, row))
    .map((term) => ({ ...term, by: extra.add(term.by) }));
  const sortAliases = plan.hasCursors ? subjects.map((subject) => extra.addWhole(subject)) : [];
  const repeats = reader.mayRepeatRows && !reader.isGrouped && query.schema.key.length > 0;
  const keyValues = repeats ? query.schema.key.map((field) => extra.addField(field)) : [];
  const loadIncludes = includeLoader(options.include ? query.include : [], extra, reader);

  const statement: Statement = {
    where: query.cursor ? and([where, keysetSql(plan.sort, subjects, query.cursor, row)]) : where,
    keepsSelection: !query.fields && reader.hasSelection,
    columns: extra.selected,
    groupBy: [],
    orderBy,
    window: { limit: plan.rows, offset: plan.offset },
  };
  const read = (each: Statement): Promise<Fetched[]> =>
    reader.read(each, each.keepsSelection ? [] : selectedFields(query), row);
  const groups = repeats
    ? await readGroups(statement, plan, {
        reader,
        read,
        row,
        keyOf: (raw) => keyValues.map((valueIn) => valueIn(raw)),
      })
    : (await read(statement)).map((fetched): Group => [fetched]);
  await loadIncludes(groups.slice(0, plan.rows - 1).flat());

  return finishPage(plan, {
    rows: groups,
    total: plan.count
      ? Number(await reader.count(countStatement(where, query, reader, repeats, row)))
      : undefined,
    sortValuesOf: ([{ raw }]) => sortAliases.map((alias) => raw[alias]),
    itemsOf: (page) => page.flatMap(distinctItems),
  });
}

function countStatement(
  where: Sql,
  { schema }: Query,
  { isGrouped, hasSelection }: Reader,
  repeats: boolean,
  row: Row,
): Statement {
  const extra = new ExtraColumns(row);
  if (repeats) for (const field of schema.key) extra.addField(field);
  else extra.add(keyword('1'));
  const groupBy = repeats ? extra.selected.map(({ alias }) => alias) : [];
  return {
    where,
    keepsSelection: isGrouped && hasSelection,
    columns: extra.selected,
    groupBy,
    orderBy: [],
    window: ALL,
  };
}

interface Source {
  readonly reader: Reader;
  readonly row: Row;
  read(statement: Statement): Promise<Fetched[]>;
  keyOf(raw: RawRow): unknown[];
}

/** For a builder with a join: first the page's keys, and then every joined row that has one of them. */
async function readGroups(
  statement: Statement,
  plan: PagePlan,
  { reader, read, row, keyOf }: Source,
): Promise<Group[]> {
  const idOf = ({ raw }: Fetched): string => JSON.stringify(keyOf(raw));
  // Most joins repeat nothing. With no offset that can be seen from the rows themselves, and an index can serve them.
  if (plan.offset === 0 && plan.sort.every((key) => key.kind !== 'random')) {
    const rows = await read(statement);
    if (new Set(rows.map(idOf)).size === rows.length) return rows.map((fetched) => [fetched]);
  }
  const groupBy = statement.columns
    .filter(({ operand }) => operand !== row.rules.random)
    .map(({ alias }) => alias);
  const heads = await reader.read({ ...statement, keepsSelection: false, groupBy }, [], row);
  if (heads.length === 0) return [];
  const keys = havingValues(
    plan.query.schema.key,
    heads.map(({ raw }) => keyOf(raw)),
    row,
  );
  const groups = new Map(heads.map((head): [string, Fetched[]] => [idOf(head), []]));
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
function distinctItems(group: Group): RawRow[] {
  const items = [...new Set(group.map(({ item }) => item))];
  if (items.length === 1) return items;
  const textOf = (item: RawRow): string =>
    JSON.stringify(item, (_, value) => (typeof value === 'bigint' ? `${value}n` : value));
  return [...new Map(items.map((item) => [textOf(item), item])).values()];
}
