import { keyword, type Operand, parameter, sql } from '../tree.ts';
import type { Subject } from './dialect.ts';

const WITH_MICROSECONDS = /^(.*\.\d{3})(\d{3})Z$/;

/**
 * A datetime to compare with the operand. postgres.js cuts a bound timestamp to milliseconds, so the microseconds are
 * added apart. The CASE gives the parameter the operand's type, with or without a zone. The planner removes it.
 */
export function momentLike(operand: Operand, value: string): Operand {
  const [, start, microseconds] = WITH_MICROSECONDS.exec(value) ?? [];
  if (start === undefined) return parameter(value, 'datetime');
  const whole = sql`CASE WHEN false THEN ${operand} ELSE ${parameter(`${start}Z`, 'datetime')} END`;
  return sql`(${whole} + ${parameter(Number(microseconds), 'integer')} * interval '1 microsecond')`;
}

/** A cursor's date that JavaScript cannot read, such as `infinity`. It is bound as text, which no driver converts. */
export function uncheckedMoment({ field }: Subject, text: string): Operand {
  if (text.endsWith('infinity')) return keyword(text.startsWith('-') ? "'-infinity'" : "'infinity'");
  const bound = sql`CAST(${parameter(text)} AS text)`;
  if (field.type === 'date') return sql`CAST(${bound} AS date)`;
  // The text came from the column, so it has an offset just where the column has a zone.
  return /T.*[+-]/.test(text) ? sql`CAST(${bound} AS timestamptz)` : sql`CAST(${bound} AS timestamp)`;
}
