import type { Dialect } from '@wherekit/core';
import { createEmptyDatabase, type EmptyDatabase } from '@wherekit/empty-databases';
import type { Catalog } from '../catalog.ts';
import { indexStatements } from './indexes.ts';
import { mysql } from './mysql.ts';
import { postgres } from './postgres.ts';
import type { Row, SqlDatabaseOptions, SqlServer } from './server.ts';
import { sqlite } from './sqlite.ts';
import { type Table, tables } from './tables.ts';

export type { SqlDatabaseOptions };

/** A database of its own with the catalog's tables, which are empty until `load`. */
export interface SqlDatabase extends EmptyDatabase {
  readonly dialect: Dialect;
  /** As reports name it: `postgres`, or `mysql (utf8mb4_bin)`. */
  readonly name: string;
  readonly options: SqlDatabaseOptions;
  /** Replaces every row. */
  load(catalog: Catalog): Promise<void>;
}

const servers: Record<Dialect, SqlServer> = { sqlite, postgres, mysql };

// Keeps one INSERT under every driver's limit on parameters.
const ROWS_PER_INSERT = 500;

/** SQLite and PostgreSQL need no server. MySQL needs `MYSQL_URL`. `DIALECTS` lists the only ones to use. */
export function availableDialects(): Dialect[] {
  const { MYSQL_URL, DIALECTS } = process.env;
  const all: Dialect[] = MYSQL_URL ? ['sqlite', 'postgres', 'mysql'] : ['sqlite', 'postgres'];
  return all.filter((dialect) => !DIALECTS || DIALECTS.split(',').includes(dialect));
}

export async function openSqlDatabase(
  dialect: Dialect,
  options: SqlDatabaseOptions = {},
): Promise<SqlDatabase> {
  const server = servers[dialect];
  const database = await createEmptyDatabase(dialect, options);
  try {
    for (const statement of server.setup?.(options) ?? []) await database.query(statement);
    for (const table of Object.values(tables)) await database.query(createTable(table, server, options));
    if (options.indexed)
      for (const statement of indexStatements(dialect, server)) await database.query(statement);
  } catch (error) {
    await database.close();
    throw error;
  }

  async function load(catalog: Catalog): Promise<void> {
    for (const table of Object.values(tables)) {
      await database.query(`DELETE FROM ${server.quote(table.name)}`);
      const rows: readonly object[] = table.rowsOf(catalog);
      for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
        await database.query(...insert(table, rows.slice(start, start + ROWS_PER_INSERT), server, options));
      }
      // With no statistics, PostgreSQL takes a tiny table for a large one, and spends seconds compiling a long filter.
      if (dialect === 'postgres') await database.query(`ANALYZE ${server.quote(table.name)}`);
    }
  }

  return { ...database, dialect, name: nameOf(dialect, options), options, load };
}

function nameOf(
  dialect: Dialect,
  { locale, citext, nativeEnum, collation, dateStorage }: SqlDatabaseOptions,
): string {
  const traits = [
    locale && `locale ${locale}`,
    citext && 'citext',
    nativeEnum && 'native enum',
    collation,
    dateStorage && `${dateStorage} dates`,
  ].filter(Boolean);
  return traits.length > 0 ? `${dialect} (${traits.join(', ')})` : dialect;
}

function createTable(table: Table, server: SqlServer, options: SqlDatabaseOptions): string {
  const columns = table.columns.map(
    (column) =>
      `${server.quote(column.name)} ${server.columnType(column, options)}${column.nullable ? '' : ' NOT NULL'}`,
  );
  const key = table.columns
    .filter(({ property }) => table.key.includes(property))
    .map(({ name }) => server.quote(name));
  return `CREATE TABLE ${server.quote(table.name)} (${columns.join(', ')}, PRIMARY KEY (${key.join(', ')}))`;
}

function insert(
  table: Table,
  rows: readonly object[],
  server: SqlServer,
  options: SqlDatabaseOptions,
): [sql: string, params: unknown[]] {
  const params: unknown[] = [];
  const tuples = rows.map((row) => {
    const placeholders = table.columns.map((column) => {
      const value = (row as Row)[column.property] ?? null;
      params.push(value === null ? null : server.encode(value, column, options));
      return server.placeholder(params.length);
    });
    return `(${placeholders.join(', ')})`;
  });
  const names = table.columns.map(({ name }) => server.quote(name));
  return [
    `INSERT INTO ${server.quote(table.name)} (${names.join(', ')}) VALUES ${tuples.join(', ')}`,
    params,
  ];
}
