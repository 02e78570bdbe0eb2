import type { Dialect, Query } from '@wherekit/core';
import type { Placement, Source, TableUse } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { checkInstalledVersion } from './version.ts';

/**
 * What the adapter cannot always learn from the builder.
 *
 * @example
 * ```ts
 * await knex('products as p').where((inner) => whereSearch(inner, query, { alias: 'p' }));
 * ```
 */
export interface KnexOptions {
  /**
   * What the builder calls the schema's table. Only that use of it is then narrowed. Needed where the table cannot be
   * seen, as inside a `where` callback. There, `b.products` also says that related tables are in `b`.
   */
  readonly alias?: string;
  /** Needed only for a client that is not one of Knex's own. */
  readonly dialect?: Dialect;
  /** @internal */
  readonly relatedRows?: RelatedRows;
}

/**
 * For an ORM that is built on Knex: the rows of a related table that it allows. Undefined stands for the whole table.
 *
 * @internal
 */
export type RelatedRows = (
  source: Source,
  databaseSchema: string | undefined,
) => Knex.QueryBuilder | undefined;

/**
 * What is known of the builder that a query is put on.
 *
 * @internal
 */
export interface Target {
  readonly client: Knex.Client;
  readonly dialect: Dialect;
  /** The schema's table. */
  readonly table: string;
  readonly alias: string;
  /** The database schema of the related tables. */
  readonly databaseSchema: string | undefined;
  /** Whether related tables are in the database schema of the builder's `withSchema`, even if that is called later. */
  readonly followsWithSchema: boolean;
  readonly context: unknown;
  readonly relatedRows: RelatedRows | undefined;
  /** Kept from one column to the next, as quoting is Knex's slowest step. */
  lastQuoted: { readonly alias: string; readonly text: string } | undefined;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgresql: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite3: 'sqlite',
};

/**
 * The dialect of one of Knex's own clients.
 *
 * @internal
 */
export function dialectFor(client: Knex.Client): Dialect {
  const dialect = DIALECTS[client.dialect];
  if (dialect) return dialect;
  throw new TypeError(`wherekit does not write SQL for the Knex client "${client.dialect}".`);
}

/** A table that the builder names with text. */
export interface KnexUse extends TableUse {
  /** As it was written, without its alias. */
  readonly name: string;
  /** A later `withSchema` moves it. */
  readonly followsWithSchema: boolean;
}

/** A target for the whole statement, which is about no table yet. */
export function targetOf(builder: Knex.QueryBuilder, { schema }: Query, options: KnexOptions): Target {
  checkInstalledVersion();
  const { client } = builder;
  return {
    client,
    dialect: options.dialect ?? dialectFor(client),
    table: schema.table,
    alias: schema.table,
    databaseSchema: undefined,
    followsWithSchema: false,
    context: builder.queryContext(),
    relatedRows: options.relatedRows,
    lastQuoted: undefined,
  };
}

export function targetAt(target: Target, { alias, databaseSchema, use }: Placement): Target {
  const { name, followsWithSchema = false } = (use ?? {}) as Partial<KnexUse>;
  // If the schema's `table` includes a database schema, its related tables are named in full too where they need it.
  const isNamedInFull = name === target.table && name.includes('.');
  return {
    ...target,
    alias,
    databaseSchema: isNamedInFull ? undefined : databaseSchema,
    // A common table expression has no database schema, so `withSchema` does not move the tables inside it.
    followsWithSchema: followsWithSchema && use?.databaseSchema === databaseSchema,
    lastQuoted: undefined,
  };
}
