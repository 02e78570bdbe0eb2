// A cursor holds a sort value in its field's spelling if that leads back to the same key. Otherwise it holds the text
// `kind:content`, which comes back from users and so is checked.
import {
  asValue,
  type FieldRef,
  foreignCursor,
  type SortKey,
  sortType,
  type Value,
} from '@wherekit/core/adapter';
import { DIGITS, isNumeric, type Key, searchedKey } from './keys.ts';

/** For a value that the schema requires, and a row lacks. NaN counts as missing. */
const MISSING = 'missing';

export function typeOf(key: SortKey): Pick<FieldRef, 'type' | 'path'> {
  return { type: sortType(key), path: [] };
}

/** A row's key as `finishPage` takes it. */
export function cursorValue(value: Key | undefined, key: SortKey): unknown {
  if (value === undefined) return key.nullable ? null : [MISSING];
  const spelled = asValue(value, sortType(key)) ?? undefined;
  return spelled !== undefined && searchedKey(typeOf(key), spelled) === value
    ? value
    : [`${typeof value}:${value}`];
}

function fromVerbatim(text: string, key: SortKey): Key | null {
  if (text === MISSING) return null;
  const field = typeOf(key);
  const content = text.slice(text.indexOf(':') + 1);
  const number = Number(content);
  const takesNumbers = isNumeric(field) || field.type === 'datetime';
  if (takesNumbers && text === `number:${number}` && !Number.isNaN(number)) return number;
  const takesText = isNumeric(field) ? DIGITS.test(content) : field.type !== 'boolean';
  if (takesText && text.startsWith('string:')) return content;
  throw foreignCursor();
}

/** The keys of the row that a cursor was made at, with null for a missing one. */
export function keysAt(
  { values, verbatim = [] }: { values: readonly (Value | null)[]; verbatim?: readonly boolean[] | undefined },
  sort: readonly SortKey[],
): (Key | null)[] {
  return values.map((value, index) => {
    const key = sort[index] as SortKey;
    if (value === null) return null;
    return verbatim[index] ? fromVerbatim(String(value), key) : searchedKey(typeOf(key), value);
  });
}
