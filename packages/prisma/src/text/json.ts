import type { Context } from '../context.ts';
import type { JsonPath } from '../json-path.ts';
import type { TextSubject } from './pattern.ts';

const OPERATORS = {
  startsWith: 'string_starts_with',
  endsWith: 'string_ends_with',
  contains: 'string_contains',
};

/** Only patterns ignore case here: `equals` with `mode` crashes outside PostgreSQL. */
export function jsonText(jsonPath: JsonPath, { rules, countPattern }: Context): TextSubject {
  return {
    field: jsonPath.field,
    rules,
    countPattern,
    like: (operator, like, ignoreCase) =>
      jsonPath.test({ [OPERATORS[operator]]: like, ...(ignoreCase && { mode: 'insensitive' }) }),
  };
}
