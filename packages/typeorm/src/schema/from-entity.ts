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
import type { EntityMetadata, ObjectLiteral, Repository } from 'typeorm';
import type { ColumnMetadata } from '../entities.ts';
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

/** One side of a foreign key: its own columns, and the fields of `target` that they refer to. */
interface Reference {
  readonly columns: readonly ColumnMetadata[];
  readonly referred: readonly string[];
}

function referenceOf(
  columns: readonly ColumnMetadata[],
  key: RelationMetadata['foreignKeys'][number] | undefined,
  target: EntityMetadata,
): Reference | undefined {
  // Where relations share a column, older versions of TypeORM keep only the last one's `referencedColumn`.
  const referred = key?.referencedColumns ?? columns.map(({ referencedColumn }) => referencedColumn);
  const isInTarget = (column: ColumnMetadata | undefined): column is ColumnMetadata =>
    column?.entityMetadata.tablePath === target.tablePath;
  if (columns.length === 0 || !referred.every(isInTarget)) return undefined;
  return { columns, referred: referred.map(nameOf) };
}

function relationOf(relation: RelationMetadata, dialect: Dialect): ModelRelation | string {
  const unlinked = 'has no join columns that can be read';
  const owner = relation.isOwning ? relation : relation.inverseRelation;
  if (!owner) return unlinked;
  const { joinColumns, inverseJoinColumns, foreignKeys, junctionEntityMetadata: junction } = owner;
  const common = {
    property: relation.propertyPath,
    model: describe(relation.inverseEntityMetadata, dialect),
  };
  if (relation.isManyToMany) {
    const own = referenceOf(joinColumns, foreignKeys[0], owner.entityMetadata);
    const other = referenceOf(inverseJoinColumns, foreignKeys[1], owner.inverseEntityMetadata);
    if (!own || !other || !junction) return unlinked;
    const [near, far] = relation.isOwning ? [own, other] : [other, own];
    const namesIn = ({ columns }: Reference): ModelRelation['from'] =>
      oneOrAll(columns.map(({ databaseName }) => databaseName));
    const through = { table: junction.tablePath, from: namesIn(near), to: namesIn(far) };
    return { ...common, kind: 'many', from: oneOrAll(near.referred), to: oneOrAll(far.referred), through };
  }
  const reference = referenceOf(joinColumns, foreignKeys[0], owner.inverseEntityMetadata);
  if (!reference) return unlinked;
  const [foreign, referred] = [oneOrAll(reference.columns.map(nameOf)), oneOrAll(reference.referred)];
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
  Filter extends string = never,
>(
  repository: Repository<Entity>,
  choice: ModelChoice<PropertyOf<Entity>, Overridden> & ExactChoice<Listed, Overrides, Filter>,
): ChosenSchema<MembersOf<Entity, Scalars>, Listed, Overrides, Filter>;
export function schemaFromEntity(repository: Repository<ObjectLiteral>, choice: ModelChoice): Schema {
  const { metadata } = repository;
  const dialect = dialectOf(repository.createQueryBuilder());
  return schemaFromDescription(describe(metadata, dialect), choice);
}
