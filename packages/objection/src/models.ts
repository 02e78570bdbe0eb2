import type { RelationRef } from '@wherekit/core/adapter';
import { unqualified } from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import type { ModelClass, Relation } from './internals.ts';

/** With `knexSnakeCaseMappers`, a model calls `product_stores` by the name `productStores`. */
function spelling(table: string): string {
  return unqualified(table).replaceAll('_', '').toLowerCase();
}

export function isModelOf(model: ModelClass, table: string): boolean {
  return spelling(model.getTableName()) === spelling(table);
}

/** The model of a table, among this model and those that its relations lead to. */
export function modelNear(model: ModelClass, table: string): ModelClass | undefined {
  if (isModelOf(model, table)) return model;
  return model
    .getRelationNames()
    .map((name) => model.getRelation(name))
    .flatMap(({ relatedModelClass, joinTableModelClass }) =>
      [relatedModelClass, joinTableModelClass ?? []].flat(),
    )
    .find((each) => isModelOf(each, table));
}

/** The entry of `relationMappings` that a schema's relation stands for. */
export function mappingOf(model: ModelClass, { property, table }: RelationRef): Relation | undefined {
  if (!model.getRelationNames().includes(property)) return undefined;
  const mapping = model.getRelation(property);
  return isModelOf(mapping.relatedModelClass, table) ? mapping : undefined;
}

/** What a column is called in the rows that Knex gives to Objection. */
export function nameInRows(column: string, knex: Knex | null | undefined): string {
  const row = { [column]: null };
  const [mapped] = knex?.client.postProcessResponse([row]) ?? [row];
  return Object.keys(mapped ?? row)[0] ?? column;
}

/** What a table or column is called in the SQL that Knex writes. */
export function nameInSql(name: string, knex: Knex | null | undefined): string {
  return knex?.client.config.wrapIdentifier?.(name, String) ?? name;
}
