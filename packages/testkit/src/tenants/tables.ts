import type { Dialect } from '@wherekit/core';
import { createEmptyDatabase } from '@wherekit/empty-databases';
import type { SqlDatabase } from '../sql/database.ts';
import { ORDER_STATUSES, tenantRows } from './rows.ts';

type ColumnType = 'int' | 'text' | 'uuid' | 'status';
type Column = readonly [name: string, type: ColumnType, nullable?: 'nullable'];

export interface TenantTable {
  readonly name: string;
  /** By property. */
  readonly columns: Readonly<Record<string, Column>>;
  readonly key: readonly string[];
  readonly foreignKeys?: readonly string[];
}

const shopId: Column = ['shop_id', 'int'];
const label: Column = ['label', 'text'];
const TO_ORDER = 'REFERENCES "Order" (shop_id, number)';

export const tenantTables: Readonly<Record<keyof typeof tenantRows, TenantTable>> = {
  customers: {
    name: 'customers',
    columns: { shopId, id: ['id', 'uuid'], fullName: ['Full Name', 'text', 'nullable'], label },
    key: ['shopId', 'id'],
  },
  orders: {
    name: 'Order',
    columns: {
      shopId,
      number: ['number', 'int'],
      customerId: ['customer_id', 'uuid', 'nullable'],
      parentNumber: ['Parent No', 'int', 'nullable'],
      status: ['STATUS', 'status'],
      group: ['group', 'int'],
      label,
    },
    key: ['shopId', 'number'],
    foreignKeys: [
      '(shop_id, customer_id) REFERENCES customers (shop_id, id)',
      `(shop_id, "Parent No") ${TO_ORDER}`,
    ],
  },
  items: {
    name: 'items',
    columns: {
      id: ['id', 'int'],
      orderNumber: ['order_number', 'int', 'nullable'],
      shopId: ['shop_id', 'int', 'nullable'],
      v: ['select', 'int'],
      label,
    },
    key: ['id'],
    foreignKeys: [`(shop_id, order_number) ${TO_ORDER}`],
  },
  tags: { name: 'tags', columns: { shopId, code: ['Code', 'text'], label }, key: ['shopId', 'code'] },
  orderTags: {
    name: 'order_tags',
    columns: {
      id: ['id', 'int'],
      shopId,
      orderNumber: ['order_number', 'int'],
      tagCode: ['tag_code', 'text', 'nullable'],
    },
    key: ['id'],
    foreignKeys: [
      `(shop_id, order_number) ${TO_ORDER}`,
      '(shop_id, tag_code) REFERENCES tags (shop_id, "Code")',
    ],
  },
  watchers: {
    name: 'order_watchers',
    columns: {
      orderShop: ['order_shop', 'int'],
      orderNumber: ['order_number', 'int'],
      customerShop: ['customer_shop', 'int'],
      customerId: ['customer_id', 'uuid'],
    },
    key: ['orderShop', 'orderNumber', 'customerShop', 'customerId'],
    foreignKeys: [
      `(order_shop, order_number) ${TO_ORDER}`,
      '(customer_shop, customer_id) REFERENCES customers (shop_id, id)',
    ],
  },
};

/** The view of the open orders. It has the columns of `orders`, and no key or foreign key. */
export const OPEN_ORDERS = 'Open Orders';

const literal = (value: unknown): string => (typeof value === 'string' ? `'${value}'` : String(value));
const STATUS_LIST = `(${ORDER_STATUSES.map(literal).join(', ')})`;

const TYPES: Readonly<Record<Dialect, Record<ColumnType, string>>> = {
  postgres: { int: 'integer', text: 'text', uuid: 'uuid', status: '"OrderStatus"' },
  mysql: { int: 'integer', text: 'varchar(40)', uuid: 'char(36)', status: `enum${STATUS_LIST}` },
  sqlite: { int: 'integer', text: 'text', uuid: 'text', status: 'text' },
};

function statementsFor(
  { name, columns, key, foreignKeys = [] }: TenantTable,
  rows: readonly object[],
  dialect: Dialect,
): string[] {
  const parts = [
    ...Object.values(columns).map(
      ([column, type, nullable]) => `"${column}" ${TYPES[dialect][type]}${nullable ? '' : ' NOT NULL'}`,
    ),
    `PRIMARY KEY (${key.map((property) => `"${columns[property]?.[0]}"`).join(', ')})`,
    ...foreignKeys.map((foreignKey) => `FOREIGN KEY ${foreignKey}`),
  ];
  const tuples = rows.map(
    (row) => `(${Object.keys(columns).map((property) => literal(Reflect.get(row, property)))})`,
  );
  return [
    `CREATE TABLE "${name}" (${parts.join(', ')})`,
    `INSERT INTO "${name}" VALUES ${tuples.join(', ')}`,
  ];
}

/** A database of its own, with the tables and their rows. */
export async function openTenantDatabase(dialect: Dialect): Promise<SqlDatabase> {
  const database = await createEmptyDatabase(dialect, {});
  const statements = [
    ...(dialect === 'postgres' ? [`CREATE TYPE "OrderStatus" AS ENUM ${STATUS_LIST}`] : []),
    ...Object.entries(tenantTables).flatMap(([name, table]) =>
      statementsFor(table, Reflect.get(tenantRows, name), dialect),
    ),
    `CREATE VIEW "${OPEN_ORDERS}" AS SELECT * FROM "Order" WHERE "STATUS" = 'open'`,
  ];
  try {
    for (const statement of statements)
      await database.query(dialect === 'mysql' ? statement.replaceAll('"', '`') : statement);
  } catch (error) {
    await database.close();
    throw error;
  }
  const load = (): Promise<void> => Promise.reject(new Error('This database does not have the catalog.'));
  return { ...database, dialect, name: dialect, options: {}, load };
}
