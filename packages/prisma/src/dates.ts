import {
  type Bound,
  type FieldRef,
  type InCondition,
  type RangeCondition,
  shownName,
  type Value,
} from '@wherekit/core/adapter';
import { refusal } from './context.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { type Filter, or } from './filter.ts';
import { type Bounds, boundsOf, oneOf } from './operators.ts';

export const DAY = 86_400_000;
const LAST_MOMENT = Date.parse('9999-12-31T23:59:59.999Z');
export const MICROSECONDS = /\.\d{3}(\d{3})/;

export function dateFilter(condition: InCondition | RangeCondition, rules: DialectRules): Filter {
  const { field } = condition;
  if (rules.storesDatesAsText) {
    if (condition.kind === 'range') return rangeOverText(condition, field, rules);
    const points = condition.values.map((value) => ({ value, inclusive: true }));
    return or(points.map((point) => rangeOverText({ lower: point, upper: point }, field, rules)));
  }
  const convert = (value: Value): Date => exactDate(value, field, rules);
  if (condition.kind === 'in') return oneOf(field, condition.values.map(convert));
  return { [field.property]: boundsOf(inWholeMilliseconds(condition), convert) };
}

/** The same bounds, in whole milliseconds where those can say them. */
export function inWholeMilliseconds({ field, lower, upper }: RangeCondition): Bounds {
  return {
    lower: lower?.inclusive === false ? pastLastMicrosecond(lower, field) : lower,
    upper: upper?.inclusive ? pastLastMicrosecond(upper, field) : upper,
  };
}

/** Prisma sends only milliseconds, so a finer time is refused. */
export function exactDate(value: Value, field: FieldRef, rules: DialectRules): Date {
  if (MICROSECONDS.test(String(value)))
    throw refusal(`A time finer than a millisecond on "${shownName(field)}"`, rules);
  return new Date(millisecondsOf(value, field));
}

/**
 * The value in whole milliseconds, rounded down. Prisma holds a date at midnight in UTC, and a time of day on 1 January
 * 1970.
 */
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
 * A range for dates that are compared as text. Prisma sends `2026-03-01T00:00:00.000+00:00`, but the column may spell
 * the same moment in another way. Each bound is chosen to be right for all those spellings.
 */
function rangeOverText({ lower, upper }: Bounds, field: FieldRef, rules: DialectRules): Filter {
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
    throw refusal(`A time of day on "${shownName(field)}", which is stored as "sql" text,`, rules);
  }
  // A bare date, or one followed by a space, sorts before that day's `T00:00`.
  return between(field, ['gt', start], ['lte', closedEnd], -1);
}

type Edge = readonly [operator: string, milliseconds: number | undefined];

function between({ property }: FieldRef, lower: Edge, upper: Edge, shift: number): Filter {
  const edges = [lower, upper].flatMap(([operator, at]) =>
    at === undefined ? [] : [[operator, new Date(at + shift)]],
  );
  return { [property]: Object.fromEntries(edges) };
}
