// One step of a computed value, from the values of its operands. They are spelt as in plain items.

import { type Expression, partAt, type Value } from '@wherekit/core/adapter';
import { Decimal } from '../runtime.ts';
import type { Step } from './fields.ts';

export type Result = Value | null;

/** Prisma's own class rounds to 20 digits. */
const Exact = Decimal.clone({ precision: 1e6 });
const METHODS = { '+': 'plus', '-': 'minus', '*': 'times' } as const;
const NUMBERS: readonly string[] = ['integer', 'bigint', 'decimal', 'float'];

const exact = (value: Value): InstanceType<typeof Exact> => new Exact(String(value));

function calculated(
  left: Result,
  operator: Step<'arithmetic'>['operator'],
  right: Result,
  isFloat: boolean,
): Result {
  if (left === null || right === null) return null;
  const [a, b] = [Number(left), Number(right)];
  if (operator === '/' && b === 0) return null;
  const result =
    isFloat || operator === '/'
      ? { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator]
      : exact(left)[METHODS[operator]](exact(right)).toFixed();
  return Number.isNaN(Number(result)) ? null : result;
}

function converted({ type, operands: [from] }: Expression, value: Value): Result {
  if (type === 'float') return Number(value);
  if (type === 'text') return NUMBERS.includes(from?.type ?? '') ? exact(value).toFixed() : String(value);
  return calculated(Math.floor(Number(value) * 1e6 + 0.5), '*', '0.000001', false);
}

/** The value of a step that reads nothing of a row but its operands. */
export function stepValue(
  step: Exclude<Expression, Step<'stored' | 'sql' | 'related'>>,
  operands: readonly Result[],
): Result {
  const [first = null, second = null] = operands;
  switch (step.kind) {
    case 'literal':
      return step.value;
    case 'arithmetic':
      return calculated(first, step.operator, second, step.type === 'float');
    case 'concat':
      return operands.map((text) => text ?? '').join('');
    case 'coalesce':
      return operands.find((value) => value !== null) ?? null;
    case 'convert':
      return first === null ? null : converted(step, first);
    case 'length':
      return first === null ? null : [...String(first)].length;
    case 'part': {
      const instant = Date.parse(String(first));
      const timeZone = step.operands[0]?.type === 'date' ? 'UTC' : step.timeZone;
      return Number.isNaN(instant) ? null : partAt(instant, step.part, timeZone);
    }
  }
}

function compare(a: Value, b: Value, type: Expression['type']): number {
  if (NUMBERS.includes(type)) return exact(a).comparedTo(exact(b));
  // Without its Z, a time in milliseconds is the start of one in microseconds.
  const bytesOf = (value: Value): Uint8Array =>
    new TextEncoder().encode(type === 'datetime' ? String(value).replace('Z', '') : String(value));
  const [x, y] = [bytesOf(a), bytesOf(b)];
  const at = x.findIndex((byte, index) => byte !== y[index]);
  return at < 0 ? x.length - y.length : (x[at] as number) - (y[at] ?? -1);
}

/** `results` has the operand's value for each related row. */
export function aggregateValue(
  { result, operands: [operand] }: Step<'related'>,
  results: readonly Result[],
): Result {
  if (!operand) return results.length;
  const values = results.filter((value) => value !== null);
  if (result === 'value') return values[0] ?? null;
  if (result === 'min' || result === 'max')
    return values.sort((a, b) => compare(a, b, operand.type)).at(result === 'min' ? 0 : -1) ?? null;
  const sum = values.reduce<Result>(
    (total, value) => calculated(total, '+', value, operand.type === 'float'),
    0,
  );
  return result === 'sum' ? sum : calculated(sum, '/', values.length, true);
}
