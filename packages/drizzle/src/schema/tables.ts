import type { Dialect } from '@wherekit/core';
import type { LinkedTable } from '@wherekit/sql/introspection';
import { Column, is, Table, type View } from 'drizzle-orm';
import { getTableConfig as mysqlConfig } from 'drizzle-orm/mysql-core';
import { getTableConfig as postgresConfig } from 'drizzle-orm/pg-core';
import { getTableConfig as sqliteConfig } from 'drizzle-orm/sqlite-core';
import { columnsIn } from '../columns.ts';

// The keys of a table, with each column under its property.

interface Named {
  readonly name?: string;
}

/** What the three databases' configs share. */
interface Constraints {
  readonly columns: readonly Column[];
  readonly primaryKeys: readonly { readonly columns: readonly Named[] }[];
  readonly uniqueConstraints: readonly { readonly columns: readonly Named[] }[];
  readonly indexes: readonly {
    readonly config: { columns: readonly Named[]; unique?: boolean; where?: unknown };
  }[];
  readonly foreignKeys: readonly {
    reference(): { columns: readonly Named[]; foreignTable: Table; foreignColumns: readonly Named[] };
  }[];
  readonly enableRLS?: boolean;
  readonly policies?: readonly unknown[];
}

const NONE: Constraints = {
  columns: [],
  primaryKeys: [],
  uniqueConstraints: [],
  indexes: [],
  foreignKeys: [],
};

function constraintsOf(source: Table | View, dialect: Dialect): Constraints {
  if (!is(source, Table)) return NONE;
  const read = { postgres: postgresConfig, mysql: mysqlConfig, sqlite: sqliteConfig }[dialect];
  return (read as (table: Table) => unknown)(source) as Constraints;
}

/** The key of each column. An expression in an index has none. */
export function keysOf(source: Table | View, columns: readonly Named[]): string[] {
  const all = [...columnsIn(source).byKey];
  return columns.map(({ name }) => all.find(([, each]) => is(each, Column) && each.name === name)?.[0] ?? '');
}

export function referredTables(source: Table | View, dialect: Dialect): Table[] {
  return constraintsOf(source, dialect).foreignKeys.map((key) => key.reference().foreignTable);
}

/** Only PostgreSQL always checks a foreign key. Row security may still hide the row that it refers to. */
function showsEveryRow(table: Table, dialect: Dialect): boolean {
  const { enableRLS, policies } = constraintsOf(table, dialect);
  return dialect === 'postgres' && !enableRLS && !policies?.length;
}

export function linkedTable(
  source: Table | View,
  dialect: Dialect,
  nameOf: (table: Table | View) => string,
): LinkedTable {
  const { columns, primaryKeys, uniqueConstraints, indexes, foreignKeys } = constraintsOf(source, dialect);
  const primaryKey = keysOf(source, primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary));
  const unique = [
    ...columns.filter(({ isUnique }) => isUnique).map((column) => [column]),
    ...uniqueConstraints.map((each) => each.columns),
    ...indexes.flatMap(({ config }) => (config.unique && !config.where ? [config.columns] : [])),
  ];
  return {
    name: nameOf(source),
    columns: [...columnsIn(source).byKey.keys()].map((name) => ({ name })),
    primaryKey,
    uniqueKeys: [
      ...(primaryKey.length > 0 ? [primaryKey] : []),
      ...unique.map((each) => keysOf(source, each)),
    ],
    foreignKeys: foreignKeys
      .map((key) => key.reference())
      .map(({ columns: own, foreignTable, foreignColumns }) => ({
        columns: keysOf(source, own),
        target: nameOf(foreignTable),
        referred: keysOf(foreignTable, foreignColumns),
        isEnforced: showsEveryRow(foreignTable, dialect),
      })),
  };
}
