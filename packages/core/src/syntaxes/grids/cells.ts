// What a grid's cells and filter boxes hold, for the syntaxes that keep a grid's own meaning.
import { invalid, Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import type { FieldType } from '../../schema/definition.ts';
import { resolveName } from '../../schema/resolve.ts';
import type { Field } from '../../schema/schema.ts';
import { readWrittenDate } from '../../values/written-dates.ts';
import type { ReadContext } from '../context.ts';
import { type Comparison, type Literal, literal, type RangeTest, range } from '../filter.ts';
import type { Input } from '../requests/params.ts';
import { literalOf, textOf } from '../requests/values.ts';

/** What the cells of a column hold. */
export interface Cell {
  readonly type: FieldType;
  readonly isArray: boolean;
  /** An undeclared JSON path, which may hold a value of any type. */
  readonly isOpen: boolean;
  readonly mayBeMissing: boolean;
  /** An enum's values, unless a `transform` lets users write others. */
  readonly choices?: readonly string[] | undefined;
  /** The least and the greatest value of a column of whole numbers. */
  readonly wholeRange?: readonly [string, string] | undefined;
}

const INTEGERS = ['-2147483648', '2147483647'] as const;
const COMPUTED_INTEGERS = ['-9007199254740991', '9007199254740991'] as const;
const BIGINTS = ['-9223372036854775808', '9223372036854775807'] as const;

function wholeRangeOf({ ref: { type, path, derived }, transform }: Field): Cell['wholeRange'] {
  if (path.length > 0 || transform) return undefined;
  if (type === 'integer') return derived ? COMPUTED_INTEGERS : INTEGERS;
  return type === 'bigint' ? BIGINTS : undefined;
}

/** Undefined for a name that users cannot see, which `bind` reports. */
export function cellOf(name: string, { schema }: ReadContext): Cell | undefined {
  const target = resolveName(schema, name, false);
  if (target instanceof Refusal) return undefined;
  const isRelated = target.hops.length > 0;
  if (target.count)
    return { type: 'integer', isArray: false, isOpen: false, mayBeMissing: isRelated, wholeRange: INTEGERS };
  const field = target.field ?? target.relation?.lookup;
  if (!field || field.internal) return undefined;
  const { type, array, open, nullable } = field.ref;
  return {
    type,
    isArray: array,
    isOpen: open === true,
    mayBeMissing: nullable || isRelated || target.relation !== undefined,
    choices: type === 'enum' && !field.transform ? field.values : undefined,
    wholeRange: wholeRangeOf(field),
  };
}

export function holdsNumbers({ type }: Cell): boolean {
  return type === 'integer' || type === 'bigint' || type === 'float' || type === 'decimal';
}

export function holdsDates({ type }: Cell): boolean {
  return type === 'date' || type === 'datetime';
}

/** A number as a number box writes it. It stays text, so that no digit is lost. */
export function numberOf(input: Input, report: Report): Literal | undefined {
  const text = textOf(input, report)?.trim();
  if (text === undefined) return undefined;
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)
    ? literal(text, 'number')
    : report.add(invalid(text, 'is not a number. Write it in digits, as 12 or 12.5.'));
}

/** A grid lets its user type 2.5, or a huge number, for a column of whole numbers. No row equals those. */
export function canHold({ wholeRange: ends }: Cell, { text }: Literal): boolean {
  const value = Number(text);
  return !ends || (Number.isInteger(value) && value >= Number(ends[0]) && value <= Number(ends[1]));
}

/** The values to compare exactly. One that the field cannot hold matches no row, so it is left out. */
export function exactValues(inputs: readonly Input[], cell: Cell, report: Report): Literal[] {
  report.limit('values', inputs.length);
  return inputs.flatMap((input) => {
    if (holdsNumbers(cell) && input !== null) {
      const number = input === '' ? undefined : numberOf(input, report);
      return number && canHold(cell, number) ? number : [];
    }
    const value = literalOf(input, report);
    if (!value || value.form === 'null') return value ?? [];
    if (cell.choices?.includes(value.text) === false) return [];
    return value.form === 'untyped' ? literal(value.text, 'string') : value;
  });
}

/** A bound on numbers. One that is beyond all that the field can hold is moved to that end. */
export function numberBound(cell: Cell, comparison: Exclude<Comparison, 'eq'>, given: Literal): RangeTest {
  const [least, greatest] = cell.wholeRange ?? [];
  const isLower = comparison === 'gt' || comparison === 'gte';
  let [text, isIncluded] = [given.text, comparison === 'gte' || comparison === 'lte'];
  if (greatest && Number(text) > Number(greatest)) [text, isIncluded] = [greatest, !isLower];
  else if (least && Number(text) < Number(least)) [text, isIncluded] = [least, isLower];
  const bound = literal(text, 'number');
  return isLower ? range(bound, undefined, isIncluded) : range(undefined, bound, true, isIncluded);
}

/** A `Date` of the browser's, or the text that an application makes one from. */
export interface GridDate {
  /** Milliseconds since 1970. Where `isLocal`, they are what the clock showed. */
  readonly time: number;
  /** It has a time of day and no offset. */
  readonly isLocal: boolean;
  /** It has no time of day. */
  readonly isDay: boolean;
}

// Years 1 to 9999, less the last day, so that a date can be rounded up.
const [EARLIEST, LATEST] = [-62_135_596_800_000, 253_402_214_400_000];

export function dateOf(input: Input, report: Report): GridDate | undefined {
  const text = textOf(input, report);
  if (text === undefined) return undefined;
  let date: GridDate;
  if (typeof input === 'number') {
    date = { time: Math.trunc(input), isLocal: false, isDay: false };
  } else {
    const written =
      /^\d{4}-\d\d-\d\d/.test(text) && text.length < 40
        ? readWrittenDate(text, undefined)
        : invalid(text, 'is not a date. Write it as 2026-03-01 or 2026-03-01T10:30:00Z.');
    if (written instanceof Refusal) return report.add(written);
    const { wall, offset, unit } = written;
    date = { time: wall - (offset ?? 0), isLocal: !unit && offset === undefined, isDay: unit !== undefined };
  }
  return date.time >= EARLIEST && date.time <= LATEST
    ? date
    : report.add(invalid(text, 'is outside the years 1 to 9999.'));
}

export function dayLiteral(time: number): Literal {
  return literal(new Date(time).toISOString().slice(0, 10), 'date');
}

/** `length` is how much of the ISO text to keep: 16 characters end at the minute. */
export function timeLiteral({ time, isLocal }: GridDate, length = 23): Literal {
  return literal(new Date(time).toISOString().slice(0, length) + (isLocal ? '' : 'Z'), 'date');
}
