import type { Query } from '@wherekit/core';
import { type Column, type Statement, searchStatement, TRUE } from '@wherekit/sql/builder';
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { columnMetadata } from './entities.ts';
import { bracketConditions, selectionsOf, setSelections } from './internals.ts';
import { Renderer } from './render.ts';
import { type Target, type TypeormOptions, targetOf } from './target.ts';

export type Select = SelectQueryBuilder<ObjectLiteral>;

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
  const target = targetOf(builder, query, options);
  const { columns, window, ...statement } = searchStatement(query, target.dialect, false);
  const paths = columns.map(({ operand }) => propertyPath(operand, target));
  if (query.fields) builder.select(paths);
  else if (!statement.keepsSelection) narrowWholeEntity(builder, paths, target);

  // With a join, `take` first selects the keys from a subquery, and can sort only by what that subquery has selected.
  const sorted = (statement.orderBy ?? []).map((term, index) => ({
    ...term,
    alias: `wksort${selectionsOf(builder).length + index}`,
  }));
  applyStatement(
    builder,
    {
      ...statement,
      keepsSelection: true,
      columns: sorted.flatMap(({ alias, by }) => (typeof by === 'string' ? [] : [{ alias, operand: by }])),
      orderBy: statement.orderBy && sorted.map((term) => ({ ...term, by: term.alias })),
      window: undefined,
    },
    target,
  );
  if (!window) return builder;
  // TypeORM takes a `take` of 0 for no limit at all.
  if (window.limit === 0) builder.andWhere('1 = 0');
  return builder
    .limit()
    .offset()
    .take(window.limit)
    .skip(window.offset || undefined);
}

export function propertyPath(column: Column, { alias, entity }: Target): string {
  return `${alias}.${columnMetadata(entity, column)?.propertyPath ?? column.name}`;
}

/** `createQueryBuilder('p')` selects the whole entity, hidden columns and all, though the caller asked for nothing. */
export function narrowWholeEntity(builder: Select, paths: readonly string[], { alias }: Target): void {
  const selections = selectionsOf(builder);
  const others = selections.filter(({ selection }) => selection !== alias);
  if (others.length < selections.length)
    setSelections(builder, [...paths.map((selection) => ({ selection })), ...others]);
}

export function applyStatement(builder: Select, statement: Statement, target: Target): void {
  const { where, keepsSelection, columns, groupBy, orderBy, window } = statement;
  const renderer = new Renderer({ ...target, builder });
  bracketConditions(builder);
  if (where !== TRUE) renderer.addCondition(builder, where);
  if (!keepsSelection) builder.select([]).distinct(false);
  for (const { alias, operand } of columns) builder.addSelect(renderer.text(operand), alias);
  for (const alias of groupBy) builder.addGroupBy(builder.escape(alias));
  if (orderBy) builder.orderBy();
  for (const { by, descending, nulls } of orderBy ?? []) {
    const order = nulls && (nulls === 'first' ? 'NULLS FIRST' : 'NULLS LAST');
    builder.addOrderBy(typeof by === 'string' ? by : renderer.text(by), descending ? 'DESC' : 'ASC', order);
  }
  if (window)
    builder
      .take()
      .skip()
      .limit(window.limit)
      .offset(window.offset || undefined);
}
