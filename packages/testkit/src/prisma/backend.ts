import { toPrisma } from '@wherekit/prisma';
import type { Backend } from '../backend.ts';
import type { SqlDatabase } from '../sql/database.ts';
import { connectPrisma, modelsOf } from './client.ts';

/** Prisma on the database. Close it before the database closes. */
export async function openPrismaBackend(
  database: SqlDatabase,
): Promise<Backend & { close(): Promise<void> }> {
  const { dialect } = database;
  const prisma = await connectPrisma(database);
  const models = modelsOf(prisma);
  return {
    adapter: 'prisma',
    database: database.name,
    dialect,
    async ids(query) {
      const model = models[query.schema.table];
      if (!model) throw new Error(`No Prisma model has the table "${query.schema.table}".`);
      const rows = await model.findMany({
        where: toPrisma(query, { dialect, models }),
        select: { id: true },
      });
      return rows.map(({ id }) => id);
    },
    close: () => prisma.$disconnect(),
  };
}
