import type { Dialect, Schema } from '@wherekit/core';
import { introspect, type TableChoice } from '@wherekit/sql/introspection';
import {
  CompiledQuery,
  type Kysely,
  MysqlIntrospector,
  PostgresIntrospector,
  SqliteIntrospector,
} from 'kysely';

function dialectOf<Database>({ introspection }: Kysely<Database>): Dialect {
  if (introspection instanceof PostgresIntrospector) return 'postgres';
  if (introspection instanceof MysqlIntrospector) return 'mysql';
  if (introspection instanceof SqliteIntrospector) return 'sqlite';
  throw new TypeError('schemaFromTable cannot tell which database this is. Set "dialect".');
}

/**
 * A schema read from a live table or view, with its dialect and the relations that foreign keys imply.
 *
 * @example
 * ```ts
 * const products = await schemaFromTable(db, 'products', { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export async function schemaFromTable<Database>(
  db: Kysely<Database>,
  table: NoInfer<keyof Database & string>,
  choice: TableChoice,
): Promise<Schema> {
  const select = async <Row>(sql: string): Promise<Row[]> =>
    (await db.withoutPlugins().executeQuery<Row>(CompiledQuery.raw(sql))).rows;
  return introspect(select, choice?.dialect ?? dialectOf(db), table, choice);
}
