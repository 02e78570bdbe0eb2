import { ONE_CHARACTER } from '@wherekit/core/adapter';
import { distinct, type Pattern } from './pattern.ts';

// The database tries each of them on every row.
const MOST_PATTERNS = 400;

/** One pattern for each way to make up to `distance` edits, or undefined where there are too many. */
export function fuzzyPatterns(term: string, distance: number): Pattern[] | undefined {
  let patterns: Pattern[] = [[...term]];
  for (let edits = 0; edits < distance; edits++) patterns = distinct(patterns.flatMap(withOneEdit));
  return patterns.length <= MOST_PATTERNS ? patterns : undefined;
}

/** A substitution also matches the character that was there, so the unedited pattern is covered. */
function withOneEdit(pattern: Pattern): Pattern[] {
  if (pattern.length === 0) return [[], [ONE_CHARACTER]];
  return [
    [...pattern, ONE_CHARACTER],
    ...pattern.flatMap((_, at) => [
      pattern.toSpliced(at, 0, ONE_CHARACTER),
      pattern.with(at, ONE_CHARACTER),
      pattern.toSpliced(at, 1),
    ]),
  ];
}
