// BSON's types and their order, from the manual's "Comparison/Sort Order".
import { Binary, BSONRegExp, Decimal128, type Document, Long, ObjectId } from 'bson';

/** From least to greatest. The types in one row compare with each other. */
const TYPES_IN_ORDER = [
  ['missing'],
  ['null'],
  ['int', 'long', 'double', 'decimal'],
  ['string'],
  ['object'],
  ['array'],
  ['binData'],
  ['objectId'],
  ['bool'],
  ['date'],
  ['regex'],
];
const RANKS = new Map(TYPES_IN_ORDER.flatMap((types, rank) => types.map((type) => [type, rank] as const)));

export function typeOf(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'null';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'number') return (value | 0) === value ? 'int' : 'double';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  if (value instanceof Long) return 'long';
  if (value instanceof Decimal128) return 'decimal';
  if (value instanceof ObjectId) return 'objectId';
  if (value instanceof Binary) return 'binData';
  if (value instanceof BSONRegExp) return 'regex';
  return 'object';
}

export const isTypeName = (name: unknown): boolean => name !== 'missing' && RANKS.has(name as string);
export const isDocument = (value: unknown): value is Document => typeOf(value) === 'object';
export const rankOf = (value: unknown): number => RANKS.get(typeOf(value)) as number;
export const isNumeric = (value: unknown): boolean => rankOf(value) === rankOf(0);
export const toDouble = (value: unknown): number => Number(String(value));

/** The exact value of a finite number of any BSON type, as numerator and denominator. */
function fractionOf(value: unknown): [bigint, bigint] {
  if (typeof value === 'number') {
    let scaled = value;
    let denominator = 1n;
    for (; !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
    return [BigInt(scaled), denominator];
  }
  const [digits = '', exponent = '0'] = String(value).split('E');
  const [whole = '', fraction = ''] = digits.split('.');
  const power = BigInt(Number(exponent) - fraction.length);
  const numerator = BigInt(whole + fraction);
  return power < 0n ? [numerator, 10n ** -power] : [numerator * 10n ** power, 1n];
}

/** The value as a signed 64-bit integer, if it is one. */
export function toInteger(value: unknown): bigint | undefined {
  if (!isNumeric(value) || !Number.isFinite(toDouble(value))) return undefined;
  const [numerator, denominator] = fractionOf(value);
  const whole = numerator / denominator;
  return whole * denominator === numerator && BigInt.asIntN(64, whole) === whole ? whole : undefined;
}

const sign = <T>(a: T, b: T): number => Number(a > b) - Number(a < b);

function compareNumbers(a: unknown, b: unknown): number {
  const [x, y] = [toDouble(a), toDouble(b)];
  if (Number.isNaN(x) || Number.isNaN(y)) return Number(Number.isNaN(y)) - Number(Number.isNaN(x));
  // A decimal may be finite and yet too large for a double.
  const [infiniteA, infiniteB] = [a, b].map((value) => String(value).endsWith('Infinity'));
  if (x === y && (infiniteA || infiniteB)) return Math.sign(x) * (Number(infiniteA) - Number(infiniteB));
  if (x !== y || (typeof a === 'number' && typeof b === 'number')) return sign(x, y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return sign(p * s, r * q);
}

function compareLists(a: unknown[], b: unknown[]): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return sign(a.length, b.length);
}

const flatten = (document: unknown): unknown[] =>
  Object.entries(document as Document).flatMap(([key, value]) => [rankOf(value), key, value]);

export function compare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (rankOf(a) !== rankOf(b)) return sign(rankOf(a), rankOf(b));
  if (isNumeric(a)) return compareNumbers(a, b);
  switch (typeOf(a)) {
    case 'string':
      return Buffer.compare(Buffer.from(a as string), Buffer.from(b as string));
    case 'array':
      return compareLists(a as unknown[], b as unknown[]);
    case 'object':
    case 'regex':
      return compareLists(flatten(a), flatten(b));
    case 'binData': {
      const [x, y] = [a as Binary, b as Binary];
      return (
        sign(x.length(), y.length()) || sign(x.sub_type, y.sub_type) || Buffer.compare(x.value(), y.value())
      );
    }
    case 'objectId':
      return sign(String(a), String(b));
    default:
      return sign(Number(a), Number(b));
  }
}

/** What each comparison operator asks of `compare`. */
export const COMPARISONS = {
  $eq: (order: number): boolean => order === 0,
  $lt: (order: number): boolean => order < 0,
  $lte: (order: number): boolean => order <= 0,
  $gt: (order: number): boolean => order > 0,
  $gte: (order: number): boolean => order >= 0,
};
