import { type Query, QueryError } from '@wherekit/core';
import type { Country } from './countries/index.ts';
import { drizzleOrm } from './orms/drizzle.ts';
import { knexOrm } from './orms/knex.ts';
import { kyselyOrm } from './orms/kysely.ts';
import { mongooseOrm } from './orms/mongoose.ts';
import { objectionOrm } from './orms/objection.ts';
import type { Answer, Orm } from './orms/orm.ts';
import { prismaOrm } from './orms/prisma.ts';
import { sequelizeOrm } from './orms/sequelize.ts';
import { typeormOrm } from './orms/typeorm.ts';
import { createSqliteFile } from './sqlite.ts';

export type Comparison = { readonly orm: Orm } & (
  | { readonly outcome: 'same'; readonly answer: Answer }
  | {
      readonly outcome: 'differs';
      readonly answer: Answer;
      readonly missing: string[];
      readonly extra: string[];
    }
  | { readonly outcome: 'refused' | 'failed'; readonly message: string }
);

/** Runs the search through each ORM in turn, and compares its rows with the expected ones. */
export async function* compareOrms(query: Query, expected: readonly Country[]): AsyncGenerator<Comparison> {
  const file = createSqliteFile();
  try {
    const orms = [knexOrm, kyselyOrm, typeormOrm, drizzleOrm, sequelizeOrm, objectionOrm, prismaOrm].map(
      (orm) => orm(file.path),
    );
    for (const orm of [...orms, mongooseOrm()]) yield compare(orm, query, expected);
  } finally {
    file.remove();
  }
}

export async function compare(orm: Orm, query: Query, expected: readonly Country[]): Promise<Comparison> {
  try {
    const answer = await orm.search(query);
    // Each expected code is struck off once, so a row that comes twice is extra.
    const missing = new Set(expected.map(({ code }) => code));
    const extra = answer.rows.map(({ code }) => code).filter((code) => !missing.delete(code));
    return missing.size + extra.length === 0
      ? { orm, outcome: 'same', answer }
      : { orm, outcome: 'differs', answer, missing: [...missing], extra };
  } catch (error) {
    return {
      orm,
      outcome: error instanceof QueryError ? 'refused' : 'failed',
      message: (error as Error).message,
    };
  }
}
