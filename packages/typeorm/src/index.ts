export { applySearch } from './apply.ts';
export { paginate } from './paginate.ts';
export { schemaFromEntity } from './schema/from-entity.ts';
export type { TypeormOptions } from './target.ts';
export { whereSearch } from './where.ts';
