import type { Dialect, Schema } from '@wherekit/core';
import {
  type ChosenSchema,
  type ExactChoice,
  type MembersOf,
  type ModelChoice,
  type ModelDescription,
  type ModelRelation,
  oneOrAll,
  schemaFromDescription,
} from '@wherekit/core/models';
import { dialectFor, selectOn } from '@wherekit/knex/builder';
import { readTables } from '@wherekit/sql/introspection';
import type { Knex } from 'knex';
import { leadsIntoJson, type ModelClass, type Relation } from '../internals.ts';
import { modelNear, nameInSql } from '../models.ts';
import { checkInstalledVersion } from '../version.ts';
import { fieldsOf } from './columns.ts';

/** A property's type does not show its column's: a `decimal` or a `bigint` is declared as a string or as a number. */
type Scalars =
  | [string, 'text' | 'uuid' | 'decimal' | 'bigint' | 'date' | 'datetime' | 'time']
  | [number, 'integer' | 'float' | 'decimal' | 'bigint']
  | [bigint, 'bigint']
  | [boolean, 'boolean']
  | [Date, 'date' | 'datetime'];

/** The properties that a model's class declares, without its methods and Objection's own. */
type DeclaredBy<Model> = {
  [K in keyof Model & string]-?: K extends `$${string}` | 'QueryBuilderType' | 'ColumnNameMapping'
    ? never
    : Model[K] extends (...args: never[]) => unknown
      ? never
      : K;
}[keyof Model & string];

/** A class that declares no property may have any. */
type PropertyOf<Model> = [DeclaredBy<Model>] extends [never] ? string : DeclaredBy<Model>;

interface Reading {
  /** False reads only each model's `jsonSchema`. By default, the tables are read if the model has a connection. */
  readonly readTables?: boolean;
}

interface Database {
  readonly knex: Knex | undefined;
  readonly dialect: Dialect | undefined;
  /** Undefined where the tables are not read. */
  readonly tableNamed: ModelDescription['modelOf'] | undefined;
}

function propertiesOf(model: ModelClass, columns: readonly string[]): string[] {
  return columns.map((column) => model.columnNameToPropertyName(column));
}

function relationOf(owner: ModelClass, mapping: Relation, database: Database): ModelRelation | string {
  const { relatedModelClass: related, ownerProp, relatedProp, joinTableModelClass: junction } = mapping;
  const { joinTableOwnerProp: near, joinTableRelatedProp: far } = mapping;
  if ([ownerProp, relatedProp, near, far].some((side) => side && leadsIntoJson(side)))
    return 'links by a value inside JSON';
  if (mapping.keySide === 'owner' && !mapping.isOneToOne()) return 'links by an array of keys';
  const stored = (columns: readonly string[]): ModelRelation['from'] =>
    oneOrAll(columns.map((column) => nameInSql(column, database.knex)));
  const through = junction &&
    near &&
    far && { table: junction.getTableName(), from: stored(near.cols), to: stored(far.cols) };
  return {
    kind: mapping.isOneToOne() ? 'one' : 'many',
    from: oneOrAll(propertiesOf(owner, ownerProp.cols)),
    to: oneOrAll(propertiesOf(related, relatedProp.cols)),
    ...(through && { through }),
    model: describe(related, database),
  };
}

function tableOf(model: ModelClass, { knex, tableNamed }: Database): ModelDescription | undefined {
  if (!tableNamed) {
    if (model.getJsonSchema()) return undefined;
    throw new TypeError(
      `${model.name} has no jsonSchema. Give it one, or a connection to read its table with.`,
    );
  }
  const name = model.getTableName();
  const table = tableNamed(name.replace(/[^.]+/g, (part) => nameInSql(part, knex)));
  if (table) return table;
  throw new TypeError(
    `The database has no table or view "${name}". To read only jsonSchema, set readTables: false.`,
  );
}

function describe(model: ModelClass, database: Database): ModelDescription {
  const table = tableOf(model, database);
  const fields = fieldsOf(model, table, database.knex);
  // `idColumn` is `id` by default, even for a table with no such column.
  const key = propertiesOf(model, model.getIdColumnArray());
  const relationNamed = (name: string) => () => relationOf(model, model.getRelation(name), database);
  return {
    table: model.getTableName(),
    dialect: database.dialect,
    key: key.every((name) => fields.has(name)) ? key : [],
    fields,
    relations: new Map(model.getRelationNames().map((name) => [name, relationNamed(name)])),
    modelOf(name) {
      const other = modelNear(model, name);
      return other ? describe(other, database) : database.tableNamed?.(name);
    },
  };
}

/**
 * A schema read from a model: from its table if it has a connection, and from its `jsonSchema`.
 *
 * @example
 * ```ts
 * const products = await schemaFromObjection(ProductModel, { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export function schemaFromObjection<
  Model extends object,
  Overridden extends string = never,
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
  Filter extends string = never,
>(
  model: (new () => Model) & { readonly tableName: unknown },
  choice: ModelChoice<PropertyOf<Model>, Overridden> & ExactChoice<Listed, Overrides, Filter> & Reading,
): Promise<
  [DeclaredBy<Model>] extends [never]
    ? Schema
    : ChosenSchema<MembersOf<Model, Scalars>, Listed, Overrides, Filter>
>;
export async function schemaFromObjection(given: object, options: ModelChoice & Reading): Promise<Schema> {
  checkInstalledVersion();
  const model = given as ModelClass;
  if (typeof model?.getRelationNames !== 'function')
    throw new TypeError('schemaFromObjection takes the class of an Objection model.');
  const knex = model.knex() ?? undefined;
  const { readTables: readsTables = knex !== undefined, ...choice } = options ?? {};
  if (readsTables && !knex) throw new TypeError(`To read its table, pass ${model.name}.bindKnex(knex).`);
  const dialect = choice.dialect ?? (knex && dialectFor(knex.client));
  const tableNamed = readsTables && knex && dialect ? await readTables(selectOn(knex), dialect) : undefined;
  return schemaFromDescription(describe(model, { knex, dialect, tableNamed }), choice);
}
