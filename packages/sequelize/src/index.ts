export { toSequelizeOptions } from './apply.ts';
export { paginate } from './paginate.ts';
export { schemaFromSequelize } from './schema.ts';
export { sqliteModule } from './sqlite.ts';
export { toSequelize } from './where.ts';
