import { Refusal } from '../errors/refusal.ts';
import { decodeCursor } from '../paging/cursor.ts';
import type { SortKey } from '../query/sort.ts';
import type { Schema } from '../schema/schema.ts';
import type { ListRequest, NullOrder } from '../syntaxes/context.ts';
import { putsNullsFirst } from './sort.ts';

/**
 * A stored cursor may come from a sort by distance that placed a missing location like any other missing value. Its
 * walk goes on in that order, as a change midway would skip rows or repeat them.
 */
export function sortForCursor(
  sort: SortKey[],
  request: ListRequest,
  nulls: NullOrder,
  schema: Schema,
): SortKey[] {
  const text = request.cursor?.value;
  if (text === undefined || !sort.some(({ kind }) => kind === 'distance')) return sort;
  if (request.sort.some(({ value }) => value.center && value.nulls)) return sort;
  const earlier = sort.map((key) =>
    key.kind === 'distance' ? { ...key, nullsFirst: putsNullsFirst(nulls, key.descending) } : key,
  );
  return decodeCursor(text, earlier, schema) instanceof Refusal ? sort : earlier;
}
