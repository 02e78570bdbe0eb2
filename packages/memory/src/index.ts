export { applySearch } from './apply.ts';
export { paginate } from './paginate.ts';
export type { MemoryOptions } from './regex.ts';
export { toPredicate } from './where.ts';
