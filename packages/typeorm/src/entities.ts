import type { Column, Source } from '@wherekit/sql/builder';
import type { EntityMetadata } from 'typeorm';
import { isTable, type Target } from './target.ts';

/** The entity behind a table: by the relation that reached it, or else by its name. */
export function entityOf(source: Source, target: Target): EntityMetadata | undefined {
  if (!source.from) return target.entity;
  const { relation, isJunction } = source.from;
  const known = entityOf(source.from.source, target)?.findRelationWithPropertyPath(relation.property);
  if (known?.isManyToMany && !relation.through) {
    throw new TypeError(`The relation "${relation.name}" is many-to-many, so its schema needs "through".`);
  }
  const entity = isJunction
    ? (known?.junctionEntityMetadata ?? known?.inverseRelation?.junctionEntityMetadata)
    : known?.inverseEntityMetadata;
  return entity ?? target.dataSource.entityMetadatas.find((each) => isTable(each, source.table));
}

export type ColumnMetadata = EntityMetadata['columns'][number];

/** A foreign key may have a column and no property of its own. */
export function columnMetadata(
  entity: EntityMetadata | undefined,
  { property, name }: Pick<Column, 'property' | 'name'>,
): ColumnMetadata | undefined {
  return entity?.findColumnWithPropertyPath(property) ?? entity?.findColumnWithDatabaseName(name);
}
