import type { Dialect, Query } from '@wherekit/core';
import type { Compiled, Orm, Output } from '../search/outputs.ts';

interface Compiler {
  compile(query: Query, dialect: Dialect): Compiled | Promise<Compiled>;
}

// Each ORM is a download of its own, made when its tab first opens.
const COMPILERS: Record<Orm, () => Promise<Compiler>> = {
  Knex: () => import('./knex.ts'),
  Kysely: () => import('./kysely.ts'),
  Drizzle: () => import('./drizzle.ts'),
  TypeORM: () => import('./typeorm.ts'),
  Sequelize: () => import('./sequelize.ts'),
  Objection: () => import('./objection.ts'),
  Prisma: () => import('./prisma.ts'),
  Mongoose: () => import('./mongoose.ts'),
};

/** Hands the query to one adapter. Nothing is run on a database. */
export async function compile(query: Query, orm: Orm, dialect: Dialect): Promise<Output> {
  let compiler: Compiler;
  try {
    compiler = await COMPILERS[orm]();
  } catch (error) {
    return { error: `${orm} could not be loaded. Reload the page to try again. ${(error as Error).message}` };
  }
  try {
    return await compiler.compile(query, dialect);
  } catch (error) {
    // An adapter's refusal is an answer, and so is an ORM's objection to an edited schema.
    return { error: (error as Error).message };
  }
}
