import type { Query } from '@wherekit/core';
import { type RelationRef, selectedFields } from '@wherekit/core/adapter';
import {
  columnsOf,
  type Fetched,
  type Layout,
  LINK_ALIAS,
  mergingOf,
  plainRows,
  type Reader,
  type Source,
  type Statement,
} from '@wherekit/sql/builder';
import type { EntityMetadata } from 'typeorm';
import { copyOf, countOf, emptyLike } from './copies.ts';
import { columnMetadata, fromRelated, joinRelated } from './entities.ts';
import { mainAliasOf, mergingClausesOf, type Select, selectionsOf } from './internals.ts';
import { hydrate, readEntities, type Shown, selectAsProperties, underFieldNames } from './items.ts';
import { relationLoadsOf } from './later-reads.ts';
import { selectsEntity } from './projection.ts';
import { mayRepeatRows } from './repeats.ts';
import { applyStatement, dropWholeEntity, keyPaths, propertyPath, selectPaths } from './statement.ts';
import { type Target, targetOf } from './target.ts';

const ROW = 'wkrow';

type Read = Reader['read'];

/** Only the application's own builder has a `layout`. */
export function readerOf(builder: Select, target: Target, query: Query, layout?: Layout): Reader {
  const { alias, entity } = target;
  const { groupBys, havings } = mergingClausesOf(builder);
  const merging = layout && mergingOf(layout, query);
  const isMain = mainAliasOf(builder)?.name === alias;
  const isWhole = selectionsOf(builder).some(({ selection }) => selection === alias);
  const copyWith = (statement: Statement): Select => {
    const copy = copyOf(builder);
    applyStatement(copy, statement, target, query);
    return copy;
  };
  const readRaw = plainRows((statement) => copyWith(statement).getRawMany());

  const readMerged: Read = async (statement, fields, row) => {
    const source = copyOf(builder);
    const columns = selectAsProperties(source, target);
    for (const { name, column, property, type } of fields) {
      const found = type !== 'geo' && columnMetadata(entity, { name: column, property });
      if (found) columns.set(name, found);
    }
    const run = plainRows((each) => {
      applyStatement(source, each, target, query);
      return source.getRawMany();
    });
    const fetched = await run(statement, fields, row);
    for (const { item } of fetched) hydrate(item, columns, target);
    return fetched;
  };

  const readAsEntities = async (metadata: EntityMetadata, ...[statement, fields, row]: Parameters<Read>) => {
    const copy = copyWith(statement);
    const showsSelection = statement.keepsSelection && !statement.hidesSelection;
    // The selectable fields stand in for the whole entity, where the caller selects that beside something else.
    const shown = (showsSelection ? selectedFields(query) : fields)
      .filter((field) => !field.derived)
      .map((field): Shown => [field, columnsOf(field, row)]);
    const narrows = isWhole || !showsSelection;
    if (narrows) {
      dropWholeEntity(copy, target);
      const paths = shown.flatMap(([, columns]) => columns.map((column) => propertyPath(column, target)));
      // TypeORM loads a relation by the entity's key.
      selectPaths(copy, relationLoadsOf(copy).length > 0 ? [...paths, ...keyPaths(target)] : paths);
    }
    const fetched = await readEntities(copy, metadata, alias);
    if (merging && merging.kind !== 'distinct') checkOneRowEach(fetched);
    if (narrows) underFieldNames(new Set(fetched.map((each) => each.item)), shown, metadata);
    return fetched;
  };

  const open = (relation: RelationRef, tables: 'related' | 'junction' | 'both'): Reader => {
    const sourceOf = (name: string, isJoinTable: boolean): Source => ({
      alias: name,
      table: isJoinTable && relation.through ? relation.through.table : relation.table,
      from: { source: { alias: undefined, table: target.table }, relation, isJunction: isJoinTable },
    });
    const source = sourceOf(ROW, tables === 'junction');
    const related = emptyLike(builder);
    fromRelated(related, source, target);
    const opened = targetOf(related, source.table, { alias: ROW, databaseSchema: undefined });
    if (tables === 'both') joinRelated(related, sourceOf(LINK_ALIAS, true), target);
    return readerOf(related, { ...opened, root: target.root ?? target, owner: entity }, query);
  };

  return {
    dialect: target.dialect,
    hasSelection: selectionsOf(builder).some(({ selection }) => selection !== alias),
    selectsWholeRow: isWhole,
    mayRepeatRows: mayRepeatRows(builder, alias),
    isGrouped: groupBys.length + havings.length > 0,
    layout,
    read(statement, fields, row) {
      if (merging?.hasKey === false && (fields.length > 0 || !statement.hidesSelection))
        return readMerged(statement, fields, row);
      const showsSelection = statement.keepsSelection && !statement.hidesSelection;
      const hasEntities = showsSelection ? selectsEntity(builder, alias) : fields.length > 0;
      return entity && isMain && hasEntities
        ? readAsEntities(entity, statement, fields, row)
        : readRaw(statement, fields, row);
    },
    count: async (statement) => (await countOf(copyWith(statement)).getRawOne())?.total,
    open: (relation, isJunction) => open(relation, isJunction ? 'junction' : 'related'),
    openLinked: (relation) => open(relation, 'both'),
  };
}

/** A page counts merged rows, so it would split an entity that has several. */
function checkOneRowEach(fetched: readonly Fetched[]): void {
  if (new Set(fetched.map(({ item }) => item)).size < fetched.length)
    throw new TypeError(
      "The builder's groups make several rows of one entity. Group by its key alone, or select columns under aliases.",
    );
}
