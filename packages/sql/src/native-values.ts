import { QueryError } from '@wherekit/core';
import {
  type Bound,
  type InCondition,
  type RangeCondition,
  shownName,
  unsupported,
  type Value,
} from '@wherekit/core/adapter';
import type { DialectRules, Subject } from './dialects/dialect.ts';
import { and, compare, isNull, keyword, type Sql } from './tree.ts';

// The comparisons that a column's native type changes in the same way on every database.

/** The searched values without the spaces that a padded column would add to them. */
export function unpadded(condition: InCondition | RangeCondition): InCondition | RangeCondition {
  const trim = (value: Value): Value => {
    let end = String(value).length;
    while (String(value)[end - 1] === ' ') end--;
    return String(value).slice(0, end);
  };
  if (condition.kind === 'in') return { ...condition, values: condition.values.map(trim) };
  const bound = (given: Bound | undefined): Bound | undefined =>
    given && { ...given, value: trim(given.value) };
  return { ...condition, lower: bound(condition.lower), upper: bound(condition.upper) };
}

/** Whatever is not 0 is true. */
export function numberIs({ operand }: Subject, values: readonly Value[]): Sql {
  if (values.includes(true) && values.includes(false)) return isNull(operand, true);
  return compare(operand, values.includes(true) ? '<>' : '=', keyword('0'));
}

/** A range on a type whose text is not in its order, such as an interval. */
export function orderedRange({ field, native, column }: Subject, { lower, upper }: RangeCondition): Sql {
  const order = native?.order;
  if (!order?.bound || !column) throw unsupported(`A range on "${shownName(field)}"`, "its column's type");
  const test = ({ value }: Bound, operator: Parameters<DialectRules['bounded']>[1]): Sql => {
    const bound = order.bound?.(String(value));
    if (bound) return compare(order.of(column), operator, order.of(bound));
    const message = `A bound on "${shownName(field)}" is not one of its values. Write it as the items do.`;
    throw new QueryError([{ code: 'invalid_value', message }]);
  };
  return and([
    ...(lower ? [test(lower, lower.inclusive ? '>=' : '>')] : []),
    ...(upper ? [test(upper, upper.inclusive ? '<=' : '<')] : []),
  ]);
}
