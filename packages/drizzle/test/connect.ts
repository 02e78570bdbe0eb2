import type { Dialect } from '@wherekit/core';
import { registerFunctions } from '@wherekit/sql/sqlite';
import Sqlite from 'better-sqlite3';
import type { DrizzleConfig, SQL } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import * as mysqlCore from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { type NodePgDatabase, drizzle as onPg } from 'drizzle-orm/node-postgres';
import * as pgCore from 'drizzle-orm/pg-core';
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import { createPool } from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { mysqlSettings, pgSettings, usesSafeIntegers } from '../../testkit/src/sql/drivers.ts';
import type { Row } from '../../testkit/src/sql/server.ts';

// The three databases' builders are alike, so the tests type them all as PostgreSQL's.

export type AnyTable = pgCore.PgTable & Record<string, pgCore.PgColumn>;

export interface Connection {
  readonly db: NodePgDatabase<Record<string, unknown>>;
  /** Runs a statement that may give no rows. */
  run(statement: SQL): Promise<unknown>;
  rows(statement: SQL): Promise<Row[]>;
  close(): Promise<void>;
}

export function coreOf(dialect: Dialect): typeof pgCore {
  return { postgres: pgCore, mysql: mysqlCore, sqlite: sqliteCore }[dialect] as typeof pgCore;
}

export function tableOf(
  dialect: Dialect,
  name: string,
  columns: Record<string, unknown>,
  {
    databaseSchema,
    extra,
  }: { databaseSchema?: string | undefined; extra?: (table: AnyTable) => unknown[] } = {},
): AnyTable {
  const makers = {
    postgres: databaseSchema ? pgCore.pgSchema(databaseSchema).table : pgCore.pgTable,
    mysql: databaseSchema ? mysqlCore.mysqlSchema(databaseSchema).table : mysqlCore.mysqlTable,
    sqlite: sqliteCore.sqliteTable,
  };
  return (makers[dialect] as (...given: unknown[]) => AnyTable)(name, columns, extra);
}

/** A column of any SQL type, whose values are left as the driver gives them. */
export function columnOf(dialect: Dialect, type: string, name?: string) {
  const make = coreOf(dialect).customType({ dataType: () => type });
  return name === undefined ? make() : make(name);
}

/** One connection. `driver` is that for PostgreSQL. */
export function connectDrizzle(
  database: SqlDatabase,
  config: DrizzleConfig<Record<string, unknown>> = {},
  driver: 'pg' | 'postgres.js' = 'pg',
): Connection {
  const { dialect, url } = database;
  const connection = (
    db: unknown,
    rows: Connection['rows'],
    close: () => unknown,
    run = rows,
  ): Connection => ({
    db: db as Connection['db'],
    rows,
    run,
    close: async () => void (await close()),
  });
  if (dialect === 'sqlite') {
    const client = new Sqlite(url).defaultSafeIntegers(usesSafeIntegers(database));
    registerFunctions(client);
    const db = onSqlite(client, config);
    const run = async (statement: SQL) => [{ ...db.run(statement) }];
    return connection(
      db,
      async (statement) => db.all(statement),
      () => client.close(),
      run,
    );
  }
  if (dialect === 'mysql') {
    const pool = createPool({ uri: url, ...mysqlSettings(database), connectionLimit: 1 });
    const db = onMysql(pool, { ...config, mode: 'default' });
    return connection(
      db,
      async (statement) => (await db.execute(statement))[0] as never,
      () => pool.end(),
    );
  }
  if (driver === 'postgres.js') {
    const client = postgres(url, { max: 1, onnotice() {} });
    const db = onPostgresJs(client, config);
    return connection(
      db,
      async (statement) => [...(await db.execute(statement))],
      () => client.end(),
    );
  }
  const pool = new pg.Pool({ connectionString: url, max: 1, ...pgSettings(database) });
  const db = onPg(pool, config);
  return connection(
    db,
    async (statement) => (await db.execute(statement)).rows,
    () => pool.end(),
  );
}
