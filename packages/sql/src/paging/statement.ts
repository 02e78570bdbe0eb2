import type { Dialect, Query } from '@wherekit/core';
import { type FieldRef, selectedFields, unsupported } from '@wherekit/core/adapter';
import { coordinatesOf } from '../geo.ts';
import { columnOf, type Row } from '../subjects.ts';
import { and, type Column, type Operand, type Sql } from '../tree.ts';
import { conditionSql, rootRow } from '../where.ts';
import { keysetSql, type OrderTerm, orderTerms, sortSubject } from './sort.ts';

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
  /** Whether the caller's own selection stays. */
  readonly keepsSelection: boolean;
  readonly columns: readonly Selected<What>[];
  /** Aliases of `columns`. */
  readonly groupBy: readonly string[];
  /** Replaces the caller's order. A string is an alias of `columns`. Undefined leaves that order alone. */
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
export function searchStatement(query: Query, dialect: Dialect, hasSelection: boolean): Statement<Column> {
  const { sort, cursor, limit, offset } = query;
  // The rows before a cursor are fetched backwards, and only `paginate` can turn them round again.
  if (cursor?.direction === 'before') throw unsupported('A cursor to the previous page', 'applySearch');
  const row = rootRow(query, dialect);
  const subjects = sort.map((key) => sortSubject(key, row));
  const keepsSelection = !query.fields && (hasSelection || limit === undefined);
  return {
    where: and([conditionSql(query.where, row), ...(cursor ? [keysetSql(sort, subjects, cursor, row)] : [])]),
    keepsSelection,
    columns: (keepsSelection ? [] : selectedFields(query)).flatMap((field) =>
      columnsOf(field, row).map((operand) => ({
        alias: field.type === 'geo' ? operand.name : field.name,
        operand,
      })),
    ),
    groupBy: [],
    orderBy:
      sort.length > 0
        ? sort.flatMap((key, i) => orderTerms(key, subjects[i] as (typeof subjects)[number], row))
        : undefined,
    window: limit === undefined ? undefined : { limit, offset },
  };
}
