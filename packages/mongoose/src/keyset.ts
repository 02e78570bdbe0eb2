import { type Query, QueryError } from '@wherekit/core';
import { type FieldRef, sortType, type Value } from '@wherekit/core/adapter';
import { fromVerbatim, MISSING, storable } from './cursor-values.ts';
import { type Bson, typeAlias } from './layout.ts';
import type { Match } from './match.ts';
import { asStored, type SortPath } from './sort.ts';
import { boundsOf, fitToStorage } from './values.ts';

type Comparison = [operator: string, stored: unknown];

type Operators = Record<string, unknown>;

/** Where a page starts: a cursor's values, or those of its last keys. */
export type Start = Pick<NonNullable<Query['cursor']>, 'values' | 'verbatim'>;

/** How a key's values lie to the cursor's. A test of `after` holds of those that come later, and `tie` of its equals. */
interface Position {
  readonly after: Operators[];
  readonly tie: Operators | undefined;
}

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

/** The tests for the values that sort beyond one. MongoDB sorts NaN first, but finds it below no other number. */
function beyond({ storage }: SortPath, [operator, stored]: Comparison): Operators[] {
  const plain = { [operator]: stored };
  if (typeAlias(storage) !== 'number') return [plain];
  const isDescending = operator.startsWith('$lt');
  if (String(stored) === 'NaN') return isDescending ? [] : [{ $gte: -Infinity }];
  return isDescending ? [plain, { $eq: Number.NaN }] : [plain];
}

/** Whether the cursor's document lacks the value of its first key. */
export function startsAtMissing({ values: [value], verbatim }: Start): boolean {
  return value === null || (verbatim?.[0] === true && value === MISSING);
}

export function withoutFirst({ values, verbatim }: Start): Start {
  return { values: values.slice(1), ...(verbatim && { verbatim: verbatim.slice(1) }) };
}

/** The test for what sorts beyond the cursor's first value, which is not missing. */
function pastValue(sortPath: SortPath, { values, verbatim }: Start, bson: Bson | undefined): Comparison {
  const { key, form } = sortPath;
  const [operator, stored]: Comparison = verbatim?.[0]
    ? [key.descending ? '$lt' : '$gt', fromVerbatim(String(values[0]), sortPath, bson)]
    : fitted(sortPath, key.descending ? '<' : '>', values[0] as Value, bson);
  return [operator, form ? form.of(String(stored)) : stored];
}

/** A wider test than the cursor's, on its first key alone. */
export function notBefore(sortPath: SortPath, start: Start | undefined, bson: Bson | undefined): Match[] {
  if (!start || startsAtMissing(start)) return [];
  const [, stored] = pastValue(sortPath, start, bson);
  return [{ [sortPath.path]: { $not: { [sortPath.key.descending ? '$gt' : '$lt']: stored } } }];
}

function positionOf(sortPath: SortPath, start: Start, bson: Bson | undefined): Position {
  const { descending, nullable, nullsFirst } = asStored(sortPath);
  if (startsAtMissing(start)) return { after: nullsFirst ? [{ $ne: null }] : [], tie: { $eq: null } };
  const value = start.values[0] as Value;
  const [operator, stored] = pastValue(sortPath, start, bson);
  const missing = nullable && !nullsFirst ? [{ $eq: null }] : [];
  // No document ties with a value that is finer than the storage.
  const isHeld =
    start.verbatim?.[0] || fitted(sortPath, descending ? '<=' : '>=', value, bson)[0] !== operator;
  return {
    after: [...beyond(sortPath, [operator, stored]), ...missing],
    tie: isHeld ? { $eq: stored } : undefined,
  };
}

function stretchesAfter(
  [first, ...rest]: readonly SortPath[],
  start: Start,
  bson: Bson | undefined,
): Match[][] {
  if (!first || start.values.length === 0) return [];
  const { after, tie } = positionOf(first, start, bson);
  const later = stretchesAfter(rest, withoutFirst(start), bson);
  const tied = tie ? later.map((tests) => [{ [first.path]: tie }, ...tests]) : [];
  return [...tied, ...after.map((test) => [{ [first.path]: test }])];
}

/**
 * The documents strictly after a cursor's values, as `a = x AND b > y OR a > x`. Each alternative is one stretch of the
 * sort's index, so MongoDB starts in the middle of it, however many documents tie.
 */
export function keysetMatch(sortPaths: readonly SortPath[], start: Start, bson: Bson | undefined): Match {
  const stretches = stretchesAfter(sortPaths, start, bson).map((tests) => ({ $and: tests }));
  return stretches.length > 1 ? { $or: stretches } : (stretches[0] ?? { $nor: [{}] });
}
