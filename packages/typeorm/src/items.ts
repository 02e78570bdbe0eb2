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

/** Leaves each entity with the shown fields, under their names, in place of its columns. */
export function underFieldNames(
  items: ReadonlySet<RawRow>,
  shown: readonly Shown[],
  entity: EntityMetadata,
): void {
  const projection = { fields: shown.map(([field]) => field), isPlain: false };
  const sources = shown.map(([, columns]) => columns.map((column) => columnMetadata(entity, column)));
  // A class's own defaults would pass for the values of columns that were never read.
  const replaced = new Set<string>();
  for (const { propertyPath, relationMetadata } of entity.columns) {
    const [property = ''] = propertyPath.split('.');
    if (relationMetadata?.propertyName !== property) replaced.add(property);
  }
  const [sample = {}] = items;
  const held = Object.keys(sample).filter((name) => replaced.has(name));
  const isInPlace = ([{ name }]: Shown, index: number): boolean =>
    held[index] === name && sources[index]?.length === 1 && sources[index][0]?.propertyPath === name;
  if (held.length === shown.length && shown.every(isInPlace)) {
    for (const item of items) for (const name of held) item[name] ??= null;
    return;
  }
  for (const item of items) {
    const values = makeItem(projection, (_, index) => {
      const columns = sources[index] ?? [];
      const first = columns[0]?.getEntityValue(item) ?? null;
      return columns.length > 1 ? placeOf(first, columns[1]?.getEntityValue(item) ?? null) : first;
    });
    // V8 keeps an object fast only if its last property is deleted first.
    for (const name of Object.getOwnPropertyNames(item).reverse()) if (replaced.has(name)) delete item[name];
    Object.assign(item, values);
  }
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
