export { applySearch } from './apply.ts';
export { type SearchMethods, searchMixin } from './mixin.ts';
export { paginate } from './paginate.ts';
export { schemaFromObjection } from './schema/from-model.ts';
export type { ObjectionOptions } from './target.ts';
export { whereSearch } from './where.ts';
