// The query operators, from the manual. mingo's own differ on arrays, null, Long, Decimal128 and $geoWithin.
import { BSONRegExp, type Document } from 'bson';
import {
  COMPARISONS,
  compare,
  isDocument,
  isNumeric,
  isTypeName,
  rankOf,
  toInteger,
  typeOf,
} from './order.ts';
import { valuesAt } from './paths.ts';
import { Refusal } from './refusal.ts';
import { regexOf } from './regex.ts';
import { withinSphere } from './sphere.ts';

type Test = (value: unknown) => boolean;
/** Tests what a path reaches. With `expand`, an array at its end stands for its elements too. */
type PathTest = (values: unknown[], expand: boolean) => boolean;
/** Whether an aggregation expression is true of a document. */
export type Evaluator = (document: unknown, expression: unknown) => boolean;

const LOGICAL = ['$and', '$or', '$nor'];

const isOperators = (value: unknown): value is Document =>
  isDocument(value) && Object.keys(value)[0]?.startsWith('$') === true;

const someValue =
  (test: Test): PathTest =>
  (values, expand) =>
    values.some((value) => test(value) || (expand && Array.isArray(value) && value.some(test)));

const not =
  (test: PathTest): PathTest =>
  (values, expand) =>
    !test(values, expand);

function comparing(operator: keyof typeof COMPARISONS, operand: unknown): Test {
  const rank = rankOf(operand);
  // NaN sorts as the smallest number, but in a filter it is neither below nor above another.
  const isNan = (value: unknown): boolean => isNumeric(value) && String(value) === 'NaN';
  return (value) =>
    rankOf(value ?? null) === rank &&
    isNan(value) === isNan(operand) &&
    COMPARISONS[operator](compare(value ?? null, operand));
}

function matching(regex: RegExp): Test {
  return (value) => typeof value === 'string' && regex.test(value);
}

function equalOrMatching(operand: unknown): Test {
  return operand instanceof BSONRegExp ? matching(regexOf(operand)) : comparing('$eq', operand);
}

function listOf(operator: string, operand: unknown): Test[] {
  if (!Array.isArray(operand)) throw new Refusal(`${operator} needs an array`);
  if (operand.some(isOperators)) throw new Refusal(`cannot nest $ under ${operator}`);
  return operand.map(equalOrMatching);
}

function ofType(operand: unknown): Test {
  const names = [operand].flat();
  const unknown = names.find((name) => name !== 'number' && !isTypeName(name));
  if (unknown !== undefined) throw new Refusal(`Unknown type name alias: ${unknown}`);
  return (value) => names.includes(typeOf(value)) || (names.includes('number') && isNumeric(value));
}

function withBits(positions: unknown): Test {
  if (!Array.isArray(positions) || !positions.every((bit) => Number.isInteger(bit) && bit >= 0)) {
    throw new Refusal('$bitsAllSet needs an array of positions on this server');
  }
  return (value) => {
    const bits = toInteger(value);
    return bits !== undefined && positions.every((position) => (bits >> BigInt(position)) & 1n);
  };
}

function elementTest(operand: unknown): Test {
  if (!isDocument(operand)) throw new Refusal('$elemMatch needs an Object');
  if (isOperators(operand) && ![...LOGICAL, '$expr'].includes(Object.keys(operand)[0] as string)) {
    const test = operatorsTest(operand);
    return (element) => test([element], false);
  }
  const test = compileFilter(operand, undefined);
  return (element) => (Array.isArray(element) ? test({ ...element }) : isDocument(element) && test(element));
}

function operatorTest(operator: string, operand: unknown, siblings: Document): PathTest {
  switch (operator) {
    case '$eq':
    case '$lt':
    case '$lte':
    case '$gt':
    case '$gte':
      return someValue(comparing(operator, operand));
    case '$ne':
      return not(someValue(comparing('$eq', operand)));
    case '$in':
    case '$nin': {
      const tests = listOf(operator, operand);
      const test = someValue((value) => tests.some((one) => one(value)));
      return operator === '$in' ? test : not(test);
    }
    case '$all': {
      const tests = listOf(operator, operand).map(someValue);
      return (values, expand) => tests.length > 0 && tests.every((test) => test(values, expand));
    }
    case '$exists':
      return (values) => values.some((value) => value !== undefined) === Boolean(operand);
    case '$type':
      return someValue(ofType(operand));
    case '$regex':
      return someValue(matching(regexOf(operand, siblings.$options)));
    case '$options':
      if (!('$regex' in siblings)) throw new Refusal('$options needs a $regex');
      return () => true;
    case '$bitsAllSet':
      return someValue(withBits(operand));
    case '$geoWithin':
      return someValue(withinSphere(operand as Document));
    case '$size':
      if (typeof operand !== 'number' || (operand | 0) !== operand || operand < 0) {
        throw new Refusal('$size needs a whole number that is not negative');
      }
      return (values) => values.some((value) => Array.isArray(value) && value.length === operand);
    case '$elemMatch': {
      const test = elementTest(operand);
      return (values) => values.some((value) => Array.isArray(value) && value.some(test));
    }
    case '$not':
      if (operand instanceof BSONRegExp) return not(someValue(matching(regexOf(operand))));
      if (!isOperators(operand)) throw new Refusal('$not needs a regex or a document of operators');
      return not(operatorsTest(operand));
    default:
      throw new Refusal(`unknown operator: ${operator}`);
  }
}

function operatorsTest(operators: Document): PathTest {
  const tests = Object.entries(operators).map(([name, operand]) => operatorTest(name, operand, operators));
  return (values, expand) => tests.every((test) => test(values, expand));
}

function clauseTest(key: string, operand: unknown, evaluate: Evaluator | undefined): Test {
  if (LOGICAL.includes(key)) {
    if (!Array.isArray(operand) || operand.length === 0 || !operand.every(isDocument)) {
      throw new Refusal(`${key} must be a nonempty array of objects`);
    }
    const tests = operand.map((filter) => compileFilter(filter, evaluate));
    if (key === '$and') return (document) => tests.every((test) => test(document));
    return (document) => tests.some((test) => test(document)) === (key === '$or');
  }
  if (key === '$expr') {
    if (!evaluate) throw new Refusal('$expr can only be applied to the top-level document');
    return (document) => evaluate(document, operand);
  }
  if (key === '$comment') return () => true;
  if (key.startsWith('$')) throw new Refusal(`unknown top level operator: ${key}`);
  const keys = key.split('.');
  const test = isOperators(operand) ? operatorsTest(operand) : someValue(equalOrMatching(operand));
  return (document) => test(valuesAt(document, keys), true);
}

/** Checks a whole filter at once, as MongoDB does, and returns its test. `$expr` needs `evaluate`. */
export function compileFilter(filter: Document, evaluate: Evaluator | undefined): Test {
  const tests = Object.entries(filter).map(([key, operand]) => clauseTest(key, operand, evaluate));
  return (document) => tests.every((test) => test(document));
}
