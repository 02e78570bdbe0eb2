import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { type RelationRef, selectedFields } from '@wherekit/core/adapter';
import {
  columnsOf,
  type Fetched,
  type Layout,
  LINK_ALIAS,
  mergingOf,
  plainRows,
  type Reader,
  readPage,
  type Source,
  type Statement,
} from '@wherekit/sql/builder';
import type { EntityMetadata, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { copyOf, countOf, emptyLike } from './copies.ts';
import { columnMetadata, fromRelated, joinRelated } from './entities.ts';
import { isSelect, lockOf, mainAliasOf, mergingClausesOf, type Select, selectionsOf } from './internals.ts';
import { hydrate, readEntities, type Shown, selectAsProperties, underFieldNames } from './items.ts';
import { dropRelationLoads, relationLoadsOf } from './later-reads.ts';
import { checkMembers } from './members.ts';
import { cannotPage, narrowOthers } from './narrow.ts';
import { layoutOf, selectsEntity } from './projection.ts';
import { mayRepeatRows } from './repeats.ts';
import { applyStatement, dropWholeEntity, keyPaths, propertyPath, selectPaths } from './statement.ts';
import { type Target, type TypeormOptions, targetOf } from './target.ts';
import { commonTableTextsOf } from './texts.ts';
import { showTransformed } from './transformed-items.ts';

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = await paginate(repository.createQueryBuilder('p'), query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Q,
  options: TypeormOptions & PageOptions & { readonly plain: true },
): Promise<Page<PageItem<Q>>>;
/**
 * Runs the query on a copy of the builder, and returns one page of entities.
 *
 * @example
 * ```ts
 * const page = await paginate(repository.createQueryBuilder('p'), parseRequest('q=laptop&limit=20', products));
 * ```
 */
export function paginate<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Query,
  options?: TypeormOptions & PageOptions,
): Promise<Page<Entity>>;
export async function paginate<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Query,
  options: TypeormOptions & PageOptions = {},
): Promise<Page<Entity>> {
  checkMembers(builder);
  if (!isSelect(builder)) throw cannotPage(query);
  if (lockOf(builder) === 'optimistic')
    throw new TypeError('An optimistic lock checks one entity, not a page. Leave it out, or use getOne().');
  const copy = copyOf(builder).setOption('disable-global-order');
  if (query.fields || options.plain) dropRelationLoads(copy);
  const narrowed = narrowOthers(copy, query, options);
  if (!narrowed) throw cannotPage(query);
  const { target } = narrowed;
  const layout = layoutOf(narrowed, query);
  const takesSeveral =
    options.count || query.count || layout.waitsForLocks || mayRepeatRows(copy, target.alias);
  if (takesSeveral) checkReadsOnly(copy);
  const page = await readPage(readerOf(copy, target, query, layout), query, options);
  if (options.plain) showTransformed(page.items, query);
  return page as Page<Entity>;
}

const ROW = 'wkrow';
const WRITE = /^(?:\s|\/\*.*?\*\/)*(?:insert|update|delete|merge)\b/is;

function checkReadsOnly(builder: Select): void {
  const write = commonTableTextsOf(builder).find(({ text }) => WRITE.test(text.get()));
  if (write)
    throw new TypeError(
      `The page may take several statements, and each would run the write in "${write.name}". Run that first, or use applySearch.`,
    );
}

type Read = Reader['read'];

/** Only the application's own builder has a `layout`. */
function readerOf(builder: Select, target: Target, query: Query, layout?: Layout): Reader {
  const { alias, entity } = target;
  const { groupBys, havings } = mergingClausesOf(builder);
  const merging = layout && mergingOf(layout, query);
  const isMain = mainAliasOf(builder)?.name === alias;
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

  const readAs = async (metadata: EntityMetadata, ...[statement, fields, row]: Parameters<Read>) => {
    const copy = copyWith(statement);
    const isWhole = selectionsOf(builder).some(({ selection }) => selection === alias);
    const showsSelection = statement.keepsSelection && !statement.hidesSelection;
    // The selectable fields stand in for the whole entity, where the caller selects that beside something else.
    const shown = (showsSelection ? selectedFields(query) : fields).map(
      (field): Shown => [field, columnsOf(field, row)],
    );
    const narrows = isWhole || !showsSelection;
    if (narrows) {
      dropWholeEntity(copy, target);
      const paths = shown.flatMap(([, columns]) => columns.map((column) => propertyPath(column, target)));
      // TypeORM loads a relation by the entity's key.
      selectPaths(copy, relationLoadsOf(copy).length > 0 ? [...paths, ...keyPaths(target)] : paths);
    }
    const fetched = await readEntities(copy, metadata, alias);
    if (merging && merging.kind !== 'distinct') checkOneRowEach(fetched);
    if (narrows)
      for (const item of new Set(fetched.map((each) => each.item))) underFieldNames(item, shown, metadata);
    return fetched;
  };

  const open = (relation: RelationRef, isJunction: boolean, isLinked: boolean): Reader => {
    const sourceOf = (name: string, isJoinTable: boolean): Source => ({
      alias: name,
      table: isJoinTable && relation.through ? relation.through.table : relation.table,
      from: { source: { alias: undefined, table: target.table }, relation, isJunction: isJoinTable },
    });
    const source = sourceOf(ROW, isJunction);
    const related = emptyLike(builder);
    fromRelated(related, source, target);
    const opened = targetOf(related, source.table, { alias: ROW, databaseSchema: undefined });
    if (isLinked) joinRelated(related, sourceOf(LINK_ALIAS, true), target);
    return readerOf(related, { ...opened, root: target.root ?? target }, query);
  };

  return {
    dialect: target.dialect,
    hasSelection: selectionsOf(builder).some(({ selection }) => selection !== alias),
    mayRepeatRows: mayRepeatRows(builder, alias),
    isGrouped: groupBys.length + havings.length > 0,
    layout,
    read(statement, fields, row) {
      if (merging?.hasKey === false && (fields.length > 0 || !statement.hidesSelection))
        return readMerged(statement, fields, row);
      const showsSelection = statement.keepsSelection && !statement.hidesSelection;
      const hasEntities = showsSelection ? selectsEntity(builder, alias) : fields.length > 0;
      return entity && isMain && hasEntities
        ? readAs(entity, statement, fields, row)
        : readRaw(statement, fields, row);
    },
    count: async (statement) => (await countOf(copyWith(statement)).getRawOne())?.total,
    open: (relation, isJunction) => open(relation, isJunction, false),
    openLinked: (relation) => open(relation, false, true),
  };
}

/** A page counts merged rows, so it would split an entity that has several. */
function checkOneRowEach(fetched: readonly Fetched[]): void {
  if (new Set(fetched.map(({ item }) => item)).size < fetched.length)
    throw new TypeError(
      "The builder's groups make several rows of one entity. Group by its key alone, or select columns under aliases.",
    );
}
