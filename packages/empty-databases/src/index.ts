import type { Dialect } from '@wherekit/core';
import type { EmptyDatabase, EmptyDatabaseOptions } from './database.ts';
import { createMysql } from './mysql.ts';
import { createPostgres } from './postgres.ts';
import { createSqlite } from './sqlite.ts';

export type { EmptyDatabase, EmptyDatabaseOptions, Row } from './database.ts';

/** A new database on the server at `POSTGRES_URL` or `MYSQL_URL`, in PGlite, or in a temporary SQLite file. */
export function createEmptyDatabase(
  dialect: Dialect,
  options: EmptyDatabaseOptions = {},
): Promise<EmptyDatabase> {
  return { postgres: createPostgres, mysql: createMysql, sqlite: createSqlite }[dialect](options);
}
