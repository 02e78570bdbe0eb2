import {
  type CompareCondition,
  type ExistsCondition,
  foldAccents,
  foldCase,
  type InCondition,
  type RangeCondition,
  type ScalarCondition,
  textMatcher,
} from '@wherekit/core/adapter';
import { type TestOf, valueReader } from './derived.ts';
import { type Key, keyOrder, searchedKey, storedKey } from './keys.ts';
import { type MemoryOptions, regexMatcher } from './regex.ts';
import { pointReader, type RowTest } from './rows.ts';
import { shortcut } from './shortcuts.ts';

/** Tests one value. The caller applies `negated`. */
export function scalarTest(condition: ScalarCondition, options: MemoryOptions, testOf: TestOf): RowTest {
  const read = valueReader(condition.field, testOf);
  if (condition.kind === 'exists') return existsTest(condition, read);
  const toKey = storedKey(condition.field);
  const matches = keyTest(condition, options);
  const general: RowTest = (row) => {
    const key = toKey(read(row));
    return key !== undefined && matches(key);
  };
  return shortcut(condition, general) ?? general;
}

function keyTest(
  condition: Exclude<ScalarCondition, ExistsCondition>,
  options: MemoryOptions,
): (key: Key) => boolean {
  switch (condition.kind) {
    case 'in':
      return listTest(condition);
    case 'range':
      return rangeTest(condition);
    case 'like':
    case 'fuzzy':
    case 'proximity':
      return textMatcher(condition) as (key: Key) => boolean;
    case 'regex':
      // What was not written as a regex needs no regex engine.
      if (condition.origin) return keyTest(condition.origin, options);
      return regexMatcher(condition, options) as (key: Key) => boolean;
    case 'bit': {
      const position = BigInt(condition.position);
      return (key) => Number.isInteger(Number(key)) && ((BigInt(key) >> position) & 1n) === 1n;
    }
  }
}

function existsTest({ field, keyOnly }: ExistsCondition, read: (row: unknown) => unknown): RowTest {
  if (keyOnly) return (row) => read(row) !== undefined;
  if (field.type === 'geo') {
    const readPoint = pointReader(field);
    return (row) => readPoint(row) !== undefined;
  }
  const toKey = storedKey(field);
  if (field.type !== 'json') return (row) => toKey(read(row)) !== undefined;
  return (row) => {
    const value = read(row);
    return Array.isArray(value) ? value.length > 0 : value !== undefined && value !== null;
  };
}

function listTest({ field, values, ignoreCase }: InCondition): (key: Key) => boolean {
  if (ignoreCase && field.ignoreAccents) {
    const folds = new Set(values.map((value) => foldAccents(String(value))));
    return (key) => folds.has(foldAccents(key as string));
  }
  const keys = new Set(values.map((value) => searchedKey(field, value)));
  return ignoreCase ? (key) => keys.has(foldCase(key as string)) : (key) => keys.has(key);
}

function rangeTest({ field, lower, upper }: RangeCondition): (key: Key) => boolean {
  const compare = keyOrder(field);
  const low = lower && searchedKey(field, lower.value);
  const high = upper && searchedKey(field, upper.value);
  return (key) =>
    (low === undefined || (lower?.inclusive ? compare(key, low) >= 0 : compare(key, low) > 0)) &&
    (high === undefined || (upper?.inclusive ? compare(key, high) <= 0 : compare(key, high) < 0));
}

const ORDER_HOLDS: Readonly<Record<CompareCondition['operator'], (order: number) => boolean>> = {
  eq: (order) => order === 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
};

export function twoFieldTest({ field, operator, other }: CompareCondition, testOf: TestOf): RowTest {
  const [readLeft, readRight] = [valueReader(field, testOf), valueReader(other, testOf)];
  const [leftKey, rightKey] = [storedKey(field), storedKey(other)];
  const [compare, holds] = [keyOrder(field), ORDER_HOLDS[operator]];
  return (row) => {
    const left = leftKey(readLeft(row));
    const right = rightKey(readRight(row));
    return left !== undefined && right !== undefined && holds(compare(left, right));
  };
}
