import type { Query } from '@wherekit/core';
import { TRUE, whereSql } from '@wherekit/sql/builder';
import type { WhereExpressionBuilder } from 'typeorm';
import { andCondition } from './conditions.ts';
import { type Builder, bracketConditions, hasEmptyCriteria } from './internals.ts';
import { checkMembers } from './members.ts';
import { narrowOthers } from './narrow.ts';
import type { TypeormOptions } from './target.ts';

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
  const taker = builder as unknown as Builder;
  checkMembers(taker);
  const narrowed = narrowOthers(taker, query, options);
  if (narrowed) {
    const { main, target } = narrowed;
    const condition = main.needsFilter ? whereSql(query, target.dialect) : undefined;
    andCondition(taker, condition ?? TRUE, target);
  } else if (!hasEmptyCriteria(taker)) bracketConditions(taker);
  return builder;
}
