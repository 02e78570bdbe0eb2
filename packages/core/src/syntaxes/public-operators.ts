import {
  between,
  contains,
  endsWith,
  eq,
  gt,
  gte,
  hasAll,
  ignoringCase,
  is,
  isNull,
  like,
  lt,
  lte,
  missing,
  not,
  oneOf,
  regex,
  startsWith,
} from './operators.ts';

/**
 * The words that a house convention's table is written in.
 *
 * @example
 * ```ts
 * const { contains, ignoringCase, not } = operators;
 * const lacks = not(ignoringCase(contains));
 * ```
 */
export const operators = {
  between,
  contains,
  endsWith,
  eq,
  gt,
  gte,
  hasAll,
  ignoringCase,
  is,
  isNull,
  like,
  lt,
  lte,
  missing,
  not,
  oneOf,
  regex,
  startsWith,
} as const;
