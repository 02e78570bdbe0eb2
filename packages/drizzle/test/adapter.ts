import type { Dialect, Schema } from '@wherekit/core';
import { applySearch, paginate, schemaFromDrizzle, whereSearch } from '@wherekit/drizzle';
import { sql } from 'drizzle-orm';
import { mysqlEnum } from 'drizzle-orm/mysql-core';
import { pgEnum } from 'drizzle-orm/pg-core';
import { type Adapter, EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';
import type { ColumnTable } from '../../testkit/src/columns/tables.ts';
import { type AnyTable, columnOf, connectDrizzle, tableOf } from './connect.ts';
import { trials } from './trials.ts';

const mood = pgEnum('mood', ['sad', 'ok', 'happy']);

/** Drizzle does not know what a type of the application's stands for, so its `customType` must say. */
const BASE_TYPES: Record<string, string> = { code: 'char(5)', pair: 'record' };

function columnFor({ type }: ColumnTable, dialect: Dialect): unknown {
  if (type === 'mood') return mood();
  if (type === 'mood[]') return mood().array();
  if (type.startsWith('enum(')) return mysqlEnum(mood.enumValues);
  return columnOf(dialect, BASE_TYPES[type] ?? (type || 'any'));
}

/** The shared tests bring schemas of their own, so each gets a table that declares its stored fields. */
function tableFor({ table, fields }: Schema, dialect: Dialect): AnyTable {
  const stored = [...fields.values()].filter(
    ({ ref }) => !ref.derived && ref.path.length === 0 && ref.type !== 'geo',
  );
  const columns = stored.map(({ ref }) => [ref.property, columnOf(dialect, ref.type, ref.column)]);
  const [name = table, databaseSchema] = table.split('.').reverse();
  return tableOf(dialect, name, Object.fromEntries(columns), { databaseSchema });
}

export const adapter: Adapter = {
  name: 'drizzle',
  trials,
  async openColumnTables(database, cases) {
    const { dialect } = database;
    const { db, close } = connectDrizzle(database);
    const tables = new Map(
      cases.map((each) => {
        const columns = { id: columnOf(dialect, 'integer').primaryKey(), v: columnFor(each, dialect) };
        return [each.name, tableOf(dialect, each.name, columns)];
      }),
    );
    return {
      async schemaOf({ name, type, choice }) {
        const overrides = type === 'feeling' ? { v: 'text' as const } : choice.overrides;
        return schemaFromDrizzle(tables.get(name) as AnyTable, { ...choice, overrides });
      },
      page: (query, options) =>
        paginate(db.select().from(tables.get(query.schema.table) as AnyTable), query, options),
      close,
    };
  },
  async connect(database) {
    const { db, close } = connectDrizzle(database);
    const tables = new WeakMap<Schema, AnyTable>();
    const tableAt = (schema: Schema): AnyTable => {
      if (!tables.has(schema)) tables.set(schema, tableFor(schema, database.dialect));
      return tables.get(schema) as AnyTable;
    };
    return {
      can: EVERYTHING,
      async ids(query) {
        const table = tableAt(query.schema);
        return idsOfRows(await db.select({ id: sql`id` }).from(table).where(whereSearch(table, query)));
      },
      page: (query, options) => paginate(db.select().from(tableAt(query.schema)), query, options),
      applied: async (query) => idsOfRows(await applySearch(db.select().from(tableAt(query.schema)), query)),
      close,
    };
  },
};
