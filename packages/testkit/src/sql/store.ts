import type { Dialect, Query } from '@wherekit/core';
import { whereSearch as knexSearch } from '@wherekit/knex';
import { searchPlugin } from '@wherekit/kysely';
import { toSql } from '@wherekit/sql';
import { whereSearch as typeormSearch } from '@wherekit/typeorm';
import type { AdapterName, Backend, Store } from '../backend.ts';
import { Closers } from '../closers.ts';
import { openPrismaBackend } from '../prisma/backend.ts';
import { openSqlDatabase, type SqlDatabaseOptions } from './database.ts';
import { connectKnex } from './knex.ts';
import { connectKysely } from './kysely.ts';
import type { Row } from './server.ts';
import { connectTypeorm } from './typeorm.ts';

/** One SQL database, read by `toSql`, Knex, Kysely, TypeORM and Prisma. */
export async function openSqlStore(dialect: Dialect, options: SqlDatabaseOptions = {}): Promise<Store> {
  const closers = new Closers();
  try {
    return await connectAll(dialect, options, closers);
  } catch (error) {
    await closers.closeAll();
    throw error;
  }
}

async function connectAll(dialect: Dialect, options: SqlDatabaseOptions, closers: Closers): Promise<Store> {
  const close = (resource: { close(): Promise<void> }): Promise<void> => resource.close();
  const destroy = (resource: { destroy(): Promise<void> }): Promise<void> => resource.destroy();

  const database = closers.add(await openSqlDatabase(dialect, options), close);
  // Prisma reads SQLite dates only as it writes them, so there it has a copy of the rows.
  const prismaDatabase =
    dialect === 'sqlite'
      ? closers.add(await openSqlDatabase(dialect, { ...options, dateStorage: 'prisma' }), close)
      : database;
  const knex = closers.add(connectKnex(database), destroy);
  const kysely = closers.add(connectKysely<Record<string, Row>>(database), destroy);
  const typeorm = closers.add(await connectTypeorm(database), destroy);
  const prisma = closers.add(await openPrismaBackend(prismaDatabase), close);

  const backend = (
    adapter: AdapterName,
    select: (query: Query, table: string) => Promise<Row[]>,
  ): Backend => ({
    adapter,
    database: database.name,
    dialect,
    ids: async (query) => (await select(query, query.schema.table)).map(({ id }) => Number(id)),
  });

  return {
    name: database.name,
    backends: [
      backend('toSql', (query, table) => {
        const { sql, params } = toSql(query, { dialect });
        return database.query(`SELECT id FROM ${table} WHERE ${sql}`, params);
      }),
      backend('knex', async (query, table) => knexSearch(knex(table).select('id'), query)),
      backend('kysely', (query, table) =>
        kysely.selectFrom(table).select('id').withPlugin(searchPlugin(query, { dialect })).execute(),
      ),
      // Raw rows, as entities would hide a row that came twice.
      backend('typeorm', (query, table) =>
        typeormSearch(
          typeorm.getRepository(table).createQueryBuilder('row').select('row.id', 'id'),
          query,
        ).getRawMany(),
      ),
      { ...prisma, database: database.name, dialect },
    ],
    async load(catalog) {
      for (const each of new Set([database, prismaDatabase])) await each.load(catalog);
    },
    close: () => closers.closeAll(),
  };
}
