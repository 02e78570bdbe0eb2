import type { Condition } from '../query/condition.ts';
import { anyOf, negate, related } from '../query/logic.ts';
import type { Relation } from '../schema/schema.ts';

/** Some row at the end of the relations meets the condition. */
export function through(hops: readonly Relation[], condition: Condition): Condition {
  let where = condition;
  for (let i = hops.length - 1; i >= 0; i--) where = related((hops[i] as Relation).ref, where);
  return where;
}

/**
 * Puts a test at the end of its path. A negative operator applies inside the last to-many relation, but outside
 * the to-one relations after it, since an absent row has all its fields missing.
 */
export function alongPath(
  hops: readonly Relation[],
  condition: Condition,
  unlessPresent: Condition | undefined,
  negated: boolean,
): Condition {
  if (hops.length === 0 && !unlessPresent) return negated ? negate(condition) : condition;
  const split = hops.findLastIndex((hop) => hop.ref.many) + 1;
  const toOne = hops.slice(split);
  let inner = through(toOne, condition);
  if (unlessPresent) inner = anyOf([inner, negate(through(toOne, unlessPresent))]);
  return through(hops.slice(0, split), negated ? negate(inner) : inner);
}
