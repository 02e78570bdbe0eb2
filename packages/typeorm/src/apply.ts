import type { Query } from '@wherekit/core';
import { type Layout, type Merging, mergingOf, type Statement, searchStatement } from '@wherekit/sql/builder';
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import {
  isSelect,
  joinsOf,
  lockOf,
  mainAliasOf,
  mergingClausesOf,
  orderOf,
  rawNameOf,
  type Select,
  selectionsOf,
  setSelections,
  statementOf,
} from './internals.ts';
import { dropRelationLoads, relationLoadsOf } from './later-reads.ts';
import { checkMembers } from './members.ts';
import { cannotPage, narrowOthers } from './narrow.ts';
import { layoutOf, selectsEntity } from './projection.ts';
import { Renderer } from './render.ts';
import { isToOne, mayRepeatRows } from './repeats.ts';
import { applyStatement, dropWholeEntity, keyPaths, propertyPath, selectPaths } from './statement.ts';
import type { Target, TypeormOptions } from './target.ts';
import { whereSearch } from './where.ts';

/**
 * Puts the query's filter, sort, page and fields on a select, and returns the same builder.
 *
 * @example
 * ```ts
 * const rows = await applySearch(repository.createQueryBuilder('p'), query).getMany();
 * ```
 */
export function applySearch<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: Query,
  options: TypeormOptions = {},
): SelectQueryBuilder<Entity> {
  if (query.sort.length === 0 && query.limit === undefined && !query.fields)
    return whereSearch(builder, query, options);
  checkMembers(builder);
  const narrowed =
    isSelect(builder) && statementOf(builder) === builder && narrowOthers(builder, query, options);
  if (!narrowed) throw cannotPage(query);
  const { target } = narrowed;
  const layout = layoutOf(narrowed, query);
  const merging = query.sort.length > 0 ? mergingOf(layout, query) : undefined;
  const isDistinct = merging?.kind === 'distinct';
  if (isDistinct && !merging.hasKey && selectsEntity(builder, target.alias)) throw unclearDistinct();

  // We select what we sort by, which is all that a DISTINCT with the key needs.
  const selectsSort = isDistinct && merging.hasKey;
  const sorted = selectsSort
    ? { ...layout, projection: { ...layout.projection, isDistinct: false } }
    : layout;
  const selections = selectionsOf(builder);
  const hasSelection =
    selections.length > 0 && selections.every(({ selection }) => selection !== target.alias);
  const { columns, ...rest } = searchStatement(query, target.dialect, hasSelection, sorted);
  if (!rest.keepsSelection) selectFields(builder, columns, target, query);
  if (query.fields && selectsSort) builder.distinct();

  const statement = { ...rest, keepsSelection: true, columns: [] };
  if (pagesEntities(target, layout, merging)) takeEntities(builder, statement, target, query);
  else applyStatement(builder, selectsSort ? withSortSelected(statement, builder) : statement, target, query);
  return builder;
}

function unclearDistinct(): TypeError {
  return new TypeError(
    "A DISTINCT without the key merges raw rows, but not entities. Give its columns aliases, as in select('p.name', 'name'), or select the key too.",
  );
}

function selectFields(builder: Select, selected: Statement['columns'], target: Target, query: Query): void {
  if (query.fields) {
    setSelections(builder, selectionsInUse(builder));
    dropRelationLoads(builder);
  } else dropWholeEntity(builder, target);
  const columns = selected.flatMap(({ operand }) => (operand.kind === 'column' ? [operand] : []));
  if (target.entity) {
    const paths = columns.map((column) => propertyPath(column, target));
    // TypeORM loads a relation by the entity's key.
    selectPaths(builder, relationLoadsOf(builder).length > 0 ? [...paths, ...keyPaths(target)] : paths);
  } else for (const column of columns) builder.addSelect(new Renderer(target).text(column));
  for (const { operand, alias } of selected)
    if (operand.kind !== 'column') builder.addSelect(new Renderer(target).text(operand), alias);
}

/** The selected values that a merging clause names by their alias. */
function selectionsInUse(builder: Select): ReturnType<typeof selectionsOf> {
  const { groupBys, havings, selectDistinctOn } = mergingClausesOf(builder);
  const order = selectDistinctOn.length > 0 ? Object.keys(orderOf(builder)) : [];
  const clauses = [...groupBys, ...havings.map(({ condition }) => condition), ...selectDistinctOn, ...order];
  const words = new Set(
    clauses.flatMap((clause) => clause.replaceAll(/["`]/g, '').split(/[^\p{L}\p{N}_.]+/u)),
  );
  return selectionsOf(builder).filter(({ aliasName }) => aliasName && words.has(aliasName));
}

/** `take` counts entities, however many rows a join makes of each. But with a join, `getRawMany` ignores it. */
function pagesEntities(
  { builder, alias }: Target,
  { projection }: Layout,
  merging: Merging | undefined,
): boolean {
  if (!selectsEntity(builder, mainAliasOf(builder)?.name ?? alias)) return false;
  if (merging && merging.kind !== 'distinct') {
    const terms = merging.kind === 'group' ? projection.groupBy : projection.distinctOn;
    return merging.hasKey && !terms.every(({ table, column }) => column && isToOne(builder, table ?? alias));
  }
  // To find its keys, `take` would lock every row that matches.
  const locksJoin = lockOf(builder) !== 'none' && joinsOf(builder).length > 0;
  return !locksJoin || mayRepeatRows(builder, alias);
}

/** The names in an order only break ties between the rows of one entity, and are left out. */
function withSortSelected(statement: Statement, builder: Select): Statement {
  if (!statement.orderBy) return statement;
  const first = selectionsOf(builder).length;
  const columns: Statement['columns'][number][] = [];
  const orderBy: NonNullable<Statement['orderBy']>[number][] = [];
  for (const { by, descending, nulls } of statement.orderBy) {
    if (typeof by === 'string') continue;
    const alias = `wksort${first + columns.length}`;
    columns.push({ alias, operand: by });
    orderBy.push({ by: alias, descending, nulls });
  }
  return { ...statement, columns, orderBy };
}

/** With a join, `take` first reads the keys from a subquery, so that must select them and the sort's values. */
function takeEntities(builder: Select, statement: Statement, target: Target, query: Query): void {
  applyStatement(builder, { ...withSortSelected(statement, builder), window: undefined }, target, query);
  const { window } = statement;
  if (!window) return;
  if (joinsOf(builder).length > 0) selectRawKey(builder);
  // TypeORM takes a `take` of 0 for no limit at all.
  if (window.limit === 0) builder.andWhere('1 = 0');
  builder
    .limit()
    .offset()
    .take(window.limit)
    .skip(window.offset || undefined);
}

/** Selects the key for the raw rows only, so that the entities hold just what was asked for. */
function selectRawKey(builder: Select): void {
  const main = mainAliasOf(builder);
  if (!main) return;
  for (const { propertyPath: property, databaseName } of main.metadata.primaryColumns) {
    const path = `${main.name}.${property}`;
    const name = rawNameOf(builder, main, path);
    const isSelected = selectionsOf(builder).some(({ selection, aliasName }) =>
      aliasName ? aliasName === name : selection === path || selection === main.name,
    );
    if (name && !isSelected)
      builder.addSelect(`${builder.escape(main.name)}.${builder.escape(databaseName)}`, name);
  }
}
