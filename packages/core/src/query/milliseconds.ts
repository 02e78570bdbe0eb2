import type { Bound, Condition, InCondition, RangeCondition, Value } from './condition.ts';
import { ALWAYS, NEVER } from './logic.ts';

const MILLISECOND_LENGTH = '2026-01-01T00:00:00.000Z'.length;

function isFiner(value: Value): boolean {
  return String(value).length > MILLISECOND_LENGTH;
}

function roundedDown(bound: Bound | undefined, inclusive: boolean): Bound | undefined {
  if (!bound || !isFiner(bound.value)) return bound;
  return { value: `${String(bound.value).slice(0, MILLISECOND_LENGTH - 1)}Z`, inclusive };
}

/**
 * The same test, for a store whose datetimes end at milliseconds. Other types pass through.
 *
 * @example
 * ```ts
 * const { where } = parse('createdAt:"2026-03-01T10:30:00.000500Z"', products);
 * if (where.kind === 'in') inMilliseconds(where); // NEVER
 * ```
 */
export function inMilliseconds(
  condition: InCondition | RangeCondition,
): Extract<Condition, { kind: 'in' | 'range' | 'constant' }> {
  if (condition.field.type !== 'datetime') return condition;
  if (condition.kind === 'range') {
    return {
      ...condition,
      lower: roundedDown(condition.lower, false),
      upper: roundedDown(condition.upper, true),
    };
  }
  const values = condition.values.filter((value) => !isFiner(value));
  if (values.length > 0) return { ...condition, values };
  return condition.negated ? ALWAYS : NEVER;
}
