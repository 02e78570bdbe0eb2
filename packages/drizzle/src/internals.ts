import type { Dialect } from '@wherekit/core';
import { Column, entityKind, is, type SQL, type Subquery, Table, View, ViewBaseConfig } from 'drizzle-orm';

// Every reach into what Drizzle keeps private. `test/members.test.ts` fails when one of them changes.

/** What can stand in FROM, apart from raw SQL. */
export type Relation = Table | View | Subquery;
export type Field = Column | SQL | SQL.Aliased | Subquery;

export interface Fields {
  readonly [key: string]: Field | Table | Fields;
}

interface IndexHints {
  readonly useIndex?: readonly string[];
  readonly forceIndex?: readonly string[];
  readonly ignoreIndex?: readonly string[];
}

export interface Join extends IndexHints {
  readonly table: Relation | SQL;
  readonly on: SQL | undefined;
  readonly joinType: 'inner' | 'cross' | 'left' | 'right' | 'full';
}

/** All that a select, an update or a delete has been told. */
export interface Config extends IndexHints {
  withList?: readonly Subquery[] | undefined;
  table: Relation | SQL;
  /** The other table of an update. */
  from?: Relation | SQL;
  joins?: readonly Join[] | undefined;
  /** Only a select has these. */
  fields?: Fields;
  distinct?: boolean | { readonly on: readonly unknown[] } | undefined;
  where?: SQL | undefined;
  groupBy?: readonly unknown[] | undefined;
  having?: SQL | undefined;
  orderBy?: readonly unknown[] | undefined;
  limit?: unknown;
  offset?: unknown;
  lockingClause?: { readonly config: { readonly skipLocked?: boolean } } | undefined;
  setOperators?: readonly { readonly rightSelect: Builder }[];
}

/** Drizzle's own dialect, which writes names and statements. */
export interface Writer {
  readonly casing: { getColumnCasing(column: Column): string };
  escapeName(name: string): string;
  buildSelectQuery(config: Config): SQL;
}

export interface Builder {
  config: Config;
  readonly dialect: Writer;
  readonly session?: { readonly schema?: { readonly fullSchema?: Record<string, unknown> } };
  /** False after a `select()` with no argument. */
  readonly isPartialSelect?: boolean;
  /** A write to one of these tables outdates the cached result. */
  usedTables?: Set<string>;
  readonly cacheConfig?: { readonly tag?: string };
  /** Says which joined tables are null as a whole where they have no row. */
  readonly joinsNotNullableMap?: unknown;
  /** Neon's, from `$withAuth`. */
  readonly authToken?: unknown;
  where(condition: unknown): unknown;
  getSQL(): SQL;
}

type Row = Record<string, unknown>;

/** Makes objects of a driver's rows. Some drivers give a function that tidies each value first. */
export type RowMapper = (rows: readonly ArrayLike<unknown>[], tidy?: (value: unknown) => unknown) => Row[];

interface Prepared {
  /** `db.query` maps its rows by this. */
  customResultMapper?: RowMapper;
  execute(): Promise<Row[]>;
  all(): Promise<Row[]> | Row[];
}

interface Runnable extends Builder {
  prepare(): Prepared;
  _prepare(isOneTime: true): Prepared;
}

const DIALECTS: Readonly<Record<string, Dialect>> = { Pg: 'postgres', MySql: 'mysql', SQLite: 'sqlite' };
const DATABASE_SCHEMA = Symbol.for('drizzle:Schema');
const NAME = Symbol.for('drizzle:Name');
const ORIGINAL_NAME = Symbol.for('drizzle:OriginalName');

/** The name of a value's class, such as `PgSelect`. It survives minifying. */
export function kindOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return '';
  return Object.getPrototypeOf(value)?.constructor?.[entityKind] ?? '';
}

/** The database that a table, a view, a column or a builder is for. */
export function dialectOfEntity(value: unknown): Dialect | undefined {
  return DIALECTS[/^(?:Pg|MySql|SQLite)/.exec(kindOf(value))?.[0] ?? ''];
}

export interface Names {
  /** As the database knows it. */
  readonly table: string;
  readonly databaseSchema: string | undefined;
  readonly alias: string | undefined;
}

interface ViewConfig {
  readonly name: string;
  readonly originalName: string;
  readonly schema: string | undefined;
  readonly selectedFields: Fields;
}

function viewConfigOf(view: View): ViewConfig {
  return Reflect.get(view, ViewBaseConfig);
}

export function namesOf(source: Table | View): Names {
  const named = (table: string, name: string, databaseSchema: string | undefined): Names => ({
    table,
    databaseSchema,
    alias: name === table ? undefined : name,
  });
  if (is(source, Table)) {
    const members = source as unknown as Record<symbol, string>;
    return named(members[ORIGINAL_NAME] as string, members[NAME] as string, members[DATABASE_SCHEMA]);
  }
  const { originalName, name, schema } = viewConfigOf(source);
  return named(originalName, name, schema);
}

export function selectionOf(source: View | Subquery): object {
  return is(source, View) ? viewConfigOf(source).selectedFields : source._.selectedFields;
}

/** Whether this only names a value that a subquery has selected. */
export function isReference(field: SQL.Aliased): boolean {
  return Reflect.get(field, 'isSelectionField') === true;
}

export function inlinesParameters(sql: SQL): boolean {
  return Reflect.get(sql, 'shouldInlineParams') === true;
}

/** A column that the table's declaration lacks. Drizzle qualifies it as it does `other`. */
export function columnBeside(other: Column, name: string): Column {
  return Object.create(other, { name: { value: name }, keyAsName: { value: false } });
}

/** Stands in a selection for a value that is read as the driver gives it. Drizzle maps a column fastest. */
export const UNMAPPED: Column = Object.create(Column.prototype);

/** Whether a `customType` has functions that change its values. */
export function isConverting(column: Column): boolean {
  return Boolean(Reflect.get(column, 'mapTo') ?? Reflect.get(column, 'mapFrom'));
}

/** The tables and relations that were given to `drizzle()`. */
export function declaredOn({ session }: Builder): Record<string, unknown> | undefined {
  return session?.schema?.fullSchema;
}

/** Enough of a select to prepare it, with another statement. */
export function copyOf(builder: Builder, config: Config): Builder {
  const { session, dialect, isPartialSelect, usedTables, cacheConfig, joinsNotNullableMap, authToken } =
    builder;
  const members = {
    session,
    dialect,
    isPartialSelect,
    usedTables,
    cacheConfig,
    joinsNotNullableMap,
    authToken,
    config,
  };
  return Object.assign(Object.create(Object.getPrototypeOf(builder)), members);
}

/**
 * Runs a select in place of the builder's, with its connection, transaction, logger and cache. Each driver's rows come
 * back as objects with the keys of `fields`. A `mapper` must give what Drizzle would, as a driver may pass it over.
 */
export async function runInstead(
  builder: Builder,
  select: SQL,
  fields: Fields,
  tables: Iterable<string>,
  mapper?: RowMapper,
): Promise<Row[]> {
  const copy = copyOf(builder, { table: builder.config.table, fields }) as Runnable;
  copy.usedTables = new Set([...(builder.usedTables ?? []), ...tables]);
  copy.getSQL = () => select;
  // The builder's own `execute` and `all` are bound to it, and would not see the copy.
  const isSqlite = dialectOfEntity(builder) === 'sqlite';
  const prepared = isSqlite ? copy._prepare(true) : copy.prepare();
  if (mapper) prepared.customResultMapper = mapper;
  return isSqlite ? prepared.all() : prepared.execute();
}
