import type { ReadContext } from '../../context.ts';
import { describe } from '../../describe.ts';
import { type Filter, joined } from '../../filter.ts';
import {
  checkedChoices,
  columnNameOf,
  membersAt,
  modelOf,
  onlyIfEmpty,
  paginationReader,
  rowsResponse,
  searchFor,
  unfinished,
} from '../../grids/models.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { pageNumbersOf } from '../../requests/responses.ts';
import { booleanOf, skipsBlank, textOf } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { FILTER_FNS, isUnset, readColumnFilter, type TanstackTableOptions } from './column-filters.ts';
import { TANSTACK_TABLE } from './id.ts';

const MOST_DOTS = 8;

/** The table gives the column with the `accessorKey` `brand.name` the id `brand_name`. */
function nameOf(id: string, context: ReadContext): string {
  let name = id;
  for (let dots = 0; dots <= MOST_DOTS; dots++) {
    // An open JSON path takes any key, so it cannot show where the dots were.
    if (describe(name, context)?.isOpen === false) return name;
    if (!name.includes('_')) break;
    name = name.replace('_', '.');
  }
  return id;
}

const readSort: KeyReader = (input, context, param) => {
  const root = new Branch(context, param);
  for (const [member, branch] of membersAt(modelOf(input, root), root)) {
    const item = branch.object(member, ['id', 'desc']);
    const id = columnNameOf(item, 'id', branch);
    if (id === undefined) continue;
    const descending = booleanOf(item?.get('desc') ?? false, branch.here()) === true;
    context.request.sort.push({ param: branch.param, value: { name: nameOf(id, context), descending } });
  }
};

const readGlobalFilter: KeyReader = (input, context, param) => {
  const text = skipsBlank(input, context) ? undefined : textOf(input, context.report);
  if (text) context.request.filters.push(searchFor(text, new Branch(context, param)));
};

/**
 * The state of a TanStack Table: `columnFilters`, `globalFilter`, `sorting` and `pagination`. Filters mean what they
 * mean in the table.
 *
 * @example
 * ```ts
 * const state = { columnFilters: [{ id: 'price', value: [100, null] }], sorting: [{ id: 'name', desc: false }] };
 * parseRequest(state, products, { syntax: tanstackTable() });
 * ```
 */
export function tanstackTable(options: TanstackTableOptions = {}): Syntax {
  const { version = 9 } = options;
  if (version !== 8 && version !== 9) throw new TypeError('version must be 8 or 9.');
  const filterFns = checkedChoices('filterFns', options.filterFns, FILTER_FNS);
  const readKey = (input: Input, context: RequestContext, param: string): Filter => {
    const root = new Branch(context, param);
    // The table keeps one result for each column, so the last filter on a column replaces the others.
    const filters = new Map<string, Filter>();
    const unset: Filter[] = [];
    for (const [member, branch] of membersAt(modelOf(input, root), root)) {
      const item = branch.object(member, ['id', 'value']);
      const id = columnNameOf(item, 'id', branch);
      if (id === undefined) continue;
      const name = nameOf(id, context);
      const value = item?.get('value') ?? null;
      const filterFn = filterFns.get(id);
      if (isUnset(name, value, filterFn, context)) unset.push(unfinished(name, branch));
      else filters.set(id, readColumnFilter(name, value, branch, filterFn, version === 8));
    }
    return joined('and', [...unset, ...filters.values()]);
  };
  return requestSyntax(
    {
      name: 'tanstackTable',
      id: TANSTACK_TABLE,
      keys: { filter: 'columnFilters', search: 'globalFilter', sort: 'sorting' },
      roles: { sort: readSort, search: readGlobalFilter },
      otherKeys: { pagination: paginationReader('pageIndex'), grouping: onlyIfEmpty('Grouping') },
      positionKeys: ['pagination', 'pagination[pageIndex]', 'pagination[pageSize]'],
      writeSort: ({ name, descending, nulls }, key) =>
        nulls ? undefined : [key, JSON.stringify([{ id: name, desc: descending }])],
      counts: true,
      respond: (page) => ({ ...rowsResponse(page), pageCount: pageNumbersOf(page).pages }),
    },
    { readKey },
    options,
  );
}
