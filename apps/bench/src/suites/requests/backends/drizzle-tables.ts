import {
  char,
  customType,
  integer,
  jsonb,
  numeric,
  pgEnum,
  pgTable,
  text,
  timestamp,
  varchar,
} from 'drizzle-orm/pg-core';
import { type Order, STATES } from '../rows.ts';

const citext = customType<{ data: string }>({ dataType: () => 'citext' });
const state = pgEnum('order_state', STATES);

export const customers = pgTable('customers', {
  id: integer().primaryKey(),
  name: varchar({ length: 80 }).notNull(),
  email: citext().notNull().unique(),
});

export const orders = pgTable('orders', {
  id: integer().primaryKey(),
  tenant: integer().notNull(),
  code: char({ length: 12 }).notNull(),
  state: state().notNull(),
  total: numeric({ precision: 10, scale: 2 }).notNull(),
  created_at: timestamp({ withTimezone: true }).notNull(),
  paid_at: timestamp({ withTimezone: true }),
  recipient: varchar({ length: 80 }).notNull(),
  note: text().notNull(),
  tags: text().array().notNull(),
  label_ids: integer().array().notNull(),
  extra: jsonb().$type<Order['extra']>().notNull(),
  customer_id: integer()
    .notNull()
    .references(() => customers.id),
});

export const items = pgTable('items', {
  id: integer().primaryKey(),
  order_id: integer()
    .notNull()
    .references(() => orders.id),
  sku: varchar({ length: 20 }).notNull(),
  quantity: integer().notNull(),
});
