import { nearest } from '../errors/nearest.ts';
import { excerpt, invalid, Refusal } from '../errors/refusal.ts';
import type { Field } from '../schema/schema.ts';
import type { Literal } from '../syntaxes/filter.ts';
import { foldAccents } from '../text/accents.ts';
import { foldCase } from '../text/case.ts';
import { readDate, readTime } from '../values/dates.ts';
import { readNumber } from '../values/numbers.ts';
import { Period, type Reading } from '../values/reading.ts';
import { readBoolean, readText } from '../values/scalars.ts';
import type { Binding } from './binding.ts';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const OBJECT_ID = /^[\da-f]{24}$/i;
/** Reads a literal as the field's type. What the text looks like never decides the type. */
export function readValue(given: Literal, field: Field, binding: Binding, isBound: boolean): Reading {
  if (given.form === 'null') return null;
  const text = field.transform && !binding.trusted ? transformed(given.text, field.transform) : given.text;
  if (typeof text !== 'string') return text;
  const { type, path, native, derived } = field.ref;
  if (type === 'text') return readText(text);
  if (type === 'enum' && field.values.includes(text)) return text;
  if (given.form === 'untyped' && text.length === 4 && text.toLowerCase() === 'null') return null;
  switch (type) {
    case 'enum':
      return readEnum(text, field.values, field.ref.ignoreAccents ? foldAccents : foldCase);
    case 'integer':
    case 'bigint':
      // A JSON number may have a fraction whatever the schema says, so a bound must keep its own.
      if (path.length > 0 && isBound) return readNumber(text, type === 'integer' ? 'float' : 'decimal', true);
      return derived && type === 'integer' ? readWideInteger(text, isBound) : readNumber(text, type, isBound);
    case 'float':
    case 'decimal':
      return readNumber(
        native === 'money' ? withoutCurrency(text) : text,
        type,
        isBound,
        native !== undefined,
      );
    case 'boolean':
      return readBoolean(text);
    case 'date':
    case 'datetime': {
      const dates = given.dates ? { ...binding.dates(), ...given.dates } : binding.dates();
      return readDate(text, type, dates, isBound);
    }
    case 'time':
      return readTime(text);
    case 'uuid':
      return UUID.test(text.trim()) ? text.trim().toLowerCase() : invalid(text, 'is not a UUID.');
    case 'objectId':
      return OBJECT_ID.test(text.trim())
        ? text.trim().toLowerCase()
        : invalid(text, 'is not an id of 24 hex digits.');
    default:
      return invalid(text, 'cannot be compared with this field.');
  }
}

/** A computed integer does not stop at 32 bits. */
function readWideInteger(text: string, isBound: boolean): Reading {
  const digits = readNumber(text, 'bigint', isBound);
  if (digits instanceof Refusal) return digits;
  const value = Number(digits instanceof Period ? digits.from : digits);
  if (!Number.isSafeInteger(value)) return invalid(text, 'is too large or too small for this field.');
  return digits instanceof Period ? new Period(value, value) : value;
}

/** PostgreSQL prints money as `-$1,234.50`. */
function withoutCurrency(text: string): string {
  return /^-?\$[\d,]+\.\d\d$/.test(text) ? text.replace(/[$,]/g, '') : text;
}

function transformed(text: string, transform: NonNullable<Field['transform']>): string | null | Refusal {
  try {
    const value = transform(text);
    if (value === null) return null;
    return value instanceof Date ? value.toISOString() : value.toString();
  } catch {
    // The application's own error may say things that a user should not see.
    return invalid(text, 'is not a valid value for this field.');
  }
}

export function readEnum(text: string, values: readonly string[], fold = foldCase): string | Refusal {
  const loose = (value: string): string => fold(value.trim().normalize());
  const wanted = loose(text);
  const [found, another] = values.filter((value) => loose(value) === wanted);
  if (found !== undefined && another === undefined) return found;
  return invalid(text, `is not one of: ${excerpt(values.join(', '))}.`, nearest(text, values));
}
