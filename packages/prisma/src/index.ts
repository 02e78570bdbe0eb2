export { type PrismaArgs, type PrismaArgsOptions, toPrismaArgs } from './apply.ts';
export type { PrismaOptions } from './context.ts';
export { withSqliteSetup } from './exact/sqlite-setup.ts';
export { type PrismaResolveOptions, resolvePrisma } from './exact/where.ts';
export { type PrismaPageOptions, paginate } from './paginate.ts';
export { schemaFromPrisma } from './schema/from-prisma.ts';
export { type PrismaWhere, toPrisma } from './where.ts';
