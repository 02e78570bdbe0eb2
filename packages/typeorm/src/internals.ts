import type { DataSource, EntityMetadata, ObjectLiteral, QueryBuilder, SelectQueryBuilder } from 'typeorm';

// `expressionMap` is marked internal. This file reads and sets its tables, conditions and clauses.

export type Builder = QueryBuilder<ObjectLiteral>;
export type Select = SelectQueryBuilder<ObjectLiteral>;
export type ExpressionMap = Builder['expressionMap'];
export type Alias = ExpressionMap['aliases'][number];
export type Join = ExpressionMap['joinAttributes'][number];
export type Selection = ExpressionMap['selects'][number];

/** The members of a builder that TypeORM's types protect. */
interface Protected {
  readonly parentQueryBuilder?: Builder;
  createWhereClausesExpression(wheres: ExpressionMap['wheres']): string;
  replacePropertyNamesForTheWholeQuery(text: string): string;
  buildEscapedEntityColumnSelects(alias: string, entity: EntityMetadata): Selection[];
}

function unprotected(builder: Builder): Protected {
  return builder as unknown as Protected;
}

/** The package that a MySQL data source connects with. */
export function mysqlModuleOf({ driver }: DataSource): unknown {
  return (driver as { mysql?: unknown }).mysql;
}

export function isSelect(builder: Builder): builder is Select {
  return 'getRawMany' in builder;
}

/** A callback of `Brackets` gets a builder with no tables of its own. This gives the one that has them. */
export function statementOf(builder: Builder): Builder {
  const parent = unprotected(builder).parentQueryBuilder;
  const { aliases, mainAlias } = builder.expressionMap;
  return parent && mainAlias && aliases.length === 0 ? statementOf(parent) : builder;
}

/** Puts the builder's conditions in brackets, as `a OR b AND c` would let rows past `c`. */
export function bracketConditions({ expressionMap }: Builder): void {
  const { wheres } = expressionMap;
  if (wheres.every(({ condition }) => condition === '')) expressionMap.wheres = [];
  else expressionMap.wheres = [{ type: 'simple', condition: { operator: 'brackets', condition: wheres } }];
}

/** Whether it is a write with criteria such as `{}`, which TypeORM refuses to run. */
export function hasEmptyCriteria(builder: Builder): boolean {
  const { wheres, queryType } = builder.expressionMap;
  if (queryType === 'select' || wheres.length === 0) return false;
  return ['', '1=1'].includes(unprotected(builder).createWhereClausesExpression(wheres));
}

/** ANDs a condition onto the statement, where TypeORM's check of the criteria does not see it. */
export function appendBesideCriteria({ expressionMap }: Builder, condition: string): void {
  const earlier = expressionMap.extraAppendedAndWhereCondition;
  expressionMap.extraAppendedAndWhereCondition = earlier ? `(${earlier}) AND ${condition}` : condition;
}

export function mainAliasOf({ expressionMap }: Builder): Alias | undefined {
  return expressionMap.mainAlias;
}

/** The tables of FROM, the main one first. A write has only that one. */
export function fromsOf(builder: Builder): Alias[] {
  const { mainAlias, aliases } = builder.expressionMap;
  if (!mainAlias) return [];
  if (!isSelect(builder)) return [mainAlias];
  return [mainAlias, ...aliases.filter(({ type, name }) => type === 'from' && name !== mainAlias.name)];
}

/** A write leaves out the joins of the select that it was made from. */
export function joinsOf(builder: Builder): Join[] {
  return isSelect(builder) ? builder.expressionMap.joinAttributes : [];
}

export function aliasNamed(builder: Builder, name: string): Alias | undefined {
  const all = [...fromsOf(builder), ...joinsOf(builder).map(({ alias }) => alias)];
  return all.find((alias) => alias.name === name);
}

/** Makes the main entity's columns come from another table. */
export function setMainTablePath({ expressionMap: { mainAlias } }: Builder, path: string): void {
  if (mainAlias) mainAlias.tablePath = path;
}

/** An update or a delete names its table, and has no alias. */
export function usesAliases({ expressionMap }: Builder): boolean {
  return expressionMap.aliasNamePrefixingEnabled;
}

/** The text as TypeORM will send it, with a column's name in place of each property's. */
export function withColumnNames(builder: Builder, text: string): string {
  return unprotected(builder).replacePropertyNamesForTheWholeQuery(text);
}

export function seesDeleted({ expressionMap }: Builder): boolean {
  return expressionMap.withDeleted;
}

export function selectionsOf({ expressionMap }: Builder): Selection[] {
  return expressionMap.selects;
}

export function setSelections({ expressionMap }: Builder, selections: Selection[]): void {
  expressionMap.selects = selections;
  // A join remembers whether it is selected, and a cloned one asks the builder that it was cloned from.
  for (const join of expressionMap.joinAttributes)
    Object.assign(join, { queryExpressionMap: expressionMap, isSelectedEvaluated: false });
}

/** The name under which TypeORM looks for an entity's property in a raw row. It shortens a long one. */
export function rawNameOf(builder: Builder, { name, metadata }: Alias, path: string): string | undefined {
  const probe = builder.connection.createQueryBuilder().select(path);
  return unprotected(probe).buildEscapedEntityColumnSelects(name, metadata)[0]?.aliasName;
}

/** The clauses that make one row of several. */
export function mergingClausesOf({
  expressionMap,
}: Builder): Pick<ExpressionMap, 'selectDistinct' | 'selectDistinctOn' | 'groupBys' | 'havings'> {
  return expressionMap;
}

export function orderOf({ expressionMap }: Builder): ExpressionMap['orderBys'] {
  return expressionMap.orderBys;
}

export function lockOf({ expressionMap }: Builder): 'none' | 'optimistic' | 'skips' | 'waits' {
  const mode: string | undefined = expressionMap.lockMode;
  if (mode === undefined || mode === 'dirty_read') return 'none';
  if (mode === 'optimistic') return mode;
  return mode === 'pessimistic_partial_write' || expressionMap.onLocked === 'skip_locked' ? 'skips' : 'waits';
}

export function dropLock({ expressionMap }: Builder): void {
  Object.assign(expressionMap, { lockMode: undefined, lockTables: undefined, onLocked: undefined });
}

/** Moves a select's common table expressions to the select that is put round it. */
export function moveCommonTables(from: Builder, to: Builder): void {
  to.expressionMap.commonTableExpressions = from.expressionMap.commonTableExpressions;
  from.expressionMap.commonTableExpressions = [];
}
