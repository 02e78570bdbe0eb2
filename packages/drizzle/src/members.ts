import type { Dialect } from '@wherekit/core';
import { type Builder, type Config, dialectOfEntity, kindOf } from './internals.ts';
import { checkInstalledVersion } from './version.ts';

// All that a Drizzle builder can hold. A test compares these lists with Drizzle's declarations.

/** The adapter narrows it, replaces it or copies it. */
export const HANDLED: readonly string[] = [
  ...[
    'withList',
    'table',
    'from',
    'joins',
    'where',
    'setOperators',
    'fields',
    'distinct',
    'groupBy',
    'having',
  ],
  ...['orderBy', 'limit', 'offset', 'lockingClause', 'useIndex', 'forceIndex', 'ignoreIndex'],
];

/** It brings in no table. Its subqueries are narrowed as any others are. */
export const HARMLESS: readonly string[] = ['set', 'returning', 'returningFields'];

/** Refuses a builder with a part that a later Drizzle has added, which might bring in rows. */
export function checkMembers(config: Config): void {
  for (const [name, value] of Object.entries(config)) {
    if (value === undefined || HANDLED.includes(name) || HARMLESS.includes(name)) continue;
    throw new TypeError(
      `wherekit does not know what Drizzle's "${name}" does to a statement. Put whereSearch(table, query) in where() instead.`,
    );
  }
}

/** Refuses anything but a whole select, update or delete. */
export function checkedBuilder(given: unknown, caller: string): [Builder, Dialect] {
  checkInstalledVersion();
  const dialect = dialectOfEntity(given);
  if (dialect && /(?:Select|SelectQueryBuilder|Update|Delete)$/.test(kindOf(given)))
    return [given as Builder, dialect];
  throw new TypeError(
    `${caller} needs a Drizzle builder for PostgreSQL, MySQL or SQLite, such as db.select().from(table), that has not been awaited. In db.query, use { where: whereSearch(table, query) }.`,
  );
}
