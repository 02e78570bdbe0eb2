import { holdsText } from '../describe.ts';
import { DROPPED, EVERYTHING, type Filter, joined } from '../filter.ts';
import { applyOperator, type Operators, OperatorTable, valuesFor } from '../operator-table.ts';
import { contains, eq, ofValue, oneOf } from '../operators.ts';
import type { RequestContext, SyntaxOptions } from '../requests/keys.ts';
import type { Input } from '../requests/params.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { pageNumbersOf } from '../requests/responses.ts';
import { booleanOf, eachOf, listOf, skipsBlank, textOf } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';
import { Branch } from '../trees/branch.ts';
import type { RuleConvention } from '../trees/rules.ts';

const MODES: Operators = {
  like: /* @__PURE__ */ ofValue('contains', (value, use) =>
    (holdsText(use.path, use.context) ? contains : eq).build([value], { ...use, ignoreCase: true }),
  ),
  equals: eq,
  list: oneOf,
};

function readColumn(input: Input, branch: Branch, modes: OperatorTable): Filter {
  const column = branch.object(input, ['mode', 'name', 'value', 'column', 'text']);
  const value = column?.get('value') ?? '';
  const { context } = branch;
  // The client sends every column of its table, with a blank value for those that it does not filter by.
  if (
    !column ||
    skipsBlank(Array.isArray(value) && value.length === 0 ? '' : value, { ...context, report: branch.here() })
  )
    return DROPPED;
  const [mode = '', name = ''] = ['mode', 'name'].map((key) => textOf(column.get(key) ?? '', context.report));
  const operator = modes.find(mode) ?? context.report.add(modes.unknown(mode));
  return operator
    ? branch.tagged(applyOperator(operator, name, valuesFor(operator, value, context), context))
    : DROPPED;
}

function finish(context: RequestContext): void {
  const { params, request, report } = context;
  report.param = 'descending';
  const directions = eachOf(params.get('descending') ?? '').map(
    (flag) => flag !== '' && flag !== null && booleanOf(flag, report),
  );
  request.sort.forEach(({ value, param }, index) => {
    if (directions[index] ?? directions[0])
      request.sort[index] = { value: { ...value, descending: true }, param };
  });
  const statuses = params.get('selectedStatuses');
  if (
    statuses === undefined ||
    statuses === null ||
    !/^(?:soft|both|filter)$/i.test(String(params.get('deleteMode')))
  )
    return;
  report.param = 'selectedStatuses';
  const filter = applyOperator(
    oneOf,
    textOf(params.get('activeColumnName') ?? 'active', report),
    listOf(statuses, report),
    context,
  );
  request.filters.push({ type: 'param', param: 'activeColumnName', filter });
}

/**
 * The search requests of Vue CRUD's table.
 *
 * @example
 * ```ts
 * parseRequest({ filterColumns: [{ mode: 'like', name: 'name', value: 'top' }], rowsPerPage: 20 }, products, { syntax: vueCrud() });
 * ```
 */
export function vueCrud(options?: SyntaxOptions): Syntax {
  const modes = new OperatorTable(MODES);
  const readKey = (input: Input, context: RequestContext, param: string): Filter =>
    input === '' || input === null
      ? EVERYTHING
      : joined(
          'and',
          eachOf(input).map((column, index) =>
            readColumn(column, new Branch(context, `${param}[${index}]`), modes),
          ),
        );
  const convention: RuleConvention = {
    name: 'vueCrud',
    engine: 'rules',
    operators: MODES,
    rule: { field: 'name', operator: 'mode', value: 'value' },
    keys: { filter: 'filterColumns', search: 'search', sort: 'sortBy', page: 'page', limit: 'rowsPerPage' },
    otherKeys: {
      descending: null,
      selectedStatuses: null,
      deleteMode: null,
      activeColumnName: null,
      mode: null,
    },
    unlimited: -1,
    finish,
    counts: true,
    respond(page, _, links) {
      const { items, limit, offset, total, facets } = page;
      const { page: number, pages } = pageNumbersOf(page);
      const urls = {
        path: links.first?.split('?')[0] ?? null,
        first_page_url: links.first ?? null,
        last_page_url: links.last ?? null,
        next_page_url: links.next ?? null,
        prev_page_url: links.previous ?? null,
      };
      const [from, to] = items.length > 0 ? [offset + 1, offset + items.length] : [null, null];
      return {
        current_page: number,
        data: items,
        from,
        to,
        last_page: pages === 0 ? 1 : pages,
        per_page: limit,
        total,
        ...urls,
        ...(facets && { facets }),
      };
    },
  };
  return requestSyntax(convention, { readKey }, options);
}
