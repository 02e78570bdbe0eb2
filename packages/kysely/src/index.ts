export { searchPlugin } from './plugin.ts';
export { type KyselyOptions, whereSearch } from './where.ts';
