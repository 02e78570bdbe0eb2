import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { resolvePrisma, withSqliteSetup } from '@wherekit/prisma';
import { registerFunctions } from '@wherekit/sql/sqlite';
import { PrismaClient } from '../../prisma/generated/client.ts';
import type { Orm } from './orm.ts';

export function prismaOrm(filename: string): Orm {
  return {
    name: 'Prisma',
    database: 'SQLite',
    call: "prisma.country.findMany({ where: await resolvePrisma(prisma, q, { dialect: 'sqlite' }) })",
    async search(query) {
      const adapter = withSqliteSetup(
        new PrismaBetterSqlite3({ url: `file:${filename}` }),
        registerFunctions,
      );
      const prisma = new PrismaClient({ adapter });
      try {
        const where = await resolvePrisma(prisma, query, { dialect: 'sqlite' });
        return { made: { object: where }, rows: await prisma.country.findMany({ where }) };
      } finally {
        await prisma.$disconnect();
      }
    },
  };
}
