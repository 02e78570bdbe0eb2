import type { Query } from '@wherekit/core';
import { whereSql } from '@wherekit/sql/builder';
import type { WhereExpressionBuilder } from 'typeorm';
import { type Builder, bracketConditions } from './internals.ts';
import { Renderer } from './render.ts';
import { type TypeormOptions, targetOf } from './target.ts';

/**
 * Narrows a select, update or delete to the rows that the query matches, and returns the same builder.
 *
 * @example
 * ```ts
 * const rows = await whereSearch(repository.createQueryBuilder('p'), query).getMany();
 * ```
 */
export function whereSearch<B extends WhereExpressionBuilder>(
  builder: B,
  query: Query,
  options: TypeormOptions = {},
): B {
  // Each of TypeORM's builders that has `where` is a QueryBuilder, though the interface does not say so.
  const target = targetOf(builder as unknown as Builder, query, options);
  const condition = whereSql(query, target.dialect);
  // Also for an empty filter, so that what is ANDed later means the same whatever the user typed.
  bracketConditions(target.builder);
  if (condition) new Renderer(target).addCondition(builder, condition);
  return builder;
}
