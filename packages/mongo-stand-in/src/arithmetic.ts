// Arithmetic over BSON's numbers. A decimal makes the result a decimal, and otherwise a double makes it a double.
import { Decimal128, Long } from 'bson';
import { compare, isNumeric, toDouble, typeOf } from './order.ts';
import { Refusal } from './refusal.ts';

/** A number as digits times a power of ten. */
type Scaled = readonly [digits: bigint, exponent: number];
type Sign = '+' | '-' | '*';

const DECIMAL_DIGITS = 34;

function scaled(value: unknown): Scaled {
  const [digits = '', exponent = '0'] = String(value).toUpperCase().split('E');
  const [whole = '', fraction = ''] = digits.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Rounds half to even, where there are more digits than a Decimal128 holds. */
function decimalOf([digits, exponent]: Scaled): Decimal128 {
  const size = digits < 0n ? -digits : digits;
  const excess = Math.max(0, String(size).length - DECIMAL_DIGITS);
  const unit = 10n ** BigInt(excess);
  const [kept, twiceRest] = [size / unit, (size % unit) * 2n];
  const roundsUp = twiceRest > unit || (twiceRest === unit && kept % 2n === 1n);
  return Decimal128.fromString(`${digits < 0n ? '-' : ''}${kept + BigInt(roundsUp)}E${exponent + excess}`);
}

/** MongoDB keeps 15 digits of a double. */
export function toDecimal(value: unknown): Decimal128 {
  const isRounded = typeOf(value) === 'double' && Number.isFinite(value);
  return Decimal128.fromString(isRounded ? (value as number).toPrecision(15) : String(value));
}

function exactly([a, aExponent]: Scaled, sign: Sign, [b, bExponent]: Scaled): Scaled {
  if (sign === '*') return [a * b, aExponent + bExponent];
  const exponent = Math.min(aExponent, bExponent);
  const [x, y] = [a * 10n ** BigInt(aExponent - exponent), b * 10n ** BigInt(bExponent - exponent)];
  return [sign === '+' ? x + y : x - y, exponent];
}

export function calculate(left: unknown, sign: Sign, right: unknown): unknown {
  if (left == null || right == null) return null;
  if (left instanceof Date && sign === '+' && isNumeric(right))
    return new Date(left.getTime() + toDouble(right));
  if (!isNumeric(left) || !isNumeric(right))
    throw new Refusal(`This test server has "${sign}" for numbers only`, 238);
  const [a, b] = [toDouble(left), toDouble(right)];
  const inDoubles = { '+': a + b, '-': a - b, '*': a * b }[sign];
  const types = [typeOf(left), typeOf(right)];
  if (types.includes('decimal')) {
    if ([left, right].some((each) => /Infinity|NaN/.test(String(each)))) return toDecimal(inDoubles);
    return decimalOf(exactly(scaled(toDecimal(left)), sign, scaled(toDecimal(right))));
  }
  if (types.includes('double') || !types.includes('long')) return inDoubles;
  const [whole] = exactly(scaled(left), sign, scaled(right));
  return BigInt.asIntN(64, whole) === whole ? Long.fromBigInt(whole) : inDoubles;
}

export function divide(dividend: unknown, divisor: unknown): number | null {
  if (dividend == null || divisor == null) return null;
  if (typeof dividend !== 'number' || typeof divisor !== 'number')
    throw new Refusal('This test server divides only ints and doubles', 238);
  if (divisor === 0) throw new Refusal("can't $divide by zero", 16608);
  return dividend / divisor;
}

export function absolute(value: unknown): unknown {
  return value != null && compare(value, 0) < 0 ? calculate(0, '-', value) : (value ?? null);
}

const extreme = (direction: number) => (values: unknown[]) =>
  values.reduce(
    (best, value) =>
      value != null && (best === null || compare(value, best) * direction > 0) ? value : best,
    null,
  );

/** These leave out the values that they cannot take. */
export const TOTALS: Record<`$${string}`, (values: unknown[]) => unknown> = {
  $sum: (values) => values.filter(isNumeric).reduce((total, value) => calculate(total, '+', value), 0),
  $min: extreme(-1),
  $max: extreme(1),
};
