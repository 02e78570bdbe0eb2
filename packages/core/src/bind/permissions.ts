import { quote, Refusal } from '../errors/refusal.ts';
import { allows } from '../schema/allowed-operators.ts';
import type { Operator } from '../schema/definition.ts';
import type { Field } from '../schema/schema.ts';
import type { Test } from '../syntaxes/filter.ts';

const WORDS: Readonly<Record<Operator, string>> = {
  eq: 'compared with a value',
  in: 'compared with a list',
  lt: 'compared with <',
  lte: 'compared with <=',
  gt: 'compared with >',
  gte: 'compared with >=',
  exists: 'tested for a missing value',
  like: 'searched with a pattern',
  regex: 'searched with a regular expression',
  fuzzy: 'searched fuzzily',
  proximity: 'searched by proximity',
  bit: 'tested for a bit',
  near: 'searched by distance',
};

/** The operator that a test needs and the field lacks, if there is one. */
export function missingOperator(field: Field, test: Test, trusted: boolean): Operator | undefined {
  const { op } = test;
  const { type } = field.ref;
  // Most conditions are comparisons, on a field that allows whatever its type can do.
  const isComparison = op === 'match' || op === 'eq' || op === 'in' || (op === 'range' && type !== 'boolean');
  return isComparison && !field.operators && type !== 'json' && type !== 'geo'
    ? undefined
    : firstLacking(field, test, trusted);
}

function firstLacking(field: Field, test: Test, trusted: boolean): Operator | undefined {
  const lacking = (operator: Operator): Operator | undefined =>
    allows(field, operator, trusted) ? undefined : operator;
  switch (test.op) {
    case 'match':
    case 'eq':
    case 'in': {
      const operator = lacking(test.op === 'in' ? 'in' : 'eq');
      if (operator === undefined) return undefined;
      if (
        test.op === 'match' &&
        (field.contains ? !lacking('like') : test.values.length > 1 && !lacking('in'))
      ) {
        return undefined;
      }
      const [only, another] = test.values;
      return only?.form === 'null' && !another ? lacking('exists') : operator;
    }
    case 'range':
      if (!test.lower && !test.upper) return lacking('exists');
      return (
        (test.lower && lacking(test.includeLower ? 'gte' : 'gt')) ??
        (test.upper && lacking(test.includeUpper ? 'lte' : 'lt'))
      );
    case 'dots':
      return missingOperator(field, test.range, trusted);
    case 'wildcard':
      return lacking('like');
    case 'regex':
      return lacking(test.builtIn ? 'like' : 'regex');
    case 'compare':
      return lacking(test.comparison);
    default:
      return lacking(test.op);
  }
}

export function notAllowed(name: string, operator: Operator): Refusal {
  return new Refusal('operator_not_allowed', `${quote(name)} cannot be ${WORDS[operator]}.`);
}
