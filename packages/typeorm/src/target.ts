import type { Dialect } from '@wherekit/core';
import { type MainTable, type Placement, qualifierOf } from '@wherekit/sql/builder';
import type { DataSource, EntityMetadata } from 'typeorm';
import { type Alias, aliasNamed, type Builder, usesAliases } from './internals.ts';
import { checkInstalledVersion } from './version.ts';

/**
 * Which of a builder's tables the search is about.
 *
 * @example
 * ```ts
 * const pairs = repository.createQueryBuilder('p').innerJoin('Product', 'other', 'other.name = p.name');
 * whereSearch(pairs, query, { alias: 'other' });
 * ```
 */
export interface TypeormOptions {
  /** The one use of the schema's table to narrow. Without it, the first gets the filter and all get the scopes. */
  readonly alias?: string;
}

/** What is known of the builder that a query is put on, and of one table in it. */
export interface Target {
  /** Where the builder reads an include, the entity of the parents. */
  readonly owner?: EntityMetadata | undefined;
  readonly builder: Builder;
  readonly dataSource: DataSource;
  readonly dialect: Dialect;
  readonly alias: string;
  /** What stands before the dot of a column, quoted. */
  readonly qualifier: string;
  readonly entity: EntityMetadata | undefined;
  /** The database schema that the builder reads the table from. */
  readonly databaseSchema: string | undefined;
  /** The schema's table. */
  readonly table: string;
  /** For an included table, the application's own, which decides where related tables are. */
  readonly root?: Target;
}

/** The table that is left for the caller to filter. */
export interface Narrowed {
  readonly main: MainTable;
  readonly target: Target;
}

export function dialectOf({ connection }: Builder): Dialect {
  checkInstalledVersion();
  const type: string = connection.options.type;
  if (type.includes('postgres')) return 'postgres';
  if (type.includes('mysql') || type === 'mariadb') return 'mysql';
  if (/sqlite|sqljs|cordova|capacitor|react-native|nativescript|expo/.test(type)) return 'sqlite';
  throw new TypeError(`wherekit does not write SQL for the TypeORM driver "${type}".`);
}

/** Undefined for a subquery. */
export function tablePathOf(alias: Alias): string | undefined {
  if (alias.subQuery) return undefined;
  return alias.tablePath ?? (alias.hasMetadata ? alias.metadata.tablePath : undefined);
}

/** The target for a table in the builder's own FROM or joins. */
export function targetOf(builder: Builder, table: string, { alias, databaseSchema }: Placement): Target {
  const found = aliasNamed(builder, alias);
  const entity = found?.hasMetadata ? found.metadata : undefined;
  const path = usesAliases(builder) ? [alias] : (entity?.tablePath ?? found?.tablePath ?? alias).split('.');
  return {
    builder,
    // `connection` is the name that TypeORM 0.3 and 1 share.
    dataSource: builder.connection,
    dialect: dialectOf(builder),
    alias,
    qualifier: path.map((name) => builder.escape(name)).join('.'),
    entity,
    databaseSchema,
    table,
  };
}

/** The target for a table in the text of a subquery. */
export function targetInText(builder: Builder, table: string, placement: Placement): Target {
  return {
    ...targetOf(builder, table, placement),
    qualifier: builder.escape(placement.alias),
    entity: entityNamed(builder.connection, table, placement.databaseSchema),
  };
}

export function isTable(
  { tableName, tablePath, tableNameWithoutPrefix }: EntityMetadata,
  table: string,
): boolean {
  return tableName === table || tablePath === table || tableNameWithoutPrefix === table;
}

/** Of several entities for tables of one name, the one in this database schema wins. */
export function entityNamed(
  { entityMetadatas }: DataSource,
  table: string,
  databaseSchema: string | undefined,
): EntityMetadata | undefined {
  const named = entityMetadatas.filter((entity) => isTable(entity, table));
  return named.find(({ tablePath }) => qualifierOf(tablePath) === databaseSchema) ?? named[0];
}
