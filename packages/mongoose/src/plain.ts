// A plain item has the stored values, but only as far as the model's own JSON shows the same.
import { type FieldRef, makeItem, type Projection } from '@wherekit/core/adapter';
import type { Raw } from './internals.ts';
import { isPlainObject } from './projection.ts';

/** The driver may give a binary UUID as a `Buffer`, and the JSON of Mongoose 8 has that buffer's JSON. */
export function uuidText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(uuidText);
  const bytes = isPlainObject(value) && value.type === 'Buffer' ? value.data : value;
  if (!(bytes instanceof Uint8Array) && !Array.isArray(bytes)) return value;
  return Buffer.from(bytes)
    .toString('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** `values` has one for each of the projection's fields. */
export function itemWith(projection: Projection, values: readonly unknown[]): Raw {
  return makeItem(projection, ({ type }, index) =>
    projection.isPlain && type === 'uuid' ? uuidText(values[index]) : values[index],
  );
}

/** The parts of some JSON that are also shown. It is undefined if there are none. */
function shownParts(stored: unknown, shown: unknown): unknown {
  if (Array.isArray(stored) && Array.isArray(shown) && stored.length === shown.length)
    return stored.map((each, index) => shownParts(each, shown[index]) ?? null);
  if (!isPlainObject(stored) || !isPlainObject(shown)) return stored === shown ? stored : undefined;
  const members = Object.entries(stored).map(([name, each]) => [name, shownParts(each, shown[name])]);
  return Object.fromEntries(members.filter(([, each]) => each !== undefined));
}

function ifShown(stored: unknown, shown: unknown, { type }: FieldRef): unknown {
  if (type === 'json') return shownParts(stored, shown);
  // A model that turns a Decimal128 or a Long into a number hides nothing, though it may lose digits.
  const hasDigits = type === 'decimal' || type === 'bigint';
  const textOf = (value: unknown): string =>
    JSON.stringify(value, (_, each) => (hasDigits && typeof each === 'string' ? Number(each) : each));
  return textOf(stored) === textOf(shown) ? stored : undefined;
}

/** A plain item, with null for each value that is not among those shown. A changed value may be a mask. */
export function withoutHidden(projection: Projection, item: Raw, shownValues: readonly unknown[]): Raw {
  const shown = itemWith(projection, shownValues);
  return makeItem({ ...projection, isPlain: false }, (field) =>
    ifShown(item[field.name], shown[field.name], field),
  );
}
