import type { Dialect, Query } from '@wherekit/core';
import { TRUE, whereSql } from '@wherekit/sql/builder';
import { is, SQL, Subquery, Table, View } from 'drizzle-orm';
import { columnsIn } from './columns.ts';
import { dialectOfEntity, namesOf, type Relation } from './internals.ts';
import { anded, contextOf } from './render.ts';
import { checkInstalledVersion } from './version.ts';

function dialectOf(table: Relation, { schema }: Query): Dialect | undefined {
  if (is(table, Table) || is(table, View)) return dialectOfEntity(table);
  if (!is(table, Subquery)) return undefined;
  return [...columnsIn(table).byKey.values()].map(dialectOfEntity).find(Boolean) ?? schema.dialect;
}

/**
 * The query's filter as a condition on a table, an alias of one, a view or a subquery. It narrows only that use.
 *
 * @example
 * ```ts
 * await drizzleDb.select().from(productsTable).where(whereSearch(productsTable, query));
 * ```
 */
export function whereSearch(table: Table | View | Subquery, query: Query): SQL {
  checkInstalledVersion();
  const dialect = dialectOf(table, query);
  if (!dialect) {
    throw new TypeError(
      'whereSearch needs a Drizzle table for PostgreSQL, MySQL or SQLite, and then the query. In db.query, pass the table itself, and not the argument of the callback.',
    );
  }
  const names = is(table, Subquery) ? { table: table._.alias, alias: undefined } : namesOf(table);
  const target = {
    context: contextOf(query, dialect),
    alias: names.alias ?? names.table,
    databaseSchema: databaseSchemaOf(table),
    columns: columnsIn(table),
  };
  // In a selection, Drizzle takes the table's name off the outermost columns, which a subquery of ours needs.
  return new SQL([anded(undefined, whereSql(query, dialect) ?? TRUE, target)]);
}

/** A subquery is where the table of its first column is. */
function databaseSchemaOf(table: Relation): string | undefined {
  if (!is(table, Subquery)) return namesOf(table).databaseSchema;
  const column = [...columnsIn(table).byKey.values()].find((each) => 'table' in each);
  return column && namesOf(column.table).databaseSchema;
}
