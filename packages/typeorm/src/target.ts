import type { Dialect, Query } from '@wherekit/core';
import type { DataSource, EntityMetadata } from 'typeorm';
import { aliasesOf, type Builder, usesAliases } from './internals.ts';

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
  /** The alias of the schema's table. Needed only where the builder has that table twice. */
  readonly alias?: string;
}

/** What is known of the builder that a query is put on. */
export interface Target {
  readonly builder: Builder;
  readonly dataSource: DataSource;
  readonly dialect: Dialect;
  readonly alias: string;
  /** What stands before the dot of a column, quoted. */
  readonly qualifier: string;
  readonly entity: EntityMetadata | undefined;
}

function dialectFor(type: string): Dialect {
  if (type.includes('postgres')) return 'postgres';
  if (type.includes('mysql') || type === 'mariadb') return 'mysql';
  if (/sqlite|sqljs|cordova|capacitor|react-native|nativescript|expo/.test(type)) return 'sqlite';
  throw new TypeError(`wherekit does not write SQL for the TypeORM driver "${type}".`);
}

export function targetOf(builder: Builder, { schema }: Query, options: TypeormOptions): Target {
  return targetFor(builder, schema.table, options);
}

export function targetFor(builder: Builder, table: string, options: TypeormOptions): Target {
  // `connection` is the name that TypeORM 0.3 and 1 share.
  const dataSource = builder.connection;
  const aliases = aliasesOf(builder);
  const found =
    options.alias === undefined
      ? (aliases.find((each) => each.hasMetadata && isTable(each.metadata, table)) ?? aliases[0])
      : aliases.find((each) => each.name === options.alias);
  if (!found)
    throw new TypeError(`The builder has no table ${options.alias ?? 'yet'}. Call from() or join it first.`);
  const entity = found.hasMetadata ? found.metadata : undefined;
  const path = usesAliases(builder)
    ? [found.name]
    : (entity?.tablePath ?? found.tablePath ?? found.name).split('.');
  return {
    builder,
    dataSource,
    dialect: dialectFor(dataSource.options.type),
    alias: found.name,
    qualifier: path.map((name) => builder.escape(name)).join('.'),
    entity,
  };
}

export function isTable(
  { tableName, tablePath, tableNameWithoutPrefix }: EntityMetadata,
  table: string,
): boolean {
  return tableName === table || tablePath === table || tableNameWithoutPrefix === table;
}
