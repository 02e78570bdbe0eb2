// A query's schema names only Prisma's fields. The tables and columns behind them are read from the Prisma schema.

import type { Schema } from '@wherekit/core';
import { type FieldRef, linkOf, type RelationRef } from '@wherekit/core/adapter';
import type { ModelRelation } from '@wherekit/core/models';
import type { Settings } from '../context.ts';
import { dataModelOf, declaredTable } from '../declared.ts';
import { declarationOf } from '../internals.ts';
import { type DataModel, oppositeOf, type PrismaField, type PrismaModel } from '../schema/data-model.ts';
import { describe } from '../schema/description.ts';
import type { PageSource } from '../source.ts';

/** The table that holds a schema's rows. */
export interface ModelTable {
  readonly delegate: object;
  /** The relation fields that lead here from `delegate`. */
  readonly path: readonly string[];
  readonly data: DataModel;
  readonly model: PrismaModel;
  readonly schema: Schema;
  readonly settings: Settings;
}

/** The table between the two sides of a many-to-many relation. */
export interface JoinTable {
  readonly name: readonly string[];
  /** Its columns, by the names that the query's schema gives them. */
  readonly columns: ReadonlyMap<string, string>;
}

export function readModels(text: string | undefined): DataModel {
  const data = text === undefined ? undefined : dataModelOf(text);
  if (!data) throw new TypeError('The exact mode cannot read the Prisma schema of this client.');
  return data;
}

export function rootTable({ model: delegate, query, settings }: PageSource): ModelTable {
  const { name, text } = declarationOf(delegate);
  const data = readModels(text);
  const model = data.models.get(name);
  if (!model) throw new TypeError('The exact mode needs a model of a Prisma client, such as prisma.product.');
  return { delegate, path: [], data, model, schema: query.schema, settings };
}

export function fieldNamed({ model }: ModelTable, property: string): PrismaField | undefined {
  return model.fields.find(({ name }) => name === property);
}

/** A hand-written schema may name the columns of a location, where the model has them in camel case. */
export function fieldAt(table: ModelTable, property: string): PrismaField | undefined {
  const inCamelCase = property.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return (
    fieldNamed(table, property) ??
    table.model.fields.find(({ column }) => column === property) ??
    fieldNamed(table, inCamelCase)
  );
}

/** The database schema, where there is one, and the table. */
export function nameOf({ delegate, path, settings }: ModelTable): string[] {
  const { schema = settings.rules.raw.defaultSchema, name } = declaredTable(delegate, path);
  return schema === undefined ? [name] : [schema, name];
}

function follow(table: ModelTable, property: string): ModelTable {
  const model = table.data.models.get(fieldNamed(table, property)?.type ?? '');
  if (!model) throw new TypeError(`The Prisma model "${table.model.name}" has no relation "${property}".`);
  return { ...table, path: [...table.path, property], model };
}

function farSideOf({ schema, settings }: ModelTable, relation: RelationRef): string | undefined {
  return settings.through?.[`${schema.name}.${relation.name}`];
}

export function relatedTable(owner: ModelTable, relation: RelationRef): ModelTable {
  const next = follow(owner, relation.property);
  const farSide = farSideOf(owner, relation);
  const schema = owner.schema.relations.get(relation.name)?.schema as Schema;
  return { ...(farSide ? follow(next, farSide) : next), schema };
}

/** The columns of a join model that refer to these fields. */
function foreignColumns(join: ModelTable, link: PrismaField | undefined, to: readonly FieldRef[]): string[] {
  const { fields = [], references = [] } = link?.relation ?? {};
  return to.map(({ property }) => {
    const column = fieldNamed(join, fields[references.indexOf(property)] ?? '')?.column;
    if (column) return column;
    throw new TypeError(`The join model "${join.model.name}" has no field that refers to "${property}".`);
  });
}

export function joinTable(owner: ModelTable, relation: RelationRef): JoinTable {
  const { from, to, through } = linkOf(relation);
  const names = [...(through?.from ?? []), ...(through?.to ?? [])];
  const named = (columns: readonly string[]): JoinTable['columns'] =>
    new Map(names.map((name, index) => [name, columns[index] as string]));
  const next = follow(owner, relation.property);
  const farSide = farSideOf(owner, relation);
  if (farSide) {
    const back = oppositeOf(fieldNamed(owner, relation.property) as PrismaField, owner.model, next.model);
    const near = foreignColumns(next, back, from);
    const far = foreignColumns(next, fieldNamed(next, farSide), to);
    return { name: nameOf(next), columns: named([...near, ...far]) };
  }
  const described = describe(owner.model, owner.data, undefined).relations.get(relation.property)?.();
  const implicit = (described as ModelRelation).through;
  if (!implicit) {
    throw new TypeError(
      `"${owner.schema.name}.${relation.name}" has a join model. Name its far side in the option "through".`,
    );
  }
  // An implicit table is in the database schema of the model that its column A refers to.
  const databaseSchema = nameOf(implicit.from === 'A' ? owner : next).slice(0, -1);
  return { name: [...databaseSchema, implicit.table], columns: named([implicit.from, implicit.to].flat()) };
}

const TYPES: Readonly<Record<string, FieldRef['type']>> = {
  Int: 'integer',
  BigInt: 'bigint',
  Boolean: 'boolean',
  String: 'text',
};

/** A field that is compared by the database's own equality, as Prisma compares it. Undefined for other types. */
export function refOf(field: PrismaField, { data }: ModelTable): FieldRef | undefined {
  const scalar = data.enums.has(field.type) ? 'enum' : TYPES[field.type];
  if (!scalar || field.list) return undefined;
  return {
    // No field of a schema has such a name, so its tests are never merged with a user's.
    name: `\0${field.name}`,
    type: field.nativeType === 'Uuid' ? 'uuid' : scalar,
    array: false,
    nullable: field.optional,
    column: field.column,
    property: field.name,
    path: [],
    open: false,
    element: false,
    collation: 'database',
    storage: 'iso',
  };
}
