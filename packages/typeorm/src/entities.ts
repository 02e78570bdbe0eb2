import { type Column, qualifierOf, type Source } from '@wherekit/sql/builder';
import type { EntityMetadata } from 'typeorm';
import { type Select, setMainTablePath } from './internals.ts';
import { entityNamed, type Target } from './target.ts';

/** The entity behind a table: by the relation that reached it, or else by its name. */
export function entityOf(source: Source, target: Target): EntityMetadata | undefined {
  if (source.isOwner) return target.owner;
  if (!source.from) return source.alias === undefined ? target.entity : undefined;
  const { relation, isJunction } = source.from;
  const known = entityOf(source.from.source, target)?.findRelationWithPropertyPath(relation.property);
  if (known?.isManyToMany && !relation.through) {
    throw new TypeError(`The relation "${relation.name}" is many-to-many, so its schema needs "through".`);
  }
  const entity = isJunction
    ? (known?.junctionEntityMetadata ?? known?.inverseRelation?.junctionEntityMetadata)
    : known?.inverseEntityMetadata;
  return entity ?? entityNamed(target.dataSource, source.table, (target.root ?? target).databaseSchema);
}

/** Where the builder reads its table from another database schema than its entity names, related tables move too. */
function relatedPath(table: string, entity: EntityMetadata | undefined, target: Target): string {
  const { dataSource, databaseSchema } = target;
  const path = entity?.tablePath ?? table;
  const own = qualifierOf(path);
  if (databaseSchema === undefined) return path;
  if (!entity) return own === undefined ? `${databaseSchema}.${table}` : path;
  const main = target.entity ?? entityNamed(dataSource, target.table, databaseSchema);
  const home = main ? qualifierOf(main.tablePath) : (dataSource.options as { schema?: string }).schema;
  const follows = home !== databaseSchema && (own === undefined || own === home);
  return follows ? `${databaseSchema}.${entity.tableName}` : path;
}

/** Selects from a related table. An entity brings its soft-delete and inheritance conditions. */
export function fromRelated(builder: Select, source: Source, target: Target): void {
  const entity = entityOf(source, target);
  const path = relatedPath(source.table, entity, target.root ?? target);
  builder.from(entity?.target ?? path, source.alias ?? source.table).setOption('disable-global-order');
  setMainTablePath(builder, path);
}

/** Joins every row of a related table, for a condition to pick from. */
export function joinRelated(builder: Select, source: Source, target: Target): void {
  const entity = entityOf(source, target);
  const path = relatedPath(source.table, entity, target.root ?? target);
  builder.innerJoin(entity?.tablePath === path ? entity.target : path, source.alias ?? source.table, '1 = 1');
}

export type ColumnMetadata = EntityMetadata['columns'][number];

/** A foreign key may have a column and no property of its own. */
export function columnMetadata(
  entity: EntityMetadata | undefined,
  { property, name }: Pick<Column, 'property' | 'name'>,
): ColumnMetadata | undefined {
  return entity?.findColumnWithPropertyPath(property) ?? entity?.findColumnWithDatabaseName(name);
}
