// The names that a block in the docs, or an `@example`, may use without declaring them.
import { defineSchemas, type Page, type Query } from '@wherekit/core';
import type { ModelDescription } from '@wherekit/core/models';
import type { Reader } from '@wherekit/sql/builder';
import type BetterSqlite from 'better-sqlite3';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, numeric, pgTable, text as textColumn } from 'drizzle-orm/pg-core';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';
import type { Collection } from 'mongodb';
import type { Model, Mongoose, Schema as MongooseSchema } from 'mongoose';
import type { Model as ObjectionModel } from 'objection';
import type { Pool } from 'pg';
import type { InferAttributes, ModelStatic, NonAttribute, Model as SequelizeModel } from 'sequelize';
import type { DataSource, Repository } from 'typeorm';
import type { PrismaClient } from '../../../packages/prisma/prisma/generated/postgres/client/client.ts';

export const shop = defineSchemas({
  products: {
    dialect: 'postgres',
    fields: {
      id: 'integer',
      name: 'text',
      category: 'text',
      status: 'text',
      price: 'decimal',
      cost: 'integer',
      weight: 'float?',
      stock: 'integer',
      flags: 'integer',
      inStock: 'boolean',
      createdAt: 'datetime',
      tags: 'text[]',
      location: { type: 'geo', columns: { lat: 'lat', lon: 'lon' } },
      brandId: 'integer?',
    },
    relations: {
      brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' },
      reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' },
    },
    defaultFields: ['name'],
    features: { regex: true, fuzzy: true, proximity: true },
  },
  brands: { fields: { id: 'integer', name: 'text', country: 'text?' } },
  reviews: { fields: { id: 'integer', productId: 'integer', rating: 'integer', hidden: 'boolean' } },
});

interface ProductRow {
  id: number;
  tenantId: number;
  name: string;
  category: string;
  price: number;
  inStock: boolean;
}

interface ProductEntity extends ProductRow {
  brand?: { id: number; name: string };
}

interface ProductInstance extends SequelizeModel<InferAttributes<ProductInstance>>, ProductRow {
  brand?: NonAttribute<SequelizeModel<{ id: number; name: string }>>;
}

const declaredForDrizzle = {
  products: pgTable('products', {
    id: integer().primaryKey(),
    tenantId: integer().notNull(),
    name: textColumn().notNull(),
    category: textColumn().notNull(),
    price: numeric().notNull(),
  }),
};

declare global {
  const products: typeof shop.products;
  const query: Query<typeof products>;
  const page: Page<ProductRow>;
  const rows: ProductRow[];
  const tenantId: number;
  /** What a user typed. */
  const text: string;

  const knex: Knex;
  const db: Kysely<{ products: ProductRow }>;
  const drizzleSchema: typeof declaredForDrizzle;
  const drizzleDb: NodePgDatabase<typeof drizzleSchema>;
  const productsTable: typeof drizzleSchema.products;
  const dataSource: DataSource;
  const repository: Repository<ProductEntity>;
  const prisma: PrismaClient;
  const mongoose: Mongoose;
  const productSchema: MongooseSchema<ProductEntity>;
  const Product: Model<ProductEntity>;
  class ProductModel extends ObjectionModel {
    id: number;
    name: string;
    price: number;
    inStock: boolean;
    brand?: ObjectionModel & { id: number; name: string };
    reviews?: (ObjectionModel & { id: number; rating: number })[];
  }
  const Products: ModelStatic<ProductInstance>;

  const pool: Pool;
  const connection: BetterSqlite.Database;
  const collection: Collection;

  // What the author of an adapter has made.
  const notes: ModelDescription;
  const reader: Reader;
}
