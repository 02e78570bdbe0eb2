import type { Knex } from 'knex';

// Knex has no public way to read a builder. Every reach into its private state is in this file.

interface Statement {
  readonly grouping: string;
  readonly type?: string;
  readonly bool?: string;
  readonly column?: unknown;
  readonly value?: unknown;
  readonly table?: unknown;
}

interface Internals {
  _statements: Statement[];
  readonly _single: { readonly table?: unknown; readonly schema?: string };
}

function internalsOf(builder: Knex.QueryBuilder): Internals {
  return builder as unknown as Internals;
}

function mayHoldOr({ bool, type, column, value }: Statement): boolean {
  return bool === 'or' || type === 'whereRaw' || isRaw(column) || isRaw(value);
}

function isRaw(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'isRawInstance' in value;
}

/** Puts the builder's conditions in brackets, as `a OR b AND c` would let rows past `c`. */
export function bracketConditions(builder: Knex.QueryBuilder): void {
  const internals = internalsOf(builder);
  const conditions = internals._statements.filter(({ grouping }) => grouping === 'where');
  if (!conditions.some(mayHoldOr)) return;
  builder.clearWhere().andWhere((inner) => void internalsOf(inner)._statements.push(...conditions));
}

/** What was passed to `from`, followed by what was passed to each join. */
export function tablesOf(builder: Knex.QueryBuilder): unknown[] {
  const { _single, _statements } = internalsOf(builder);
  const tables = [_single.table];
  for (const { grouping, table } of _statements) if (grouping === 'join') tables.push(table);
  return tables;
}

/** What was passed to `withSchema`. */
export function databaseSchemaOf(builder: Knex.QueryBuilder): string | undefined {
  return internalsOf(builder)._single.schema;
}

/** What was passed to a subquery's `as`. */
export function subqueryAliasOf(table: unknown): string | undefined {
  return (table as { _single?: { as?: string } })._single?.as;
}

/** Whether the builder has a statement of this sort: `columns`, `join`, `group` or `having`. */
export function hasClause(builder: Knex.QueryBuilder, grouping: string): boolean {
  return internalsOf(builder)._statements.some(
    // `select()` with no argument selects nothing in particular.
    (statement) =>
      statement.grouping === grouping &&
      !(grouping === 'columns' && Array.isArray(statement.value) && statement.value.length === 0),
  );
}

/** An empty builder that runs where this one does: in its transaction, or on its connection. */
export function emptyLike(builder: Knex.QueryBuilder): Knex.QueryBuilder {
  const empty = builder.clone();
  Object.assign(empty, { _statements: [], _single: {}, _method: 'select' });
  return empty;
}

interface Compiler {
  readonly config: Knex.Config;
  wrapIdentifier(name: string, context: unknown): string;
  formatter(owner: object): { wrap(name: string): string };
  parameter(value: unknown, owner: object, holder: { bindings: unknown[] }): string;
}

/**
 * What Knex needs of a raw inside a builder. Its own raw also prepares to run alone, with events and a random id,
 * which takes longer than the whole of a small filter.
 */
export abstract class InlineRaw {
  readonly isRawInstance = true;
  bindings: unknown[] = [];
  /** Knex replaces these two with those of the builder that it compiles. */
  client: Compiler;
  queryContext: () => unknown;

  constructor(client: Knex.Client, context: unknown) {
    this.client = client as unknown as Compiler;
    this.queryContext = () => context;
  }

  protected abstract text(): string;

  /** Quotes a name that may have dots, through the application's `wrapIdentifier`. */
  protected quoted(name: string): string {
    return name.includes('.')
      ? this.client.formatter(this).wrap(name)
      : this.client.wrapIdentifier(name, this.queryContext());
  }

  /** An application's `wrapIdentifier` may answer differently each time. */
  protected hasOwnQuoting(): boolean {
    return this.client.config.wrapIdentifier !== undefined;
  }

  protected bound(value: unknown): string {
    if (typeof value === 'object') return this.client.parameter(value, this, this);
    this.bindings.push(value);
    return '?';
  }

  toSQL(): { sql: string; bindings: unknown[] } {
    this.bindings = [];
    return { sql: this.text(), bindings: this.bindings };
  }
}
