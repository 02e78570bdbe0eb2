import type { Dialect, Query } from '@wherekit/core';
import type { Knex } from 'knex';
import { databaseSchemaOf, subqueryAliasOf, tablesOf } from './internals.ts';

/**
 * What the adapter cannot always learn from the builder.
 *
 * @example
 * ```ts
 * await knex('products as p').where((inner) => whereSearch(inner, query, { alias: 'p' }));
 * ```
 */
export interface KnexOptions {
  /** What the builder calls the schema's table. Needed only where it cannot be seen, as inside a `where` callback. */
  readonly alias?: string;
  /** Needed only for a client that is not one of Knex's own. */
  readonly dialect?: Dialect;
}

/** What is known of the builder that a query is put on. */
export interface Target {
  readonly client: Knex.Client;
  readonly dialect: Dialect;
  readonly alias: string;
  readonly databaseSchema: string | undefined;
  readonly context: unknown;
  /** Kept from one column to the next, as quoting is Knex's slowest step. */
  lastQuoted: { readonly alias: string; readonly text: string } | undefined;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgresql: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite3: 'sqlite',
};

export function dialectFor(client: Knex.Client): Dialect {
  const dialect = DIALECTS[client.dialect];
  if (dialect) return dialect;
  throw new TypeError(`wherekit does not write SQL for the Knex client "${client.dialect}".`);
}

export function targetOf(builder: Knex.QueryBuilder, query: Query, options: KnexOptions): Target {
  const { client } = builder;
  return {
    client,
    dialect: options.dialect ?? dialectFor(client),
    alias: options.alias ?? aliasOf(builder, query.schema.table),
    databaseSchema: databaseSchemaOf(builder),
    context: builder.queryContext(),
    lastQuoted: undefined,
  };
}

export interface NamedTable {
  readonly table: string | undefined;
  readonly alias: string;
}

/** The builder's tables, the main one first. */
export function namedTables(builder: Knex.QueryBuilder): NamedTable[] {
  const tables: NamedTable[] = [];
  for (const given of tablesOf(builder)) tables.push(...namesIn(given));
  return tables;
}

function namesIn(given: unknown): NamedTable[] {
  if (typeof given === 'string') {
    if (!given.includes(' ')) return [{ table: given, alias: given }];
    const [table = given, alias = table] = given.trim().split(/\s+as\s+/i);
    return [{ table, alias }];
  }
  if (typeof given !== 'object' || given === null) return [];
  if (Object.getPrototypeOf(given) === Object.prototype) {
    return Object.entries(given).map(([alias, table]) => ({
      table: typeof table === 'string' ? table : undefined,
      alias,
    }));
  }
  const alias = subqueryAliasOf(given);
  return alias === undefined ? [] : [{ table: undefined, alias }];
}

export function unqualified(table: string): string {
  return table.slice(table.lastIndexOf('.') + 1);
}

/** The schema's table wherever it stands, or else the main one, which may be a view of it. */
function aliasOf(builder: Knex.QueryBuilder, table: string): string {
  const tables = namedTables(builder);
  const isWanted = (each: NamedTable): boolean =>
    each.table !== undefined && unqualified(each.table) === unqualified(table);
  const found = tables.length > 1 ? tables.find(isWanted) : undefined;
  return (found ?? tables[0])?.alias ?? table;
}
