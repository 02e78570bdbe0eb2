import { type Dialect, type Page, type Query, walk } from '@wherekit/core';
import { paginate, toPrisma, toPrismaArgs } from '@wherekit/prisma';
import { type Adapter, idsOfRows, type SqlConnection } from '../../testkit/src/backend.ts';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { connectPrisma, type Model, modelsOf } from './connect.ts';
import { prismaExceptions } from './exceptions.ts';

// PostgreSQL's ILIKE also folds İ, K, ẞ and ǅ, which are not halves of a pair.
const FOLDED_TOO_FAR = /[ikİßǅ]/iu;

/** Where Prisma is documented to differ: under MySQL's collation, in patterns on SQLite, and for those letters. */
function mayDiffer(query: Query, dialect: Dialect): boolean {
  let differs = false;
  walk(query.where, (node) => {
    if (!('field' in node) || node.field.type !== 'text' || node.kind === 'exists' || node.kind === 'length')
      return;
    const ignoresCase = node.kind === 'fuzzy' || ('ignoreCase' in node && node.ignoreCase);
    const { values, pattern, source, term } = node as unknown as Record<string, unknown>;
    if (dialect === 'postgres')
      differs ||= ignoresCase && FOLDED_TOO_FAR.test(String(values ?? pattern ?? source ?? term));
    else differs ||= dialect === 'mysql' || node.kind !== 'in' || ignoresCase;
  });
  return differs;
}

export async function connectBackend(database: SqlDatabase): Promise<SqlConnection> {
  const { dialect } = database;
  const prisma = await connectPrisma(database);
  const models = modelsOf(prisma);

  function modelOf({ schema: { table } }: Query): Model {
    const model = models[table];
    if (!model) throw new Error(`No Prisma model has the table "${table}".`);
    return model;
  }

  async function idsOf(query: Query, args: Parameters<Model['findMany']>[0]): Promise<number[]> {
    return idsOfRows(await modelOf(query).findMany(args));
  }

  return {
    can: {
      sayEveryQuery: false,
      applyEverySort: false,
      pageCountsByCursor: false,
      sortAtRandom: false,
      holdMicroseconds: dialect !== 'sqlite',
    },
    exceptions: prismaExceptions.filter(({ databases }) => databases.includes(dialect)),
    mayDiffer: (query) => mayDiffer(query, dialect),
    ids: (query) => idsOf(query, { where: toPrisma(query, { dialect, models }), select: { id: true } }),
    page: async (query, options) =>
      (await paginate(modelOf(query), query, { ...options, dialect, models })) as Page<
        Record<string, unknown>
      >,
    applied: (query) => idsOf(query, toPrismaArgs(query, { dialect, models })),
    close: () => prisma.$disconnect(),
  };
}

export const adapter: Adapter = {
  name: 'prisma',
  connect: connectBackend,
  // Prisma reads SQLite's dates only as it writes them.
  tablesFor: (dialect) => (dialect === 'sqlite' ? { dateStorage: 'prisma' } : undefined),
};
