// A derived value as an aggregation expression. It is null where the value is missing.
import type { Condition, FieldRef, Expression as Step } from '@wherekit/core/adapter';
import { dateAsText } from '../date-text.ts';
import type { ModelStorage } from '../layout.ts';
import {
  all,
  arrayAt,
  type Expression,
  type ExpressionContext,
  embeddedLayout,
  hasType,
  ITEM,
  operandOf,
  storedOrNull,
} from '../operands.ts';
import { bytesUnsupported } from '../values.ts';
import { combined, termOf } from './aggregates.ts';
import { datePart } from './date-parts.ts';
import type { RelatedStep } from './fields.ts';
import {
  asDecimal,
  asDouble,
  decimalText,
  inMillionths,
  isNumber,
  numberOrNull,
  quotient,
  unlessNull,
} from './numbers.ts';

/** Makes the test of a relation's scope. */
export type TestOf = (where: Condition, context: ExpressionContext) => Expression;

/** A step through a reference, whose related documents have been read or looked up. */
export type ResolvedStep = RelatedStep & { readonly valueIn: (context: ExpressionContext) => Expression };

type ArithmeticStep = Extract<Step, { kind: 'arithmetic' }>;

const OPERATORS = { '+': '$add', '-': '$subtract', '*': '$multiply' } as const;

const isExact = (type: Step['type']): boolean =>
  type === 'integer' || type === 'bigint' || type === 'decimal';

/** A derived value is held in one way for each type, however its operands are stored. An id is its text. */
export function derivedStorage(type: Step['type']): ModelStorage {
  if (isExact(type)) return 'decimal';
  if (type === 'float') return 'number';
  if (type === 'boolean') return 'bool';
  return type === 'date' || type === 'datetime' ? 'date' : 'string';
}

function storedValue(field: FieldRef, context: ExpressionContext): Expression {
  const { type, path } = field;
  const { value: held, storage, reachable } = operandOf(field, context);
  if (isExact(type) || type === 'float') {
    const number = { $cond: [all([...reachable, isNumber(held)]), held, null] };
    if (type === 'float') return asDouble(number);
    // A number in JSON may have a fraction, whatever the schema says.
    return type === 'decimal' || path.length > 0 ? asDecimal(number) : number;
  }
  const value = storedOrNull(field, context);
  if (storage === 'objectId' || storage === 'uuid') return { $toString: value };
  if (storage === 'binData') throw bytesUnsupported();
  if (derivedStorage(type) !== 'date' || storage === 'date') return value;
  return { $convert: { input: value, to: 'date', onError: null } };
}

function literal({ type, value }: Extract<Step, { kind: 'literal' }>): Expression {
  return isExact(type) ? { $toDecimal: String(value) } : { $literal: value };
}

function converted({ type }: Step, from: Step['type'], value: Expression): Expression {
  if (type === 'float') return asDouble(value);
  if (type !== 'text') return inMillionths(value);
  if (isExact(from)) return decimalText(asDecimal(value));
  if (from !== 'date') return value;
  return unlessNull(value, (date) => ({ $substrCP: [dateAsText(date, 'datetime'), 0, 10] }));
}

/** The result may be NaN, which passes through further arithmetic as a missing value does. */
function calculated(step: ArithmeticStep, valueFor: (operand: Step) => Expression): Expression {
  const inDoubles = step.type === 'float';
  const [left, right] = step.operands.map((operand) => {
    if (operand.kind === 'arithmetic') return calculated(operand, valueFor);
    return inDoubles || operand.kind === 'literal' ? valueFor(operand) : asDecimal(valueFor(operand));
  });
  if (step.operator === '/') return quotient(left, right);
  const result = { [OPERATORS[step.operator]]: [left, right] };
  // MongoDB would otherwise merge nested sums, and round them in another order.
  return inDoubles ? { $toDouble: result } : result;
}

function overEmbedded(step: RelatedStep, { layout, prefix }: ExpressionContext, testOf: TestOf): Expression {
  const {
    relation,
    where,
    operands: [operand],
  } = step;
  const inside = { layout: embeddedLayout(step, layout), prefix: `${ITEM}.` };
  const path = prefix + relation.property;
  const cond = { $cond: [hasType(ITEM, 'object'), testOf(where, inside), false] };
  const documents = { $filter: { input: relation.many ? arrayAt(path) : [path], as: 'item', cond } };
  if (!operand) return { $size: documents };
  const term = termOf(step, derivedValue(operand, inside, testOf));
  const count = { $size: { $filter: { input: '$$terms', cond: { $isNumber: '$$this' } } } };
  return {
    $let: {
      vars: { terms: { $map: { input: documents, as: 'item', in: term } } },
      in: combined(step, '$$terms', count),
    },
  };
}

function aggregated(
  step: RelatedStep | ResolvedStep,
  context: ExpressionContext,
  testOf: TestOf,
): Expression {
  const value = 'valueIn' in step ? step.valueIn(context) : overEmbedded(step, context, testOf);
  // Infinities of both signs add up to NaN. The sum of no values is an int, whose arithmetic would be in longs.
  return step.type === 'float' ? numberOrNull(asDouble(value)) : value;
}

/** The step's value for the document of `context`, held as `derivedStorage` says. */
export function derivedValue(step: Step, context: ExpressionContext, testOf: TestOf): Expression {
  const valueFor = (operand: Step): Expression => derivedValue(operand, context, testOf);
  const first = step.operands[0] as Step;
  switch (step.kind) {
    case 'stored':
      return storedValue(step.field, context);
    case 'sql':
      return storedValue({ ...step.stored, derived: step }, context);
    case 'literal':
      return literal(step);
    case 'arithmetic': {
      const result = calculated(step, valueFor);
      // Adding 0 turns a decimal -0 into 0.
      return numberOrNull(step.type === 'float' ? result : { $add: [result, 0] });
    }
    case 'convert':
      return converted(step, first.type, valueFor(first));
    case 'concat':
      return { $concat: step.operands.map((operand) => ({ $ifNull: [valueFor(operand), ''] })) };
    case 'coalesce':
      // Before MongoDB 5.0, `$ifNull` takes only two values.
      return step.operands.map(valueFor).reduceRight((rest, value) => ({ $ifNull: [value, rest] }));
    case 'length':
      return unlessNull(valueFor(first), (text) => ({ $strLenCP: text }));
    case 'part':
      return datePart(valueFor(first), step.part, first.type === 'date' ? 'UTC' : step.timeZone);
    case 'related':
      return aggregated(step, context, testOf);
  }
}
