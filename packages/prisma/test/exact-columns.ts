import type { Page } from '@wherekit/core';
import type { ModelChoice } from '@wherekit/core/models';
import { paginate, schemaFromPrisma } from '@wherekit/prisma';
import { type ColumnTables, rowsOf } from '../../testkit/src/columns/tables.ts';
import { openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import TYPES from '../prisma/column-types.json' with { type: 'json' };
import { driverFor, rawClientFor } from './connect.ts';

/** Where Prisma's type is too narrow for the column's values, or they are not spelt as Prisma writes them. */
const OVERRIDES: Record<string, ModelChoice['overrides']> = {
  oid: { v: 'bigint' },
  'int unsigned': { v: 'bigint' },
  'bigint unsigned': { v: 'decimal' },
  timetz: { v: 'text' },
  DATETIME: { v: { storage: 'sql' } },
};

/** A bare `findMany` throws on a row that has one of these. */
const UNREADABLE: Record<string, RegExp> = {
  INTEGER: /stray|x'|e999|9223372036854775807/,
  BIGINT: /stray|x'|e999|1\.5/,
  TEXT: /^x'/,
  REAL: /stray|x'/,
  DATETIME: /stray|x'|e999/,
  'datetime(6)': /-00 /,
};

/** The generated client has a model for each of Prisma's types, so the rows are copied to those models' tables. */
export async function openColumnTables({ dialect }: SqlDatabase): Promise<ColumnTables> {
  const database = await openSqlDatabase(dialect);
  if (dialect === 'postgres') await database.query("CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy')");
  if (dialect === 'mysql') await database.query("SET sql_mode = 'STRICT_ALL_TABLES'");
  const { PrismaClient } = await import(`../prisma/generated/${dialect}-columns/client/client.ts`);
  const prisma = new PrismaClient({ adapter: driverFor(database) });
  return {
    readable: (table) => ({
      ...table,
      unnamed: (table.unnamed ?? []).filter((literal) => !UNREADABLE[table.type]?.test(literal)),
    }),
    async schemaOf(table) {
      const index = Object.keys(TYPES[dialect]).indexOf(table.type);
      if (index < 0 || table.override) return undefined;
      const name = `typed${index}`;
      const tuples = rowsOf(table).map(({ id, literal }) => `(${id}, ${literal})`);
      await database.query(`CREATE TABLE ${name} (id integer PRIMARY KEY, v ${table.type})`);
      await database.query(`INSERT INTO ${name} VALUES ${tuples.join(', ')}`);
      const choice = { fields: ['id', 'v'], overrides: OVERRIDES[table.type] ?? {} };
      return schemaFromPrisma(prisma as object, name as never, choice as ModelChoice);
    },
    page: async (query, options) =>
      (await paginate(prisma[query.schema.table], query, {
        ...options,
        exact: rawClientFor(prisma, dialect),
      })) as Page<Record<string, unknown>>,
    async close() {
      await prisma.$disconnect();
      await database.close();
    },
  };
}
