import type { Schema } from '@wherekit/core';
import {
  type ChosenSchema,
  type ExactChoice,
  type ModelChoice,
  schemaFromDescription,
} from '@wherekit/core/models';
import { is, Table, View } from 'drizzle-orm';
import { ORIGIN } from '../columns.ts';
import { dialectOfEntity, namesOf } from '../internals.ts';
import { checkInstalledVersion } from '../version.ts';
import { Models } from './describe.ts';
import type { ModelOf } from './typed-model.ts';

interface Declarations<Declared> {
  /** The application's tables and `relations()`, as `drizzle()` takes them. Without it, only foreign keys are followed. */
  readonly schema?: Declared;
}

/**
 * A schema read from a Drizzle table or view, with its dialect, its key and its relations.
 *
 * @example
 * ```ts
 * const products = schemaFromDrizzle(productsTable, { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export function schemaFromDrizzle<
  Source extends Table | View,
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
  Filter extends string = never,
  Declared extends Record<string, unknown> = Record<never, never>,
>(
  table: Source,
  choice: ModelChoice & ExactChoice<Listed, Overrides, Filter> & Declarations<Declared>,
): ChosenSchema<ModelOf<Source, Declared>, Listed, Overrides, Filter>;
export function schemaFromDrizzle(
  table: Table | View,
  choice: ModelChoice & Declarations<Record<string, unknown>>,
): Schema {
  checkInstalledVersion();
  const dialect = is(table, Table) || is(table, View) ? dialectOfEntity(table) : undefined;
  if (!dialect || namesOf(table).alias !== undefined)
    throw new TypeError(
      'schemaFromDrizzle needs a table or view for PostgreSQL, MySQL or SQLite, and not an alias.',
    );
  const { schema: declared = {}, ...chosen } = choice ?? {};
  const models = new Models(table, dialect, declared, chosen.naming);
  return schemaFromDescription(models.describe(table), {
    ...chosen,
    [ORIGIN]: models.origin(),
  } as ModelChoice);
}
