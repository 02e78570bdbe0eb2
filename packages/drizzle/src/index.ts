export { applySearch } from './apply.ts';
export { paginate } from './paginate.ts';
export { schemaFromDrizzle } from './schema/from-drizzle.ts';
export { whereSearch } from './where.ts';
