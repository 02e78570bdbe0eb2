import { type Query, QueryError } from '@wherekit/core';
import { type FieldRef, keysetTest, type SortKey, sortType, type Value } from '@wherekit/core/adapter';
import { fromVerbatim, MISSING, storable } from './cursor-values.ts';
import { type Bson, typeAlias } from './layout.ts';
import type { Match } from './match.ts';
import type { SortPath } from './sort.ts';
import { boundsOf, fitToStorage } from './values.ts';

type Comparison = [operator: string, stored: unknown];

const OPERATORS = { '<': '$lt', '<=': '$lte', '>': '$gt', '>=': '$gte' };

function fitted(sortPath: SortPath, operator: string, value: Value, bson: Bson | undefined): Comparison {
  const bound = { value, inclusive: operator.endsWith('=') };
  const [lower, upper] = operator.startsWith('>') ? [bound, undefined] : [undefined, bound];
  const field = { type: sortType(sortPath.key) } as FieldRef;
  const range = fitToStorage({ kind: 'range', field, lower, upper, negated: false }, sortPath.storage);
  const [fittedOperator, fittedValue] = (range.kind === 'range' && boundsOf(range)[0]) || ['', value];
  const stored = storable(fittedValue, sortPath, bson);
  if (stored !== undefined) return [fittedOperator, stored];
  const message = `The page cannot start at this value of "${sortPath.key.name}". Start again from the first page.`;
  throw new QueryError([{ code: 'invalid_value', message }]);
}

/** MongoDB sorts NaN as the smallest number, but its query operators find NaN neither below nor above another. */
function inSortOrder({ path, storage }: SortPath, [operator, stored]: Comparison): Match {
  const plain = { [path]: { [operator]: stored } };
  if (typeAlias(storage) !== 'number') return plain;
  const isNan = String(stored) === 'NaN';
  const nan = { [path]: { $eq: Number.NaN } };
  if (operator.startsWith('$lt')) return isNan ? plain : { $or: [plain, nan] };
  if (!isNan) return plain;
  const others = { [path]: { $gte: -Infinity } };
  return operator === '$gt' ? others : { $or: [nan, others] };
}

/** MongoDB does not enforce `required`, so a document may lack any value but its `_id`. */
function asStored({ key, path }: SortPath): SortKey {
  if (key.nullable || key.kind !== 'field' || path === '_id') return key;
  return { ...key, nullable: true, nullsFirst: !key.descending };
}

/** The documents strictly after a cursor's values. */
export function keysetMatch(
  sortPaths: readonly SortPath[],
  { values, verbatim = [] }: NonNullable<Query['cursor']>,
  bson: Bson | undefined,
): Match {
  const sortPathAt = (index: number): SortPath => sortPaths[index] as SortPath;
  const test = keysetTest<Match>(
    sortPaths.map(asStored),
    values.map((value, index) => (verbatim[index] && value === MISSING ? null : value)),
    {
      compare(index, operator, value) {
        const sortPath = sortPathAt(index);
        const comparison: Comparison = verbatim[index]
          ? [OPERATORS[operator], fromVerbatim(String(value), sortPath, bson)]
          : fitted(sortPath, operator, value, bson);
        return inSortOrder(sortPath, comparison);
      },
      isMissing: (index, missing) => ({ [sortPathAt(index).path]: { [missing ? '$eq' : '$ne']: null } }),
      and: (tests) => ({ $and: tests }),
      or: (tests) => ({ $or: tests }),
    },
  );
  return test ?? { $nor: [{}] };
}
