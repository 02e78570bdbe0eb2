export { applySearch } from './apply.ts';
export { paginate } from './paginate.ts';
export { searchPlugin } from './plugin.ts';
export { schemaFromTable } from './schema.ts';
export { type KyselyOptions, whereSearch } from './where.ts';
