import type { Dialect, Schema } from '@wherekit/core';
import type { ChosenSchema, ColumnsOf, ExactChoice } from '@wherekit/core/models';
import { introspect, type TableChoice } from '@wherekit/sql/introspection';
import {
  CompiledQuery,
  type Kysely,
  MysqlIntrospector,
  PostgresIntrospector,
  type Selectable,
  SqliteIntrospector,
} from 'kysely';
import { checkInstalledVersion } from './version.ts';

/** A row's type is what the driver returns, and the drivers of MySQL and SQLite return a boolean as a number. */
type Scalars =
  | [string, 'text' | 'uuid' | 'decimal' | 'bigint' | 'date' | 'datetime' | 'time']
  | [number, 'integer' | 'float' | 'decimal' | 'bigint' | 'boolean']
  | [bigint, 'integer' | 'bigint']
  | [boolean, 'boolean']
  | [Date, 'date' | 'datetime'];

type CamelCase<Name> = Name extends `${infer Head}_${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name;

/** With `naming`, a field has its column's name in camelCase. */
type ModelOf<Table, Row = Selectable<Table>> = ColumnsOf<
  { [K in keyof Row as K | CamelCase<K>]: Row[K] },
  Scalars
>;

const INTROSPECTORS = [
  ['postgres', PostgresIntrospector],
  ['mysql', MysqlIntrospector],
  ['sqlite', SqliteIntrospector],
] as const;

function dialectOf<Database>({ introspection }: Kysely<Database>): Dialect {
  // By name too, as a CommonJS application has another copy of Kysely than this module has.
  const found = INTROSPECTORS.find(
    ([, type]) => introspection instanceof type || introspection.constructor.name === type.name,
  );
  if (found) return found[0];
  throw new TypeError('schemaFromTable cannot tell which database this is. Set "dialect".');
}

/**
 * A schema read from a live table or view, with its dialect and the relations that foreign keys imply.
 *
 * @example
 * ```ts
 * const products = await schemaFromTable(db, 'products', { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export function schemaFromTable<
  Database,
  Table extends keyof Database & string = keyof Database & string,
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
  Filter extends string = never,
>(
  db: Kysely<Database>,
  table: Table,
  choice: TableChoice & ExactChoice<Listed, Overrides, Filter>,
): Promise<ChosenSchema<ModelOf<Database[Table]>, Listed, Overrides, Filter>>;
export async function schemaFromTable<Database>(
  db: Kysely<Database>,
  table: string,
  choice: TableChoice,
): Promise<Schema> {
  checkInstalledVersion();
  const select = async <Row>(sql: string): Promise<Row[]> =>
    (await db.withoutPlugins().executeQuery<Row>(CompiledQuery.raw(sql))).rows;
  return introspect(select, choice?.dialect ?? dialectOf(db), table, choice);
}
