import type { Dialect, Query } from '@wherekit/core';
import * as onKnex from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import { toSql } from '@wherekit/sql';
import * as onTypeorm from '@wherekit/typeorm';
import type { SelectQueryBuilder } from 'typeorm';
import type { Store } from '../backend.ts';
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

  const where = { database: database.name, dialect };
  const idsOf = (rows: readonly Row[]): number[] => rows.map(({ id }) => Number(id));
  const entities = ({ schema }: Query): SelectQueryBuilder<Row> =>
    typeorm.getRepository<Row>(schema.table).createQueryBuilder('row');

  return {
    name: database.name,
    backends: [
      {
        ...where,
        adapter: 'toSql',
        async ids(query) {
          const { sql, params } = toSql(query, { dialect });
          return idsOf(await database.query(`SELECT id FROM ${query.schema.table} WHERE ${sql}`, params));
        },
      },
      {
        ...where,
        adapter: 'knex',
        ids: async (query) => idsOf(await onKnex.whereSearch(knex(query.schema.table).select('id'), query)),
        page: (query, options) => onKnex.paginate(knex(query.schema.table), query, options),
        applied: async (query) => idsOf(await onKnex.applySearch(knex(query.schema.table), query)),
      },
      {
        ...where,
        adapter: 'kysely',
        ids: async (query) =>
          idsOf(
            await kysely
              .selectFrom(query.schema.table)
              .select('id')
              .withPlugin(onKysely.searchPlugin(query, { dialect, required: true }))
              .execute(),
          ),
        page: (query, options) =>
          onKysely.paginate(kysely.selectFrom(query.schema.table), query, { ...options, dialect }),
        applied: async (query) =>
          idsOf(
            await onKysely.applySearch(kysely.selectFrom(query.schema.table), query, { dialect }).execute(),
          ),
      },
      {
        ...where,
        adapter: 'typeorm',
        // Raw rows, as entities would hide a row that came twice.
        ids: async (query) =>
          idsOf(await onTypeorm.whereSearch(entities(query).select('row.id', 'id'), query).getRawMany()),
        page: (query, options) => onTypeorm.paginate(entities(query), query, options),
        applied: async (query) => idsOf(await onTypeorm.applySearch(entities(query), query).getMany()),
      },
      { ...prisma, ...where },
    ],
    async load(catalog) {
      for (const each of new Set([database, prismaDatabase])) await each.load(catalog);
    },
    close: () => closers.closeAll(),
  };
}
