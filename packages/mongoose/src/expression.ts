// Conditions as aggregation expressions. These can say every condition, but seldom use an index.
import { QueryError } from '@wherekit/core';
import {
  type CompareCondition,
  type Condition,
  crossesArrays,
  type FieldRef,
  haversineLimit,
  type Point,
  type RelatedCondition,
  regexesFor,
  type ScalarCondition,
  shownName,
  unsupported,
} from '@wherekit/core/adapter';
import { isComputed } from './derived/fields.ts';
import { derivedStorage, derivedValue } from './derived/value.ts';
import { type ModelStorage, typeAlias } from './layout.ts';
import {
  all,
  arrayAt,
  type Expression,
  type ExpressionContext,
  embeddedLayout,
  hasType,
  ITEM,
  type Operand,
  operandOf,
  presence,
  storedOrNull,
} from './operands.ts';
import { boundsOf, bytesUnsupported, fitToStorage, valueExpression } from './values.ts';

export { arrayAt, type Expression, type ExpressionContext, embeddedLayout, hasType };

const RADIANS = Math.PI / 180;

const some = (tests: Expression[]): Expression =>
  tests.length === 1 ? (tests[0] as Expression) : { $or: tests };

/** `$and` may evaluate every operand, so only `$cond` keeps a value of the wrong type from raising an error. */
const guarded = (guards: Expression[], test: Expression): Expression => ({
  $cond: [all(guards), test, false],
});

/**
 * A field's value, stored or computed, or null where it is missing or of another type. The references of a computed
 * field have to be resolved first.
 */
export function valueOrNull(field: FieldRef, context: ExpressionContext): Expression {
  if (!isComputed(field)) return storedOrNull(field, context);
  try {
    return derivedValue(field.derived, context, toExpression);
  } catch (error) {
    // The refusal may name an internal field or relation that the value is made of.
    if (!(error instanceof QueryError)) throw error;
    throw unsupported(
      `The field "${shownName(field)}", which needs values that these documents do not hold,`,
      'MongoDB',
    );
  }
}

/** How the result of `valueOrNull` is held. */
export function storageOf(field: FieldRef, { layout }: Pick<ExpressionContext, 'layout'>): ModelStorage {
  return isComputed(field) ? derivedStorage(field.type) : layout.storedField(field).storage;
}

/** A test of a field. A computed value is worked out once, into the variable `name`. */
function withOperand(
  field: FieldRef,
  name: string,
  context: ExpressionContext,
  test: (operand: Operand) => Expression,
): Expression {
  if (!isComputed(field)) return test(operandOf(field, context));
  const path = `$$${name}`;
  const operand = { path, value: path, storage: storageOf(field, context), reachable: [] };
  return { $let: { vars: { [name]: valueOrNull(field, context) }, in: test(operand) } };
}

/** An array as it is, a missing value as an empty one, and any other value as an array of one. */
function asArray(value: string): Expression {
  return { $cond: [hasType(value, 'array'), value, { $cond: [hasType(value, 'missing'), [], [value]] }] };
}

export function elementsOf(field: FieldRef, context: ExpressionContext): Expression {
  const { value, reachable } = operandOf(field, context);
  if (!crossesArrays(field)) return arrayAt(value, reachable);
  const gathered = field.path.reduce<Expression>(
    (input, key) => {
      const found = { $cond: [hasType('$$this', 'object'), asArray(`$$this.${key}`), []] };
      return { $reduce: { input, initialValue: [], in: { $concatArrays: ['$$value', found] } } };
    },
    asArray(context.prefix + context.layout.storedField(field).column),
  );
  return { $cond: [all(reachable), arrayAt(value), gathered] };
}

export function lengthOf(field: FieldRef, context: ExpressionContext): Expression {
  return { $size: elementsOf(field, context) };
}

function countOf(input: Expression, cond: Expression): Expression {
  return { $size: { $filter: { input, as: 'item', cond } } };
}

function between(count: Expression, min: number, max: number | undefined): Expression {
  if (max === undefined) return { $gte: [count, min] };
  return {
    $let: { vars: { count }, in: { $and: [{ $gte: ['$$count', min] }, { $lte: ['$$count', max] }] } },
  };
}

/** Tests a bit with `$mod`, because `$bitAnd` needs MongoDB 6.3. A negative number leaves a negative remainder. */
function bitTest(value: string | object, position: number): Expression {
  if (position >= 63) return { $lt: [value, 0] };
  const bit = 1n << BigInt(position);
  const long = (whole: bigint): Expression => ({ $toLong: String(whole) });
  const low = position === 62 ? value : { $mod: [value, long(bit * 2n)] };
  const isSet = {
    $or: [{ $gte: [low, long(bit)] }, { $and: [{ $lt: [low, 0] }, { $gte: [low, long(-bit)] }] }],
  };
  return { $and: [{ $eq: [{ $mod: [value, 1] }, 0] }, isSet] };
}

