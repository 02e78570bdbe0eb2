import type { EmptyDatabaseOptions } from '@wherekit/empty-databases';
import type { Column } from './tables.ts';

export type { Row } from '@wherekit/empty-databases';

/** Ways in which users' tables differ from the defaults. A dialect ignores the options of the others. */
export interface SqlDatabaseOptions extends EmptyDatabaseOptions {
  /** PostgreSQL: every text column is `citext`. */
  readonly citext?: boolean;
  /** PostgreSQL and MySQL: `status` is the database's own enum type. */
  readonly nativeEnum?: boolean;
  /** MySQL: the collation of every text column. With latin1, what it cannot hold is stored as `?`. */
  readonly collation?: 'utf8mb4_bin' | 'latin1_swedish_ci';
  /** Every column has the indexes that an application might give it, and the planner is told to prefer them. */
  readonly indexed?: boolean;
  /** How the ORMs set up their drivers: with no settings at all, or with those that change how values are read. */
  readonly driver?: 'untouched' | 'altered';
  /** SQLite: how dates and datetimes are written. Default `'iso'`. */
  readonly dateStorage?: 'iso' | 'sql' | 'unixms' | 'prisma';
}

/** What differs between the SQL servers. */
export interface SqlServer {
  /** The statements that a new database needs before its tables. */
  setup?(options: SqlDatabaseOptions): string[];
  quote(identifier: string): string;
  placeholder(position: number): string;
  columnType(column: Column, options: SqlDatabaseOptions): string;
  /** A value of the catalog, never null, as the driver takes it. */
  encode(value: unknown, column: Column, options: SqlDatabaseOptions): unknown;
}
