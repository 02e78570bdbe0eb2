import type { Page, Query } from '@wherekit/core';
import { paginate, resolvePrisma } from '@wherekit/prisma';
import { type Adapter, EVERYTHING, idsOfRows, type SqlConnection } from '../../testkit/src/backend.ts';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { adapter as plain } from './adapter.ts';
import { connectPrisma, type Model, modelsOf, rawClientFor } from './connect.ts';
import { openColumnTables } from './exact-columns.ts';

async function connect(database: SqlDatabase): Promise<SqlConnection> {
  const { dialect } = database;
  const prisma = rawClientFor(await connectPrisma(database), dialect);
  const modelOf = ({ schema }: Query) => modelsOf(prisma)[schema.table] as Model;
  return {
    can: { ...EVERYTHING, holdMicroseconds: dialect !== 'sqlite' },
    async ids(query) {
      const where = await resolvePrisma(prisma, query, { dialect });
      return idsOfRows(await modelOf(query).findMany({ where, select: { id: true } }));
    },
    page: async (query, options) =>
      (await paginate(modelOf(query), query, { ...options, dialect, exact: prisma })) as Page<
        Record<string, unknown>
      >,
    close: () => prisma.$disconnect(),
  };
}

export const adapter: Adapter = { ...plain, name: 'prisma-exact', connect, openColumnTables };
