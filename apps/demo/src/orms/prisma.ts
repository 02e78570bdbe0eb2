import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { toPrisma } from '@wherekit/prisma';
import { PrismaClient } from '../../prisma/generated/client.ts';
import type { Orm } from './orm.ts';

export function prismaOrm(filename: string): Orm {
  return {
    name: 'Prisma',
    database: 'SQLite',
    call: "prisma.country.findMany({ where: toPrisma(q, { dialect: 'sqlite' }) })",
    async search(query) {
      const prisma = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: `file:${filename}` }) });
      try {
        const where = toPrisma(query, { dialect: 'sqlite' });
        return { made: { object: where }, rows: await prisma.country.findMany({ where }) };
      } finally {
        await prisma.$disconnect();
      }
    },
  };
}
