import type { Sign } from './comparison-reader.ts';

/** OData's comparisons, which Bookshelf shares. */
export const WORD_SIGNS: readonly (readonly [word: string, sign: Sign])[] = [
  ['eq', 'eq'],
  ['ne', 'ne'],
  ['gt', 'gt'],
  ['ge', 'gte'],
  ['lt', 'lt'],
  ['le', 'lte'],
];
