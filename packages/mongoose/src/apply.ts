import type { Query } from '@wherekit/core';
import { unsupported } from '@wherekit/core/adapter';
import { noteApplied } from './applied.ts';
import type { AnyQuery } from './internals.ts';
import { keysetMatch } from './keyset.ts';
import { modelLayout } from './model-layout.ts';
import { SealedFilter } from './sealed.ts';
import { itemMembers, itemPaths, otherNames, pathsSelected, selectPaths } from './selection.ts';
import { hasOwnNullOrder, orderOf, type SortPlace, storedPlace } from './sort.ts';

/** All of a search but its filter. One from `parse` leaves the order, the page and the selection alone. */
export function applyPage(query: AnyQuery, search: Query): void {
  const { sort, cursor, limit, offset } = search;
  // The documents before a cursor are fetched backwards, and only `paginate` can turn them round again.
  if (cursor?.direction === 'before') throw unsupported('A cursor to the previous page', 'applySearch');
  const layout = modelLayout(query.model);
  const places = sort.map((key): SortPlace => {
    const place = storedPlace(key, layout);
    if (place && !hasOwnNullOrder(key)) return place;
    const nulls = place ? ` with missing values ${key.nullsFirst ? 'first' : 'last'}` : '';
    throw unsupported(`Sorting by "${key.name}"${nulls}`, 'applySearch');
  });
  // To MongoDB, a limit of 0 is none.
  const start = limit === 0 ? { $nor: [{}] } : cursor && keysetMatch(places, cursor.values, layout.bson);
  if (start) query.and([new SealedFilter({ $and: [start] }) as object]);
  if (places.length > 0)
    query.sort([...orderOf(places.map(({ path, key }) => [path, key.descending]))], { override: true });
  if (limit !== undefined) {
    query.skip(offset).limit(limit);
    noteApplied(query, { hasLimit: limit > 0, skips: offset > 0 });
  }
  const members = search.fields || limit !== undefined ? itemMembers(query, search) : undefined;
  if (!members) return;
  noteApplied(query, { names: otherNames(members), ownPaths: pathsSelected(query) });
  selectPaths(query, itemPaths(query, search));
}
