import { randomBytes } from 'node:crypto';
import type { Column } from './tables.ts';

export type Row = Record<string, unknown>;

/** Ways in which users' tables differ from the defaults. A dialect ignores the options of the others. */
export interface SqlDatabaseOptions {
  /** PostgreSQL: a database whose own functions fold ASCII only. */
  readonly locale?: 'C';
  /** PostgreSQL: every text column is `citext`. */
  readonly citext?: boolean;
  /** PostgreSQL and MySQL: `status` is the database's own enum type. */
  readonly nativeEnum?: boolean;
  /** MySQL: the collation of every text column. With latin1, what it cannot hold is stored as `?`. */
  readonly collation?: 'utf8mb4_bin' | 'latin1_swedish_ci';
  /** SQLite: how dates and datetimes are written. Default `'iso'`. */
  readonly dateStorage?: 'iso' | 'sql' | 'unixms' | 'prisma';
}

/** A new, empty database. */
export interface EmptyDatabase {
  /** A connection URL, or the SQLite file's path. */
  readonly url: string;
  query(sql: string, params?: readonly unknown[]): Promise<Row[]>;
  /** Disconnects, and drops the database. */
  close(): Promise<void>;
}

/** What differs between the SQL servers. */
export interface SqlServer {
  create(options: SqlDatabaseOptions): Promise<EmptyDatabase>;
  quote(identifier: string): string;
  placeholder(position: number): string;
  columnType(column: Column, options: SqlDatabaseOptions): string;
  /** A value of the catalog, never null, as the driver takes it. */
  encode(value: unknown, column: Column, options: SqlDatabaseOptions): unknown;
}

export function newDatabaseName(): string {
  return `wherekit_${randomBytes(6).toString('hex')}`;
}

export function withDatabase(serverUrl: string, name: string): string {
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  return url.href;
}
