import type { Schema } from '@wherekit/core';
import { introspect, type TableChoice } from '@wherekit/sql/introspection';
import type { Knex } from 'knex';
import { dialectFor } from './target.ts';
import { checkInstalledVersion } from './version.ts';

/**
 * A schema read from a live table or view, with the relations that foreign keys imply.
 *
 * @example
 * ```ts
 * const products = await schemaFromTable(knex, 'products', { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export async function schemaFromTable(knex: Knex, table: string, choice: TableChoice): Promise<Schema> {
  checkInstalledVersion();
  return introspect(selectOn(knex), choice?.dialect ?? dialectFor(knex.client), table, choice);
}

/**
 * A builder returns rows, where `raw` returns whatever its driver does.
 *
 * @internal
 */
export function selectOn(knex: Knex): <Row>(sql: string) => Promise<Row[]> {
  return async <Row>(sql: string) => (await knex.select('*').fromRaw(`(${sql}) AS found`)) as Row[];
}
