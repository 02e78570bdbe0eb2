import { type FieldRef, makeItem } from '@wherekit/core/adapter';
import { type Column, type Fetched, placeOf, type RawRow } from '@wherekit/sql/builder';
import type { EntityMetadata } from 'typeorm';
import { type ColumnMetadata, columnMetadata } from './entities.ts';
import { type Select, selectionsOf, setSelections } from './internals.ts';
import { selectedColumn } from './projection.ts';
import type { Target } from './target.ts';

// Makes a page's items from what TypeORM reads.

/** Pairs each raw row with its entity. TypeORM makes one entity for each primary key, in the order that it meets them. */
export async function readEntities(
  builder: Select,
  entity: EntityMetadata,
  alias: string,
): Promise<Fetched[]> {
  const keys = entity.primaryColumns.map(({ databaseName }, index) => {
    builder.addSelect(`${builder.escape(alias)}.${builder.escape(databaseName)}`, `wkprimary${index}`);
    return `wkprimary${index}`;
  });
  const { raw, entities } = await builder.getRawAndEntities<RawRow>();
  const places = new Map<unknown, number>();
  return raw.map((row, index) => {
    // A view may have no primary key, and then each row is an entity.
    const id =
      keys.length > 0
        ? keys.map((key) => (typeof row[key] === 'object' ? JSON.stringify(row[key]) : row[key])).join('\0')
        : index;
    if (!places.has(id)) places.set(id, places.size);
    return { raw: row, item: entities[places.get(id) as number] as RawRow };
  });
}

export type Shown = [FieldRef, Column[]];

export function underFieldNames(item: RawRow, shown: readonly Shown[], entity: EntityMetadata): void {
  const values = makeItem({ fields: shown.map(([field]) => field), isPlain: false }, (_, index) => {
    const [, columns] = shown[index] as Shown;
    const [first, second] = columns.map(
      (column) => columnMetadata(entity, column)?.getEntityValue(item) ?? null,
    );
    return columns.length > 1 ? placeOf(first, second) : first;
  });
  // A class's own defaults would pass for the values of columns that were never read.
  for (const column of entity.columns) {
    const [property = ''] = column.propertyPath.split('.');
    if (!column.relationMetadata || column.relationMetadata.propertyName !== property) delete item[property];
  }
  Object.assign(item, values);
}

/** Merged rows are no entities. This selects the entity's columns under their property names, and gives them. */
export function selectAsProperties(builder: Select, { entity }: Target): Map<string, ColumnMetadata> {
  const columns = new Map<string, ColumnMetadata>();
  const selections = selectionsOf(builder).map((selection) => {
    const column = selection.aliasName ? undefined : selectedColumn(builder, selection);
    if (!column || !entity?.columns.includes(column)) return selection;
    columns.set(column.propertyPath, column);
    return { ...selection, aliasName: column.propertyPath };
  });
  setSelections(builder, selections);
  return columns;
}

/** Gives raw values the types that an entity would hold. */
export function hydrate(
  item: RawRow,
  columns: ReadonlyMap<string, ColumnMetadata>,
  { dataSource }: Target,
): void {
  for (const [name, column] of columns)
    if (name in item) item[name] = dataSource.driver.prepareHydratedValue(item[name], column);
}
