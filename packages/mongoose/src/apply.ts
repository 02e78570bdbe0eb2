import type { Query } from '@wherekit/core';
import { selectedFields, totalSort, unsupported } from '@wherekit/core/adapter';
import { noteApplied } from './applied.ts';
import { isComputed } from './derived/fields.ts';
import type { AnyQuery } from './internals.ts';
import { keysetMatch } from './keyset.ts';
import { modelLayout } from './model-layout.ts';
import { SealedFilter } from './sealed.ts';
import { itemMembers, itemPaths, otherNames, pathsSelected, selectPaths } from './selection.ts';
import { differsFromDefaultNullOrder, orderOf, type SortPath, storedSortPath } from './sort.ts';

/** Applies a search's sort, page and fields. A search from `parse` has none, and changes nothing. */
export function applyPage(query: AnyQuery, search: Query): void {
  const { cursor, limit, offset } = search;
  const sort = limit === undefined ? search.sort : totalSort(search.sort, search.schema);
  // The documents before a cursor are fetched backwards, and only `paginate` can turn them round again.
  if (cursor?.direction === 'before') throw unsupported('A cursor to the previous page', 'applySearch');
  // A `find` gives stored paths, and Mongoose would drop any other member from a document.
  const computed = search.fields && selectedFields(search).find(isComputed);
  if (computed) throw unsupported(`Selecting the computed field "${computed.name}"`, 'applySearch');
  const layout = modelLayout(query.model);
  const sortPaths = sort.map((key): SortPath => {
    const sortPath = storedSortPath(key, layout);
    if (sortPath && !differsFromDefaultNullOrder(key)) return sortPath;
    const end = key.nullsFirst ? 'first' : 'last';
    const nulls = sortPath ? ` with missing values ${end}` : '';
    throw unsupported(`Sorting by "${key.name}"${nulls}`, 'applySearch');
  });
  // MongoDB reads a limit of 0 as no limit, so an empty page needs a filter that matches nothing.
  const start = limit === 0 ? { $nor: [{}] } : cursor && keysetMatch(sortPaths, cursor, layout.bson);
  if (start) query.and([new SealedFilter({ $and: [start] }) as object]);
  if (sortPaths.length > 0)
    query.sort([...orderOf(sortPaths.map(({ path, key }) => [path, key.descending]))], { override: true });
  if (limit !== undefined) {
    query.skip(offset).limit(limit);
    noteApplied(query, { hasLimit: limit > 0, skips: offset > 0 });
  }
  const members = search.fields || limit !== undefined ? itemMembers(query, search) : undefined;
  if (!members) return;
  noteApplied(query, { names: otherNames(members), ownPaths: pathsSelected(query) });
  selectPaths(query, itemPaths(query, search));
}
