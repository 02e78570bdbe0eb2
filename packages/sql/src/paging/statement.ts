import type { Dialect, Query } from '@wherekit/core';
import { type FieldRef, selectedFields, totalSort, unsupported } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { coordinatesOf } from '../geo.ts';
import { leavesOf } from '../print.ts';
import { columnOf, type Row, subjectOf } from '../subjects.ts';
import { and, type Column, type Operand, type Sql, TRUE } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { checkVisible, type Layout, type Merging, mergedTerms, mergingOf } from './merging.ts';
import { withoutFilteredNulls } from './missing.ts';
import { lastTieBreaks, type OrderTerm } from './sort.ts';
import type { Join } from './sort-join.ts';
import { wholeSort } from './stretches.ts';

export interface Selected<What extends Operand = Operand> {
  readonly alias: string;
  readonly operand: What;
}

/**
 * What to do to a caller's SELECT.
 *
 * @example
 * ```ts
 * const { where, orderBy, window }: Statement = searchStatement(query, 'postgres', false);
 * ```
 */
export interface Statement<What extends Operand = Operand> {
  /** ANDed onto the caller's conditions. */
  readonly where: Sql;
  /** Whether the caller's own selection stays, and with it a DISTINCT. */
  readonly keepsSelection: boolean;
  /** @internal The selection is kept only because GROUP BY or HAVING may need it. Items hold the query's fields. */
  readonly hidesSelection?: boolean;
  readonly columns: readonly Selected<What>[];
  /** @internal Only for a reader with a `layout`. */
  readonly joins?: readonly Join[] | undefined;
  /** Aliases of `columns`, or `table.column`. */
  readonly groupBy: readonly string[];
  /** @internal Groups by this many of the first selected values, as in `GROUP BY 1, 2`, instead of a DISTINCT. */
  readonly groupsByFirst?: number;
  /**
   * @internal The terms of `orderBy` go first in the caller's DISTINCT ON and ORDER BY. A plain DISTINCT becomes a
   * DISTINCT ON these terms.
   */
  readonly leadsDistinctOn?: boolean;
  /** @internal The caller's row lock, such as FOR UPDATE, is left out. */
  readonly dropsLock?: boolean;
  /** Replaces the caller's order. A string is a name, as in `groupBy`. Undefined leaves that order alone. */
  readonly orderBy: readonly (Omit<OrderTerm, 'by'> & { readonly by: Operand | string })[] | undefined;
  /** Replaces the caller's limit and offset. Undefined leaves them alone. */
  readonly window: { readonly limit: number | undefined; readonly offset: number } | undefined;
}

/**
 * A field's column, or the two of a place.
 *
 * @example
 * ```ts
 * const namesOf = (...[, fields, row]: Parameters<Reader['read']>) =>
 *   fields.flatMap((field) => columnsOf(field, row)).map((column) => column.name);
 * ```
 */
export function columnsOf(field: FieldRef, row: Row): Column[] {
  return field.type === 'geo' ? coordinatesOf(row, field) : [columnOf(row, field)];
}

/**
 * The statement for `applySearch`. A query from `parse` leaves the order, the page and the selection alone.
 *
 * @example
 * ```ts
 * searchStatement(parseRequest('limit=10&page=2', products), 'postgres', false).window; // { limit: 10, offset: 10 }
 * ```
 */
export function searchStatement(query: Query, dialect: Dialect, hasSelection: boolean): Statement<Column>;
/** @internal With a layout, it also selects derived values. */
export function searchStatement(
  query: Query,
  dialect: Dialect,
  hasSelection: boolean,
  layout: Layout | undefined,
): Statement;
export function searchStatement(
  query: Query,
  dialect: Dialect,
  hasSelection: boolean,
  layout?: Layout,
): Statement {
  const { cursor, limit, offset } = query;
  const keys = limit === undefined ? query.sort : totalSort(query.sort, query.schema);
  // The rows before a cursor are fetched backwards, and only `paginate` can turn them round again.
  if (cursor?.direction === 'before') throw unsupported('A cursor to the previous page', 'applySearch');
  const row = rootRow(query, dialect);
  const { sort, subjects, where } = wholeSort(withoutFilteredNulls(keys, query, layout), cursor, row);
  const keepsSelection = !query.fields && (hasSelection || limit === undefined);
  const merging = layout && sort.length > 0 ? mergingOf(layout, query) : undefined;
  const terms = sort.flatMap((key, i) => mergedTerms(key, subjects[i] as Subject, row, merging));
  const statement: Statement = {
    where: and([filterSql(query, row, layout), where]),
    keepsSelection,
    columns: (keepsSelection ? [] : selectedFields(query)).flatMap((field): Selected[] =>
      field.derived && layout
        ? [{ alias: field.name, operand: subjectOf(row, field).operand }]
        : columnsOf(field, row).map((operand) => ({
            alias: field.type === 'geo' ? operand.name : field.name,
            operand,
          })),
    ),
    groupBy: [],
    orderBy: sort.length > 0 ? [...terms, ...(merging ? [] : lastTieBreaks(query, row))] : undefined,
    window: limit === undefined ? undefined : { limit, offset },
  };
  checkVisible(layout, [...terms.map(({ by }) => by), ...statement.columns.map(({ operand }) => operand)]);
  return merging ? { ...statement, ...mergedOrder(terms, merging, keepsSelection, row) } : statement;
}

export function filterSql(query: Query, row: Row, layout: Layout | undefined): Sql {
  return layout?.main.needsFilter === false ? TRUE : conditionSql(query.where, row);
}

/** The order for a select that merges rows. Unlike `paginate`, `applySearch` may not select what it sorts by. */
function mergedOrder(
  terms: readonly OrderTerm[],
  merging: Merging,
  keepsSelection: boolean,
  { rules }: Row,
): Partial<Pick<Statement, 'orderBy' | 'groupBy' | 'groupsByFirst' | 'leadsDistinctOn'>> {
  const orderBy = [...terms, ...merging.tieBreaks];
  if (merging.kind === 'group') return { orderBy };
  if (merging.kind === 'distinct') {
    if (!merging.hasKey && !keepsSelection)
      throw unsupported('Choosing the fields of a DISTINCT', 'applySearch');
    if (!merging.hasKey && merging.hasRawDistinct && !rules.sortsDistinctFreely)
      throw new TypeError(
        "applySearch cannot sort a raw DISTINCT. Use the builder's distinct(), or paginate.",
      );
    if (!merging.hasKey) return { orderBy, groupsByFirst: merging.positions };
    if (rules.sortsDistinctFreely) return { groupBy: keepsSelection ? [] : merging.keyColumns };
    if (keepsSelection && terms.every(({ by }) => by.kind === 'column' && merging.has(by.name))) return {};
    if (keepsSelection && !merging.fitsDistinctOn)
      throw unsupported('This sort of a DISTINCT', 'applySearch');
  }
  // PostgreSQL cannot tell that two numbered parameters are equal, so DISTINCT ON would not match ORDER BY.
  const differsEachTime = ({ by }: OrderTerm): boolean =>
    by === rules.random || leavesOf(by).some(({ kind }) => kind === 'parameter');
  if (terms.some(differsEachTime)) throw unsupported('This sort of a DISTINCT', 'applySearch');
  return { leadsDistinctOn: true };
}
