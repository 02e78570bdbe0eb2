// Fits searched numbers to what a column holds, so that the database neither rejects nor rounds them.

import type { Bound, FieldRef, InCondition, RangeCondition, Value } from '@wherekit/core/adapter';
import type { Span } from './dialects/native-type.ts';
import { Decimal } from './runtime.ts';

export function isHeld(value: Value, spans: readonly Span[]): boolean {
  const number = new Decimal(String(value));
  return spans.some(
    ({ min, max, decimals = 0 }) => number.gte(min) && number.lte(max) && number.decimalPlaces() <= decimals,
  );
}

/** The same test with only numbers that the column holds, or false if it holds none that would pass. */
export function withinSpans(
  condition: InCondition | RangeCondition,
  spans: readonly Span[],
): InCondition | RangeCondition | false {
  if (condition.kind === 'in')
    return { ...condition, values: condition.values.filter((value) => isHeld(value, spans)) };
  const { field } = condition;
  const lower = condition.lower && movedInwards(condition.lower, 'up', spans, field);
  const upper = condition.upper && movedInwards(condition.upper, 'down', spans, field);
  return lower !== false && upper !== false && { ...condition, lower, upper };
}

/** Moves a bound to the nearest number that the column holds. */
function movedInwards(
  bound: Bound,
  way: 'up' | 'down',
  spans: readonly Span[],
  { type }: FieldRef,
): Bound | false {
  if (isHeld(bound.value, spans)) return bound;
  const number = new Decimal(String(bound.value));
  const isUp = way === 'up';
  const span = isUp ? spans.find(({ max }) => number.lte(max)) : spans.findLast(({ min }) => number.gte(min));
  if (!span) return false;
  const rounded = number.toDecimalPlaces(span.decimals ?? 0, isUp ? Decimal.ROUND_CEIL : Decimal.ROUND_FLOOR);
  const text = rounded.clampedTo(span.min, span.max).toFixed();
  return { value: type === 'integer' ? Number(text) : text, inclusive: true };
}

/** The same test with numbers, where a `bigint` field has their digits. */
export function withNumbers(condition: InCondition | RangeCondition): InCondition | RangeCondition {
  if (condition.kind === 'in') return { ...condition, values: condition.values.map(Number) };
  const numeric = (bound: Bound | undefined): Bound | undefined =>
    bound && { ...bound, value: Number(bound.value) };
  return { ...condition, lower: numeric(condition.lower), upper: numeric(condition.upper) };
}
