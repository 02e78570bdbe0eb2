import type { Query } from '@wherekit/core';
import { type Operand, type Statement, searchStatement, TRUE } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import {
  addClauses,
  bracketConditions,
  dropDistinct,
  dropLock,
  hasSelection,
  internalsOf,
  moveDistinctOnFirst,
  removeClauses,
} from './internals.ts';
import { addOurClauses, layoutOf, narrowOtherUses, sortableMain } from './narrow.ts';
import { addCondition, columnName, toRaw } from './render.ts';
import type { KnexOptions, Target } from './target.ts';
import { whereSearch } from './where.ts';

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
  if (query.sort.length === 0 && query.limit === undefined && !query.fields)
    return whereSearch(builder, query, options);
  const main = sortableMain(builder, narrowOtherUses(builder, query, options), query);
  const { target } = main;
  checkMethod(builder, query, target);
  const statement = searchStatement(query, target.dialect, hasSelection(builder), layoutOf(builder, main));
  applyStatement(builder, statement, target, query);
  return builder;
}

/** Knex silently ignores the page in a write, and would change every row that matches. */
function checkMethod(builder: Knex.QueryBuilder, { offset, fields }: Query, { dialect }: Target): void {
  const method = internalsOf(builder)._method;
  if (method === 'select' || method === 'first' || (method === 'pluck' && !fields)) return;
  if (method === 'update' && dialect === 'mysql' && offset === 0) return;
  throw new TypeError(`applySearch cannot sort, page or choose the fields of ${method}(). Use whereSearch.`);
}

/**
 * Changes the builder as the statement says.
 *
 * @internal
 */
export function applyStatement(
  builder: Knex.QueryBuilder,
  statement: Statement,
  target: Target,
  query: Query,
): void {
  const { keepsSelection, orderBy, leadsDistinctOn, window } = statement;
  const distinctOn = removeClauses(builder, (clause) => clause.distinctOn === true).slice(-1);
  const ownOrder = orderBy ? removeClauses(builder, ({ grouping }) => grouping === 'order') : [];
  bracketConditions(builder);
  if (!keepsSelection) builder.clearSelect();
  if (statement.groupsByFirst || leadsDistinctOn) dropDistinct(builder);
  addOurClauses(builder, query, target, (into, at) => {
    addClausesOf(statement, into, at);
    if (!leadsDistinctOn || !orderBy?.length) return addClauses(into, distinctOn);
    const leading = orderBy.map(({ by }) => nameOrRaw(by, at));
    into.distinctOn([...leading, ...distinctOn.flatMap(({ value }) => value)] as string[]);
  });
  if (leadsDistinctOn || distinctOn.length > 0) moveDistinctOnFirst(builder);
  if (leadsDistinctOn) addClauses(builder, ownOrder);
  if (statement.dropsLock) dropLock(builder);
  if (!window) return;
  builder.clear('limit').clear('offset');
  if (window.limit !== undefined) builder.limit(window.limit);
  if (window.offset > 0) builder.offset(window.offset);
}

function nameOrRaw(value: Operand | string, target: Target): string | Knex.Raw {
  if (typeof value === 'string') return value;
  // Knex would split a name at its dots.
  return value.kind === 'column' && !value.name.includes('.')
    ? columnName(value, target)
    : toRaw(value, target);
}

function addClausesOf(statement: Statement, builder: Knex.QueryBuilder, target: Target): void {
  const { where, columns, groupBy, groupsByFirst = 0, orderBy = [] } = statement;
  for (const { rows, alias, on } of statement.joins ?? [])
    builder.joinRaw(`inner join ? as ${alias} on ?`, [toRaw(rows, target), toRaw(on, target)]);
  if (where !== TRUE) addCondition(builder, where, target);
  for (const { alias, operand } of columns) builder.select({ [alias]: nameOrRaw(operand, target) });
  for (const name of groupBy) builder.groupBy(name);
  for (let position = 1; position <= groupsByFirst; position++) builder.groupByRaw(String(position));
  for (const { by, descending, nulls } of orderBy) {
    const direction = descending ? 'desc' : 'asc';
    const value = nameOrRaw(by, target);
    // Knex's own null order is a sort by `IS NULL` on some databases, which no index serves.
    const clause = nulls ? `${direction} nulls ${nulls}` : direction;
    if (typeof value !== 'string') builder.orderByRaw(`? ${clause}`, [value]);
    else if (nulls) builder.orderByRaw(`?? ${clause}`, [value]);
    else builder.orderBy(value, direction);
  }
}
