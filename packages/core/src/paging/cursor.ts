import { Refusal } from '../errors/refusal.ts';
import type { Cursor, SortKey } from '../query/sort.ts';
import type { Schema } from '../schema/schema.ts';
import { asValue, sortType } from './cursor-values.ts';

// Version 1 is the base64url of the JSON [1, "after" or "before", values, check]. Users store cursors,
// so a later version must go on reading this one.
const VERSION = 1;

/** A cursor holds the sort's values, so a sort that is random or that uses a hidden field has none. */
export function allowsCursor(sort: readonly SortKey[], schema: Schema): boolean {
  return schema.key.length > 0 && sort.every((key) => key.kind !== 'random' && !key.hidden);
}

/** FNV-1a. It ties a cursor to its sort and catches damage. It is no signature: a forged cursor is just a place. */
function checkOf({ direction, values }: Cursor, sort: readonly SortKey[]): string {
  const order = sort.map(({ name, descending, nullable, nullsFirst }) => [
    name,
    descending,
    nullable && nullsFirst !== !descending,
  ]);
  const text = JSON.stringify([order, direction, values]);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function encodeCursor(cursor: Cursor, sort: readonly SortKey[]): string {
  const bytes = new TextEncoder().encode(
    JSON.stringify([VERSION, cursor.direction, cursor.values, checkOf(cursor, sort)]),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function contentsOf(text: string): unknown {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

export function decodeCursor(text: string, sort: readonly SortKey[], schema: Schema): Cursor | Refusal {
  if (!allowsCursor(sort, schema))
    return new Refusal('invalid_value', 'This sort cannot be paged by cursor. Use an offset.');
  const contents = contentsOf(text);
  const [version, direction, values, check] = Array.isArray(contents) ? contents : [];
  const fits = (key: SortKey, index: number): boolean => {
    const value: unknown = values[index];
    return value === null
      ? key.nullable
      : typeof value !== 'object' && asValue(value, sortType(key)) === value;
  };
  const isWhole =
    version === VERSION && (direction === 'after' || direction === 'before') && Array.isArray(values);
  if (
    isWhole &&
    values.length === sort.length &&
    sort.every(fits) &&
    check === checkOf({ direction, values }, sort)
  ) {
    return { direction, values };
  }
  return new Refusal(
    'invalid_value',
    'This cursor is damaged, or belongs to another sort. Start again from the first page.',
  );
}
