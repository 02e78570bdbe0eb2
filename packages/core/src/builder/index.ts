export { type BuiltFilter, builderFor, type FilterBuilder, type QueryBuilder } from './builder.ts';
export { and, not, or, rewrite } from './combine.ts';
