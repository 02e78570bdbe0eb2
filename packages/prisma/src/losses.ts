// What Prisma loses of a stored value as it reads it, and how the column's own text gives that back.
import { allOf, type Condition, type FieldRef, negate, type Value } from '@wherekit/core/adapter';
import type { DialectRules } from './dialects/dialect.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { among } from './keyset.ts';
import { mayHoldMicroseconds } from './milliseconds.ts';
import { hasSeventeenDigits } from './numbers.ts';
import { mayHaveRustEngine } from './version.ts';

/** The values are those of plain items. */
export interface Loss {
  readonly field: FieldRef;
  mayAffect(value: unknown): boolean;
  /** Finds the rows that did lose something, given all the values in doubt. Absent where no where object can. */
  test?(values: Value[]): Condition;
  /**
   * The value as it is stored. It stays as it was read if the text is that of another value, as after a write in
   * between or under a result extension.
   */
  restore(value: unknown, text: string | null): unknown;
}

// The lookbehind leaves out a time zone's offset.
const SECONDS = /(?<![+\d-])\d\d:\d\d:(\d\d)(?:\.(\d+))?/g;
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/gi;

/** The seconds of each time in a text, with six digits after the point. */
function secondsIn(text: string): string[] {
  return [...text.matchAll(SECONDS)].map(([, whole, fraction = '']) => `${whole}.${fraction.padEnd(6, '0')}`);
}

function withMicroseconds(value: unknown, seconds: string | undefined): unknown {
  const [read] = secondsIn(String(value));
  if (!read || read.slice(0, -3) !== seconds?.slice(0, -3)) return value;
  return String(value).replace(/\d\d(?:\.\d+)?(?=Z?$)/, seconds);
}

function microseconds(field: FieldRef): Loss {
  return {
    field,
    mayAffect: (value) => secondsIn(String(value)).length > 0,
    // Each value that Prisma read is a whole millisecond.
    test: (values) => allOf([{ kind: 'exists', field, negated: false }, negate(among(field, values))]),
    restore: (value, text) => withMicroseconds(value, secondsIn(text ?? '')[0]),
  };
}

function microsecondsInList(field: FieldRef): Loss {
  return {
    field,
    mayAffect: (value) => (value as unknown[]).length > 0,
    restore(value, text) {
      const seconds = secondsIn(text ?? '');
      return (value as unknown[]).map((each, index) => withMicroseconds(each, seconds[index]));
    },
  };
}

/** Prisma reads NULL as an empty list. */
function missingList(field: FieldRef): Loss {
  return {
    field,
    mayAffect: (value) => (value as unknown[]).length === 0,
    test: () => ({ kind: 'exists', field, negated: true }),
    restore: (value, text) => (text === null ? null : value),
  };
}

/** Prisma parses a number in JSON as a float. */
function digitsInJson(field: FieldRef): Loss {
  return {
    field,
    mayAffect: (value) => (value as unknown[]).length > 0,
    restore(value, text) {
      const quoted = (text ?? '[]').replace(STRING_OR_NUMBER, (all, digits) => (digits ? `"${all}"` : all));
      const stored = JSON.parse(quoted) as unknown[] | null;
      return (value as unknown[]).map((each, index) =>
        each !== null && Number(stored?.[index]) === Number(each) ? stored?.[index] : each,
      );
    },
  };
}

/** A `FLOAT` of 0.1 is read as 0.10000000149011612, where the database prints six digits. */
function widenedFloat(field: FieldRef): Loss {
  const printed = (value: unknown): number => Number(Number(value).toPrecision(6));
  return {
    field,
    mayAffect: (value) => Math.fround(value as number) === value && printed(value) !== value,
    restore: (value, text) => (Number(text) === printed(value) ? Number(text) : value),
  };
}

/** The Rust engine reads 0.30000000000000004 as 0.3. */
export function lastDigits(field: FieldRef): Loss {
  return {
    field,
    mayAffect: (value) => Number.isFinite(value) && !hasSeventeenDigits(value as number),
    test: (values) => allOf([{ kind: 'exists', field, negated: false }, negate(among(field, values))]),
    restore(value, text) {
      const stored = Number(text ?? value);
      // MySQL's text protocol gives six digits of a `FLOAT`.
      const single = Math.fround(stored);
      const roundings = [stored.toPrecision(16), single.toPrecision(7), single.toPrecision(6)];
      return roundings.map(Number).includes(value as number) ? stored : value;
    },
  };
}

export function lossesOf(field: FieldRef, rules: DialectRules): Loss[] {
  const { type, array, nullable } = field;
  const native = nativeTypeOf(field, rules);
  const rounding = mayHaveRustEngine && type === 'float' ? [lastDigits(field)] : [];
  if (!array && (native?.isSingle || native?.isOpaque)) return rounding;
  const hasTime = mayHoldMicroseconds(field, rules);
  if (!array && hasTime) return [microseconds(field)];
  const isWidened = type === 'float' && rules.numbers.readsFloatsRounded;
  if (!array) return isWidened ? [...rounding, widenedFloat(field)] : rounding;
  if (!rules.hasLists) return type === 'bigint' || type === 'decimal' ? [digitsInJson(field)] : [];
  return [...(nullable ? [missingList(field)] : []), ...(hasTime ? [microsecondsInList(field)] : [])];
}
