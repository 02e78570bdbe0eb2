import type { Dialect, Page, PageOptions, Query } from '@wherekit/core';
import type { Catalog } from './catalog.ts';
import type { ColumnTable, ColumnTables } from './columns/tables.ts';
import type { Trials } from './shapes/runner.ts';
import type { SqlDatabase, SqlDatabaseOptions } from './sql/database.ts';

/** What a backend can do. The tests ask this, and never which adapter it is. */
export interface Abilities {
  /** It has an exact form for every filter and sort. A backend without that may refuse any query. */
  readonly sayEveryQuery: boolean;
  /** `applySearch` takes every sort that `paginate` takes. */
  readonly applyEverySort: boolean;
  /** A sort by the number of related rows has cursors. */
  readonly pageCountsByCursor: boolean;
  readonly sortAtRandom: boolean;
  /** Its rows are stored with the microseconds of a datetime. */
  readonly holdMicroseconds: boolean;
}

export const EVERYTHING: Abilities = {
  sayEveryQuery: true,
  applyEverySort: true,
  pageCountsByCursor: true,
  sortAtRandom: true,
  holdMicroseconds: true,
};

/** A case that a backend does not get right. If it starts to pass, the suite fails. */
export interface KnownException {
  readonly id: string;
  /** `refused` throws `unsupported`. `differs` returns other rows, as the docs say it may. */
  readonly outcome: 'refused' | 'differs';
  readonly reason: string;
}

/** One adapter, connected to one running database that holds the catalog's tables. */
export interface Backend {
  readonly adapter: string;
  /** What it runs on, as the report names it: `sqlite`, `postgres`, `mysql`, `mongodb (references)`. */
  readonly database: string;
  /** Absent where it is not SQL. */
  readonly dialect?: Dialect;
  readonly can: Abilities;
  readonly exceptions?: readonly KnownException[];
  /** Whether the docs say that its rows for this query may differ from memory's. */
  mayDiffer?(query: Query): boolean;
  /** The keys of the rows that the filter-only call selects from the query's table, in any order, repeats kept. */
  ids(query: Query): Promise<number[]>;
  /** What `paginate` returns, on a builder with no selection of its own. Absent for `toSql`, which only filters. */
  page?(query: Query, options?: PageOptions): Promise<Page<Record<string, unknown>>>;
  /** The keys of the rows that `applySearch` or `toPrismaArgs` selects, in order. The query asks for no fields. */
  applied?(query: Query): Promise<number[]>;
}

/** A running database, with every backend that reads it. Run one query on it at a time. */
export interface Store {
  readonly name: string;
  readonly backends: readonly Backend[];
  /** Replaces every row. */
  load(catalog: Catalog): Promise<void>;
  close(): Promise<void>;
}

/** A backend on a SQL database that the testkit has made. It is closed before that database is. */
export interface SqlConnection extends Omit<Backend, 'adapter' | 'database' | 'dialect'> {
  close(): Promise<void>;
}

/** What an adapter's `test/adapter.ts` gives the testkit. It has either `connect` or `openStore`. */
export interface Adapter {
  readonly name: string;
  connect?(database: SqlDatabase): Promise<SqlConnection>;
  /** How its ORM needs the tables, where it cannot read the usual ones. It then gets a copy of the rows. */
  tablesFor?(dialect: Dialect): SqlDatabaseOptions | undefined;
  openStore?(): Promise<Store>;
  /** For the property test of builder shapes. */
  readonly trials?: Trials;
  /** For the test of column types: reads each table's schema from the database or from a model of it. */
  openColumnTables?(database: SqlDatabase, tables: readonly ColumnTable[]): Promise<ColumnTables>;
}

export function idsOfRows(rows: readonly Record<string, unknown>[]): number[] {
  return rows.map(({ id }) => Number(id));
}
