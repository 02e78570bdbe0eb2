import type { Value } from '../query/condition.ts';
import type { SortKey } from '../query/sort.ts';

/**
 * How a backend writes the tests that paging by cursor needs. `index` is the index of the sort key.
 *
 * @example
 * ```ts
 * const and: KeysetTerms<object>['and'] = (tests) => ({ $and: tests });
 * ```
 */
export interface KeysetTerms<Test> {
  /** False of a missing value. It must use the sort's own collation, not exact equality. */
  compare(index: number, operator: '<' | '<=' | '>' | '>=', value: Value): Test;
  isMissing(index: number, missing: boolean): Test;
  and(tests: Test[]): Test;
  or(tests: Test[]): Test;
}

/**
 * The rows that come strictly after these values in a sort, as `a >= x AND (a > x OR b > y)`: the first test can use
 * an index. Undefined where no row can.
 *
 * @example
 * ```ts
 * declare const terms: KeysetTerms<string>;
 * const { sort, after } = planPage(query);
 * const sql = after && keysetTest(sort, after, terms);
 * ```
 */
export function keysetTest<Test>(
  sort: readonly SortKey[],
  values: readonly (Value | null)[],
  terms: KeysetTerms<Test>,
  index = 0,
): Test | undefined {
  const [key, value] = [sort[index], values[index]];
  if (!key || value === undefined) return undefined;
  const onTie = keysetTest(sort, values, terms, index + 1);
  if (value === null) {
    if (!key.nullsFirst)
      return onTie === undefined ? undefined : terms.and([terms.isMissing(index, true), onTie]);
    return onTie === undefined
      ? terms.isMissing(index, false)
      : terms.or([terms.isMissing(index, false), onTie]);
  }
  const sign = key.descending ? '<' : '>';
  const beyond = terms.compare(index, sign, value);
  const present =
    onTie === undefined
      ? beyond
      : terms.and([terms.compare(index, `${sign}=`, value), terms.or([beyond, onTie])]);
  return key.nullable && !key.nullsFirst ? terms.or([present, terms.isMissing(index, true)]) : present;
}
