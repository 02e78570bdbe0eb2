// MongoDB gives up on a regex after some number of steps. `$regex` then says that the text does not match,
// where `$regexMatch` raises an error. So only a regex whose steps do not grow with the text goes to `$regex`.
import {
  type InCondition,
  type LikeCondition,
  type PatternCondition,
  regexesFor,
} from '@wherekit/core/adapter';

export type TextCondition = InCondition | LikeCondition | PatternCondition;

const ESCAPES_CLASSES_AND_OPENINGS = /\\.|\[(?:\\.|[^\]\\])*\]|\(\?/gsu;
const REPEAT_OR_CHOICE = /[*+?{|]/;

/** The regexes for `$regex`, or undefined where MongoDB might give up on one. */
export function safeRegexes(condition: TextCondition): string[] | undefined {
  const regexes = regexesFor(condition, 'mongodb');
  // Their regexes have only a few alternatives and no repetition, so they are always safe.
  if (condition.kind === 'in' || condition.kind === 'fuzzy') return regexes;
  const mayBacktrack = (regex: string): boolean =>
    REPEAT_OR_CHOICE.test(regex.replace(ESCAPES_CLASSES_AND_OPENINGS, ''));
  return regexes.some(mayBacktrack) ? undefined : regexes;
}
