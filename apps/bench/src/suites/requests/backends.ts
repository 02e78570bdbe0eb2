import type { Backend } from './backend.ts';

/** By the name that `--backend` takes. Each is imported when it runs, as an ORM is slow to load. */
export const BACKENDS: Readonly<Record<string, () => Promise<Backend>>> = {
  'knex-postgres': async () => (await import('./backends/knex.ts')).knexOnPostgres,
  kysely: async () => (await import('./backends/kysely.ts')).kysely,
  drizzle: async () => (await import('./backends/drizzle.ts')).drizzleOnPostgres,
  typeorm: async () => (await import('./backends/typeorm.ts')).typeorm,
  prisma: async () => (await import('./backends/prisma.ts')).prisma,
  'knex-mysql': async () => (await import('./backends/knex.ts')).knexOnMysql,
  'knex-sqlite': async () => (await import('./backends/knex.ts')).knexOnSqlite,
  mongoose: async () => (await import('./backends/mongoose.ts')).mongoose,
};
