import type { ObjectLiteral, QueryBuilder } from 'typeorm';

// `expressionMap` is marked internal. Every reach into it is in this file.

export type Builder = QueryBuilder<ObjectLiteral>;
export type Alias = Builder['expressionMap']['aliases'][number];

/** Puts the builder's conditions in brackets, as `a OR b AND c` would let rows past `c`. */
export function bracketConditions({ expressionMap }: Builder): void {
  const { wheres } = expressionMap;
  if (wheres.length > 0)
    expressionMap.wheres = [{ type: 'simple', condition: { operator: 'brackets', condition: wheres } }];
}

/** The builder's tables, the main one first. */
export function aliasesOf({ expressionMap: { mainAlias, aliases } }: Builder): Alias[] {
  return mainAlias ? [mainAlias, ...aliases] : aliases;
}

/** An update or a delete names its table, and has no alias. */
export function usesAliases({ expressionMap }: Builder): boolean {
  return expressionMap.aliasNamePrefixingEnabled;
}
