import type { Page } from '../../../paging/page.ts';
import { DROPPED, EVERYTHING, type Filter } from '../../filter.ts';
import type { RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { skipsBlank } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { AG_GRID } from './id.ts';
import { fromJson, otherKeys, readEndRow, readSortModel } from './keys.ts';
import { ModelReader } from './models.ts';

/**
 * The options of `agGrid`.
 *
 * @example
 * ```ts
 * const syntax = agGrid({ firstDayOfWeek: 0 });
 * ```
 */
export interface AgGridOptions extends SyntaxOptions {
  /** For presets such as `thisWeek`, from 0 for Sunday. The grid takes it from the browser's locale. Default: 1. */
  readonly firstDayOfWeek?: 0 | 1 | 2 | 3 | 4 | 5 | 6;
}

/** Without a total, the grid learns the number of rows from the last block. */
function rowCountOf({ total, hasNext, offset, items }: Page<unknown>, byCursor: boolean): number | undefined {
  const isLast = !hasNext && !byCursor && (items.length > 0 || offset === 0);
  return total ?? (isLast ? offset + items.length : undefined);
}

/**
 * The requests of AG Grid's infinite and server-side row models. A filter means what it means in the grid.
 *
 * @example
 * ```ts
 * const filterModel = { name: { filterType: 'text', type: 'contains', filter: 'lap' } };
 * parseRequest({ startRow: 0, endRow: 100, filterModel }, products, { syntax: agGrid() });
 * ```
 */
export function agGrid(options: AgGridOptions = {}): Syntax {
  const { firstDayOfWeek = 1 } = options;
  if (![0, 1, 2, 3, 4, 5, 6].includes(firstDayOfWeek))
    throw new TypeError('firstDayOfWeek must be a whole number from 0 to 6.');
  const reader = new ModelReader(firstDayOfWeek);
  const readKey = (input: Input, context: RequestContext, param: string): Filter => {
    const model = skipsBlank(input, context) ? null : fromJson(input, context);
    if (model === undefined) return DROPPED;
    return model === null ? EVERYTHING : reader.read(model, new Branch(context, param));
  };
  return requestSyntax(
    {
      name: 'agGrid',
      id: AG_GRID,
      keys: { filter: 'filterModel', sort: 'sortModel', offset: 'startRow' },
      roles: { sort: readSortModel },
      otherKeys: otherKeys(),
      positionKeys: ['endRow'],
      counts: true,
      finish: readEndRow,
      respond: (page, { cursor }) => ({
        rowData: page.items,
        rowCount: rowCountOf(page, cursor !== undefined),
        ...(page.facets && { facets: page.facets }),
      }),
    },
    { readKey },
    options,
  );
}
