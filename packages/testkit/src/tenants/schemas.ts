import { defineSchemas, type RelationDefinition, type Schema } from '@wherekit/core';
import type { ModelChoice } from '@wherekit/core/models';
import { type Linked, ORDER_STATUSES } from './rows.ts';
import { OPEN_ORDERS, tenantTables } from './tables.ts';

export type Root = keyof Linked;
export type Overrides = NonNullable<ModelChoice['overrides']>;

const ORDER_KEY = ['shopId', 'number'];
const ORDER_REFERENCE = ['shopId', 'orderNumber'];

const orderFields = {
  shopId: 'integer',
  number: 'integer',
  customerId: 'uuid?',
  parentNumber: 'integer?',
  status: { type: 'enum', values: ORDER_STATUSES },
  group: 'integer',
  label: 'text',
} as const;

const items: RelationDefinition = { kind: 'many', schema: 'items', from: ORDER_KEY, to: ORDER_REFERENCE };

/** The schemas for rows that have no model to read relations from. */
export const writtenSchemas: Readonly<Record<Root, Schema>> = defineSchemas({
  orders: {
    key: ['shopId', 'number'],
    fields: orderFields,
    relations: {
      items,
      customer: { kind: 'one', schema: 'customers', from: ['shopId', 'customerId'], to: ['shopId', 'id'] },
      parent: { kind: 'one', schema: 'orders', from: ['shopId', 'parentNumber'], to: ORDER_KEY },
      tags: {
        kind: 'many',
        schema: 'tags',
        from: ORDER_KEY,
        to: ['shopId', 'code'],
        through: { table: 'orderTags', from: ORDER_REFERENCE, to: ['shopId', 'tagCode'] },
      },
      watchers: {
        kind: 'many',
        schema: 'customers',
        from: ORDER_KEY,
        to: ['shopId', 'id'],
        through: {
          table: 'watchers',
          from: ['orderShop', 'orderNumber'],
          to: ['customerShop', 'customerId'],
        },
      },
    },
  },
  items: {
    fields: { id: 'integer', shopId: 'integer?', orderNumber: 'integer?', v: 'integer', label: 'text' },
    relations: { order: { kind: 'one', schema: 'orders', from: ORDER_REFERENCE, to: ORDER_KEY } },
  },
  customers: {
    key: ['shopId', 'id'],
    fields: { shopId: 'integer', id: 'uuid', fullName: 'text?', label: 'text' },
    relations: {
      orders: { kind: 'many', schema: 'orders', from: ['shopId', 'id'], to: ['shopId', 'customerId'] },
    },
  },
  tags: {
    key: ['shopId', 'code'],
    fields: { shopId: 'integer', code: 'text', label: 'text' },
    relations: {
      orders: {
        kind: 'many',
        schema: 'orders',
        from: ['shopId', 'code'],
        to: ORDER_KEY,
        through: { table: 'orderTags', from: ['shopId', 'tagCode'], to: ORDER_REFERENCE },
      },
    },
  },
  openOrders: { key: ['shopId', 'number'], fields: orderFields, relations: { items } },
});

/** What each root exposes, when its schema is read from a model or a table. */
export const TENANT_FIELDS: Readonly<Record<Root, readonly string[]>> = {
  orders: [
    ...[
      'shopId',
      'number',
      'label',
      'status',
      'group',
      'items.label',
      'items.v',
      'customer.label',
      'customer.fullName',
    ],
    ...['parent.label', 'tags.label', 'tags.code', 'watchers.label', 'watchers.fullName'],
  ],
  items: [
    'id',
    'label',
    'v',
    'order.label',
    'order.status',
    'order.group',
    'order.customer.fullName',
    'order.tags.label',
  ],
  customers: ['label', 'orders.label', 'orders.items.v', 'orders.items.label'],
  tags: ['label', 'orders.label', 'orders.group'],
  openOrders: ['shopId', 'number', 'label', 'group', 'items.v', 'items.label'],
};

export function tableOf(root: Root): string {
  return root === 'openOrders' ? OPEN_ORDERS : tenantTables[root].name;
}

const [status, v, fullName] = [{ column: 'STATUS' }, { column: 'select' }, { column: 'Full Name' }];

/** These only rename what the database has, apart from the view's relation. */
const RENAMED: Readonly<Record<Root, Overrides>> = {
  orders: {
    status,
    'items.v': v,
    'customer.fullName': fullName,
    'tags.code': { column: 'Code' },
    parent: { property: 'Parent No_to_Order' },
    watchers: { property: 'customers' },
  },
  items: { v, order: { property: 'Order' }, 'order.status': status, 'order.customer.fullName': fullName },
  customers: { orders: { property: 'Order_by_customer' }, 'orders.items.v': v },
  tags: { orders: { property: 'Order' } },
  openOrders: {
    items: { kind: 'many', schema: 'items', from: ['shop_id', 'number'], to: ['shop_id', 'order_number'] },
    'items.v': v,
  },
};

/** The choice for `schemaFromTable`. */
export function tableChoice(root: Root): ModelChoice {
  const key = root === 'openOrders' && { key: ['shop_id', 'number'] };
  const fields = TENANT_FIELDS[root].map((name) => (name === 'shopId' ? 'shop_id' : name));
  return { fields, overrides: RENAMED[root], ...key };
}
