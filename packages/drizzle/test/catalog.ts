import { relations } from 'drizzle-orm';
import {
  bigint,
  boolean,
  date,
  doublePrecision,
  integer,
  jsonb,
  numeric,
  pgTable,
  primaryKey,
  text,
  time,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import { STATUSES } from '../../testkit/src/sql/tables.ts';

// The catalog on PostgreSQL, as an application would declare it for `casing: 'snake_case'`.

export const brands = pgTable('brands', {
  id: integer().primaryKey(),
  name: text().notNull(),
  country: text(),
});

export const products = pgTable('products', {
  id: integer().primaryKey(),
  sku: text().notNull(),
  name: text().notNull(),
  description: text(),
  category: text().notNull(),
  status: text({ enum: STATUSES }).notNull(),
  price: numeric({ precision: 20, scale: 2 }).notNull(),
  weight: doublePrecision(),
  stock: integer().notNull(),
  group: integer().notNull(),
  flags: integer(),
  inStock: boolean().notNull(),
  featured: boolean(),
  releasedOn: date(),
  createdAt: timestamp({ withTimezone: true, precision: 6 }).notNull(),
  publishedAt: timestamp('published_at', { mode: 'string' }),
  locale: text().notNull(),
  supplierEmail: text(),
  serial: bigint({ mode: 'bigint' }),
  uid: uuid().notNull(),
  tags: text().array().notNull(),
  metadata: jsonb(),
  lat: doublePrecision(),
  lon: doublePrecision(),
  brandId: integer(),
  cost: integer().notNull(),
});

export const reviews = pgTable('reviews', {
  id: integer().primaryKey(),
  productId: integer().notNull(),
  rating: integer().notNull(),
  author: text().notNull(),
  hidden: boolean().notNull(),
  body: text(),
});

export const stores = pgTable('stores', {
  id: integer().primaryKey(),
  name: text().notNull(),
  city: text().notNull(),
});

export const productStores = pgTable(
  'product_stores',
  {
    productId: integer()
      .notNull()
      .references(() => products.id),
    storeId: integer()
      .notNull()
      .references(() => stores.id),
  },
  (table) => [primaryKey({ columns: [table.productId, table.storeId] })],
);

export const shifts = pgTable('shifts', {
  id: integer().primaryKey(),
  parentId: integer(),
  label: text().notNull(),
  startsAt: time(),
  ref: text(),
  scores: integer().array(),
});

export const productRelations = relations(products, ({ one, many }) => ({
  brand: one(brands, { fields: [products.brandId], references: [brands.id] }),
  reviews: many(reviews),
}));

export const brandRelations = relations(brands, ({ many }) => ({ products: many(products) }));

export const reviewRelations = relations(reviews, ({ one }) => ({
  product: one(products, { fields: [reviews.productId], references: [products.id] }),
}));

export const shiftRelations = relations(shifts, ({ one, many }) => ({
  parent: one(shifts, { fields: [shifts.parentId], references: [shifts.id], relationName: 'tree' }),
  children: many(shifts, { relationName: 'tree' }),
}));
