import type { Page, Query } from '@wherekit/core';
import { paginate, toPrisma, toPrismaArgs } from '@wherekit/prisma';
import type { Backend } from '../backend.ts';
import type { SqlDatabase } from '../sql/database.ts';
import { connectPrisma, type Model, modelsOf } from './client.ts';

/** Prisma on the database. Close it before the database closes. */
export async function openPrismaBackend(
  database: SqlDatabase,
): Promise<Backend & { close(): Promise<void> }> {
  const { dialect } = database;
  const prisma = await connectPrisma(database);
  const models = modelsOf(prisma);

  function modelOf({ schema: { table } }: Query): Model {
    const model = models[table];
    if (!model) throw new Error(`No Prisma model has the table "${table}".`);
    return model;
  }

  async function idsOf(query: Query, args: Parameters<Model['findMany']>[0]): Promise<number[]> {
    return (await modelOf(query).findMany(args)).map(({ id }) => id);
  }

  return {
    adapter: 'prisma',
    database: database.name,
    dialect,
    ids: (query) => idsOf(query, { where: toPrisma(query, { dialect, models }), select: { id: true } }),
    page: async (query, options) =>
      (await paginate(modelOf(query), query, { ...options, dialect, models })) as Page<
        Record<string, unknown>
      >,
    applied: (query) => idsOf(query, toPrismaArgs(query, { dialect, models })),
    close: () => prisma.$disconnect(),
  };
}
