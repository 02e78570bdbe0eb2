import type { Dialect } from '@wherekit/core';
import type { Bound, FieldRef, InCondition, RangeCondition, Value } from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import { type Filter, or } from './filter.ts';
import { type Bounds, boundsOf, oneOf } from './operators.ts';

const DAY = 86_400_000;
const LAST_MOMENT = Date.parse('9999-12-31T23:59:59.999Z');
export const MICROSECONDS = /\.\d{3}(\d{3})/;

export function dateFilter(condition: InCondition | RangeCondition, dialect: Dialect): Filter {
  const { field } = condition;
  if (dialect === 'sqlite') {
    if (condition.kind === 'range') return sqliteRange(condition, field);
    const points = condition.values.map((value) => ({ value, inclusive: true }));
    return or(points.map((point) => sqliteRange({ lower: point, upper: point }, field)));
  }
  const convert = (value: Value): Date => exactDate(value, field, dialect);
  if (condition.kind === 'in') return oneOf(field, condition.values.map(convert));
  const { lower, upper } = condition;
  const bounds = {
    lower: lower?.inclusive === false ? pastLastMicrosecond(lower, field) : lower,
    upper: upper?.inclusive ? pastLastMicrosecond(upper, field) : upper,
  };
  return { [field.property]: boundsOf(bounds, convert) };
}

/** Prisma sends milliseconds, though the column may hold more. */
export function exactDate(value: Value, field: FieldRef, dialect: Dialect): Date {
  if (MICROSECONDS.test(String(value)))
    throw refusal(`A time finer than a millisecond on "${field.name}"`, dialect);
  return new Date(millisecondsOf(value, field));
}

/** Rounded down. Prisma holds a date at midnight in UTC, and a time of day on 1 January 1970. */
export function millisecondsOf(value: Value, { type }: FieldRef): number {
  return Date.parse(type === 'time' ? `1970-01-01T${value}Z` : String(value));
}

/** `<= 23:59:59.999999` is `<` the next midnight. */
function pastLastMicrosecond(bound: Bound, field: FieldRef): Bound {
  if (field.type !== 'datetime' || MICROSECONDS.exec(String(bound.value))?.[1] !== '999') return bound;
  const next = millisecondsOf(bound.value, field) + 1;
  return next > LAST_MOMENT ? bound : { value: new Date(next).toISOString(), inclusive: !bound.inclusive };
}

/**
 * SQLite compares dates as text, and Prisma sends `2026-03-01T00:00:00.000+00:00`.
 * So each bound is one that falls on the right side of the other spellings too.
 */
function sqliteRange({ lower, upper }: Bounds, field: FieldRef): Filter {
  const step = field.type === 'date' ? DAY : 1;
  const isExact = ({ value }: Bound): boolean => !MICROSECONDS.test(String(value));
  const start = lower && millisecondsOf(lower.value, field) + (lower.inclusive && isExact(lower) ? 0 : step);
  const end = upper && millisecondsOf(upper.value, field) + (upper.inclusive || !isExact(upper) ? step : 0);
  if ((start ?? -Infinity) > LAST_MOMENT) return false;
  const closedEnd = end !== undefined && end <= LAST_MOMENT ? end : undefined;
  if (start === undefined && closedEnd === undefined) return true;

  if (field.type !== 'date' && field.storage !== 'sql') {
    // A final `Z` sorts after `+00:00`.
    return between(field, ['gte', start], ['lt', closedEnd], 0);
  }
  if ((start ?? 0) % DAY !== 0 || (closedEnd ?? 0) % DAY !== 0 || field.type === 'time') {
    throw refusal(`A time of day on "${field.name}", which is stored as "sql" text,`, 'sqlite');
  }
  // A bare date, or one followed by a space, sorts before that day's `T00:00`.
  return between(field, ['gt', start], ['lte', closedEnd], -1);
}

type Limit = readonly [operator: string, milliseconds: number | undefined];

function between({ property }: FieldRef, lower: Limit, upper: Limit, shift: number): Filter {
  const limits = [lower, upper].flatMap(([operator, at]) =>
    at === undefined ? [] : [[operator, new Date(at + shift)]],
  );
  return { [property]: Object.fromEntries(limits) };
}
