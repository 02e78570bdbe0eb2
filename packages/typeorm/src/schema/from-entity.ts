import type { Dialect, Schema } from '@wherekit/core';
import {
  type ChosenSchema,
  type ExactChoice,
  type MembersOf,
  type ModelChoice,
  type ModelDescription,
  type ModelRelation,
  schemaFromDescription,
} from '@wherekit/core/models';
import type { EntityMetadata, ObjectLiteral, Repository } from 'typeorm';
import { dialectOf, isTable } from '../target.ts';
import { fieldOf, nameOf } from './columns.ts';

type RelationMetadata = EntityMetadata['relations'][number];
type PropertyOf<Entity> = (keyof Entity & string) | `${keyof Entity & string}Id`;

/** A property's type does not show its column's: a `decimal` or a `bigint` is declared as a string or as a number. */
type Scalars =
  | [string, 'text' | 'uuid' | 'decimal' | 'bigint' | 'date' | 'datetime' | 'time']
  | [number, 'integer' | 'float' | 'decimal' | 'bigint']
  | [bigint, 'bigint']
  | [boolean, 'boolean']
  | [Date, 'date' | 'datetime'];

function relationOf(relation: RelationMetadata, dialect: Dialect): ModelRelation | string {
  const owner = relation.isOwning ? relation : relation.inverseRelation;
  const [own, ...moreOwn] = owner?.joinColumns ?? [];
  const [other, ...moreOther] = owner?.inverseJoinColumns ?? [];
  if (!own?.referencedColumn || moreOwn.length + moreOther.length > 0) return 'does not link by one column';
  const common = {
    property: relation.propertyPath,
    model: describe(relation.inverseEntityMetadata, dialect),
  };
  if (relation.isManyToMany && other?.referencedColumn) {
    const sides = [
      { field: nameOf(own.referencedColumn), column: own.databaseName },
      { field: nameOf(other.referencedColumn), column: other.databaseName },
    ] as const;
    const [near, far] = relation.isOwning ? sides : [sides[1], sides[0]];
    const through = { table: own.entityMetadata.tablePath, from: near.column, to: far.column };
    return { ...common, kind: 'many', from: near.field, to: far.field, through };
  }
  const [foreign, referred] = [nameOf(own), nameOf(own.referencedColumn)];
  const [from, to] = relation.isOwning ? [foreign, referred] : [referred, foreign];
  return { ...common, kind: relation.isOneToMany ? 'many' : 'one', from, to };
}

function describe(entity: EntityMetadata, dialect: Dialect): ModelDescription {
  // A property of the entity's own wins over a name made up for a foreign key.
  const columns = entity.columns.toSorted((a, b) => Number(b.isVirtual) - Number(a.isVirtual));
  return {
    table: entity.tablePath,
    dialect,
    key: entity.primaryColumns.map(nameOf),
    fields: new Map(columns.map((column) => [nameOf(column), fieldOf(column, dialect)])),
    relations: new Map(
      entity.relations.map((relation) => [relation.propertyPath, () => relationOf(relation, dialect)]),
    ),
    modelOf(table) {
      // `connection` is the name that TypeORM 0.3 and 1 share.
      const other = entity.connection.entityMetadatas.find((each) => isTable(each, table));
      return other && describe(other, dialect);
    },
  };
}

/**
 * A schema read from an entity. Its data source must be initialised.
 *
 * @example
 * ```ts
 * const products = schemaFromEntity(repository, { fields: ['id', 'name', 'brand.name'] });
 * ```
 */
export function schemaFromEntity<
  Entity extends ObjectLiteral,
  Overridden extends string = never,
  const Listed extends readonly string[] = readonly string[],
  const Overrides = Record<never, never>,
>(
  repository: Repository<Entity>,
  choice: ModelChoice<PropertyOf<Entity>, Overridden> & ExactChoice<Listed, Overrides>,
): ChosenSchema<MembersOf<Entity, Scalars>, Listed, Overrides>;
export function schemaFromEntity(repository: Repository<ObjectLiteral>, choice: ModelChoice): Schema {
  const { metadata } = repository;
  const dialect = dialectOf(repository.createQueryBuilder());
  return schemaFromDescription(describe(metadata, dialect), choice);
}
