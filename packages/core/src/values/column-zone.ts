import type { Bound, ConstantCondition, InCondition, RangeCondition, Value } from '../query/condition.ts';
import { ALWAYS, NEVER } from '../query/logic.ts';
import { instantAt, wallAt } from './zones.ts';

// A column with the option `timeZone` holds local time. These write that as a datetime value, as if it were UTC.

const millisecondsOf = (value: Value): number => Date.parse(`${String(value).slice(0, 23)}Z`);

/** The value at another millisecond, with the same microseconds. */
function movedTo(value: Value, milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(0, -1) + String(value).slice(23);
}

/**
 * The moment that a column's local time stands for. Where the clocks showed that time twice, it is the first.
 *
 * @internal
 */
export function fromColumnZone(local: Value, timeZone: string): string {
  return movedTo(local, instantAt(millisecondsOf(local), timeZone));
}

/** Undefined for a moment in the second run of an hour that the clocks repeat, which no local time stands for. */
function localTimeOf(value: Value, timeZone: string): string | undefined {
  const wall = wallAt(millisecondsOf(value), timeZone);
  return instantAt(wall, timeZone) === millisecondsOf(value) ? movedTo(value, wall) : undefined;
}

/** The first local time after the repeated hour that this moment is in. Clocks change on a whole minute. */
function afterRepeat(value: Value, timeZone: string): string {
  let instant = Math.floor(millisecondsOf(value) / 60_000) * 60_000;
  while (instantAt(wallAt(instant, timeZone), timeZone) !== instant) instant += 60_000;
  return new Date(wallAt(instant, timeZone)).toISOString();
}

/**
 * The same test on the local time that its column holds. A field with no `timeZone` passes through.
 *
 * @internal
 */
export function inColumnZone(
  condition: InCondition | RangeCondition,
): InCondition | RangeCondition | ConstantCondition {
  if (condition.field.timeZone === undefined) return condition;
  const { timeZone, ...field } = condition.field;
  if (condition.kind === 'in') {
    const values = condition.values.flatMap((value) => localTimeOf(value, timeZone) ?? []);
    if (values.length > 0) return { ...condition, field, values };
    return condition.negated ? ALWAYS : NEVER;
  }
  const moved = (bound: Bound | undefined, isLower: boolean): Bound | undefined => {
    if (!bound) return undefined;
    const value = localTimeOf(bound.value, timeZone);
    return value ? { ...bound, value } : { value: afterRepeat(bound.value, timeZone), inclusive: isLower };
  };
  return { ...condition, field, lower: moved(condition.lower, true), upper: moved(condition.upper, false) };
}
