import type { Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { type Statement, searchStatement, TRUE } from '@wherekit/sql/builder';
import {
  type Expression,
  ExpressionWrapper,
  ParensNode,
  type SelectQueryBuilder,
  type SqlBool,
} from 'kysely';
import { type Target, toNode } from './render.ts';
import { mainTarget } from './tables.ts';
import type { KyselyOptions } from './where.ts';

export type AnyBuilder = SelectQueryBuilder<
  Record<string, Record<string, unknown>>,
  string,
  Record<string, unknown>
>;

/** A builder that selects nothing gets the schema's fields, under their names. */
export type RowOf<Output> = [keyof Output] extends [never] ? Record<string, unknown> : Output;

/**
 * A select with the query's filter, sort, page and fields.
 *
 * @example
 * ```ts
 * const rows = await applySearch(db.selectFrom('products').selectAll(), query).execute();
 * ```
 */
export function applySearch<DB, Table extends keyof DB, Output>(
  builder: SelectQueryBuilder<DB, Table, Output>,
  query: Query,
  options: KyselyOptions = {},
): SelectQueryBuilder<DB, Table, RowOf<Output>> {
  const node = builder.toOperationNode();
  const statement = searchStatement(
    query,
    dialectOf(query, options.dialect, 'applySearch'),
    !!node.selections?.length,
  );
  const applied = applyStatement(
    builder as unknown as AnyBuilder,
    statement,
    mainTarget(node, query, options),
  );
  return applied as unknown as SelectQueryBuilder<DB, Table, RowOf<Output>>;
}

/** It goes through the builder's own methods, so that plugins such as `CamelCasePlugin` see every name. */
export function applyStatement(given: AnyBuilder, statement: Statement, target: Target): AnyBuilder {
  const { where, keepsSelection, columns, groupBy, orderBy, window } = statement;
  const wrapped = (node: Parameters<typeof toNode>[0]): ExpressionWrapper<never, never, SqlBool> =>
    new ExpressionWrapper(toNode(node, target));
  let builder = keepsSelection ? given : (given.clearSelect() as AnyBuilder);
  if (where !== TRUE) builder = bracketed(builder).where(wrapped(where) as Expression<SqlBool>);
  if (columns.length > 0)
    builder = builder.select(columns.map(({ alias, operand }) => wrapped(operand).as(alias)));
  if (groupBy.length > 0) builder = builder.groupBy(groupBy);
  if (orderBy) builder = builder.clearOrderBy();
  for (const { by, descending, nulls } of orderBy ?? []) {
    builder = builder.orderBy(typeof by === 'string' ? by : wrapped(by), (item) => {
      const directed = descending ? item.desc() : item.asc();
      return nulls === undefined
        ? directed
        : nulls === 'first'
          ? directed.nullsFirst()
          : directed.nullsLast();
    });
  }
  if (!window) return builder;
  builder = builder.clearLimit().clearOffset();
  if (window.limit !== undefined) builder = builder.limit(window.limit);
  return window.offset > 0 ? builder.offset(window.offset) : builder;
}

/** The existing condition goes in brackets, as raw SQL may hold an OR. */
function bracketed(builder: AnyBuilder): AnyBuilder {
  const existing = builder.toOperationNode().where?.where;
  return existing
    ? builder.clearWhere().where(new ExpressionWrapper<never, never, SqlBool>(ParensNode.create(existing)))
    : builder;
}
