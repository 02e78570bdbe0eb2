import { randomBytes } from 'node:crypto';

export type Row = Record<string, unknown>;

export interface EmptyDatabase {
  /** A connection URL, or the SQLite file's path. */
  readonly url: string;
  query(sql: string, params?: readonly unknown[]): Promise<Row[]>;
  /** Disconnects, and drops the database. */
  close(): Promise<void>;
}

export interface EmptyDatabaseOptions {
  /** PostgreSQL: a database whose own functions fold ASCII only. */
  readonly locale?: 'C';
  /** A PostgreSQL server: a database that folds and sorts by ICU's rules for this language. */
  readonly icuLocale?: string;
}

export function newDatabaseName(): string {
  return `wherekit_${randomBytes(6).toString('hex')}`;
}

export function withDatabase(serverUrl: string, name: string): string {
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  return url.href;
}
