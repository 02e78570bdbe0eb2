import type { Dialect } from '@wherekit/core';
import { paginate, schemaFromEntity } from '@wherekit/typeorm';
import { DataSource, EntitySchema, type EntitySchemaOptions, type ObjectLiteral } from 'typeorm';
import { afterAll, beforeAll, describe } from 'vitest';
import { availableDialects, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { ORDER_STATUSES } from '../../testkit/src/tenants/rows.ts';
import { type Overrides, type Root, TENANT_FIELDS, tableOf } from '../../testkit/src/tenants/schemas.ts';
import { openTenantDatabase, tenantTables } from '../../testkit/src/tenants/tables.ts';
import { testTenants } from '../../testkit/test/tenants.ts';
import { connectionOf } from './connect.ts';

type Relations = NonNullable<EntitySchemaOptions<ObjectLiteral>['relations']>;

/** Join columns, from the referred property by each column's name. */
function referring(columns: Record<string, string>): { name: string; referencedColumnName: string }[] {
  return Object.entries(columns).map(([name, referencedColumnName]) => ({ name, referencedColumnName }));
}

const RELATIONS: Record<Root, Relations> = {
  orders: {
    customer: {
      type: 'many-to-one',
      target: 'customers',
      inverseSide: 'orders',
      joinColumn: referring({ shop_id: 'shopId', customer_id: 'id' }),
    },
    parent: {
      type: 'many-to-one',
      target: 'orders',
      joinColumn: referring({ shop_id: 'shopId', 'Parent No': 'number' }),
    },
    items: { type: 'one-to-many', target: 'items', inverseSide: 'order' },
    watchers: { type: 'many-to-many', target: 'customers', inverseSide: 'watched' },
  },
  items: {
    order: {
      type: 'many-to-one',
      target: 'orders',
      inverseSide: 'items',
      joinColumn: referring({ order_number: 'number', shop_id: 'shopId' }),
    },
  },
  customers: {
    orders: { type: 'one-to-many', target: 'orders', inverseSide: 'customer' },
    watched: {
      type: 'many-to-many',
      target: 'orders',
      inverseSide: 'watchers',
      joinTable: {
        name: 'order_watchers',
        joinColumns: referring({ customer_shop: 'shopId', customer_id: 'id' }),
        inverseJoinColumns: referring({ order_shop: 'shopId', order_number: 'number' }),
      },
    },
  },
  tags: {},
  openOrders: {},
};

function entityOf(root: Root, dialect: Dialect): EntitySchema {
  const { columns, key } = tenantTables[root === 'openOrders' ? 'orders' : root];
  const types = {
    int: { type: Number },
    text: { type: String },
    uuid: { type: dialect === 'postgres' ? 'uuid' : String },
    status: { type: 'simple-enum', enum: [...ORDER_STATUSES] },
  } as const;
  // An item's order number has no property of its own.
  const own = Object.entries(columns).filter(([property]) => root !== 'items' || property !== 'orderNumber');
  return new EntitySchema<ObjectLiteral>({
    name: root,
    tableName: tableOf(root),
    columns: Object.fromEntries(
      own.map(([property, [name, type, nullable]]) => [
        property,
        {
          ...(types[type] as { type: 'text' }),
          name,
          nullable: nullable !== undefined,
          primary: key.includes(property),
        },
      ]),
    ),
    relations: RELATIONS[root],
  });
}

const [orderKey, tagKey] = [
  ['shopId', 'number'],
  ['shopId', 'code'],
];
const [toOrder, toTag] = [
  ['shop_id', 'order_number'],
  ['shop_id', 'tag_code'],
];
const table = 'order_tags';
const tags = {
  kind: 'many',
  schema: 'tags',
  from: orderKey,
  to: tagKey,
  through: { table, from: toOrder, to: toTag },
} as const;

/** The entities have no relation for the view, or for the join table whose keys share a column. */
const ADDED: Partial<Record<Root, Overrides>> = {
  orders: { tags },
  items: { 'order.tags': tags },
  tags: {
    orders: {
      kind: 'many',
      schema: 'Order',
      from: tagKey,
      to: orderKey,
      through: { table, from: toTag, to: toOrder },
    },
  },
  openOrders: { items: { kind: 'many', schema: 'items', from: orderKey, to: ['shopId', 'orderNumber'] } },
};

describe.each(availableDialects())('entities keyed by tenant, on %s', (dialect) => {
  let database: SqlDatabase;
  let source: DataSource;
  beforeAll(async () => {
    database = await openTenantDatabase(dialect);
    const entities = Object.keys(RELATIONS).map((root) => entityOf(root as Root, dialect));
    source = await new DataSource({ ...connectionOf(database), entities }).initialize();
  });
  afterAll(async () => {
    await source?.destroy();
    await database?.close();
  });

  testTenants({
    schemaOf: (root) =>
      schemaFromEntity(source.getRepository(root), {
        fields: TENANT_FIELDS[root],
        overrides: ADDED[root] ?? {},
      }),
    page: (root, query, options) =>
      paginate(source.getRepository(root).createQueryBuilder('row'), query, options),
  });
});
