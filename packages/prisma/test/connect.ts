import * as sqlite from '@prisma/adapter-better-sqlite3';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { withSqliteSetup } from '@wherekit/prisma';
import { registerFunctions } from '@wherekit/sql/sqlite';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import type { PrismaClient } from '../prisma/generated/postgres/client/client.ts';

// Prisma 6 spells it with capitals.
const PrismaBetterSqlite3 = sqlite.PrismaBetterSqlite3 ?? Reflect.get(sqlite, 'PrismaBetterSQLite3');

/** The three clients differ only in a few columns' types, so that of PostgreSQL stands for them all. */
export type { PrismaClient };

/** A Prisma client on the database. Disconnect it before the database closes. */
export async function connectPrisma(database: SqlDatabase, options: object = {}): Promise<PrismaClient> {
  await createJoinView(database);
  return clientFor(database, options);
}

/** A client on a database that need not have the catalog's tables. */
export async function clientFor(database: SqlDatabase, options: object = {}): Promise<PrismaClient> {
  const { PrismaClient: Client } = await import(`../prisma/generated/${database.dialect}/client/client.ts`);
  return new Client({ ...options, adapter: driverFor(database) });
}

/** The client's models, by the name of their schema. */
export function modelsOf(prisma: PrismaClient): Record<string, Model> {
  const { product, brand, review, store, shift } = prisma;
  return { products: product, brands: brand, reviews: review, stores: store, shifts: shift };
}

export interface Model {
  readonly fields: object;
  findMany(args: { where: object; select?: { id: true } }): Promise<{ id: number }[]>;
}

// Prisma fixes the names of an implicit many-to-many relation's table and columns.
async function createJoinView({ dialect, query }: SqlDatabase): Promise<void> {
  const create = dialect === 'sqlite' ? 'CREATE VIEW IF NOT EXISTS' : 'CREATE OR REPLACE VIEW';
  const sql = `${create} "_ProductToStore" AS SELECT product_id AS "A", store_id AS "B" FROM product_stores`;
  await query(dialect === 'mysql' ? sql.replaceAll('"', '`') : sql);
}

export function driverFor({
  dialect,
  url,
  options,
}: SqlDatabase): PrismaPg | PrismaMariaDb | sqlite.PrismaBetterSqlite3 {
  switch (dialect) {
    case 'postgres':
      // One connection, as PGlite has one session. Prisma's driver adapter takes every session to be in UTC.
      return new PrismaPg({ connectionString: url, max: 1, options: '-c TimeZone=UTC' });
    case 'mysql': {
      const { hostname, port, username, password, pathname } = new URL(url);
      return new PrismaMariaDb({
        host: hostname,
        port: Number(port || 3306),
        user: decodeURIComponent(username),
        password: decodeURIComponent(password),
        database: pathname.slice(1),
        connectionLimit: 1,
        // MySQL 8's default login needs it without TLS.
        allowPublicKeyRetrieval: true,
      });
    }
    case 'sqlite':
      return withSqliteSetup(
        new PrismaBetterSqlite3(
          { url: `file:${url}` },
          { timestampFormat: options.dateStorage === 'unixms' ? 'unixepoch-ms' : 'iso8601' },
        ),
        registerFunctions,
      );
  }
}
