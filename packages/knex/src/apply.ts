import type { Query } from '@wherekit/core';
import { type Statement, searchStatement, TRUE } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { bracketConditions, hasClause } from './internals.ts';
import { addCondition, columnName, toRaw } from './render.ts';
import { type KnexOptions, type Target, targetOf } from './target.ts';

/**
 * Puts the query's filter, sort, page and fields on a select, and returns the same builder.
 *
 * @example
 * ```ts
 * const rows = await applySearch(knex('products'), parseRequest('sort=-price&limit=10', products));
 * ```
 */
export function applySearch<Builder extends Knex.QueryBuilder>(
  builder: Builder,
  query: Query,
  options: KnexOptions = {},
): Builder {
  const target = targetOf(builder, query, options);
  applyStatement(builder, searchStatement(query, target.dialect, hasClause(builder, 'columns')), target);
  return builder;
}

export function applyStatement(builder: Knex.QueryBuilder, statement: Statement, target: Target): void {
  const { where, keepsSelection, columns, groupBy, orderBy, window } = statement;
  bracketConditions(builder);
  if (where !== TRUE) addCondition(builder, where, target);
  if (!keepsSelection) builder.clearSelect();
  for (const { alias, operand } of columns) {
    builder.select({
      [alias]: operand.kind === 'column' ? columnName(operand, target) : toRaw(operand, target),
    });
  }
  for (const alias of groupBy) builder.groupBy(alias);
  if (orderBy) builder.clearOrder();
  for (const { by, descending, nulls } of orderBy ?? []) {
    const direction = descending ? 'desc' : 'asc';
    const name = typeof by === 'string' ? by : by.kind === 'column' ? columnName(by, target) : undefined;
    // Knex's own null order is a sort by `IS NULL` on some databases, which no index serves.
    const clause = nulls ? `${direction} nulls ${nulls}` : direction;
    if (name === undefined)
      builder.orderByRaw(`? ${clause}`, [toRaw(by as Exclude<typeof by, string>, target)]);
    else if (nulls) builder.orderByRaw(`?? ${clause}`, [name]);
    else builder.orderBy(name, direction);
  }
  if (!window) return;
  builder.clear('limit').clear('offset');
  if (window.limit !== undefined) builder.limit(window.limit);
  if (window.offset > 0) builder.offset(window.offset);
}
