import type { Knex } from 'knex';

// Knex has no public way to read a builder. This file says what its private state is, and makes every change to it.

/** What one method call adds to a builder, such as a condition or a join. */
export interface Clause {
  readonly grouping: string;
  readonly type?: string;
  readonly bool?: string;
  readonly column?: unknown;
  readonly operator?: unknown;
  readonly value?: unknown;
  readonly alias?: string;
  readonly recursive?: boolean;
  readonly columnList?: readonly string[];
  readonly distinct?: boolean;
  readonly distinctOn?: boolean;
  readonly params?: { readonly column?: unknown; readonly alias?: string };
  /** wherekit adds this. It gives the same clause, with related tables read from another database schema. */
  readonly inDatabaseSchema?: (databaseSchema: string | undefined) => Clause;
}

export interface Join extends Clause {
  readonly joinType: string;
  readonly table: unknown;
  readonly schema: string | undefined;
  readonly clauses: readonly Omit<Clause, 'grouping'>[];
}

interface Singles extends Readonly<Record<string, unknown>> {
  readonly schema?: string;
  readonly as?: string;
}

export interface Internals {
  _statements: Clause[];
  _single: Singles;
  _method: string;
  _boolFlag: string;
  _notFlag: boolean;
  _timeout?: number;
  _cancelOnTimeout?: boolean;
  _options?: readonly Record<string, unknown>[];
}

/**
 * The builder's private state.
 *
 * @internal
 */
export function internalsOf(builder: Knex.QueryBuilder): Internals {
  return builder as unknown as Internals;
}

export function isRaw(value: unknown): value is Knex.Raw {
  return typeof value === 'object' && value !== null && 'isRawInstance' in value;
}

export function isBuilder(value: unknown): value is Knex.QueryBuilder {
  return typeof value === 'object' && value !== null && '_statements' in value && 'toSQL' in value;
}

/**
 * The builder's clauses of one kind, such as `where`.
 *
 * @internal
 */
export function clausesOf(builder: Knex.QueryBuilder, grouping: string): Clause[] {
  return internalsOf(builder)._statements.filter(
    (clause) => clause.grouping === grouping && clause !== EMPTY_SELECTION,
  );
}

export function removeClauses(builder: Knex.QueryBuilder, isRemoved: (clause: Clause) => boolean): Clause[] {
  const internals = internalsOf(builder);
  const removed = internals._statements.filter(isRemoved);
  internals._statements = internals._statements.filter((clause) => !isRemoved(clause));
  return removed;
}

/**
 * Appends clauses that were taken from a builder.
 *
 * @internal
 */
export function addClauses(builder: Knex.QueryBuilder, clauses: readonly Clause[]): void {
  internalsOf(builder)._statements.push(...clauses);
}

/** Gives `builder` the clauses, settings and method of `other`. */
export function copyStateInto(builder: Knex.QueryBuilder, other: Knex.QueryBuilder): void {
  const { _statements, _single, _method } = internalsOf(other);
  Object.assign(builder, { _statements: [..._statements], _single: { ..._single }, _method });
}

export function mayHoldOr({ bool, type, column, operator, value }: Omit<Clause, 'grouping'>): boolean {
  if (bool !== 'and' || type?.endsWith('Raw') || isRaw(column) || isRaw(operator)) return true;
  return Array.isArray(value) ? value.some(isRaw) : isRaw(value);
}

function bracketed(conditions: readonly Clause[]): Clause {
  return {
    grouping: 'where',
    type: 'whereWrapped',
    bool: 'and',
    value: (inner: Knex.QueryBuilder) => addClauses(inner, conditions),
    inDatabaseSchema: (name) => bracketed(conditions.map((each) => each.inDatabaseSchema?.(name) ?? each)),
  };
}

/**
 * Puts the builder's conditions in brackets, as `a OR b AND c` would let rows past `c`.
 *
 * @internal
 */
export function bracketConditions(builder: Knex.QueryBuilder): void {
  if (!clausesOf(builder, 'where').some(mayHoldOr)) return;
  addClauses(builder, [bracketed(removeClauses(builder, ({ grouping }) => grouping === 'where'))]);
}

/** What was passed to `withSchema`. */
export function databaseSchemaOf(builder: Knex.QueryBuilder): string | undefined {
  return internalsOf(builder)._single.schema;
}

/**
 * `select()` and `distinct()` with no argument select nothing in particular, and `distinctOn` selects nothing.
 *
 * @internal
 */
export function hasSelection(builder: Knex.QueryBuilder): boolean {
  return clausesOf(builder, 'columns').some(
    ({ distinctOn, value }) => !distinctOn && !(Array.isArray(value) && value.length === 0),
  );
}

export function dropDistinct(builder: Knex.QueryBuilder): void {
  const internals = internalsOf(builder);
  internals._statements = internals._statements.map((each) =>
    each.distinct ? { ...each, distinct: false } : each,
  );
}

/** Knex binds values in the order of these clauses, and writes DISTINCT ON first wherever it stands. */
export function moveDistinctOnFirst(builder: Knex.QueryBuilder): void {
  const distinctOn = removeClauses(builder, (clause) => clause.distinctOn === true);
  internalsOf(builder)._statements.unshift(...distinctOn);
}

const EMPTY_SELECTION: Clause = { grouping: 'columns' };

/**
 * In a union, Knex binds the values of FROM before those of the selection, which is the wrong order. An empty first
 * selection prevents that. It matters once both have values, as they may after a scope is added.
 */
export function withBindingsInOrder(builder: Knex.QueryBuilder): Knex.QueryBuilder {
  const { table } = internalsOf(builder)._single;
  if (!table || typeof table === 'string' || clausesOf(builder, 'union').length === 0) return builder;
  const copy = builder.clone();
  internalsOf(copy)._statements.unshift(EMPTY_SELECTION);
  return copy;
}

export function hasLock(builder: Knex.QueryBuilder): boolean {
  return internalsOf(builder)._single.lock !== undefined;
}

export function waitsForLocks(builder: Knex.QueryBuilder): boolean {
  const { lock, waitMode } = internalsOf(builder)._single;
  return lock !== undefined && waitMode !== 'skipLocked';
}

export function dropLock(builder: Knex.QueryBuilder): void {
  const internals = internalsOf(builder);
  internals._single = { ...internals._single, lock: undefined, lockTables: undefined, waitMode: undefined };
}

/**
 * Knex's own `clone` loses the time limit and the listeners.
 *
 * @internal
 */
export function copyOf(builder: Knex.QueryBuilder): Knex.QueryBuilder {
  const copy = builder.clone();
  const { _timeout, _cancelOnTimeout } = internalsOf(builder);
  if (_timeout !== undefined) copy.timeout(_timeout, { cancel: _cancelOnTimeout === true });
  const events = builder as unknown as NodeJS.EventEmitter;
  for (const name of events.eventNames())
    for (const listener of events.listeners(name)) copy.on(name as string, listener);
  return copy;
}

/**
 * A builder with the same connection and options, which keeps only the clauses of these groupings.
 *
 * @internal
 */
export function emptyLike(builder: Knex.QueryBuilder, ...kept: readonly string[]): Knex.QueryBuilder {
  const empty = Object.assign(copyOf(builder), { _single: {}, _method: 'select' });
  removeClauses(empty, ({ grouping }) => !kept.includes(grouping));
  return empty;
}
