import type { Dialect } from '@wherekit/core';
import { paginate, schemaFromDrizzle } from '@wherekit/drizzle';
import { mysqlView } from 'drizzle-orm/mysql-core';
import { pgView } from 'drizzle-orm/pg-core';
import { sqliteView } from 'drizzle-orm/sqlite-core';
import { afterAll, beforeAll, describe } from 'vitest';
import { availableDialects, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { ORDER_STATUSES } from '../../testkit/src/tenants/rows.ts';
import { tableChoice, tableOf as tableNameOf } from '../../testkit/src/tenants/schemas.ts';
import {
  OPEN_ORDERS,
  openTenantDatabase,
  type TenantTable,
  tenantTables,
} from '../../testkit/src/tenants/tables.ts';
import { testTenants } from '../../testkit/test/tenants.ts';
import { type AnyTable, type Connection, columnOf, connectDrizzle, coreOf, tableOf } from './connect.ts';

/** The tables and the view, with each column under its own name. */
function declare(dialect: Dialect): Record<string, AnyTable> {
  const { primaryKey, foreignKey } = coreOf(dialect);
  const tables: Record<string, AnyTable> = {};
  const types = {
    int: 'integer',
    text: 'text',
    status: 'text',
    uuid: dialect === 'postgres' ? 'uuid' : 'text',
  };
  const columnsOf = ({ columns }: TenantTable) =>
    Object.fromEntries(
      Object.values(columns).map(([name, type, nullable]) => {
        const isEnum = type === 'status' && dialect === 'postgres';
        const column = isEnum
          ? coreOf(dialect).pgEnum('OrderStatus', ORDER_STATUSES as never)()
          : columnOf(dialect, types[type]);
        return [name, nullable ? column : column.notNull()];
      }),
    );
  const pick = (table: AnyTable | undefined, names = '') =>
    names.split(', ').map((name) => table?.[name]) as never;
  for (const each of Object.values(tenantTables)) {
    const extra = (table: AnyTable) => [
      primaryKey({
        columns: each.key.map((property) => table[each.columns[property]?.[0] as string]) as never,
      }),
      ...(each.foreignKeys ?? []).map((text) => {
        const [, own, target = '', referred] =
          /\((.*)\) REFERENCES (.*) \((.*)\)/.exec(text.replaceAll('"', '')) ?? [];
        return foreignKey({ columns: pick(table, own), foreignColumns: pick(tables[target], referred) });
      }),
    ];
    tables[each.name] = tableOf(dialect, each.name, columnsOf(each), { extra });
  }
  const view = { postgres: pgView, mysql: mysqlView, sqlite: sqliteView }[dialect] as typeof pgView;
  return { ...tables, [OPEN_ORDERS]: view(OPEN_ORDERS, columnsOf(tenantTables.orders)).existing() as never };
}

describe.each(availableDialects())('tables keyed by tenant, on %s', (dialect) => {
  const schema = declare(dialect);
  let database: SqlDatabase;
  let connection: Connection;
  beforeAll(async () => {
    database = await openTenantDatabase(dialect);
    connection = connectDrizzle(database);
  });
  afterAll(async () => {
    await connection?.close();
    await database?.close();
  });

  testTenants({
    schemaOf: (root) =>
      schemaFromDrizzle(schema[tableNameOf(root)] as AnyTable, { ...tableChoice(root), schema }),
    page: (root, query, options) =>
      paginate(connection.db.select().from(schema[tableNameOf(root)] as AnyTable), query, options),
  });
});
