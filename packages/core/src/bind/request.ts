import type { Query } from '../query/query.ts';
import type { Schema } from '../schema/schema.ts';
import { EVERYTHING, joined } from '../syntaxes/filter.ts';
import type { ListRequest, NullOrder } from '../syntaxes/syntax.ts';
import type { Binding } from './binding.ts';
import { defaultSortOf } from './default-sort.ts';
import { bindPosition } from './position.ts';
import { bindQuery } from './query.ts';
import type { Scopes } from './scopes.ts';
import { bindSelection } from './selection.ts';
import { bindSort } from './sort.ts';

/** Checks a whole list request. Faults go to the report. */
export function bindRequest<S extends Schema>(
  request: ListRequest,
  binding: Binding,
  scopes: Scopes,
  nulls: NullOrder,
): Query<S> {
  const tree = request.filters.length > 0 ? joined('and', request.filters) : EVERYTHING;
  const query = bindQuery<S>(tree, binding, scopes);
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
  const selects = request.fields.length + request.include.length > 0;
  return {
    ...query,
    sort,
    ...(selects && bindSelection(request, binding, scopes)),
    ...bindPosition(request, sort, binding),
  };
}
