import type { ObjectLiteral, QueryBuilder, QueryRunner } from 'typeorm';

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

export type Selection = Builder['expressionMap']['selects'][number];

export function selectionsOf({ expressionMap }: Builder): Selection[] {
  return expressionMap.selects;
}

export function setSelections({ expressionMap }: Builder, selections: Selection[]): void {
  expressionMap.selects = selections;
}

/** Whether a join can give a row of this alias more than once. */
export function mayRepeatRows({ expressionMap }: Builder, alias: string): boolean {
  const { joinAttributes, aliases, mainAlias, selectDistinct } = expressionMap;
  const isToOne = joinAttributes.every(({ relation }) => relation?.isManyToOne || relation?.isOneToOne);
  return (
    !isToOne ||
    selectDistinct ||
    mainAlias?.name !== alias ||
    aliases.filter(({ type }) => type === 'from').length > 1
  );
}

export function isGrouped({ expressionMap }: Builder): boolean {
  return expressionMap.groupBys.length + expressionMap.havings.length > 0;
}

/** The transaction or connection that the builder runs on, if it has one of its own. */
export function queryRunnerOf(builder: Builder): QueryRunner | undefined {
  return (builder as unknown as { queryRunner?: QueryRunner }).queryRunner;
}
