import { QueryError } from '../errors/query-error.ts';
import { Refusal } from '../errors/refusal.ts';
import type { Value } from '../query/condition.ts';
import type { Cursor, SortKey } from '../query/sort.ts';
import type { Schema } from '../schema/schema.ts';
import { isAscii } from '../text/case.ts';
import { asValue, sortType } from './cursor-values.ts';
import { totalSort } from './tie-break.ts';

// A cursor is the base64url of the JSON [version, "after" or "before", values, check]. Users store cursors, so every
// version must go on opening. In version 2, a value may also be [text]: the database's own, which no type has a form
// for. A cursor is written in version 1 unless it has one of those.

const isVerbatim = (value: unknown): value is [string] =>
  Array.isArray(value) && value.length === 1 && typeof value[0] === 'string';
const versionOf = (values: readonly unknown[]): number => (values.some(isVerbatim) ? 2 : 1);

const DAMAGED = 'This cursor is damaged, or belongs to another sort. Start again from the first page.';

/**
 * For a cursor whose values this backend could not have given.
 *
 * @internal
 */
export function foreignCursor(): QueryError {
  return new QueryError([{ code: 'invalid_value', message: DAMAGED }]);
}

/** A cursor holds the sort's values, so a sort that is random or that uses a hidden field has none. */
export function allowsCursor(sort: readonly SortKey[], schema: Schema): boolean {
  return schema.key.length > 0 && sort.every((key) => key.kind !== 'random' && !key.hidden);
}

/**
 * An FNV-1a hash, which ties a cursor to its sort and catches damage. It is not a signature: a forged cursor only
 * starts the page at another row.
 */
function checksumOf({ direction, values }: Cursor, sort: readonly SortKey[]): string {
  const order = sort
    .slice(0, values.length)
    .map((key) => [
      key.name,
      key.descending,
      key.nullable && key.nullsFirst !== !key.descending,
      ...(key.kind === 'field' && key.field.order ? [key.field.order] : []),
      ...(key.meaning ? [key.meaning] : []),
    ]);
  const text = JSON.stringify([order, direction, values]);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function encodeCursor(cursor: Cursor, sort: readonly SortKey[]): string {
  const json = JSON.stringify([
    versionOf(cursor.values),
    cursor.direction,
    cursor.values,
    checksumOf(cursor, sort),
  ]);
  const base64 = btoa(
    isAscii(json)
      ? json
      : Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte)).join(''),
  );
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function contentsOf(text: string): unknown {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    if (isAscii(binary)) return JSON.parse(binary);
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

/** The first sort value in a cursor of our own making, as text. */
export function firstValueOf(cursor: string): string | undefined {
  return (contentsOf(cursor) as [number, string, (Value | null)[]])[2][0]?.toString();
}

function checkedValue(stored: unknown, key: SortKey): Value | null | undefined {
  if (isVerbatim(stored)) return stored[0];
  if (typeof stored === 'object') return stored === null && key.nullable ? null : undefined;
  const value = asValue(stored, sortType(key));
  return value === stored || (typeof stored === 'string' && isTemporal(key)) ? value : undefined;
}

function isTemporal(key: SortKey): boolean {
  return ['date', 'datetime', 'time'].includes(sortType(key));
}

/** The cursor at a row. Undefined where one of its values cannot be ordered, as NULL in a field that is not nullable. */
export function cursorAt(
  raw: readonly unknown[],
  direction: Cursor['direction'],
  given: readonly SortKey[],
  schema: Schema,
): string | undefined {
  // The fields after the key matter only among the rows that lack it.
  const lacksKey = given.some(
    ({ name }, index) => raw[index] === null && schema.key.some((field) => field.name === name),
  );
  const sort = lacksKey ? totalSort(given, schema) : given;
  const values = sort.map((key, index) => {
    const value = raw[index];
    return isVerbatim(value) || (typeof value === 'string' && isTemporal(key))
      ? value
      : asValue(value, sortType(key));
  });
  if (
    sort.some((key, index) => values[index] === undefined || checkedValue(values[index], key) === undefined)
  )
    return undefined;
  return encodeCursor({ direction, values: values as Cursor['values'] }, sort);
}

export function decodeCursor(text: string, given: readonly SortKey[], schema: Schema): Cursor | Refusal {
  if (!allowsCursor(given, schema))
    return new Refusal('invalid_value', 'This sort cannot be paged by cursor. Use an offset.');
  const contents = contentsOf(text);
  const [version, direction, stored, check] = Array.isArray(contents) ? contents : [];
  const sort = stored?.length === given.length ? given : totalSort(given, schema);
  const isWhole =
    (direction === 'after' || direction === 'before') &&
    Array.isArray(stored) &&
    stored.length === sort.length &&
    version === versionOf(stored);
  const values = isWhole ? sort.map((key, index) => checkedValue(stored[index], key)) : [undefined];
  if (values.includes(undefined) || check !== checksumOf({ direction, values: stored }, sort))
    return new Refusal('invalid_value', DAMAGED);
  const cursor: Cursor = { direction, values: values as Cursor['values'], stored };
  return version === 1 ? cursor : { ...cursor, verbatim: stored.map(isVerbatim) };
}
