import type { Dialect, Query } from '@wherekit/core';
import { dialectOf } from '@wherekit/core/adapter';
import { qualifierOf, TRUE, whereSql } from '@wherekit/sql/builder';
import { type Expression, ExpressionWrapper, type SqlBool } from 'kysely';
import { targetAt, toNode } from './render.ts';
import { checkInstalledVersion } from './version.ts';

/**
 * What the adapter cannot learn from the query that it is put in.
 *
 * @example
 * ```ts
 * db.selectFrom('products as p').selectAll().where(whereSearch(query, { alias: 'p', dialect: 'postgres' }));
 * ```
 */
export interface KyselyOptions {
  /** Default: the schema's. */
  readonly dialect?: Dialect;
  /** What the query calls the schema's table, where that is not its name. Only that use of it is then narrowed. */
  readonly alias?: string;
}

/**
 * The query's filter as an expression, for `where`, `on` and the like. It cannot see the builder, so an aliased table needs `{ alias }`.
 *
 * @example
 * ```ts
 * await db.selectFrom('products').selectAll().where(whereSearch(query)).execute();
 * ```
 */
export function whereSearch(query: Query, options: KyselyOptions = {}): Expression<SqlBool> {
  checkInstalledVersion();
  const dialect = dialectOf(query, options.dialect, 'whereSearch');
  const condition = whereSql(query, dialect) ?? TRUE;
  const { alias = query.schema.table } = options;
  const databaseSchema = alias === query.schema.table ? undefined : qualifierOf(alias);
  return new ExpressionWrapper(toNode(condition, targetAt({ alias, databaseSchema }, dialect)));
}
