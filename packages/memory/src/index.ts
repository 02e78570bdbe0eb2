export type { MemoryOptions } from './regex.ts';
export { toPredicate } from './where.ts';
