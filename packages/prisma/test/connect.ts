import * as sqlite from '@prisma/adapter-better-sqlite3';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { Prisma } from '@prisma/client/extension';
import { withSqliteSetup } from '@wherekit/prisma';
import { registerFunctions } from '@wherekit/sql/sqlite';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import type { PrismaClient } from '../prisma/generated/postgres/client/client.ts';

// Prisma 6 spells it with capitals.
const PrismaBetterSqlite3 = sqlite.PrismaBetterSqlite3 ?? Reflect.get(sqlite, 'PrismaBetterSQLite3');

const [major = 0, minor = 0] = Prisma.prismaVersion.client.split('.').map(Number);

export const isPrisma6 = major === 6;
export const isRustEngine = isPrisma6 && process.env.PRISMA_ENGINE === 'rust';
/** Older driver adapters for MariaDB have only the text protocol. */
export const hasBinaryProtocol = major > 7 || (major === 7 && minor >= 6);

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

const DECLARED_TYPES: Record<string, string> = { string: 'text', number: 'numeric', boolean: 'boolean' };

/**
 * The client as Prisma 6 is with no driver adapter, whose engine cannot run here. On PostgreSQL that declares the type
 * of each raw parameter, by its value.
 */
export function withDeclaredTypes<Client extends { $queryRawUnsafe: unknown }>(client: Client): Client {
  const { _engineConfig: config, $queryRawUnsafe: run } = client as never as {
    _engineConfig: object;
    $queryRawUnsafe(sql: string, ...values: unknown[]): unknown;
  };
  const typeOf = (value: unknown) => (Number.isSafeInteger(value) ? 'bigint' : DECLARED_TYPES[typeof value]);
  const changed = {
    _engineConfig: { ...config, adapter: undefined },
    $queryRawUnsafe(sql: string, ...values: unknown[]) {
      const typed = sql.replace(/\$(\d+)/g, (mark, position) => `(${mark}::${typeOf(values[position - 1])})`);
      return run.call(client, typed, ...values);
    },
  };
  return new Proxy(client, { get: (_, name) => Reflect.get(name in changed ? changed : client, name) });
}

/** The client for the exact mode's shared tests. With `PRISMA_RAW=typed`, they run through `withDeclaredTypes`. */
export function rawClientFor<Client extends { $queryRawUnsafe: unknown }>(
  client: Client,
  dialect: string,
): Client {
  return dialect === 'postgres' && process.env.PRISMA_RAW === 'typed' ? withDeclaredTypes(client) : client;
}
