export { applySearch } from './apply.ts';
export { searchMixin } from './mixin.ts';
export { paginate } from './paginate.ts';
export { schemaFromObjection } from './schema/from-model.ts';
export type { ObjectionOptions } from './target.ts';
export { whereSearch } from './where.ts';
