import type { Knex } from 'knex';

// Objection's published types leave out much of a builder, and differ between its majors. This file says what the
// adapter relies on, and makes every change to private state.

/** What one method call adds to a builder. Its hooks run each time the builder does. */
export interface Operation {
  name: string;
  /** The callback of `onBuild` and its like. */
  readonly func?: object;
  /** Of `from`: the table, where it is given by name. */
  readonly table?: string | null;
  /** Only `withGraphJoined` has it. */
  readonly joiner?: object;
  onAfter1(builder: Builder, models: unknown): unknown;
}

type Selector = string | RegExp | ((operation: Operation) => boolean);

/** The columns on one side of a relation. */
export interface Side {
  readonly cols: readonly string[];
  readonly _refs: readonly { readonly isPlainColumnRef: boolean }[];
}

export interface Relation {
  readonly relatedModelClass: ModelClass;
  readonly ownerProp: Side;
  readonly relatedProp: Side;
  readonly modify: unknown;
  readonly joinTableModelClass: ModelClass | null;
  readonly joinTableOwnerProp: Side | null;
  readonly joinTableRelatedProp: Side | null;
  readonly joinTableModify?: unknown;
  /** Objection 4 has a relation that keeps its keys in an array. */
  readonly keySide?: string;
  isOneToOne(): boolean;
}

export interface ModelClass {
  readonly name: string;
  query(knex?: Knex): Builder;
  knex(): Knex | null | undefined;
  getTableName(): string;
  getIdColumnArray(): string[];
  getJsonSchema(): object | null | undefined;
  getJsonAttributes(): string[];
  getRelationNames(): string[];
  getRelation(name: string): Relation;
  columnNameToPropertyName(column: string): string;
  propertyNameToColumnName(property: string): string;
}

export interface Builder {
  _operations: Operation[];
  modelClass(): ModelClass;
  knex(): Knex;
  unsafeKnex(): Knex | null;
  context(): object;
  context(added: object): this;
  internalOptions(): { readonly schema?: string | undefined };
  findOptions(options: { dontCallFindHooks: boolean }): this;
  parentQuery(): Builder | null;
  subqueryOf(parent: Builder): this;
  tableName(name?: string): string;
  tableNameFor(table: string): string;
  tableRef(): string;
  /** It stands for the brackets of a `where` callback. */
  isPartial(): boolean;
  isFind(): boolean;
  hasSelects(): boolean;
  hasWithGraph(): boolean;
  has(selector: Selector): boolean;
  findLastOperation(selector: Selector): Operation | null;
  forEachOperation(selector: Selector, visit: (operation: Operation) => void): this;
  clear(selector: Selector): this;
  clearSelect(): this;
  clearWithGraphFetched(): this;
  clone(): this;
  modify(modifier: unknown): this;
  select(columns: readonly string[]): this;
  limit(limit: number): this;
  offset(offset: number): this;
  runBefore(hook: (result: unknown, running: Builder) => unknown): this;
  onBuild(hook: (running: Builder) => void): this;
  onBuildKnex(hook: (knexBuilder: Knex.QueryBuilder, running: Builder) => void): this;
  executeOnBuildKnex(knexBuilder: Knex.QueryBuilder): Knex.QueryBuilder;
  toKnexQuery(): Knex.QueryBuilder;
  execute(): Promise<unknown>;
}

export function internalsOf(builder: object): Builder {
  if (Object(builder) === builder && 'isObjectionQueryBuilder' in builder)
    return builder as unknown as Builder;
  throw new TypeError('Pass an Objection builder that has not been awaited, such as Product.query().');
}

function operationOf(builder: Builder, hook: object): Operation {
  return builder.findLastOperation(({ func }) => func === hook) as Operation;
}

/** Objection goes by an operation's name when it clears it, or moves it into another statement. */
export function nameOperation(builder: Builder, hook: object, name: string): void {
  operationOf(builder, hook).name = name;
}

export function runBeforeAll(builder: Builder, hook: Parameters<Builder['runBefore']>[0]): void {
  const added = operationOf(builder.runBefore(hook), hook);
  builder._operations = [added, ...builder._operations.filter((each) => each !== added)];
}

/** Shows `see` the models of a running builder in the order of its rows, before any hook can drop or reorder them. */
export function watchModels(running: Builder, see: (models: object[]) => void): void {
  const hook = (): void => {};
  operationOf(running.onBuild(hook), hook).onAfter1 = (_, models) => {
    see([...(models as object[])]);
    return models;
  };
}

export function joinsGraph(builder: Builder): boolean {
  return builder.has(({ joiner }) => Boolean(joiner));
}

export function lastFrom(builder: Builder): Operation | null {
  return builder.findLastOperation(/^(from|fromRaw|into|table)$/);
}

export function leadsIntoJson({ _refs }: Side): boolean {
  return _refs.some(({ isPlainColumnRef }) => !isPlainColumnRef);
}

/** Objection's last step in building a statement. */
function addDefaults(knexBuilder: Knex.QueryBuilder, running: Builder): void {
  const from = lastFrom(running);
  const [table, alias] = [running.tableName(), running.tableRef()];
  if (!from) knexBuilder.table(table === alias ? table : `${table} as ${alias}`);
  if (!running.hasSelects() && (!from || from.table)) knexBuilder.select(`${alias}.*`);
}

/** Objection asks `isPartial` once more, and would otherwise add its defaults again over our changes. */
function skipDefaults(running: Builder): void {
  running.isPartial = () => Reflect.deleteProperty(running, 'isPartial');
}

type Finish = (knexBuilder: Knex.QueryBuilder) => void;

const finishesOf = new WeakMap<Builder, Set<Finish>>();

/**
 * Calls `finish` on the whole Knex builder, after every operation and hook. Objection has no hook that late. `running`
 * is the copy that Objection makes for one run, so the application's builder is left alone.
 */
export function afterBuilding(running: Builder, finish: Finish): void {
  const known = finishesOf.get(running);
  if (known) return void known.add(finish);
  const finishes = new Set([finish]);
  finishesOf.set(running, finishes);
  const build = running.executeOnBuildKnex;
  running.executeOnBuildKnex = (empty) => {
    const knexBuilder = build.call(running, empty);
    const isWhole = !running.isPartial();
    if (isWhole) addDefaults(knexBuilder, running);
    for (const each of finishes) each(knexBuilder);
    if (isWhole) skipDefaults(running);
    return knexBuilder;
  };
}

/** Makes awaiting the Knex builder give the rows of `read`, and run nothing itself. Its copies run as usual. */
export function replaceRun(knexBuilder: Knex.QueryBuilder, read: () => Promise<unknown>): void {
  const then: Promise<unknown>['then'] = (onRows, onError) => read().then(onRows, onError);
  Object.defineProperty(knexBuilder, 'then', { value: then });
}
