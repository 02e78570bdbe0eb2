export type { PrismaOptions } from './context.ts';
export { type PrismaWhere, toPrisma } from './where.ts';
export { schemaFromPrisma } from './schema/from-prisma.ts';
