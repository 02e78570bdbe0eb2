// Exact numbers are worked out as Decimal128, because a long that overflows turns into a double.
import { type Expression, hasType } from '../operands.ts';

/** Works a value out once. `use` may read no other variable of this name. */
export function once(value: unknown, use: (variable: string) => unknown): Expression {
  return { $let: { vars: { once: value }, in: use('$$once') } };
}

/** For an operator that would raise an error on null. */
export function unlessNull(value: unknown, use: (variable: string) => unknown): Expression {
  return once(value, (variable) => ({ $cond: [{ $eq: [variable, null] }, null, use(variable)] }));
}

/** NaN, which is below every other number, counts as missing. */
export function isNumber(value: unknown): Expression {
  return { $and: [{ $isNumber: value }, { $gte: [value, -Infinity] }] };
}

export function numberOrNull(value: unknown): Expression {
  return once(value, (number) => ({ $cond: [isNumber(number), number, null] }));
}

export function asDouble(value: unknown): Expression {
  return { $convert: { input: value, to: 'double', onError: null } };
}

/** A double stands for the digits that it prints as. `$toDecimal` alone would keep only 15 of them. */
function digitsOf(double: string): Expression {
  const rounded = { $toDecimal: double };
  return { $cond: [{ $eq: [asDouble(rounded), double] }, rounded, { $toDecimal: { $toString: double } }] };
}

export function asDecimal(value: unknown): Expression {
  return once(value, (number) => ({
    $cond: [hasType(number, 'double'), digitsOf(number), { $toDecimal: number }],
  }));
}

/** An int or a long stays as it is, as their sum is exact, and quicker than that of decimals. */
export function withoutDouble(number: string): Expression {
  return { $cond: [hasType(number, 'double'), digitsOf(number), number] };
}

export function quotient(dividend: unknown, divisor: unknown): Expression {
  return {
    $divide: [dividend, once(divisor, (number) => ({ $cond: [{ $eq: [number, 0] }, null, number] }))],
  };
}

export function inMillionths(double: unknown): Expression {
  const millionths = { $floor: { $add: [{ $multiply: [double, 1e6] }, 0.5] } };
  return { $multiply: [asDecimal(millionths), { $toDecimal: '0.000001' }] };
}

/** A decimal's digits, with no exponent and no needless zero. */
export function decimalText(decimal: unknown): Expression {
  return unlessNull(decimal, (number) => {
    const size = { $abs: number };
    // A small number would print with an exponent, so it is printed behind a 1. Adding 0 writes out a large one.
    const fraction = { $concat: ['0', { $substrCP: [{ $toString: { $add: [size, 1] } }, 1, 40] }] };
    const digits = { $cond: [{ $lt: [size, 1] }, fraction, { $toString: { $add: [size, 0] } }] };
    const trimmed = once(digits, (text) => {
      const withoutZeros = { $rtrim: { input: { $rtrim: { input: text, chars: '0' } }, chars: '.' } };
      return { $cond: [{ $lt: [{ $indexOfCP: [text, '.'] }, 0] }, text, withoutZeros] };
    });
    return { $concat: [{ $cond: [{ $lt: [number, 0] }, '-', ''] }, trimmed] };
  });
}
