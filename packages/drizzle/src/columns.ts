import type { Schema } from '@wherekit/core';
import { type Column as ColumnNode, isSameName, unqualified } from '@wherekit/sql/builder';
import { Column, getTableColumns, is, SQL, Table } from 'drizzle-orm';
import { kindOf, namesOf, type Relation, selectionOf } from './internals.ts';

// Finds Drizzle's own tables and columns behind the names in a schema.

export type Declared = Column | SQL.Aliased;

export interface Columns {
  readonly byKey: ReadonlyMap<string, Declared>;
  /** By the name in the declaration, before any `casing`. */
  readonly byName: ReadonlyMap<string, Declared>;
}

const knownColumns = new WeakMap<Relation, Columns>();

export function declaredName(declared: Declared): string {
  return is(declared, Column) ? declared.name : declared.fieldAlias;
}

/** `visible` gives the same members as `own`, as the statement round the subquery names them. */
function namedIn(own: object, visible: object, prefix: string): [string, Declared][] {
  // Reading unnamed SQL through Drizzle's proxy would throw, so the descriptors are read first.
  return Object.entries(Object.getOwnPropertyDescriptors(own)).flatMap(
    ([key, { value }]): [string, Declared][] => {
      if (is(value, Column) || is(value, SQL.Aliased)) return [[prefix + key, Reflect.get(visible, key)]];
      return kindOf(value) === '' ? namedIn(value, Reflect.get(visible, key), `${prefix}${key}.`) : [];
    },
  );
}

function entriesOf(source: Relation): [string, Declared][] {
  return is(source, Table)
    ? Object.entries(getTableColumns(source))
    : namedIn(selectionOf(source), source, '');
}

export function columnsIn(source: Relation): Columns {
  let columns = knownColumns.get(source);
  if (!columns) {
    const entries = entriesOf(source);
    const byName = new Map(entries.map(([, declared]) => [declaredName(declared), declared]));
    columns = { byKey: new Map(entries), byName };
    knownColumns.set(source, columns);
  }
  return columns;
}

/** A field is found by its key, unless the schema gives it a column of another name. */
export function declaredAs(
  columns: Columns | undefined,
  { name, property }: Pick<ColumnNode, 'name' | 'property'>,
): Declared | undefined {
  if (!columns) return undefined;
  const keyed = columns.byKey.get(property);
  if (keyed && name === property) return keyed;
  const named = columns.byName.get(name);
  if (named) return named;
  if (keyed && isSameName(name, property)) return keyed;
  // The schema may have the name that `casing` makes of a key.
  return [...columns.byName.values()].find(
    (each) => is(each, Column) && each.keyAsName && isSameName(each.name, name),
  );
}

/** The tables that a schema was read from, by its names for them. */
export interface Origin {
  readonly tables: ReadonlyMap<string, Relation>;
  /** These are in the connection's default database schema, while the main table is in another. */
  readonly inDefault: ReadonlySet<string>;
}

/** A definition keeps its `Origin` under this key, so that the copies which `restrictSchema` makes have it too. */
export const ORIGIN: unique symbol = Symbol.for('wherekit.drizzle.origin');

export function originOf({ definition, group }: Schema): Origin | undefined {
  const originIn = (each: object): Origin | undefined => Reflect.get(each, ORIGIN);
  return originIn(definition) ?? Object.values(group).map(originIn).find(Boolean);
}

/** The table of this name among those that were given to `drizzle()`. One in the same database schema comes first. */
export function tableAmong(
  declared: Record<string, unknown>,
  name: string,
  databaseSchema: string | undefined,
): Table | undefined {
  const tables = Object.values(declared)
    .filter((each) => is(each, Table))
    .filter((each) => namesOf(each).table === unqualified(name));
  return tables.find((each) => namesOf(each).databaseSchema === databaseSchema) ?? tables[0];
}
