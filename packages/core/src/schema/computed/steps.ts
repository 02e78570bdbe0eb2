import { Refusal } from '../../errors/refusal.ts';
import type { Aggregate, Expression, RelationRef } from '../../query/condition.ts';
import { ALWAYS } from '../../query/logic.ts';
import { readNumber } from '../../values/numbers.ts';
import { readText } from '../../values/scalars.ts';
import type { FieldType } from '../definition.ts';
import type { Fail } from './reader.ts';

// The type of each step of an expression, and the conversions that its operands need.

/** Each holds the values of those before it. */
const NUMBERS: readonly FieldType[] = ['integer', 'bigint', 'decimal', 'float'];
const TEXTS: readonly FieldType[] = ['text', 'enum'];
const SPELT_ALIKE: readonly FieldType[] = [
  ...TEXTS,
  'integer',
  'bigint',
  'decimal',
  'uuid',
  'objectId',
  'date',
];
const ORDERED: readonly FieldType[] = [...NUMBERS, ...TEXTS, 'date', 'datetime', 'time'];

const isNumber = ({ type }: Expression): boolean => NUMBERS.includes(type);
const isText = ({ type }: Expression): boolean => TEXTS.includes(type);

function widest(operands: readonly Expression[]): FieldType {
  return NUMBERS[Math.max(...operands.map(({ type }) => NUMBERS.indexOf(type)))] as FieldType;
}

/** An exact number is a value of each wider exact type as it stands. */
function converted(operand: Expression, type: FieldType): Expression {
  const isExact = (each: FieldType): boolean => NUMBERS.includes(each) && each !== 'float';
  if (operand.type === type || (isExact(operand.type) && isExact(type))) return operand;
  return { kind: 'convert', type, nullable: operand.nullable, operands: [operand] };
}

export function literalStep(kind: 'number' | 'text', text: string, fail: Fail): Expression {
  const isSmall = /^-?\d{1,9}$/.test(text);
  const numberType = isSmall ? 'integer' : 'decimal';
  const value = kind === 'text' ? readText(text) : readNumber(text, numberType, false);
  if (value instanceof Refusal) return fail(value.message);
  const isWhole = kind === 'number' && !isSmall && /^-?\d{1,18}$/.test(text);
  const type = kind === 'text' ? kind : numberType;
  return {
    kind: 'literal',
    value: value as string | number,
    type: isWhole ? 'bigint' : type,
    nullable: false,
    operands: [],
  };
}

export function arithmeticStep(
  operator: '+' | '-' | '*' | '/',
  given: readonly Expression[],
  fail: Fail,
): Expression {
  const other = given.find((operand) => !isNumber(operand));
  if (other) fail(`"${operator}" takes numbers, and not ${other.type}.`);
  const type = operator === '/' ? 'float' : widest(given);
  const divisor = operator === '/' ? given[1] : undefined;
  const mayDivideByZero =
    divisor !== undefined && !(divisor.kind === 'literal' && Number(divisor.value) !== 0);
  const nullable = mayDivideByZero || given.some((operand) => operand.nullable);
  return {
    kind: 'arithmetic',
    operator,
    type,
    nullable,
    operands: given.map((operand) => converted(operand, type)),
  };
}

function coalesceStep(given: readonly Expression[], fail: Fail): Expression {
  const [{ type: first }] = given as [Expression];
  const differs = given.find(({ type }) => type !== first);
  if (differs && !given.every(isNumber) && !given.every(isText))
    fail(`coalesce cannot mix ${first} and ${differs.type}.`);
  const commonText = given.every(isText) ? 'text' : first;
  const type = given.every(isNumber) ? widest(given) : commonText;
  const operands = given.map((operand) => converted(operand, type));
  return { kind: 'coalesce', type, nullable: given.every(({ nullable }) => nullable), operands };
}

export function functionStep(name: string, given: readonly Expression[], fail: Fail): Expression {
  const [first] = given as [Expression];
  const asText = given.map((operand) => converted(operand, 'text'));
  if (name === 'coalesce') return coalesceStep(given, fail);
  if (name === 'length') {
    if (given.length > 1 || !isText(first)) fail('length takes one text.');
    return { kind: 'length', type: 'integer', nullable: first.nullable, operands: asText };
  }
  const other = given.find(({ type }) => !SPELT_ALIKE.includes(type));
  if (other) fail(`concat cannot take ${other.type}, which each database writes in its own way.`);
  return { kind: 'concat', type: 'text', nullable: false, operands: asText };
}

/** `operand` is undefined for a count. */
export function relatedStep(
  result: Aggregate | 'value',
  relation: RelationRef,
  operand: Expression | undefined,
  fail: Fail,
): Expression {
  const step = { kind: 'related', result, relation, where: ALWAYS } as const;
  if (!operand) return { ...step, type: 'integer', nullable: false, operands: [] };
  if (result === 'value') return { ...step, type: operand.type, nullable: true, operands: [operand] };
  const adds = result === 'sum' || result === 'avg';
  if (!(adds ? NUMBERS : ORDERED).includes(operand.type)) fail(`${result} cannot take ${operand.type}.`);
  const each = isText(operand) ? converted(operand, 'text') : operand;
  return {
    ...step,
    type: result === 'avg' ? 'float' : each.type,
    nullable: result !== 'sum',
    operands: [each],
  };
}

/** The expression as a value of the type that its field declares. */
export function asDeclared(expression: Expression, type: FieldType, fail: Fail): Expression {
  const fitsNumber =
    isNumber(expression) && NUMBERS.indexOf(type) >= Math.min(NUMBERS.indexOf(expression.type), 2);
  if (type === expression.type || fitsNumber) return converted(expression, type);
  if (isText(expression) && TEXTS.includes(type)) return converted(expression, 'text');
  return fail(`its value is ${expression.type}, and the field's type is ${type}.`);
}
