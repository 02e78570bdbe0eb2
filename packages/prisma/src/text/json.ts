import type { Context } from '../context.ts';
import type { JsonPlace } from '../json-place.ts';
import type { TextSource } from './pattern.ts';

const OPERATORS = {
  startsWith: 'string_starts_with',
  endsWith: 'string_ends_with',
  contains: 'string_contains',
};

/** Only patterns ignore case here: `equals` with `mode` crashes outside PostgreSQL. */
export function jsonText(place: JsonPlace, { dialect, countPattern }: Context): TextSource {
  return {
    field: place.field,
    dialect,
    countPattern,
    like: (operator, like, ignoreCase) =>
      place.test({ [OPERATORS[operator]]: like, ...(ignoreCase && { mode: 'insensitive' }) }),
  };
}
