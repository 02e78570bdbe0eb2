import { QueryError } from '@wherekit/core';
import { asValue, type FieldRef, keysetTest, sortType, type Value } from '@wherekit/core/adapter';
import type { Bson } from './layout.ts';
import type { Match } from './match.ts';
import type { SortPlace } from './sort.ts';
import { boundsOf, bsonValue, fitted } from './values.ts';

/** Undefined where the storage cannot hold the value. */
function storable(value: Value, { storage }: SortPlace, bson: Bson | undefined): unknown {
  try {
    const stored = bsonValue(value, storage, bson);
    return stored instanceof Date && Number.isNaN(stored.getTime()) ? undefined : stored;
  } catch {
    return undefined;
  }
}

function comparison(place: SortPlace, operator: string, value: Value, bson: Bson | undefined): Match {
  const bound = { value, inclusive: operator.endsWith('=') };
  const [lower, upper] = operator.startsWith('>') ? [bound, undefined] : [undefined, bound];
  const field = { type: sortType(place.key) } as FieldRef;
  const range = fitted({ kind: 'range', field, lower, upper, negated: false }, place.storage);
  const [fittedOperator, fittedValue] = (range.kind === 'range' && boundsOf(range)[0]) || ['', value];
  const stored = storable(fittedValue, place, bson);
  if (stored !== undefined) return { [place.path]: { [fittedOperator]: stored } };
  const message = `The page cannot start at this value of "${place.key.name}". Start again from the first page.`;
  throw new QueryError([{ code: 'invalid_value', message }]);
}

/** The documents strictly after a cursor's values. */
export function keysetMatch(
  places: readonly SortPlace[],
  values: readonly (Value | null)[],
  bson: Bson | undefined,
): Match {
  const placeAt = (index: number): SortPlace => places[index] as SortPlace;
  const test = keysetTest<Match>(
    places.map(({ key }) => key),
    values,
    {
      compare: (index, operator, value) => comparison(placeAt(index), operator, value, bson),
      isMissing: (index, missing) => ({ [placeAt(index).path]: { [missing ? '$eq' : '$ne']: null } }),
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

/** Whether a cursor would lead back to this very value. A `date` field's time of day, say, would be lost. */
export function fitsCursor(stored: unknown, place: SortPlace, bson: Bson | undefined): boolean {
  const value = asValue(stored, sortType(place.key));
  if (value === null || value === undefined) return value === null;
  const again = storable(value, place, bson);
  return again !== undefined && spellingOf(again) === spellingOf(stored);
}
