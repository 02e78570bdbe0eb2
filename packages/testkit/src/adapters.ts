import type { Adapter } from './backend.ts';

/** Every adapter, in the order of the report. Memory is first, as the others are compared with it. */
const MODULES: Record<string, () => Promise<{ adapter: Adapter }>> = {
  memory: () => import('../../memory/test/adapter.ts'),
  toSql: () => import('../../sql/test/adapter.ts'),
  knex: () => import('../../knex/test/adapter.ts'),
  kysely: () => import('../../kysely/test/adapter.ts'),
  typeorm: () => import('../../typeorm/test/adapter.ts'),
  sequelize: () => import('../../sequelize/test/adapter.ts'),
  drizzle: () => import('../../drizzle/test/adapter.ts'),
  objection: () => import('../../objection/test/adapter.ts'),
  prisma: () => import('../../prisma/test/adapter.ts'),
  'prisma-exact': () => import('../../prisma/test/exact-adapter.ts'),
  mongoose: () => import('../../mongoose/test/adapter.ts'),
};

/** Memory and the adapters that `ADAPTERS` lists, or else all of them. */
export async function loadAdapters(): Promise<Adapter[]> {
  const chosen = process.env.ADAPTERS?.split(',');
  const unknown = chosen?.find((name) => !Object.hasOwn(MODULES, name));
  if (unknown !== undefined)
    throw new Error(`ADAPTERS names "${unknown}". Choose from ${Object.keys(MODULES).join(', ')}.`);
  const wanted = Object.entries(MODULES).filter(
    ([name]) => !chosen || name === 'memory' || chosen.includes(name),
  );
  return Promise.all(wanted.map(async ([, load]) => (await load()).adapter));
}
