export { installSearch } from './install.ts';
export type { KnexOptions } from './target.ts';
export { whereSearch } from './where.ts';
