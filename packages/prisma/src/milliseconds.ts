// Prisma reads and sends whole milliseconds, while a PostgreSQL or MySQL column may hold microseconds.

import { asValue, type FieldRef, type Value } from '@wherekit/core/adapter';
import { MICROSECONDS, millisecondsOf } from './dates.ts';
import type { DialectRules } from './dialects/dialect.ts';

/** At most this many rows that share a millisecond are read to tell them apart. */
export const MOST_TIES = 10_000;

/** Whether the column may hold more than Prisma reads of it. */
export function mayHoldMicroseconds({ type }: FieldRef, rules: DialectRules): boolean {
  return !rules.storesDatesAsText && (type === 'datetime' || type === 'time');
}

/** Its own type says so, as `timestamptz(3)` does. */
export function holdsWholeMilliseconds({ native = '' }: FieldRef): boolean {
  return /^(?:timestamp|timestamptz|datetime|time)\([0-3]\)/.test(native);
}

export function isInsideMillisecond(value: Value | null, field: FieldRef, rules: DialectRules): boolean {
  return mayHoldMicroseconds(field, rules) && MICROSECONDS.test(String(value));
}

export function startOfMillisecond(value: Value, field: FieldRef): Value {
  return asValue(new Date(millisecondsOf(value, field)), field.type) as Value;
}

/**
 * The start of the next millisecond. It is undefined at the end of the day for a time, and at the end of the year 9999.
 */
export function nextMillisecond(value: Value, field: FieldRef): Value | undefined {
  const next = asValue(new Date(millisecondsOf(value, field) + 1), field.type);
  return next && millisecondsOf(next, field) > millisecondsOf(value, field) ? next : undefined;
}

/** A cursor uses this value to mean "somewhere inside this millisecond". */
export function middleOfMillisecond(date: Date): string {
  return date.toISOString().replace('Z', '500Z');
}
