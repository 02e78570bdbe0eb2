// The aggregation operators on which mingo departs from the manual.
import { Decimal128, type Document, Long, ObjectId } from 'bson';
import { evalExpr } from 'mingo/core';
import type { Options } from 'mingo/types';
import { COMPARISONS, compare, isNumeric, toDouble, toInteger, typeOf } from './order.ts';
import { Refusal } from './refusal.ts';
import { regexOf } from './regex.ts';

type Operator = (document: unknown, operands: unknown, options: Options) => unknown;

export const isTrue = (value: unknown): boolean =>
  isNumeric(value) ? toDouble(value) !== 0 : value !== false && value != null;

/** Evaluates every operand: MongoDB does not promise that `$and` and `$or` stop early. */
function operator(count: number | 'any', apply: (...values: unknown[]) => unknown): Operator {
  return (document, operands, options) => {
    const values = evalExpr(document, Array.isArray(operands) ? operands : [operands], options) as unknown[];
    if (count !== 'any' && values.length !== count) {
      throw new Refusal(
        `Expression takes exactly ${count} arguments. ${values.length} were passed in.`,
        16020,
      );
    }
    return apply(...values);
  };
}

const converter = (convert: (text: string) => unknown): Operator =>
  operator(1, (value) => (value == null ? null : convert(String(value))));

function arrayFor(name: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new Refusal(`${name} requires an array, but found: ${typeOf(value)}`, 17124);
}

function remainder(dividend: unknown, divisor: unknown): unknown {
  if (dividend == null || divisor == null) return null;
  if (!isNumeric(dividend) || !isNumeric(divisor))
    throw new Refusal('$mod only supports numeric types', 16611);
  const [a, b] = [toInteger(dividend), toInteger(divisor)];
  // With a double on either side, MongoDB computes in doubles.
  const inDoubles = typeOf(dividend) === 'double' || typeOf(divisor) === 'double';
  if (inDoubles || a === undefined || b === undefined) return toDouble(dividend) % toDouble(divisor);
  return Long.fromBigInt(a % b);
}

function toLong(value: unknown): Long | null {
  return value == null ? null : Long.fromString(String(value instanceof Date ? value.getTime() : value));
}

function sum(...terms: unknown[]): unknown {
  if (terms.some((term) => term == null)) return null;
  if (!terms.every(isNumeric)) throw new Refusal('This test server adds only numbers', 238);
  if (terms.length > 0 && terms.every((term) => term instanceof Long))
    return terms.reduce((a, b) => a.add(b));
  return terms.reduce<number>((total, term) => total + toDouble(term), 0);
}

function regexMatch(operands: unknown): boolean {
  const { input, regex, options } = operands as Document;
  if (input == null) return false;
  if (typeof input !== 'string') throw new Refusal("$regexMatch needs 'input' to be of type string", 51104);
  return regexOf(regex, options).test(input);
}

/** Each match has only its text. */
function regexFindAll(operands: unknown): Document[] {
  const { input, regex, options } = operands as Document;
  const { source, flags } = regexOf(regex, options);
  return [...String(input ?? '').matchAll(new RegExp(source, `${flags}g`))].map(([match]) => ({ match }));
}

function indexOfCodePoint(text: unknown, part: unknown): number {
  const index = String(text).indexOf(String(part));
  return index < 0 ? index : [...String(text).slice(0, index)].length;
}

const comparisons = Object.entries(COMPARISONS).map(([name, holds]) => [
  name,
  operator(2, (a, b) => holds(compare(a, b))),
]);

export const correctedExpressions: Record<`$${string}`, Operator> = {
  ...Object.fromEntries(comparisons),
  $ne: operator(2, (a, b) => compare(a, b) !== 0),
  $cmp: operator(2, compare),
  $in: operator(2, (value, list) => arrayFor('$in', list).some((item) => compare(value, item) === 0)),
  $and: operator('any', (...values) => values.every(isTrue)),
  $or: operator('any', (...values) => values.some(isTrue)),
  $not: operator(1, (value) => !isTrue(value)),
  $type: operator(1, typeOf),
  $isNumber: operator(1, isNumeric),
  $size: operator(1, (value) => arrayFor('$size', value).length),
  $mod: operator(2, remainder),
  $regexMatch: operator(1, regexMatch),
  $regexFindAll: operator(1, regexFindAll),
  $indexOfCP: operator(2, indexOfCodePoint),
  $substrCP: operator(3, (text, start, count) =>
    [...String(text)].splice(Number(start), Number(count)).join(''),
  ),
  $toLower: operator(1, (text) => String(text ?? '').replace(/[A-Z]/g, (letter) => letter.toLowerCase())),
  $toDouble: converter(Number),
  $toDecimal: converter((text) => Decimal128.fromString(text)),
  $toLong: operator(1, toLong),
  $toString: converter(String),
  $add: operator('any', sum),
  $toObjectId: converter((text) => new ObjectId(text)),
};
