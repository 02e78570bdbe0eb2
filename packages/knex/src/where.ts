import type { Query } from '@wherekit/core';
import { whereSql } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { bracketConditions } from './internals.ts';
import { addOurClauses, narrowOtherUses } from './narrow.ts';
import { addCondition } from './render.ts';
import type { KnexOptions } from './target.ts';

/**
 * Narrows a select, update or delete to the rows that the query matches, and returns the same builder.
 *
 * @example
 * ```ts
 * const rows = await whereSearch(knex('products').where('tenant_id', 7), query);
 * ```
 */
export function whereSearch<Builder extends Knex.QueryBuilder>(
  builder: Builder,
  query: Query,
  options: KnexOptions = {},
): Builder {
  const main = narrowOtherUses(builder, query, options);
  if (!main) return builder;
  const condition = main.table.needsFilter ? whereSql(query, main.target.dialect) : undefined;
  // The brackets are added for an empty filter too, so that a later condition means the same whatever the user typed.
  bracketConditions(builder);
  if (condition)
    addOurClauses(builder, query, main.target, (into, target) => addCondition(into, condition, target));
  return builder;
}
