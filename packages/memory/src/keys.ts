import { compareDecimals, type FieldRef, type Value } from '@wherekit/core/adapter';

/** A stored or searched value in one spelling, so that equal values are `===`. */
export type Key = Value;

/** Undefined where the value is missing, or of another type. */
export type ToKey = (stored: unknown) => Key | undefined;

type Stored = Pick<FieldRef, 'type' | 'path'>;

const asText: ToKey = (stored) => (typeof stored === 'string' ? stored : undefined);
const asJsonNumber: ToKey = (stored) =>
  typeof stored === 'number' && !Number.isNaN(stored) ? stored : undefined;
const asJsonBoolean: ToKey = (stored) => (typeof stored === 'boolean' ? stored : undefined);

/** Added to any number of milliseconds that a date can hold, it gives 17 digits. */
const SHIFT = 20_000_000_000_000_000n;

/** ISO text is in order only for years of four digits. Other dates get a mark that sorts before or after a digit. */
function orderedText(date: Date): string | undefined {
  const time = date.getTime();
  if (Number.isNaN(time)) return undefined;
  const text = date.toISOString();
  return text.length === 24 ? text : `${time < 0 ? '!' : '~'}${BigInt(time) + SHIFT}`;
}

const asJsonDatetime: ToKey = (stored) => (stored instanceof Date ? orderedText(stored) : asText(stored));
const asJsonDate: ToKey = (stored) =>
  stored instanceof Date ? orderedText(stored)?.replace('T00:00:00.000Z', '') : asText(stored);
const asId: ToKey = (stored) =>
  stored === null || stored === undefined ? undefined : String(stored).toLowerCase();

const asBoolean: ToKey = (stored) => (stored === 0 || stored === 1 ? stored === 1 : asJsonBoolean(stored));

export const DIGITS = /^-?\d+(?:\.\d+)?$/;

export function plainDigits(key: Key): string {
  const text = String(key);
  return text.includes('e')
    ? key.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 })
    : text;
}

/**
 * The key is a number if that loses no digit, and otherwise a string of digits. Drivers may give a number as a string,
 * a bigint or a decimal class.
 */
const asNumber: ToKey = (stored) => {
  if (typeof stored === 'number') return asJsonNumber(stored);
  if (stored === null || stored === undefined || Array.isArray(stored)) return undefined;
  const text = String(stored);
  const number = text.trim() === '' ? Number.NaN : Number(text);
  if (text.length <= 15 || !DIGITS.test(text)) return asJsonNumber(number);
  const digits = text.includes('.') ? text.replace(/\.?0+$/, '') : text;
  return plainDigits(number) === digits ? number : digits;
};

const asFloat: ToKey = (stored) => {
  const key = asNumber(stored);
  return typeof key === 'string' ? Number(key) : key;
};

const asDate: ToKey = (stored) => {
  if (typeof stored === 'string') return stored.slice(0, 10);
  const isInstant = typeof stored === 'number' || stored instanceof Date;
  return isInstant ? orderedText(new Date(stored))?.split('T')[0] : undefined;
};

const asTime: ToKey = (stored) => {
  const text = stored instanceof Date ? stored.toJSON()?.slice(11, -1) : stored;
  if (typeof text !== 'string') return undefined;
  if (text.length === 5) return `${text}:00.000000`;
  return (text.includes('.') ? text : `${text}.`).padEnd(15, '0');
};

const HAS_ZONE = /(?:Z|[+-]\d\d:?\d\d)$/i;

function withMicroseconds(milliseconds: number, microseconds = '000'): string {
  const text = orderedText(new Date(milliseconds)) ?? (milliseconds < 0 ? '!' : '~~');
  return text.replace('Z', `${microseconds}Z`);
}

/**
 * The key is a number of milliseconds, or ISO text if the time has microseconds. Text with no offset is read as UTC.
 */
const asDatetime: ToKey = (stored) => {
  if (typeof stored !== 'string') return asJsonNumber(stored instanceof Date ? stored.getTime() : stored);
  if (stored.length === 24 && stored[23] === 'Z') return asJsonNumber(Date.parse(stored));
  const milliseconds = Date.parse(stored.length === 10 || HAS_ZONE.test(stored) ? stored : `${stored}Z`);
  const microseconds = /\.\d{3}(\d{1,3})/.exec(stored)?.[1]?.padEnd(3, '0') ?? '000';
  if (Number.isNaN(milliseconds)) return undefined;
  return microseconds === '000' ? milliseconds : withMicroseconds(milliseconds, microseconds);
};

/** How to read what a row holds in a field. */
export function storedKey({ type, path }: Stored): ToKey {
  const inJson = path.length > 0;
  switch (type) {
    case 'integer':
    case 'bigint':
    case 'decimal':
      return inJson ? asJsonNumber : asNumber;
    case 'float':
      return inJson ? asJsonNumber : asFloat;
    case 'boolean':
      return inJson ? asJsonBoolean : asBoolean;
    case 'date':
      return inJson ? asJsonDate : asDate;
    case 'datetime':
      return inJson ? asJsonDatetime : asDatetime;
    case 'time':
      return inJson ? asText : asTime;
    case 'uuid':
    case 'objectId':
      return inJson ? asText : asId;
    default:
      return asText;
  }
}

/** The key of a value from a query. */
export function searchedKey(field: Stored, value: Value): Key {
  return (
    (field.type === 'bigint' || field.type === 'decimal' ? asNumber(value) : storedKey(field)(value)) ?? value
  );
}

/** By code point, as SQLite and PostgreSQL's locale C order text. */
function compareText(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export function isNumeric({ type }: Stored): boolean {
  return type === 'integer' || type === 'bigint' || type === 'decimal' || type === 'float';
}

const infinityOf = (key: Key): number => Number(key === Infinity) - Number(key === -Infinity);

export function keyOrder(field: Stored): (a: Key, b: Key) => number {
  const isNumber = isNumeric(field);
  const asIso = (key: Key): string => (typeof key === 'number' ? withMicroseconds(key) : String(key));
  return (a, b) => {
    if (a === b) return 0;
    if (typeof a !== 'string' && typeof b !== 'string') return Number(a) - Number(b);
    if (infinityOf(a) !== infinityOf(b)) return infinityOf(a) - infinityOf(b);
    return isNumber ? compareDecimals(plainDigits(a), plainDigits(b)) : compareText(asIso(a), asIso(b));
  };
}
