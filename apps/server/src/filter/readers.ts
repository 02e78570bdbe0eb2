// Brings a value that a file holds to the form that the predicate compares.
import { InputError } from '../input-error.ts';
import type { Json } from '../schemas/json.ts';
import { isBlank, isText, valuesAt } from './columns.ts';
import { dateOrderIn, looksLikeDate, readDate } from './dates.ts';
import { decimalMarkIn, readNumber } from './numbers.ts';
import type { Reading } from './reading.ts';
import type { Table } from './table.ts';
import type { Use } from './uses.ts';

export interface Context extends Reading {
  readonly table: Table | undefined;
  /** The first rows, as they were written. */
  readonly sample: readonly Json[];
  readonly isInferred: boolean;
}

export type Reader = (value: unknown, line: number) => unknown;
/** Gives undefined for text that is not of the type. */
type TextReader = (text: string, line: number) => unknown;

const NUMBERS = ['integer', 'bigint', 'float', 'decimal'];
const BOOLEANS = new Map([
  ...['true', 't', 'yes', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', '0'].map((word) => [word, false] as const),
]);
const ISO_DAY = /^\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d$/;
const ISO_INSTANT = /^\d{4}-(?:0[1-9]|1[0-2])-[0-3]\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;
const MAY_COMPOSE = /[\u0300-\uffff]/;

const shown = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** macOS writes an accent as a character of its own. */
export function composed(text: string): string {
  return MAY_COMPOSE.test(text) ? text.normalize() : text;
}

function once(warn: (message: string) => void): (message: () => string) => void {
  let hasWarned = false;
  return (message) => {
    if (!hasWarned) warn(message());
    hasWarned = true;
  };
}

function dateReader({ keys, name, field }: Use, { sample, source, dateOrder }: Context): TextReader {
  const order = dateOrder ?? dateOrderIn(valuesAt(sample, keys).filter(isText));
  // Inside JSON, datetimes are compared as the text of `toISOString`.
  const inJson = field.path.length > 0;
  return (text, line) => {
    if (field.type === 'date' ? ISO_DAY.test(text) : !inJson && ISO_INSTANT.test(text)) return text;
    const date = readDate(text, order, dateOrder !== undefined);
    if (date && field.type === 'date') return date.day;
    if (date) return inJson ? `${date.instant.slice(0, 23)}Z` : date.instant;
    if (!looksLikeDate(text)) return undefined;
    throw new InputError(
      `${source}, line ${line}: "${name}" holds ${shown(text)}, and the order of its day, month and year is ambiguous. Give --date-order dmy or mdy.`,
    );
  };
}

function numberReader(
  { keys, name }: Use,
  { sample, source, table, decimalMark, warn }: Context,
): TextReader {
  const known =
    decimalMark ??
    decimalMarkIn(valuesAt(sample, keys).filter(isText)) ??
    decimalMarkIn(sample.flatMap((row) => Object.values(row).filter(isText)));
  if (known) return (text) => readNumber(text, known);
  // Spreadsheets separate with semicolons where the comma is the decimal mark.
  const [likely, other] = table?.separator === ';' ? ([',', '.'] as const) : (['.', ','] as const);
  const warnOnce = once(warn);
  return (text, line) => {
    const number = readNumber(text, likely);
    if (number === undefined) return readNumber(text, other);
    const mayDiffer = text.includes(',') || (likely === ',' && text.includes('.'));
    if (mayDiffer && readNumber(text, other) !== undefined)
      warnOnce(
        () =>
          `${source}, line ${line}: "${name}" holds ${shown(text)}, which is ambiguous and is read as ${number}. Give --decimal-mark to be sure.`,
      );
    return number;
  };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined where the predicate reads the text itself. */
function textReader(use: Use, context: Context): TextReader | undefined {
  const { type, path, array } = use.field;
  if (type === 'date' || type === 'datetime') return dateReader(use, context);
  if (!context.table || path.length > 0 || array) return undefined;
  if (type === 'boolean') return (text) => BOOLEANS.get(text.toLowerCase());
  if (type === 'time') return (text) => text.replace(/^\d:/, '0$&');
  return NUMBERS.includes(type) ? numberReader(use, context) : undefined;
}

/** A table's cell that holds a list or an object. */
export function readNestedCell(text: string): unknown {
  return jsonIn(text) ?? text;
}

function hasType(type: string, value: unknown): boolean {
  if (NUMBERS.includes(type)) return typeof value === 'number';
  return type === 'boolean' ? typeof value === 'boolean' : type === 'json' || isText(value);
}

export function readerFor(use: Use, context: Context): Reader {
  const { source, isInferred, table } = context;
  const { type, open } = use.field;
  const readText = textReader(use, context);
  const isTextual = type === 'text' || type === 'enum' || open;
  const composes = isTextual && (isInferred || table !== undefined);
  // A value that cannot be read is there all the same, so it is given as any value of the type.
  const testsPresence = use.tests.every((test) => test.kind === 'exists' && !test.field.derived);
  const anyValue = type === 'date' || type === 'datetime' ? '1970-01-01' : 0;
  const warnOnce = once(context.warn);
  return (value, line) => {
    if (isText(value)) {
      if (isTextual) return composes ? composed(value) : value;
      // Open JSON may hold any text, so there only an inferred column's true blanks are missing.
      if (type === 'json' && !table) return isInferred && value.trim() === '' ? null : value;
      if (isBlank(value)) return null;
      if (readText && testsPresence) return anyValue;
      const read = readText?.(value.trim(), line);
      if (read !== undefined) return read;
      if (readText) {
        warnOnce(
          () =>
            `${source}, line ${line}: "${use.name}" holds ${shown(value)}, which is not of the type ${type}, so it counts as missing.`,
        );
        return null;
      }
    }
    if (isInferred && !open && !hasType(type, value))
      warnOnce(
        () =>
          `${source}, line ${line}: "${use.name}" is not of the type ${type}, as in the first rows, so it may not match. Give a --schema.`,
      );
    return value;
  };
}
