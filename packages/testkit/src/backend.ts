import type { Dialect, Page, PageOptions, Query } from '@wherekit/core';
import type { Catalog } from './catalog.ts';

type AdapterName = 'memory' | 'toSql' | 'knex' | 'kysely' | 'typeorm' | 'prisma' | 'mongoose';

/** One adapter, connected to one running database that holds the catalog's tables. */
export interface Backend {
  readonly adapter: AdapterName;
  /** What it runs on, as the report names it: `sqlite`, `postgres`, `mysql`, `mongodb (references)`. */
  readonly database: string;
  /** Absent where it is not SQL. */
  readonly dialect?: Dialect;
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
