export { applySearch } from './apply.ts';
export type { DrizzleOptions } from './narrow.ts';
export { paginate } from './paginate.ts';
export { schemaFromDrizzle } from './schema/from-drizzle.ts';
export { whereSearch } from './where.ts';
