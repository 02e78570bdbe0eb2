// A where object has no arithmetic. So a test of a derived value is rewritten as tests of the fields and relations that
// it is made of, where those select exactly the same rows.

import { QueryError } from '@wherekit/core';
import {
  ALWAYS,
  allOf,
  anyOf,
  type Bound,
  type Condition,
  compareDecimals,
  type Expression,
  type FieldRef,
  foldCase,
  NEVER,
  negate,
  type RangeCondition,
  type ScalarCondition,
  shownName,
  type Value,
} from '@wherekit/core/adapter';
import { type Context, refusal } from '../context.ts';
import { nativeTypeOf } from '../dialects/native-type.ts';
import type { Filter } from '../filter.ts';
import { Decimal } from '../runtime.ts';
import { fieldOf, type Step } from './fields.ts';

type DerivedTest = Extract<Condition, { field: FieldRef }>;

/** The test of a value, whose `field` says only how its values are spelt. It is never negated. */
type Test = ScalarCondition;

const NUMBERS: readonly string[] = ['integer', 'bigint', 'decimal', 'float'];

export function isDerivedTest(condition: Condition): boolean {
  if (condition.kind === 'compare' && condition.other.derived) return true;
  return 'field' in condition && condition.field.derived !== undefined;
}

function refuse({ rules }: Context): never {
  throw refusal('A derived value', rules);
}

const digitsOf = (value: Value): string => new Decimal(String(value)).toFixed();
const presenceIn = ({ field }: Test): Test => ({ kind: 'exists', field, negated: false });

function between({ field }: Test, lower: Bound | undefined, upper: Bound | undefined): RangeCondition {
  return { kind: 'range', field, lower, upper, negated: false };
}

/** A list as one range for each of its values. */
function rangesOf(test: Test, context: Context): RangeCondition[] {
  if (test.kind === 'range') return [test];
  if (test.kind !== 'in') return refuse(context);
  return test.values.map((value) => between(test, { value, inclusive: true }, { value, inclusive: true }));
}

/** The first and last whole numbers of a range. */
function wholeEnds({ lower, upper }: RangeCondition): [bigint | undefined, bigint | undefined] {
  const floor = (value: Value): bigint => BigInt(new Decimal(String(value)).floor().toFixed());
  const ceiling = (value: Value): bigint => BigInt(new Decimal(String(value)).ceil().toFixed());
  return [
    lower && (lower.inclusive ? ceiling(lower.value) : floor(lower.value) + 1n),
    upper && (upper.inclusive ? floor(upper.value) : ceiling(upper.value) - 1n),
  ];
}

/** The test with only such values as a column of whole numbers can hold, as any other would be an error. */
function onWholeNumbers(test: Test, field: FieldRef, context: Context): Condition {
  const isNarrow = context.rules.numbers.rejectsLargeIntegers && !nativeTypeOf(field, context.rules)?.spans;
  const integerBits = isNarrow ? 31n : 53n;
  const most = 2n ** (field.type === 'integer' ? integerBits : 63n) - 1n;
  const spelt = (whole: bigint): Value => (field.type === 'integer' ? Number(whole) : String(whole));
  const bound = (whole: bigint): Bound => ({ value: spelt(whole), inclusive: true });
  const spans = rangesOf(test, context).flatMap((range) => {
    const [first = -most - 1n, last = most] = wholeEnds(range);
    const [from, to] = [first < -most ? -most - 1n : first, last > most ? most : last];
    return from > to ? [] : [[from, to] as const];
  });
  const [span] = spans;
  if (!span) return NEVER;
  if (test.kind === 'in') return { ...test, field, values: spans.map(([whole]) => spelt(whole)) };
  const [lower, upper] = [
    span[0] < -most ? undefined : bound(span[0]),
    span[1] === most ? undefined : bound(span[1]),
  ];
  return lower || upper ? { ...between(test, lower, upper), field } : { ...presenceIn(test), field };
}

function onField(test: Test, field: FieldRef, context: Context): Condition {
  if (test.kind === 'exists' || !NUMBERS.includes(field.type)) return { ...test, field };
  // A number in JSON is a float, whatever the schema says.
  if (field.path.length > 0 && field.type !== test.field.type) return refuse(context);
  const isWhole = field.path.length === 0 && (field.type === 'integer' || field.type === 'bigint');
  return isWhole ? onWholeNumbers(test, field, context) : { ...test, field };
}

function holdsOf(test: Test, { type, value }: Step<'literal'>, context: Context): boolean {
  if (test.kind === 'exists') return true;
  if (type === 'text') {
    if (test.kind !== 'in' || test.field.collation !== 'exact') return refuse(context);
    return test.values.includes(test.ignoreCase ? foldCase(String(value)) : value);
  }
  const isWithin = (bound: Bound | undefined, side: number): boolean => {
    const order = bound ? compareDecimals(digitsOf(value), digitsOf(bound.value)) * side : 1;
    return order > 0 || (order === 0 && bound?.inclusive === true);
  };
  return rangesOf(test, context).some(({ lower, upper }) => isWithin(lower, 1) && isWithin(upper, -1));
}

