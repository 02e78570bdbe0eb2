import type { Dialect, Schema } from '@wherekit/core';
import {
  type ChosenSchema,
  type ExactChoice,
  type MembersOf,
  type ModelChoice,
  type ModelDescription,
  type ModelField,
  type ModelRelation,
  schemaFromDescription,
} from '@wherekit/core/models';
import { typeOfColumn } from '@wherekit/sql/introspection';
import type {
  Attributes,
  CreationOptional,
  ForeignKey,
  Model,
  ModelAttributeColumnOptions,
  ModelStatic,
} from 'sequelize';
import { type AnyModel, definedModel, scopeOf } from './internals.ts';
import { type AnyAssociation, dialectOf, modelsOf, storedZoneOf, tableNameOf } from './target.ts';

/** An attribute's type does not show its column's: a DECIMAL or a BIGINT is declared as a string or as a number. */
type Scalars =
  | [string, 'text' | 'uuid' | 'decimal' | 'bigint' | 'date' | 'datetime' | 'time']
  | [number, 'integer' | 'float' | 'decimal' | 'bigint']
  | [bigint, 'bigint']
  | [boolean, 'boolean']
  | [Date, 'date' | 'datetime'];

type AssociationsOf<M> = {
  [K in keyof M & string]: 0 extends 1 & M[K]
    ? never
    : NonNullable<M[K]> extends Model | readonly Model[]
      ? K
      : never;
}[keyof M & string];

type Related<Value> = Value extends readonly (infer M extends Model)[]
  ? RowOf<M>[]
  : Value extends Model
    ? RowOf<Value>
    : Value;

/** A value's type without the marks of `CreationOptional` and `ForeignKey`, which would hide an enum's values. */
type Unmarked<Value> = Without<Without<Value, CreationOptional<unknown>>, ForeignKey<unknown>>;
type Without<Value, Mark> = Value extends infer Bare & Mark ? Bare : Value;

/** A model's attributes, and the associations that its class declares. */
type RowOf<M extends Model> = {
  [K in keyof Attributes<M> | AssociationsOf<M>]: K extends AssociationsOf<M>
    ? Related<M[K]>
    : Unmarked<Attributes<M>[K]>;
};

/** A class that declares no association may still have some. */
type NameOf<M extends Model> =
  (keyof RowOf<M> & string) | ([AssociationsOf<M>] extends [never] ? `${string}.${string}` : never);

/** One of `DataTypes`. A type may also be given as SQL. */
interface DataType {
  readonly key?: string;
  readonly values?: readonly string[];
  /** The element of an ARRAY. */
  readonly type?: DataType;
}

interface Keys {
  readonly sourceKey: string;
  readonly targetKey: string;
  readonly identifierField: string;
  readonly foreignIdentifierField: string;
}

/** The types that MySQL and SQLite keep in a column of a plainer one. */
const DECLARED: Readonly<Record<string, ModelField['type']>> = {
  BOOLEAN: 'boolean',
  UUID: 'uuid',
  JSON: 'json',
  JSONB: 'json',
};

function typeOf(type: DataType, dialect: Dialect): Pick<ModelField, 'type' | 'native' | 'values'> {
  const isArray = type.key === 'ARRAY';
  const { key = '', values } = (isArray && type.type) || type;
  if (key === 'ENUM' && values) {
    const native = dialect !== 'sqlite' && { native: isArray ? 'enum[]' : 'enum' };
    return { type: isArray ? 'enum[]' : 'enum', values, ...native };
  }
  // On MySQL, BINARY after a text type names a collation.
  const native = String(type).replace(/(?<=\)) BINARY$/, '');
  return { type: (!isArray && DECLARED[key]) || typeOfColumn(native, dialect), ...(native && { native }) };
}

function fieldOf(name: string, attribute: ModelAttributeColumnOptions, model: AnyModel): ModelField {
  const dataType = attribute.type as DataType;
  if (dataType.key === 'VIRTUAL') return { type: undefined, sourceType: 'VIRTUAL' };
  const typed = typeOf(dataType, dialectOf(model));
  const timeZone = typed.type === 'datetime' && storedZoneOf(model);
  const { attributes } = scopeOf(model);
  const isExcluded = !Array.isArray(attributes) && attributes?.exclude?.includes(name);
  return {
    ...typed,
    sourceType: dataType.key ?? String(dataType),
    column: attribute.field ?? name,
    property: name,
    nullable: attribute.allowNull !== false && !attribute.primaryKey,
    ...(typed.type?.startsWith('date') && { storage: 'sql' }),
    ...(timeZone && { timeZone }),
    ...(isExcluded && { selectable: false }),
  };
}

function relationOf(association: AnyAssociation): ModelRelation {
  const { associationType, foreignKey, through, target, as } = association;
  const { sourceKey, targetKey, identifierField, foreignIdentifierField } = association as unknown as Keys;
  const common = { property: as, model: describe(target) };
  if (through) {
    const table = tableNameOf(through.model);
    const link = { table, from: identifierField, to: foreignIdentifierField };
    return { ...common, kind: 'many', from: sourceKey, to: targetKey, through: link };
  }
  if (associationType === 'BelongsTo') return { ...common, kind: 'one', from: foreignKey, to: targetKey };
  return { ...common, kind: associationType === 'HasMany' ? 'many' : 'one', from: sourceKey, to: foreignKey };
}

function describe(model: AnyModel, table = tableNameOf(model)): ModelDescription {
  const attributes = Object.entries(model.getAttributes());
  const associations = Object.entries(model.associations);
  return {
    table,
    dialect: dialectOf(model),
    key: model.primaryKeyAttributes,
    fields: new Map(attributes.map(([name, attribute]) => [name, fieldOf(name, attribute, model)])),
    relations: new Map(associations.map(([name, association]) => [name, () => relationOf(association)])),
    modelOf(name) {
      const [other] = modelsOf(model, name);
      return other && describe(other);
    },
  };
}

/**
 * A schema read from a model. Its associations must be set up first.
 *
 * @example
 * ```ts
 * const products = schemaFromSequelize(Products, { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export function schemaFromSequelize<
  M extends Model,
  Overridden extends string = never,
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
  Filter extends string = never,
>(
  model: ModelStatic<M>,
  choice: ModelChoice<NameOf<M>, Overridden> & ExactChoice<Listed, Overrides, Filter>,
): ChosenSchema<MembersOf<RowOf<M>, Scalars>, Listed, Overrides, Filter>;
export function schemaFromSequelize(model: AnyModel, choice: ModelChoice): Schema {
  dialectOf(model);
  return schemaFromDescription(describe(model, tableNameOf(definedModel(model))), choice);
}
