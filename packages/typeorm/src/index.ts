export type { TypeormOptions } from './target.ts';
export { whereSearch } from './where.ts';
