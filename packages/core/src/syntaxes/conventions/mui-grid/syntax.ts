import { invalid } from '../../../errors/refusal.ts';
import { EVERYTHING, type Filter, joined, NOTHING } from '../../filter.ts';
import {
  checkedChoices,
  columnNameOf,
  isBlank,
  membersAt,
  modelOf,
  onlyIfEmpty,
  paginationReader,
  rowsResponse,
  searchFor,
} from '../../grids/models.ts';
import { blank } from '../../operator-table.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import type { Input, Params } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { isDescending } from '../../requests/sorts.ts';
import { refuseValue, skipsBlank, textOf, wholeNumberOf } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { MUI_GRID } from './id.ts';
import { itemReader, type MuiGridOptions } from './items.ts';

const MODEL_KEYS = [
  'items',
  'logicOperator',
  'quickFilterValues',
  'quickFilterLogicOperator',
  'quickFilterExcludeHiddenColumns',
];

/** The page size that means all rows. */
const ALL = -1;

function logicOf(model: Params, key: string, branch: Branch): 'and' | 'or' {
  const report = branch.at(key).here();
  const word = textOf(model.get(key) ?? 'and', report) ?? 'and';
  if (word !== 'and' && word !== 'or') report.add(invalid(word, 'is not one of: and, or.'));
  return word === 'or' ? word : 'and';
}

function readQuickFilter(model: Params, branch: Branch): Filter {
  const logic = logicOf(model, 'quickFilterLogicOperator', branch);
  const values = membersAt(model.get('quickFilterValues'), branch.at('quickFilterValues'));
  const words = values.filter(
    ([value, at]) => !skipsBlank(value, { ...at.context, report: at.here() }) && value,
  );
  if (words.length === 0) return EVERYTHING;
  const filters = words.map(([word, at]) => searchFor(textOf(word, at.here()) ?? '', at));
  // The grid skips blank words only if all are blank. Beside another word, a blank one is never found.
  if (logic === 'and' && words.length < values.length) filters.push(NOTHING);
  return joined(logic, filters);
}

const readSort: KeyReader = (input, context, param) => {
  const root = new Branch(context, param);
  for (const [member, branch] of membersAt(modelOf(input, root), root)) {
    const item = branch.object(member, ['field', 'sort']);
    const name = columnNameOf(item, 'field', branch);
    const direction = item?.get('sort');
    if (name === undefined) continue;
    if (isBlank(direction)) {
      context.request.filters.push(branch.tagged(blank(name)));
    } else {
      const descending = isDescending(direction, branch.here());
      context.request.sort.push({ param: branch.param, value: { name, descending } });
    }
  }
};

/** `start` and `end` win over the page, as a grid that loads rows lazily asks for other rows than its page's. */
function readRowRange({ params, request, report }: RequestContext): void {
  const [start, end] = [params.get('start'), params.get('end')];
  report.param = 'start';
  const first = isBlank(start) ? undefined : wholeNumberOf(start, 0, report);
  if (first !== undefined) request.offset = { param: 'start', value: first };
  // With a page of all rows, the grid works out an `end` below 0.
  if (isBlank(end) || (request.limit === Infinity && Number(end) < 0)) return;
  report.param = 'end';
  const last = wholeNumberOf(end, -1, report);
  if (last === undefined) return;
  const size = last + 1 - (request.offset?.value ?? 0);
  if (size >= 0) request.limit = size;
  else refuseValue('"end" is before "start".', report);
}

/**
 * What MUI X Data Grid gives its data source's `getRows`. Operators mean what they mean in the grid.
 *
 * @example
 * ```ts
 * const filterModel = { items: [{ field: 'price', operator: '>=', value: 100 }] };
 * parseRequest({ filterModel, paginationModel: { page: 0, pageSize: 25 } }, products, { syntax: muiGrid() });
 * ```
 */
export function muiGrid(options: MuiGridOptions = {}): Syntax {
  const readItem = itemReader({
    columnTypes: checkedChoices('columnTypes', options.columnTypes, ['date', 'singleSelect']),
    ignoreAccents: options.ignoreAccents !== false,
  });
  const readKey = (input: Input, context: RequestContext, param: string): Filter => {
    const branch = new Branch(context, param);
    const given = modelOf(input, branch);
    const model = isBlank(given) ? undefined : branch.object(given, MODEL_KEYS);
    if (!model) return EVERYTHING;
    const logic = logicOf(model, 'logicOperator', branch);
    const finished: Filter[] = [];
    const others: Filter[] = [];
    for (const [member, at] of membersAt(model.get('items'), branch.at('items'))) {
      const { filter, isFinished } = readItem(member, at);
      (isFinished ? finished : others).push(filter);
    }
    if (finished.length > 0) others.push(joined(logic, finished));
    return joined('and', [...others, readQuickFilter(model, branch)]);
  };
  return requestSyntax(
    {
      name: 'muiGrid',
      id: MUI_GRID,
      keys: { filter: 'filterModel', sort: 'sortModel' },
      roles: { sort: readSort },
      otherKeys: {
        paginationModel: paginationReader('page', ALL),
        start: null,
        end: null,
        groupKeys: onlyIfEmpty('Grouping'),
        groupFields: onlyIfEmpty('Grouping'),
        aggregationModel: onlyIfEmpty('Aggregation'),
        pivotModel: onlyIfEmpty('Pivoting'),
      },
      positionKeys: ['paginationModel', 'paginationModel[page]', 'paginationModel[pageSize]', 'start', 'end'],
      writeSort: ({ name, descending, nulls }, key) =>
        nulls ? undefined : [key, JSON.stringify([{ field: name, sort: descending ? 'desc' : 'asc' }])],
      finish: readRowRange,
      counts: true,
      respond: (page) => ({
        ...rowsResponse(page),
        ...(page.total === undefined && { pageInfo: { hasNextPage: page.hasNext } }),
      }),
    },
    { readKey },
    options,
  );
}
