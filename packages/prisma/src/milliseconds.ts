// Prisma reads and sends whole milliseconds, while a PostgreSQL or MySQL column may hold microseconds.
import type { Dialect } from '@wherekit/core';
import { asValue, type FieldRef, type Value } from '@wherekit/core/adapter';
import { MICROSECONDS, millisecondsOf } from './dates.ts';

/** Whether the column may hold more than Prisma reads of it. */
export function isFine({ type }: FieldRef, dialect: Dialect): boolean {
  return dialect !== 'sqlite' && (type === 'datetime' || type === 'time');
}

export function isInsideMillisecond(value: Value | null, field: FieldRef, dialect: Dialect): boolean {
  return isFine(field, dialect) && MICROSECONDS.test(String(value));
}

export function floorOf(value: Value, field: FieldRef): Value {
  return asValue(new Date(millisecondsOf(value, field)), field.type) as Value;
}

/** Undefined after the last millisecond of a day's times, or of the year 9999. */
export function nextMillisecond(value: Value, field: FieldRef): Value | undefined {
  const next = asValue(new Date(millisecondsOf(value, field) + 1), field.type);
  return next && millisecondsOf(next, field) > millisecondsOf(value, field) ? next : undefined;
}

/** How a cursor says "somewhere inside this millisecond". */
export function middleOf(date: Date): string {
  return date.toISOString().replace('Z', '500Z');
}
