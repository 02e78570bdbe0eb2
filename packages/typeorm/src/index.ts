export { applySearch } from './apply.ts';
export { paginate } from './paginate.ts';
export type { TypeormOptions } from './target.ts';
export { whereSearch } from './where.ts';
export { schemaFromEntity } from './schema/from-entity.ts';
