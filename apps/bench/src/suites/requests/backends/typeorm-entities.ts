import { EntitySchema, type ObjectLiteral } from 'typeorm';
import { STATES } from '../rows.ts';

const id = { type: 'integer', primary: true } as const;

export const CUSTOMERS = new EntitySchema<ObjectLiteral>({
  name: 'customers',
  columns: { id, name: { type: 'varchar', length: 80 }, email: { type: 'citext', unique: true } },
});

export const ORDERS = new EntitySchema<ObjectLiteral>({
  name: 'orders',
  columns: {
    id,
    tenant: { type: 'integer' },
    code: { type: 'char', length: 12, unique: true },
    state: { type: 'enum', enum: [...STATES], enumName: 'order_state' },
    total: { type: 'decimal', precision: 10, scale: 2 },
    created_at: { type: 'timestamptz' },
    paid_at: { type: 'timestamptz', nullable: true },
    recipient: { type: 'varchar', length: 80 },
    note: { type: 'text' },
    tags: { type: 'text', array: true },
    label_ids: { type: 'integer', array: true },
    extra: { type: 'jsonb' },
    customer_id: { type: 'integer' },
  },
  relations: {
    customer: {
      type: 'many-to-one',
      target: 'customers',
      joinColumn: { name: 'customer_id' },
      nullable: false,
    },
    items: { type: 'one-to-many', target: 'items', inverseSide: 'order' },
  },
});

export const ITEMS = new EntitySchema<ObjectLiteral>({
  name: 'items',
  columns: {
    id,
    order_id: { type: 'integer' },
    sku: { type: 'varchar', length: 20 },
    quantity: { type: 'integer' },
  },
  relations: {
    order: { type: 'many-to-one', target: 'orders', joinColumn: { name: 'order_id' }, nullable: false },
  },
});
