// The aggregation operators on which mingo departs from the manual.
import { type Document, Long, ObjectId } from 'bson';
import { evalExpr } from 'mingo/core';
import { $push } from 'mingo/operators/accumulator';
import type { Options } from 'mingo/types';
import { absolute, calculate, divide, TOTALS, toDecimal } from './arithmetic.ts';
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
  return dividend instanceof Long || divisor instanceof Long ? Long.fromBigInt(a % b) : Number(a % b);
}

function toLong(value: unknown): Long | null {
  return value == null ? null : Long.fromString(String(value instanceof Date ? value.getTime() : value));
}

function convert(operands: unknown): unknown {
  const { input, to, onError } = operands as Document;
  if (input == null) return null;
  if (to === 'double' && isNumeric(input)) return toDouble(input);
  if (to !== 'date') throw new Refusal(`This test server has no $convert of ${typeOf(input)} to ${to}`, 238);
  const date = new Date(input);
  return Number.isNaN(date.getTime()) ? onError : date;
}

function lengthInCodePoints(text: unknown): number {
  if (typeof text === 'string') return [...text].length;
  throw new Refusal(`$strLenCP requires a string argument, found: ${typeOf(text)}`, 34471);
}

function trimEnd(operands: unknown): string {
  const { input, chars } = operands as { input: string; chars: string };
  const characters = [...input];
  return characters.slice(0, characters.findLastIndex((each) => !chars.includes(each)) + 1).join('');
}

/** The parts are those in UTC. */
const datePart = (read: (date: Date) => number): Operator =>
  operator(1, (date) => {
    if (date == null || date instanceof Date) return date ? read(date) : null;
    throw new Refusal(`can't convert from BSON type ${typeOf(date)} to Date`, 16006);
  });

/** In a `$group`, mingo passes the group for the document. Elsewhere they take either one list or several values. */
const totals = Object.entries(TOTALS).map(([name, total]): [string, Operator] => {
  const ofValues = operator('any', (...values) => total(values.length === 1 ? values.flat() : values));
  return [
    name,
    (group, operands, options) =>
      Array.isArray(group) ? total($push(group, operands, options)) : ofValues(group, operands, options),
  ];
});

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
  $toDecimal: operator(1, (value) => (value == null ? null : toDecimal(value))),
  $toLong: operator(1, toLong),
  $toString: converter(String),
  $convert: operator(1, convert),
  $add: operator('any', (...terms) => (terms.length > 0 ? terms.reduce((a, b) => calculate(a, '+', b)) : 0)),
  $subtract: operator(2, (a, b) => calculate(a, '-', b)),
  $multiply: operator('any', (...factors) => factors.reduce((a, b) => calculate(a, '*', b), 1)),
  $divide: operator(2, divide),
  $abs: operator(1, absolute),
  ...Object.fromEntries(totals),
  $strLenCP: operator(1, lengthInCodePoints),
  $rtrim: operator(1, trimEnd),
  $indexOfArray: operator(2, (list, value) =>
    arrayFor('$indexOfArray', list).findIndex((item) => compare(value, item) === 0),
  ),
  $year: datePart((date) => date.getUTCFullYear()),
  $month: datePart((date) => date.getUTCMonth() + 1),
  $dayOfMonth: datePart((date) => date.getUTCDate()),
  $isoDayOfWeek: datePart((date) => date.getUTCDay() || 7),
  $hour: datePart((date) => date.getUTCHours()),
  $toObjectId: converter((text) => new ObjectId(text)),
};
