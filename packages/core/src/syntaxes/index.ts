export { lucene } from './expressions/lucene.ts';
export type { Filter, Literal, Test } from './filter.ts';
