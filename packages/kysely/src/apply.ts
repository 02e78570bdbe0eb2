import type { Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { type Operand, type Sql, type Statement, searchStatement, TRUE } from '@wherekit/sql/builder';
import {
  type AliasedExpression,
  AndNode,
  BinaryOperationNode,
  ExpressionWrapper,
  type OperationNode,
  type OrderByItemBuilder,
  ParensNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
  type SqlBool,
  sql,
} from 'kysely';
import { withoutReplaced } from './modifiers.ts';
import { type AnyBuilder, layoutOf, narrowOtherUses } from './narrow.ts';
import { type Target, targetAt, toNode } from './render.ts';
import { rewritePlugin } from './rewrite.ts';
import { checkInstalledVersion } from './version.ts';
import type { KyselyOptions } from './where.ts';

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
  checkInstalledVersion();
  const dialect = dialectOf(query, options.dialect, 'applySearch');
  const narrowed = narrowOtherUses(builder as unknown as AnyBuilder, query, dialect, options.alias);
  const { node, main } = narrowed;
  const isFilterOnly = query.sort.length === 0 && query.limit === undefined && !query.fields;
  const layout = isFilterOnly ? undefined : layoutOf(narrowed, query, dialect);
  const statement = searchStatement(query, dialect, !!node.selections?.length, layout);
  const where = main?.needsFilter || layout ? statement.where : TRUE;
  const applied = main
    ? applyStatement(narrowed.builder, node, { ...statement, where }, targetAt(main, dialect))
    : narrowed.builder;
  return applied as unknown as SelectQueryBuilder<DB, Table, RowOf<Output>>;
}

function expressionOf(node: OperationNode): ExpressionWrapper<never, never, SqlBool> {
  return new ExpressionWrapper(node);
}

/**
 * Applies the statement through the builder's own methods, so that plugins such as `CamelCasePlugin` see every name.
 * `node` is the builder's current statement.
 */
export function applyStatement(
  given: AnyBuilder,
  node: SelectQueryNode,
  statement: Statement,
  target: Target,
): AnyBuilder {
  const { where, keepsSelection, columns, groupBy, groupsByFirst = 0, window } = statement;
  const wrapped = (part: Sql | Operand): ExpressionWrapper<never, never, SqlBool> =>
    expressionOf(toNode(part, target));
  // The brackets are added for an empty filter too, so that a later condition means the same whatever the user typed.
  let builder = bracketed(given, node);
  if (!keepsSelection) builder = builder.clearSelect() as AnyBuilder;
  for (const { rows, alias, on } of statement.joins ?? []) {
    // A raw alias is safe from plugins that map names.
    const joined = wrapped(rows).as(sql.raw(alias)) as AliasedExpression<unknown, string>;
    builder = builder.innerJoin(joined, (join) => join.on(wrapped(on))) as unknown as AnyBuilder;
  }
  if (where !== TRUE) builder = builder.where(wrapped(where));
  if (columns.length > 0)
    builder = builder.select(columns.map(({ alias, operand }) => wrapped(operand).as(alias)));
  if (groupBy.length > 0) builder = builder.groupBy(groupBy);
  for (let position = 1; position <= groupsByFirst; position++) builder = builder.groupBy(sql.lit(position));
  builder = sorted(builder, node, statement, target);
  if (withoutReplaced(node, statement) !== node)
    builder = builder.withPlugin(
      rewritePlugin((final: SelectQueryNode) => withoutReplaced(final, statement)),
    );
  if (!window) return builder;
  builder = builder.clearLimit().clearOffset();
  if (window.limit !== undefined) builder = builder.limit(window.limit);
  return window.offset > 0 ? builder.offset(window.offset) : builder;
}

function sorted(given: AnyBuilder, node: SelectQueryNode, statement: Statement, target: Target): AnyBuilder {
  const { orderBy, leadsDistinctOn } = statement;
  if (!orderBy) return given;
  let builder = given.clearOrderBy();
  for (const { by, descending, nulls } of orderBy) {
    const value = typeof by === 'string' ? by : expressionOf(toNode(by, target));
    builder = builder.orderBy(value, (item: OrderByItemBuilder) => {
      const directed = descending ? item.desc() : item.asc();
      if (nulls === undefined) return directed;
      return nulls === 'first' ? directed.nullsFirst() : directed.nullsLast();
    });
    if (leadsDistinctOn) builder = builder.distinctOn(value);
  }
  // The application's order says which row of each DISTINCT ON is kept.
  for (const item of (leadsDistinctOn && node.orderBy?.items) || [])
    builder = builder.orderBy(expressionOf(item));
  return builder;
}

/** Whether nothing in a condition can bind more loosely than AND. Raw SQL may hold an OR. */
function isSafeToAnd(node: OperationNode): boolean {
  if (AndNode.is(node)) return isSafeToAnd(node.left) && isSafeToAnd(node.right);
  if (BinaryOperationNode.is(node))
    return [node.leftOperand, node.operator, node.rightOperand].every(isSafeToAnd);
  return /^(?:Parens|Reference|Operator|Value|ValueList|PrimitiveValueList|SelectQuery|Function)Node$/.test(
    node.kind,
  );
}

function bracketed(builder: AnyBuilder, { where }: SelectQueryNode): AnyBuilder {
  if (!where || isSafeToAnd(where.where)) return builder;
  return builder.clearWhere().where(expressionOf(ParensNode.create(where.where)));
}
