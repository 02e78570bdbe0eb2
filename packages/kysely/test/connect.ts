import { registerFunctions } from '@wherekit/sql/sqlite';
import Sqlite from 'better-sqlite3';
import {
  type Dialect,
  Kysely,
  type KyselyConfig,
  MysqlDialect,
  ParseJSONResultsPlugin,
  PostgresDialect,
  SqliteDialect,
} from 'kysely';
import { createPool } from 'mysql2';
import pg from 'pg';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { mysqlSettings, pgSettings, usesSafeIntegers } from '../../testkit/src/sql/drivers.ts';

/** The catalog's tables, with the types that the PostgreSQL driver returns. */
export interface Database {
  products: {
    id: number;
    sku: string;
    name: string;
    description: string | null;
    category: string;
    status: string;
    price: string;
    weight: number | null;
    stock: number;
    group: number;
    flags: number | null;
    in_stock: boolean;
    featured: boolean | null;
    released_on: Date | null;
    created_at: Date;
    published_at: Date | null;
    locale: string;
    supplier_email: string | null;
    serial: string | null;
    uid: string;
    tags: string[];
    metadata: unknown;
    lat: number | null;
    lon: number | null;
    brand_id: number | null;
    cost: number;
  };
  brands: { id: number; name: string; country: string | null };
  reviews: {
    id: number;
    product_id: number;
    rating: number;
    author: string;
    hidden: boolean;
    body: string | null;
  };
  stores: { id: number; name: string; city: string };
  product_stores: { product_id: number; store_id: number };
  shifts: {
    id: number;
    parent_id: number | null;
    label: string;
    starts_at: string | null;
    ref: string | null;
    scores: number[] | null;
  };
}

/** A Kysely instance on the database, with any further settings. Destroy it before the database closes. */
export function connectKysely<Tables = Database>(
  database: SqlDatabase,
  config: Omit<KyselyConfig, 'dialect'> = {},
): Kysely<Tables> {
  const plugins = database.options.driver === 'altered' ? [new ParseJSONResultsPlugin()] : [];
  return new Kysely<Tables>({ dialect: dialectFor(database), plugins, ...config });
}

function dialectFor(database: SqlDatabase): Dialect {
  const { dialect, url } = database;
  switch (dialect) {
    case 'postgres':
      // One connection, as PGlite has one session.
      return new PostgresDialect({
        pool: new pg.Pool({ connectionString: url, max: 1, ...pgSettings(database) }),
      });
    case 'mysql':
      return new MysqlDialect({
        pool: createPool({ uri: url, ...mysqlSettings(database), connectionLimit: 1 }),
      });
    case 'sqlite':
      return new SqliteDialect({
        async database() {
          const db = new Sqlite(url).defaultSafeIntegers(usesSafeIntegers(database));
          registerFunctions(db);
          return db;
        },
      });
  }
}
