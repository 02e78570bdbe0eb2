import type { Query } from '@wherekit/core';
import {
  type Condition,
  haversine,
  haversineLimit,
  isFullText,
  withoutNamedFilters,
} from '@wherekit/core/adapter';
import { fullTextTest } from './full-text.ts';
import { scalarTest, twoFieldTest } from './leaves.ts';
import type { MemoryOptions } from './regex.ts';
import { elementsReader, pointReader, type RowTest, relatedReader } from './rows.ts';

/**
 * The query's filter as a function. Relations are read as nested objects and arrays.
 *
 * @example
 * ```ts
 * const cheap = rows.filter(toPredicate(parse('price:<100', products)));
 * ```
 */
export function toPredicate(query: Query, options: MemoryOptions = {}): (row: object) => boolean {
  return rowTest(query.where, options);
}

export function rowTest(condition: Condition, options: MemoryOptions): RowTest {
  if (condition.kind === 'in' && condition.field.conditionOf)
    return rowTest(withoutNamedFilters(condition), options);
  const test = positiveTest(condition, options);
  return 'negated' in condition && condition.negated ? (row) => !test(row) : test;
}

function positiveTest(condition: Condition, options: MemoryOptions): RowTest {
  switch (condition.kind) {
    case 'constant':
      return () => condition.value;
    case 'and':
    case 'or':
      return groupTest(
        condition.conditions.map((member) => rowTest(member, options)),
        condition.kind === 'or',
      );
    case 'atLeast': {
      const tests = condition.conditions.map((member) => rowTest(member, options));
      return (row) => tests.filter((test) => test(row)).length >= condition.count;
    }
    case 'compare':
      return twoFieldTest(condition, (where) => rowTest(where, options));
    case 'near': {
      const [read, limit] = [pointReader(condition.field), haversineLimit(condition.meters)];
      return (row) => {
        const point = read(row);
        return point !== undefined && haversine(point, condition.center) <= limit;
      };
    }
    case 'element':
    case 'related': {
      const read =
        condition.kind === 'element' ? elementsReader(condition.field) : relatedReader(condition.relation);
      const test = rowTest(condition.where, options);
      return (row) => read(row).some(test);
    }
    case 'length': {
      const read = elementsReader(condition.field);
      return (row) => isWithin(read(row).length, condition);
    }
    case 'count': {
      const [read, test] = [relatedReader(condition.relation), rowTest(condition.where, options)];
      return (row) => isWithin(read(row).filter(test).length, condition);
    }
    default:
      if (isFullText(condition)) return fullTextTest(condition);
      return scalarTest(condition, options, (where) => rowTest(where, options));
  }
}

/** A shallow tree of `&&` or `||`, which runs faster than a loop. */
function groupTest(tests: readonly RowTest[], isOr: boolean): RowTest {
  if (tests.length <= 1) return tests[0] ?? (() => !isOr);
  const [a, b] = tests as [RowTest, RowTest];
  if (tests.length === 2) return isOr ? (row) => a(row) || b(row) : (row) => a(row) && b(row);
  const half = Math.ceil(tests.length / 2) + 1;
  const [c, d] = [groupTest(tests.slice(2, half), isOr), groupTest(tests.slice(half), isOr)];
  return isOr ? (row) => a(row) || b(row) || c(row) || d(row) : (row) => a(row) && b(row) && c(row) && d(row);
}

function isWithin(count: number, { min, max = Infinity }: { min: number; max: number | undefined }): boolean {
  return count >= min && count <= max;
}
