export type { Token } from '../syntaxes/expressions/scanner.ts';
export { type Suggestion, type SuggestOptions, suggest } from './suggest.ts';
export { tokenize } from './tokenize.ts';
