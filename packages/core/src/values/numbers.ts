import { invalid, Refusal } from '../errors/refusal.ts';
import { Period, type Reading } from './reading.ts';

export type NumberType = 'integer' | 'bigint' | 'float' | 'decimal';

const PLAIN_FRACTION = /^-?(?:0|[1-9]\d{0,8})\.\d{0,5}[1-9]$/;
const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+ -]?\d+))?$/i;
const MOST_DIGITS = 34;
const MOST_SQL_DIGITS = 65;
// MySQL stores no more digits after the point.
const MOST_FRACTION_DIGITS = 30;

/** A fast path for up to nine digits with no leading zero. It returns -1 for any other text. */
export function smallWholeNumber(text: string): number {
  if (text.length === 0 || text.length > 9 || (text.length > 1 && text.charCodeAt(0) === 48)) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/**
 * Reads a number. On a whole-number type, a bound such as 2.5 becomes the empty period just before 3, so every
 * comparison with it stays right. `isWide` allows the 65 digits that a SQL decimal may have.
 */
export function readNumber(text: string, type: NumberType, isBound: boolean, isWide = false): Reading {
  const isWhole = type === 'integer' || type === 'bigint';
  const small = smallWholeNumber(text);
  if (small >= 0) return type === 'integer' || type === 'float' ? small : text;
  if (!isWhole && PLAIN_FRACTION.test(text)) return type === 'float' ? Number(text) : text;
  const plain = withoutSeparators(text);
  if (plain instanceof Refusal) return plain;
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMBER.exec(plain) ?? [];
  if (sign === undefined) return invalid(text, 'is not a number. Write it in digits, as 12 or 12.5.');

  const unpadded = (whole + fraction).replace(/^0+/, '');
  let length = unpadded.length;
  while (unpadded[length - 1] === '0') length--;
  const digits = unpadded.slice(0, length);
  if (digits === '') return type === 'integer' || type === 'float' ? 0 : '0';
  const minus = sign === '-' ? '-' : '';
  // How many of the digits stand before the point; negative where zeros come between.
  const point = unpadded.length - fraction.length + Number(exponent);
  const outOfRange = (): Refusal => invalid(text, 'is too large or too small for this field.');

  if (type === 'float') {
    const value = Number(`${minus}0.${digits}e${point}`);
    return value !== 0 && Number.isFinite(value) ? value : outOfRange();
  }
  const mostDigits = isWide ? MOST_SQL_DIGITS : MOST_DIGITS;
  if (point > mostDigits) return outOfRange();
  const before = minus + (point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0');
  const scale = digits.length - point;
  if (type === 'decimal') {
    if (digits.length > mostDigits || scale > MOST_FRACTION_DIGITS) {
      return invalid(
        text,
        `has too many digits. Use at most ${mostDigits}, and ${MOST_FRACTION_DIGITS} after the point.`,
      );
    }
    return scale > 0 ? `${before}.${digits.slice(Math.max(point, 0)).padStart(scale, '0')}` : before;
  }
  if (scale > 0 && !isBound) return invalid(text, 'is not a whole number. Round it, or search for a range.');
  const ceiling = BigInt(before) + (scale > 0 && !minus ? 1n : 0n);
  if (BigInt.asIntN(type === 'integer' ? 32 : 64, ceiling) !== ceiling) return outOfRange();
  const value = type === 'integer' ? Number(ceiling) : String(ceiling);
  return scale > 0 ? new Period(value, value) : value;
}

/** Reads the ways that different countries group digits and mark the fraction. */
function withoutSeparators(text: string): string | Refusal {
  const number = text.trim().replace('\u2212', '-');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(number)) {
    const [thousands, fraction] = [number.replace(',', ''), number.replace(',', '.')];
    return invalid(text, `could be ${thousands} or ${fraction}. Write it with no comma.`);
  }
  if (/^[+-]?\d*,\d+$/.test(number)) return number.replace(',', '.');
  if (/^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(number)) return number.replaceAll(',', '');
  if (/^[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+|\.\d{3})$/.test(number)) {
    return number.replaceAll('.', '').replace(',', '.');
  }
  return number;
}
