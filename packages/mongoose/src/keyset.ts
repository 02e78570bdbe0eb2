import { QueryError } from '@wherekit/core';
import { asValue, type FieldRef, keysetTest, sortType, type Value } from '@wherekit/core/adapter';
import type { Bson } from './layout.ts';
import type { Match } from './match.ts';
import type { SortPath } from './sort.ts';
import { boundsOf, bsonValue, fitToStorage } from './values.ts';

/** Undefined where the storage cannot hold the value. */
function storable(value: Value, { storage }: SortPath, bson: Bson | undefined): unknown {
  try {
    const stored = bsonValue(value, storage, bson);
    return stored instanceof Date && Number.isNaN(stored.getTime()) ? undefined : stored;
  } catch {
    return undefined;
  }
}

function comparison(sortPath: SortPath, operator: string, value: Value, bson: Bson | undefined): Match {
  const bound = { value, inclusive: operator.endsWith('=') };
  const [lower, upper] = operator.startsWith('>') ? [bound, undefined] : [undefined, bound];
  const field = { type: sortType(sortPath.key) } as FieldRef;
  const range = fitToStorage({ kind: 'range', field, lower, upper, negated: false }, sortPath.storage);
  const [fittedOperator, fittedValue] = (range.kind === 'range' && boundsOf(range)[0]) || ['', value];
  const stored = storable(fittedValue, sortPath, bson);
  if (stored !== undefined) return { [sortPath.path]: { [fittedOperator]: stored } };
  const message = `The page cannot start at this value of "${sortPath.key.name}". Start again from the first page.`;
  throw new QueryError([{ code: 'invalid_value', message }]);
}

/** The documents strictly after a cursor's values. */
export function keysetMatch(
  sortPaths: readonly SortPath[],
  values: readonly (Value | null)[],
  bson: Bson | undefined,
): Match {
  const sortPathAt = (index: number): SortPath => sortPaths[index] as SortPath;
  const test = keysetTest<Match>(
    sortPaths.map(({ key }) => key),
    values,
    {
      compare: (index, operator, value) => comparison(sortPathAt(index), operator, value, bson),
      isMissing: (index, missing) => ({ [sortPathAt(index).path]: { [missing ? '$eq' : '$ne']: null } }),
      and: (tests) => ({ $and: tests }),
      or: (tests) => ({ $or: tests }),
    },
  );
  return test ?? { $nor: [{}] };
}

const isNumeric = (value: unknown): boolean =>
  ['number', 'bigint'].includes(typeof value) ||
  /^(Long|Decimal128|Double|Int32)$/.test(String((value as { _bsontype?: string })._bsontype));

function spellingOf(value: unknown): unknown {
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (!isNumeric(value)) return `${typeof value} ${value}`;
  return asValue(Number.isInteger(value) ? BigInt(value as number) : value, 'decimal');
}

/** Whether a cursor can hold this value exactly. For example, it would lose the time of day in a `date` field. */
export function fitsCursor(stored: unknown, sortPath: SortPath, bson: Bson | undefined): boolean {
  const value = asValue(stored, sortType(sortPath.key));
  if (value === null || value === undefined) return value === null;
  const again = storable(value, sortPath, bson);
  return again !== undefined && spellingOf(again) === spellingOf(stored);
}
