import type { Value } from '../query/condition.ts';
import type { SortKey } from '../query/sort.ts';
import type { FieldType } from '../schema/definition.ts';
import { readDate, readTime } from '../values/dates.ts';

const IN_UTC = { now: 0, timeZone: 'UTC', instant: true };

/**
 * The type of a sort key's values in a cursor. In JSON every number is a `float`, and whatever else is not a boolean
 * is `text`. So is an enum.
 *
 * @example
 * ```ts
 * parseRequest('sort=price', products).sort.map(sortType); // ['decimal', 'integer']
 * ```
 */
export function sortType(key: SortKey): FieldType {
  if (key.kind === 'distance' || key.kind === 'random') return 'float';
  if (key.kind === 'score') return 'bigint';
  if (key.kind !== 'field') return 'integer';
  const { type, path } = key.field;
  if (path.length === 0) return type === 'enum' ? 'text' : type;
  if (type === 'integer' || type === 'float') return 'float';
  if (type === 'bigint' || type === 'decimal') return 'decimal';
  return type === 'boolean' ? type : 'text';
}

function plainDigits(raw: unknown): string {
  const text = String(raw);
  const [, sign, whole = '', fraction = '', exponent] =
    /^(-?)(\d+)\.?(\d*)e([+-]?\d{1,3})$/i.exec(text) ?? [];
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, 1 - point) || 0) + (whole + fraction).padEnd(point, '0');
  const plain = exponent
    ? `${sign}${digits.slice(0, Math.max(point, 1))}.${digits.slice(Math.max(point, 1))}`
    : text;
  return plain.includes('.') ? plain.replace(/\.?0*$/, '') || '0' : plain;
}

function isoText(raw: unknown): string {
  return raw instanceof Date || typeof raw === 'number' ? (new Date(raw).toJSON() ?? '') : String(raw);
}

/**
 * What a driver returned, in the one spelling that a `Value` has. Undefined where it is no value of the type.
 *
 * @example
 * ```ts
 * asValue('12.50', 'decimal'); // '12.5'
 * ```
 */
export function asValue(raw: unknown, type: FieldType): Value | null | undefined {
  if (raw === null || raw === undefined) return null;
  switch (type) {
    case 'integer':
    case 'float': {
      const number = Number(typeof raw === 'object' ? String(raw) : raw);
      const fits = type === 'float' ? Number.isFinite(number) : Number.isSafeInteger(number);
      // Adding 0 turns -0 into 0.
      return fits ? number + 0 : undefined;
    }
    case 'bigint':
    case 'decimal': {
      const digits = plainDigits(raw);
      if (type === 'decimal') return /^-?\d{1,400}(?:\.\d{1,400})?$/.test(digits) ? digits : undefined;
      return /^-?\d{1,19}$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)
        ? digits
        : undefined;
    }
    case 'boolean':
      return typeof raw === 'boolean' ? raw : Number(raw) !== 0;
    case 'date':
    case 'datetime':
    case 'time': {
      if (String(raw).endsWith(' BC')) return undefined;
      const text = type === 'date' ? isoText(raw).slice(0, 10) : isoText(raw);
      const value = type === 'time' ? readTime(text.replace(/^.*T|Z$/g, '')) : readDate(text, type, IN_UTC);
      return typeof value === 'string' ? value : undefined;
    }
    case 'uuid':
      return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(raw)) ? String(raw) : undefined;
    case 'objectId':
      return /^[\da-f]{24}$/i.test(String(raw)) ? String(raw) : undefined;
    default: {
      const text = raw instanceof Date ? isoText(raw) : String(raw);
      return /[\0\p{Cs}]/u.test(text) ? undefined : text;
    }
  }
}
