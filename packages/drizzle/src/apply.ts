import type { Query } from '@wherekit/core';
import { type Statement, searchStatement, TRUE } from '@wherekit/sql/builder';
import { Column, is, type SQLWrapper, sql } from 'drizzle-orm';
import { declaredAs } from './columns.ts';
import type { Builder, Field, Fields } from './internals.ts';
import { checkedBuilder } from './members.ts';
import { type DrizzleOptions, layoutOf, narrowOtherUses, ownSelection } from './narrow.ts';
import { type Target, written } from './render.ts';
import { targetAt } from './shape.ts';
import { withStatement } from './statement.ts';

/**
 * Puts the query's filter, sort, page and fields on a select, or its filter on an update or a delete. It changes the
 * builder and returns it, as Drizzle's own methods do.
 *
 * @example
 * ```ts
 * const rows = await applySearch(drizzleDb.select().from(productsTable), query);
 * ```
 */
export function applySearch<Given extends SQLWrapper | { toSQL(): unknown }>(
  builder: Given,
  query: Query,
  options: DrizzleOptions = {},
): Given {
  const [own, dialect] = checkedBuilder(builder, 'applySearch');
  const narrowed = narrowOtherUses(own, query, dialect, options.alias);
  const { main, context } = narrowed;
  const isFilterOnly = query.sort.length === 0 && query.limit === undefined && !query.fields;
  const selection = isFilterOnly ? undefined : ownSelection(own, narrowed.config, query);
  const layout = isFilterOnly ? undefined : layoutOf(narrowed, selection, query);
  const statement = searchStatement(query, dialect, selection !== undefined, layout);
  let { config } = narrowed;
  if (main) {
    const target = targetAt(main, context);
    config = withStatement(
      config,
      main.needsFilter || layout ? statement : { ...statement, where: TRUE },
      target,
    );
    if (!statement.keepsSelection) config.fields = fieldsOf(statement, target);
    else if (selection && statement.window) config.fields = selection;
  }
  Object.assign(own.config, config);
  for (const table of context.usedTables) own.usedTables?.add(table);
  keepConditions(own);
  return builder;
}

/** A field is selected as Drizzle's own column where there is one, so that its mode and custom type apply. */
function fieldsOf({ columns }: Statement, target: Target): Fields {
  const entries = columns.map(({ alias, operand }): [string, Field] => {
    const declared = operand.kind === 'column' ? declaredAs(target.columns, operand) : undefined;
    const isOwn = is(declared, Column) && target.hasOwnColumns;
    if (isOwn) return [alias, declared];
    const value = written(target, (text) => text.of(operand));
    return [alias, (is(declared, Column) ? value.mapWith(declared) : value).as(alias)];
  });
  return Object.fromEntries(entries);
}

/** Drizzle's `where` replaces the condition, and the search with it. On this builder it now adds to it. */
function keepConditions(builder: Builder): void {
  const { where } = Object.getPrototypeOf(builder) as Builder;
  builder.where = (condition) => {
    const { config } = builder;
    const before = config.where;
    where.call(builder, condition);
    config.where = before && config.where ? sql`(${before}) AND (${config.where})` : (before ?? config.where);
    return builder;
  };
}
