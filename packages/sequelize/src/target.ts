import type { Dialect, Query, Schema } from '@wherekit/core';
import { isQuery, type RelationRef } from '@wherekit/core/adapter';
import { type Column, qualifierOf, type Source, unqualified } from '@wherekit/sql/builder';
import type { Association, WhereOptions } from 'sequelize';
import {
  type AnyModel,
  besideModel,
  databaseSchemaOf,
  definedModel,
  sequelizeOf,
  settingsOf,
  type TableName,
  tableBeside,
} from './internals.ts';

// Finds the model behind each table that a query reads.

/** A table, with what Sequelize knows of it. */
export interface Table {
  readonly name: TableName;
  readonly model: AnyModel | undefined;
  /** The `scope` of the association that leads to it. */
  readonly scope?: WhereOptions | undefined;
  /** False where that association wants deleted rows too. */
  readonly paranoid?: boolean | undefined;
}

/** The model that a statement selects from. */
export interface Target extends Table {
  readonly model: AnyModel;
  /** The model that the application passed. */
  readonly main: AnyModel;
  /** In a statement that reads an include, the model of the parents. */
  readonly owner?: AnyModel;
  readonly dialect: Dialect;
}

type Link = Pick<Target, 'model' | 'scope' | 'paranoid'>;

export interface AnyAssociation extends Association {
  readonly scope?: WhereOptions;
  readonly through?: Link;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite: 'sqlite',
};

export function dialectOf(model: AnyModel): Dialect {
  const name = sequelizeOf(model).getDialect();
  const dialect = DIALECTS[name];
  if (!dialect)
    throw new TypeError(`wherekit has no SQL for "${name}". Use ${Object.keys(DIALECTS).join(', ')}.`);
  return dialect;
}

/** The zone in which Sequelize writes a DATE, where the column cannot hold one and it is not UTC. */
export function storedZoneOf(model: AnyModel): string | undefined {
  const { timezone } = settingsOf(model);
  return dialectOf(model) === 'mysql' && !/^(?:[+-]00:?00|(?:Etc\/)?UTC|Z)$/i.test(timezone)
    ? timezone
    : undefined;
}

function checkZones(schema: Schema, zone: string, seen = new Set<Schema>()): void {
  if (seen.has(schema)) return;
  seen.add(schema);
  for (const { ref } of schema.fields.values()) {
    const isColumn = ref.type === 'datetime' && !ref.derived && !ref.array && ref.path.length === 0;
    if (isColumn && ref.timeZone === undefined)
      throw new TypeError(
        `Sequelize stores times in the zone ${zone}. Give "${ref.name}" of "${schema.name}" its timeZone, or use schemaFromSequelize.`,
      );
  }
  for (const relation of schema.relations.values()) checkZones(relation.schema, zone, seen);
}

export function targetOf(model: AnyModel, query: Query): Target {
  const dialect = dialectOf(model);
  if (!isQuery(query))
    throw new TypeError('The second argument must be a query, from parse or parseRequest.');
  const zone = storedZoneOf(model);
  if (zone) checkZones(query.schema, zone);
  return { name: model.getTableName(), model, main: model, dialect };
}

/** The table as a schema names it. A tenant's model has the name of the model that it was made from. */
export function tableNameOf(model: AnyModel): string {
  const schema = databaseSchemaOf(model);
  return schema === undefined ? model.tableName : `${schema}.${model.tableName}`;
}

function isModelOf(model: AnyModel, table: string): boolean {
  return model.tableName === table || model.tableName === unqualified(table);
}

export function modelsOf(main: AnyModel, table: string): AnyModel[] {
  const models = Object.values(sequelizeOf(main).models).filter((model) => isModelOf(model, table));
  const exact = models.filter((model) => tableNameOf(model) === table);
  return exact.length > 0 ? exact : models;
}

function onlyModelOf(main: AnyModel, table: string, { name }: RelationRef): AnyModel | undefined {
  const [model, other] = modelsOf(main, table);
  if (!other) return model;
  throw new TypeError(
    `Several models have the table "${table}". Give the relation "${name}" the name of an association as its property.`,
  );
}

/** Models that were defined in the main model's database schema follow it into a tenant's. */
function inDatabaseSchema(model: AnyModel, table: string, main: AnyModel): AnyModel {
  const isNamedElsewhere = table !== model.tableName && table !== tableNameOf(model);
  if (isNamedElsewhere) return model.schema(qualifierOf(table) as string) as AnyModel;
  const own = databaseSchemaOf(model);
  const follows = own === databaseSchemaOf(definedModel(main)) && own !== databaseSchemaOf(main);
  return follows ? besideModel(model, main) : model;
}

function withoutModel(table: string, main: AnyModel): Table {
  return { name: tableBeside(unqualified(table), main, qualifierOf(table)), model: undefined };
}

/** A relation's table, or its join table. */
export function relatedTable(
  owner: AnyModel | undefined,
  relation: RelationRef,
  isJunction: boolean,
  main: AnyModel,
): Table {
  const named: AnyAssociation | undefined = owner?.associations[relation.property];
  const association = named && isModelOf(named.target, relation.table) ? named : undefined;
  const table = isJunction && relation.through ? relation.through.table : relation.table;
  const link = isJunction
    ? association?.through
    : association && { model: association.target, scope: association.scope };
  const known: Link | undefined = link && isModelOf(link.model, table) ? link : undefined;
  const found = known?.model ?? onlyModelOf(main, table, relation);
  if (!found) return withoutModel(table, main);
  const model = inDatabaseSchema(found, table, main);
  return { name: model.getTableName(), model, scope: known?.scope, paranoid: known?.paranoid };
}

export function tableOf(source: Source, target: Target): Table {
  const { from, alias, isOwner } = source;
  if (from)
    return relatedTable(tableOf(from.source, target).model, from.relation, from.isJunction, target.main);
  if (isOwner && target.owner) return { name: target.owner.getTableName(), model: target.owner };
  return alias === undefined ? target : withoutModel(source.table, target.main);
}

/** The attribute that holds a column. A column that the schema names apart from its property comes first. */
export function attributeOf(model: AnyModel | undefined, { name, property }: Column): string | undefined {
  const attributes = model?.getAttributes() ?? {};
  if (Object.hasOwn(attributes, property) && (name === property || attributes[property]?.field === name))
    return property;
  const byColumn = Object.keys(attributes).find((attribute) => attributes[attribute]?.field === name);
  return byColumn ?? (Object.hasOwn(attributes, property) ? property : undefined);
}

export function columnName(model: AnyModel | undefined, column: Column): string {
  const attribute = attributeOf(model, column);
  return (attribute !== undefined && model?.getAttributes()[attribute]?.field) || column.name;
}