function onCount(test: Test, { relation, where }: Step<'related'>, context: Context): Condition {
  const counts = rangesOf(test, context).map((range): Condition => {
    const [first = 0n, last] = wholeEnds(range);
    const [min, max] = [Math.max(Number(first), 0), last === undefined ? undefined : Number(last)];
    return { kind: 'count', relation, where, min, max, negated: false };
  });
  return anyOf(counts);
}

function onRelated(test: Test, step: Step<'related'>, context: Context): Condition {
  const {
    relation,
    result,
    operands: [operand],
  } = step;
  if (!operand) return onCount(test, step, context);
  const some = (each: Test): Condition => {
    const where = allOf([step.where, rewritten(each, operand, { ...context, schema: relation.schema })]);
    return { kind: 'related', relation, where, negated: false };
  };
  if (result === 'value' || test.kind === 'exists') return some(test);
  // Texts that are equal in the database's order need not be the same.
  if (result === 'sum' || result === 'avg' || (step.type === 'text' && test.kind !== 'range'))
    return refuse(context);
  // The greatest value is in a range if some value reaches its start, and none passes its end.
  const past = (bound: Bound): Bound => ({ ...bound, inclusive: !bound.inclusive });
  const within = ({ lower, upper }: RangeCondition): Condition => {
    const reaches =
      result === 'max' ? lower && between(test, lower, undefined) : upper && between(test, undefined, upper);
    const passes =
      result === 'max'
        ? upper && between(test, past(upper), undefined)
        : lower && between(test, undefined, past(lower));
    return allOf([some(reaches ?? presenceIn(test)), passes ? negate(some(passes)) : ALWAYS]);
  };
  return anyOf(rangesOf(test, context).map(within));
}

/** The rows where an arithmetic step has a value. */
function hasResult(test: Test, { operator, operands }: Step<'arithmetic'>, context: Context): Condition {
  const present = operands.map((operand) => rewritten(test, operand, context));
  if (operator !== '/') return allOf(present);
  const [, converted] = operands as [Expression, Expression];
  const divisor = converted.kind === 'convert' ? (converted.operands[0] as Expression) : converted;
  const field = { ...test.field, type: divisor.type };
  const values = [divisor.type === 'integer' || divisor.type === 'float' ? 0 : '0'];
  const isZero = rewritten(
    { kind: 'in', field, values, ignoreCase: false, negated: false },
    divisor,
    context,
  );
  return allOf([...present, negate(isZero)]);
}

function rewritten(test: Test, step: Expression, context: Context): Condition {
  const isPresence = test.kind === 'exists';
  const first = step.operands[0] as Expression;
  if (isPresence && !step.nullable) return ALWAYS;
  switch (step.kind) {
    case 'stored':
    case 'sql':
      return onField(test, fieldOf(step, context.schema, context) ?? refuse(context), context);
    case 'literal':
      return holdsOf(test, step, context) ? ALWAYS : NEVER;
    case 'coalesce': {
      if (isPresence) return anyOf(step.operands.map((operand) => rewritten(test, operand, context)));
      const orElse = (rest: Condition, operand: Expression): Condition => {
        const isMissing = negate(rewritten(presenceIn(test), operand, context));
        return anyOf([rewritten(test, operand, context), allOf([isMissing, rest])]);
      };
      return step.operands.reduceRight(orElse, NEVER);
    }
    case 'related':
      return onRelated(test, step, context);
    case 'arithmetic':
      return isPresence ? hasResult(test, step, context) : refuse(context);
    default: {
      const keepsValue = step.kind === 'convert' && step.type === 'float' && first.type === 'integer';
      return isPresence || keepsValue ? rewritten(test, first, context) : refuse(context);
    }
  }
}

function storedSide(field: FieldRef, context: Context): FieldRef {
  const { derived } = field;
  if (!derived) return field;
  const held =
    derived.kind === 'stored' || derived.kind === 'sql'
      ? fieldOf(derived, context.schema, context)
      : undefined;
  return held?.path.length === 0 ? held : refuse(context);
}

function withStoredFields(test: DerivedTest, context: Context): Condition {
  const { field, negated } = test;
  if (test.kind === 'compare')
    return { ...test, field: storedSide(field, context), other: storedSide(test.other, context) };
  const positive = rewritten({ ...test, negated: false } as Test, field.derived as Expression, context);
  return negated ? negate(positive) : positive;
}

/** The filter of a condition for which `isDerivedTest` holds. */
export function derivedFilter(
  condition: Condition,
  context: Context,
  filterOf: (condition: Condition, context: Context) => Filter,
): Filter {
  const test = condition as DerivedTest;
  try {
    return filterOf(withStoredFields(test, context), context);
  } catch (error) {
    // The refusal may name an internal field or relation that the value is made of.
    if (!(error instanceof QueryError)) throw error;
    const name = shownName(test.kind === 'compare' && !test.field.derived ? test.other : test.field);
    throw refusal(`This test of "${name}", which is worked out for each row,`, context.rules);
  }
}
