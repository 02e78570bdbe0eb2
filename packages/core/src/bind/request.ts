import type { Query } from '../query/query.ts';
import type { Schema } from '../schema/schema.ts';
import type { ListRequest, NullOrder } from '../syntaxes/context.ts';
import { EVERYTHING, joined } from '../syntaxes/filter.ts';
import type { Binding } from './binding.ts';
import { sortForCursor } from './cursor-sort.ts';
import { defaultSortOf } from './default-sort.ts';
import { bindFacets } from './facets.ts';
import { bindPageStart } from './page-start.ts';
import { bindQuery } from './query.ts';
import type { Scopes } from './scopes.ts';
import { bindSelection } from './selection.ts';
import { bindSort } from './sort.ts';

/** A query that is still being filled in, which is cheaper than copying it at each step. */
type QueryDraft<S extends Schema> = { -readonly [Key in keyof Query<S>]: Query<S>[Key] };

/** Checks a whole list request. Faults go to the report. */
export function bindRequest<S extends Schema>(
  request: ListRequest,
  binding: Binding,
  scopes: Scopes,
  nulls: NullOrder,
): QueryDraft<S> {
  const tree = request.filters.length > 0 ? joined('and', request.filters) : EVERYTHING;
  const query: QueryDraft<S> = bindQuery<S>(tree, binding, scopes);
  const asked =
    request.sort.length > 0 || !request.fallbackSort
      ? request.sort
      : [{ value: request.fallbackSort, param: 'sort' }];
  const trusted = asked.length === 0;
  const sort = bindSort(trusted ? defaultSortOf(binding.schema) : asked, {
    binding,
    scopes,
    tree,
    nulls,
    trusted,
  });
  query.sort = sortForCursor(sort, request, nulls, binding.schema);
  if (request.fields.length + request.include.length > 0 || request.includedRows)
    Object.assign(query, bindSelection(request, query.filter, { binding, scopes, nulls }));
  if (request.facets) Object.assign(query, bindFacets(request.facets, binding));
  ({
    limit: query.limit,
    offset: query.offset,
    cursor: query.cursor,
  } = bindPageStart(request, query.sort, binding));
  return query;
}
