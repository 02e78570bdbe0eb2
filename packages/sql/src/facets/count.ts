import type { Dialect, FacetValue } from '@wherekit/core';
import { type FacetPlan, finishFacet, unsupported } from '@wherekit/core/adapter';
import { unmarked } from '../dialects/cursors/verbatim.ts';
import type { FacetRules } from '../dialects/facets/facet-rules.ts';
import { FACET_RULES } from '../dialects/facets/rules.ts';
import { ExtraColumns } from '../paging/columns.ts';
import { ALL } from '../paging/groups.ts';
import { checkVisible, type Layout, mergingOf } from '../paging/merging.ts';
import { scalarReader } from '../paging/plain.ts';
import type { RawRow, Reader } from '../paging/reader.ts';
import { certaintyOf } from '../paging/sort-join.ts';
import { filterSql, type Selected, type Statement } from '../paging/statement.ts';
import { columnOf, type Row } from '../subjects.ts';
import { column, type Fragment, keyword, list, type Operand, sql, TRUE } from '../tree.ts';
import { rootRow } from '../where.ts';
import { type Values, valuesOf } from './values.ts';

/**
 * The alias of the caller's select in a `FacetStatement`.
 *
 * @internal
 */
export const FACET_ROWS = 'wkrows';

/**
 * `SELECT columns FROM before (rows) AS wkrows after`, where `rows` is put on the caller's select. Its common table
 * expressions go on the outermost select, as one of them may stand in for a related table.
 *
 * @internal
 */
export interface FacetStatement {
  readonly columns: readonly Selected[];
  readonly before: Fragment;
  readonly rows: Statement;
  readonly after: Fragment;
}

/** A caller's builder, narrowed for one facet's query. */
interface FacetReader extends Pick<Reader, 'hasSelection' | 'mayRepeatRows' | 'isGrouped'> {
  readonly dialect: Dialect;
  readonly layout?: Layout | undefined;
  run(statement: FacetStatement): Promise<RawRow[]>;
}

const KEY = keyword('wkkey');
const GROUP = keyword('wkgroups.wkkey');

/** Adds the columns that a group's value is read from, and gives a function that reads it. */
function valueReader(
  { subject, grouping, isJson }: Values,
  columns: Selected[],
  row: Row,
): (raw: RawRow) => unknown {
  const select = (operand: Operand): string => {
    columns.push({ alias: 'wkvalue', operand });
    return 'wkvalue';
  };
  const operand = grouping.value?.(GROUP) ?? GROUP;
  const { field } = subject;
  if (field.type === 'text' || field.type === 'enum') {
    const alias = select(row.rules.plain.marked(operand, field));
    return (raw) => (raw[alias] === null ? null : unmarked(raw[alias]));
  }
  // A number in JSON may be too large for a double.
  const type = isJson && field.type === 'float' ? 'decimal' : field.type;
  return scalarReader({ ...subject, operand, field: { ...field, type } }, select, row);
}

/** What stands before and after the caller's rows. `identity` tells the schema's rows apart, where one may repeat. */
function groupsAround(
  { joins, where, grouping }: Values,
  identity: readonly Operand[],
  limit: number,
  { countsDistinct }: FacetRules,
  { rules }: Row,
): [Fragment, Fragment] {
  const ids = identity.map((each, index) => sql`${each} AS ${keyword(`wkid${index}`)}`);
  const selected = list([...ids, sql`${grouping.key} AS ${KEY}`], ', ');
  const isInCount = countsDistinct && ids.length === 1;
  const count = keyword(isInCount ? 'COUNT(DISTINCT wkid0)' : 'COUNT(*)');
  const select = keyword(ids.length > 0 && !isInCount ? 'SELECT DISTINCT' : 'SELECT');
  const filter = where === TRUE ? keyword('') : sql` WHERE ${where}`;
  const byValue = grouping.order?.(KEY) ?? KEY;
  const ties = rules.nulls.haveClause ? sql`${byValue} NULLS LAST` : sql`${KEY} IS NULL, ${byValue}`;
  const order = sql`${count} DESC, ${ties}`;
  return [
    sql`(SELECT ${KEY}, ${count} AS wkcount FROM (${select} ${selected} FROM `,
    sql`${list(joins, '')}${filter}) AS wkvalues GROUP BY ${KEY} ORDER BY ${order} LIMIT ${keyword(String(limit))})`,
  ];
}

/**
 * Counts one facet, with one statement. The adapter gives the text from `before` to `after` the alias `wkgroups`.
 *
 * @internal
 */
export async function readFacet(reader: FacetReader, plan: FacetPlan): Promise<FacetValue[]> {
  const { query, via, field, name } = plan;
  const { layout } = reader;
  const merging = layout && mergingOf(layout, query);
  if (merging ? !merging.hasKey : reader.isGrouped)
    throw unsupported(`The facet "${name}"`, 'this list, whose rows are merged');
  const isMerged = merging !== undefined && (reader.isGrouped || merging.kind !== 'distinct');

  const row = rootRow(query, reader.dialect);
  const where = filterSql(query, row, layout);
  const extra = new ExtraColumns(row);
  const pass = (operand: Operand): Operand =>
    column({ alias: FACET_ROWS, table: FACET_ROWS }, extra.add(operand));
  const rules = FACET_RULES[reader.dialect];
  const values = valuesOf(plan, { row, pass }, rules);
  const key = query.schema.key.map((each): Operand => columnOf(row, each));
  const multiplies =
    field.array || via.some(({ relation }) => relation.many) || !certaintyOf(via, query.schema).isUnique;
  const repeats = key.length > 0 && (reader.mayRepeatRows || isMerged);
  const identity =
    multiplies || repeats ? (key.length > 0 ? key : [keyword('ROW_NUMBER() OVER ()')]).map(pass) : [];
  checkVisible(
    layout,
    extra.selected.map(({ operand }) => operand),
  );

  const columns: Selected[] = [{ alias: 'wkcount', operand: keyword('wkgroups.wkcount') }];
  const valueIn = valueReader(values, columns, row);
  const [before, after] = groupsAround(values, identity, plan.limit, rules, row);
  const rows: Statement = {
    where,
    // A GROUP BY or HAVING may rely on the selection.
    keepsSelection: isMerged && reader.hasSelection,
    columns: extra.selected,
    groupBy: [],
    orderBy: [],
    window: ALL,
    dropsLock: true,
  };
  const found = await reader.run({ columns, before, rows, after });
  return finishFacet(
    plan,
    found.map((raw) => ({ value: valueIn(raw), count: Number(raw.wkcount) })),
  );
}
