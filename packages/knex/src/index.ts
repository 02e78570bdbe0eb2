export { applySearch } from './apply.ts';
export { installSearch } from './install.ts';
export { paginate } from './paginate.ts';
export { schemaFromTable } from './schema.ts';
export type { KnexOptions } from './target.ts';
export { whereSearch } from './where.ts';