function scalar(condition: ScalarCondition, operand: Operand, context: ExpressionContext): Expression {
  const { value, storage } = operand;
  const guards = presence(operand);
  if (condition.kind === 'exists') {
    if (condition.field.type === 'geo')
      return { $gte: [{ $size: arrayAt(`${operand.path}.coordinates`) }, 1] };
    if (condition.field.type !== 'json') return all(guards);
    if (condition.keyOnly) return all([...operand.reachable, { $ne: [{ $type: operand.path }, 'missing'] }]);
    return all([...operand.reachable, { $not: [{ $in: [{ $ifNull: [value, null] }, [null, []]] }] }]);
  }
  if (storage === 'binData') throw bytesUnsupported();
  if (condition.kind === 'bit') return guarded(guards, bitTest(value, condition.position));
  if (condition.kind === 'range' || (condition.kind === 'in' && !condition.ignoreCase)) {
    const test = fitToStorage({ ...condition, negated: false }, storage);
    const { bson } = context.layout;
    if (test.kind === 'constant') return test.value;
    const comparisons =
      test.kind === 'in'
        ? [{ $in: [value, test.values.map((each) => valueExpression(each, storage, bson))] }]
        : boundsOf(test).map(([operator, bound]) => ({
            [operator]: [value, valueExpression(bound, storage, bson)],
          }));
    return all([...guards, ...comparisons]);
  }
  const matches = regexesFor(condition, 'mongodb').map((regex) => ({
    $regexMatch: { input: value, regex: { $literal: regex }, options: 's' },
  }));
  return guarded(guards, some(matches));
}

function comparison({ field, operator, other }: CompareCondition, left: Operand, right: Operand): Expression {
  if (typeAlias(left.storage) !== typeAlias(right.storage)) {
    throw unsupported(
      `comparing "${shownName(field)}" with "${shownName(other)}", which is stored as another type,`,
      'MongoDB',
    );
  }
  // The double 0.1 is not the decimal 0.1, so a fraction that is held as a double is compared as one.
  const isDouble = ({ type }: FieldRef, { storage }: Operand): boolean =>
    storage === 'number' && (type === 'float' || type === 'decimal');
  const inDoubles = isDouble(field, left) || isDouble(other, right);
  const sides = [left, right].map(({ value, storage }) =>
    inDoubles && storage === 'decimal' ? { $toDouble: value } : value,
  );
  return guarded([...presence(left), ...presence(right)], { [`$${operator}`]: sides });
}

/** Core's `haversine` between a GeoJSON point and a centre, or null where there is no point. */
export function haversineExpression(field: FieldRef, center: Point, context: ExpressionContext): Expression {
  const coordinates = arrayAt(`${operandOf(field, context).path}.coordinates`);
  const squaredHalfSine = (degrees: string, from: number): Expression => ({
    $pow: [{ $sin: { $multiply: [{ $subtract: [degrees, from] }, RADIANS / 2] } }, 2],
  });
  const narrowing = [{ $cos: { $multiply: ['$$lat', RADIANS] } }, Math.cos(center.lat * RADIANS)];
  const haversine = {
    $add: [
      squaredHalfSine('$$lat', center.lat),
      { $multiply: [...narrowing, squaredHalfSine('$$lon', center.lon)] },
    ],
  };
  return {
    $let: {
      vars: { lon: { $arrayElemAt: [coordinates, 0] }, lat: { $arrayElemAt: [coordinates, 1] } },
      in: { $cond: [{ $and: [{ $isNumber: '$$lon' }, { $isNumber: '$$lat' }] }, haversine, null] },
    },
  };
}

export function relatedCount(
  condition: Pick<RelatedCondition, 'relation' | 'where'>,
  { layout, prefix }: ExpressionContext,
): Expression {
  const inner = embeddedLayout(condition, layout);
  const path = prefix + condition.relation.property;
  const meets = (document: string): Expression =>
    all([
      hasType(document, 'object'),
      toExpression(condition.where, { layout: inner, prefix: `${document}.` }),
    ]);
  return condition.relation.many ? countOf(arrayAt(path), meets(ITEM)) : { $cond: [meets(path), 1, 0] };
}

/** The condition as if it were not negated. */
function positiveExpression(condition: Condition, context: ExpressionContext): Expression {
  switch (condition.kind) {
    case 'constant':
      return condition.value;
    case 'and':
    case 'or':
      return { [`$${condition.kind}`]: condition.conditions.map((member) => toExpression(member, context)) };
    case 'atLeast': {
      const points = condition.conditions.map((member) => ({ $cond: [toExpression(member, context), 1, 0] }));
      return { $gte: [{ $add: points }, condition.count] };
    }
    case 'in':
    case 'range':
    case 'exists':
    case 'like':
    case 'regex':
    case 'fuzzy':
    case 'proximity':
    case 'bit':
      return withOperand(condition.field, 'tested', context, (operand) =>
        scalar(condition, operand, context),
      );
    case 'compare':
      return withOperand(condition.field, 'tested', context, (left) =>
        withOperand(condition.other, 'other', context, (right) => comparison(condition, left, right)),
      );
    case 'near': {
      const haversine = haversineExpression(condition.field, condition.center, context);
      return { $lte: [{ $ifNull: [haversine, Number.MAX_VALUE] }, haversineLimit(condition.meters)] };
    }
    case 'element':
      return {
        $gte: [countOf(elementsOf(condition.field, context), toExpression(condition.where, context)), 1],
      };
    case 'length':
      return between(lengthOf(condition.field, context), condition.min, condition.max);
    case 'related':
      return { $gte: [relatedCount(condition, context), 1] };
    case 'count':
      return between(relatedCount(condition, context), condition.min, condition.max);
  }
}

/** An expression that is true or false of every document, and raises no error on any. */
export function toExpression(condition: Condition, context: ExpressionContext): Expression {
  const expression = positiveExpression(condition, context);
  return 'negated' in condition && condition.negated ? { $not: [expression] } : expression;
}
