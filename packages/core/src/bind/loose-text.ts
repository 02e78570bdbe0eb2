// A filter holds a test that ignores accents or apostrophes as the user wrote it, so that it can be printed. Adapters
// get it as plain patterns or as a regex, which every adapter either runs or refuses.
import type { Condition, LikeCondition, TextCondition } from '../query/condition.ts';
import { isFullText } from '../query/full-text.ts';
import { allOf, anyOf, negate } from '../query/logic.ts';
import { apostropheVariants, countApostrophes } from '../text/apostrophes.ts';
import { regexesFor } from '../text/regexes.ts';

/** Up to this many, each spelling is a pattern of its own, which an index or a plain LIKE can serve. */
export const MOST_SPELLED_APOSTROPHES = 3;

function isLoose(condition: Condition): condition is TextCondition {
  switch (condition.kind) {
    case 'like':
      return condition.anyApostrophe === true || condition.field.ignoreAccents === true;
    case 'regex':
      return condition.field.ignoreAccents === true && !condition.origin;
    case 'in':
      return condition.ignoreCase && condition.field.ignoreAccents === true;
    case 'fuzzy':
    case 'proximity':
      return condition.field.ignoreAccents === true && condition.field.type === 'text';
    default:
      return false;
  }
}

export function hasLooseText(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.some(hasLooseText);
  if (isFullText(condition)) return condition.otherwise !== undefined;
  return 'where' in condition ? hasLooseText(condition.where) : isLoose(condition);
}

/** One pattern for each way to write the apostrophes. */
export function eachSpelling({ anyApostrophe: _, ...like }: LikeCondition): Condition {
  const any = anyOf(
    apostropheVariants(like.pattern).map((pattern) => ({ ...like, pattern, negated: false })),
  );
  return like.negated ? negate(any) : any;
}

/** The same test of one value or one array, in nodes that say all of its meaning. */
export function spelledOut(condition: Condition): Condition {
  if (condition.kind === 'element') return { ...condition, where: spelledOut(condition.where) };
  if ('conditions' in condition) {
    const members = condition.conditions.map(spelledOut);
    if (condition.kind === 'atLeast') return { ...condition, conditions: members };
    return condition.kind === 'or' ? anyOf(members) : allOf(members);
  }
  if (!isLoose(condition)) return condition;
  const { field, negated } = condition;
  const isShort =
    condition.kind === 'like' && countApostrophes(condition.pattern) <= MOST_SPELLED_APOSTROPHES;
  if (isShort && !field.ignoreAccents) return eachSpelling(condition);
  const origin = { ...condition, negated: false };
  // PostgreSQL's notation is also the one that `source` is written in.
  const source = regexesFor(origin, 'postgres').join('|');
  return { kind: 'regex', field, negated, source, ignoreCase: false, origin };
}
