import { inspect } from 'node:util';
import type { Dialect, Query } from '@wherekit/core';
import { toMongo } from '@wherekit/mongoose';
import { toPrismaArgs } from '@wherekit/prisma';
import { format } from 'sql-formatter';
import type { Compiled, CompileRequest, Orm, Output } from '../search/outputs.ts';
import { readSearch } from '../search/read.ts';
import { readSchema } from '../search/schema.ts';
import { knexSql } from './knex.ts';
import { kyselySql } from './kysely.ts';
import { typeormSql } from './typeorm.ts';

function asCode(value: unknown): string {
  return inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: 72,
    compact: 4,
  });
}

function laidOut(sql: string, dialect: Dialect): string {
  try {
    return format(sql, { language: dialect === 'postgres' ? 'postgresql' : dialect, expressionWidth: 70 });
  } catch {
    // The formatter knows less SQL than the databases do.
    return sql;
  }
}

function statement([sql, params]: [string, readonly unknown[]], dialect: Dialect): Compiled {
  return { code: laidOut(sql, dialect), params: asCode(params) };
}

// The builders select only the key, as a list of every column would push the conditions out of view.
const keyColumns = ({ schema }: Query): string[] => schema.key.map(({ column }) => column);
const keyPaths = ({ schema }: Query): string[] => schema.key.map(({ property }) => `c.${property}`);
const select = (names: string[]): string => `.select(${asCode(names.length === 1 ? names[0] : names)})`;

const COMPILERS: Record<Orm, (query: Query, dialect: Dialect) => Compiled | Promise<Compiled>> = {
  Knex: (query, dialect) => ({
    call: `applySearch(knex(${asCode(query.schema.table)})${select(keyColumns(query))}, query)`,
    ...statement(knexSql(query, dialect, keyColumns(query)), dialect),
  }),
  Kysely: (query, dialect) => ({
    call: `applySearch(db.selectFrom(${asCode(query.schema.table)})${select(keyColumns(query))}, query, { dialect: '${dialect}' })`,
    ...statement(kyselySql(query, dialect, keyColumns(query)), dialect),
  }),
  TypeORM: async (query, dialect) => ({
    call: `applySearch(repository.createQueryBuilder('c')${select(keyPaths(query))}, query)`,
    ...statement(await typeormSql(query, dialect, keyPaths(query)), dialect),
  }),
  Prisma: (query, dialect) => ({
    call: `prisma.country.findMany(toPrismaArgs(query, { dialect: '${dialect}' }))`,
    code: asCode(toPrismaArgs(query, { dialect })),
  }),
  Mongoose: (query) => {
    const embedded = [...query.schema.relations.values()].map(({ ref }) => ref.property);
    return {
      call: `Country.find(toMongo(query, ${asCode({ embedded })}))`,
      code: asCode(toMongo(query, { embedded })),
    };
  },
};

/** Reads the schema and the search as the page did, and hands the query to one adapter. */
export async function compile(request: CompileRequest): Promise<Output> {
  const defined = readSchema(request.schema);
  if ('mistake' in defined) return { error: defined.mistake.message };
  const read = readSearch(request, defined.schema);
  if ('mistakes' in read) return { error: read.mistakes.map(({ message }) => message).join(' ') };
  try {
    return await COMPILERS[request.orm](read.query, request.dialect);
  } catch (error) {
    // An adapter's refusal is an answer, and so is an ORM's objection to an edited schema.
    return { error: (error as Error).message };
  }
}
