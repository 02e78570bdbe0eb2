import {
  ALWAYS,
  type Condition,
  type CountCondition,
  NEVER,
  negate,
  type RelatedCondition,
  shownName,
} from '@wherekit/core/adapter';
import { type Context, refusal } from './context.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { type Filter, or } from './filter.ts';

export function relationFilter(
  { relation, where, negated }: RelatedCondition,
  context: Context,
  filterOf: (condition: Condition, context: Context) => Filter,
): Filter {
  const { property } = relation;
  const related = { ...context, schema: relation.schema };
  if (!relation.many) {
    if (!negated) return nested(property, 'is', filterOf(where, related));
    // `isNot` with a condition drops a related row whose value is NULL, and `is: null` fails on a required relation.
    return or([{ [property]: { isNot: {} } }, nested(property, 'is', filterOf(negate(where), related))]);
  }
  const farSide = context.through?.[`${context.schema}.${relation.name}`];
  const inner = farSide ? nested(farSide, 'is', filterOf(where, related)) : filterOf(where, related);
  // Never `every`, which passes a related row whose value is NULL.
  return nested(property, negated ? 'none' : 'some', inner);
}

function nested(property: string, operator: 'is' | 'some' | 'none', filter: Filter): Filter {
  if (filter === false) return operator === 'none';
  return { [property]: { [operator]: filter === true ? {} : filter } };
}

/** Turns a count into a test for some or no related rows, which is all that a where object can say. */
export function asExistence(
  { relation, where, min, max, negated }: CountCondition,
  rules: DialectRules,
): Condition {
  const most = relation.many ? Infinity : 1;
  const upper = Math.min(max ?? Infinity, most);
  const some: Condition = { kind: 'related', relation, where, negated };
  if (min > upper) return negated ? ALWAYS : NEVER;
  if (upper === 0) return negate(some);
  if (upper === most && min <= 0) return negated ? NEVER : ALWAYS;
  if (upper === most && min === 1) return some;
  throw refusal(`Counting "${shownName(relation)}" beyond none or some`, rules);
}
