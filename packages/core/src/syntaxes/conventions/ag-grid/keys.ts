import { embeddedJson } from '../../requests/embedded-json.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { isDescending, sortOf } from '../../requests/sorts.ts';
import { booleanOf, eachOf, textOf, wholeNumberOf } from '../../requests/values.ts';
import { Branch } from '../../trees/branch.ts';
import { refuseUnsupported } from './column.ts';

/** In a query string, a model is JSON text. Undefined after a fault. */
export function fromJson(input: Input, { report }: RequestContext): Input | undefined {
  return input === 'null' ? null : embeddedJson(input, report);
}

export const readSortModel: KeyReader = (input, context, param) => {
  const { request, report } = context;
  const model = fromJson(input, context) ?? [];
  // The standard form, `-price`, is what printers write.
  if (typeof model === 'string') {
    for (const value of sortOf(model, report)) request.sort.push({ value, param });
    return;
  }
  for (const [index, member] of eachOf(model).entries()) {
    const branch = new Branch(context, param).at(String(index));
    const item = branch.object(member, ['colId', 'sort', 'type']);
    if (!item) continue;
    if ((item.get('type') ?? 'default') !== 'default')
      refuseUnsupported('This type of sort', branch.at('type'));
    const name = textOf(item.get('colId') ?? '', branch.at('colId').here());
    const descending = isDescending(item.get('sort') ?? 'asc', branch.at('sort').here());
    if (name !== undefined) request.sort.push({ value: { name, descending }, param: branch.param });
  }
};

/** The block ends before `endRow`. This runs last, as it needs the start. */
export function readEndRow({ params, request, report, refuse }: RequestContext): void {
  const [param, input] = params.entries.find(([key]) => key.toLowerCase() === 'endrow') ?? [];
  if (input === undefined || input === null || input === '') return;
  report.param = param;
  const start = request.offset?.value ?? 0;
  const end = wholeNumberOf(input, start, report);
  if (request.limit !== undefined) refuse('The limit is given twice. Leave one out.');
  else if (end !== undefined) request.limit = end > start ? end - start : 0;
}

/** The server-side row model sends these lists with every request, empty unless the user has asked for more. */
function refuseUnlessEmpty(what: string): KeyReader {
  return (input, context, param) => {
    if (eachOf(fromJson(input, context) ?? []).length > 0)
      refuseUnsupported(what, new Branch(context, param));
  };
}

const refusePivotMode: KeyReader = (input, context, param) => {
  if (booleanOf(input, context.report)) refuseUnsupported('A pivot', new Branch(context, param));
};

export function otherKeys(): Record<string, KeyReader | null> {
  return {
    endRow: null,
    rowGroupCols: refuseUnlessEmpty('Grouping'),
    groupKeys: refuseUnlessEmpty('Grouping'),
    valueCols: refuseUnlessEmpty('Aggregation'),
    pivotCols: refuseUnlessEmpty('A pivot'),
    pivotMode: refusePivotMode,
    // The infinite row model hands these to its datasource, beside the request.
    api: null,
    context: null,
  };
}
