import type { Query } from '@wherekit/core';
import type { Condition, FieldRef, SortKey } from '@wherekit/core/adapter';
import type { Layout } from './merging.ts';

const NEED_A_VALUE: readonly Condition['kind'][] = ['in', 'range', 'exists', 'like', 'regex', 'bit'];

function needsValue(condition: Condition, field: FieldRef): boolean {
  if (condition.kind === 'and') return condition.conditions.some((each) => needsValue(each, field));
  if (condition.kind === 'or') return condition.conditions.every((each) => needsValue(each, field));
  const isTest = 'field' in condition && !condition.negated && NEED_A_VALUE.includes(condition.kind);
  return isTest && condition.field.name === field.name;
}

/** The sort, with no place for missing values in the columns where the filter lets none through. */
export function withoutFilteredNulls(
  sort: readonly SortKey[],
  { where }: Query,
  layout: Layout | undefined,
): readonly SortKey[] {
  // An outer join may bring missing values back, if the filter is inside a subquery.
  if (layout?.main.needsFilter === false) return sort;
  return sort.map((key) => {
    const isColumn = key.kind === 'field' && key.via.length === 0 && key.field.path.length === 0;
    return isColumn && key.nullable && needsValue(where, key.field) ? { ...key, nullable: false } : key;
  });
}
