import type { Report } from '../../../errors/report.ts';
import type { ListRequest, SortTerm } from '../../context.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { sortOf, sortTermOf } from '../../requests/sorts.ts';
import { booleanOf } from '../../requests/values.ts';
import { postgrestName, refusePosition } from './names.ts';

function orderTermOf(text: string, report: Report): SortTerm {
  const path = text.replace(/^(\w+)\(([^(),]+)\)/, '$1.$2');
  const refusal = refusePosition(path);
  if (refusal) report.add(refusal);
  return sortTermOf(
    postgrestName(path).replace(
      /\.(?=nulls(?:first|last)$)|\.(?=(?:asc|desc)(?:\.nulls(?:first|last))?$)/gi,
      ':',
    ),
  );
}

export function orderOf(input: Input, report: Report): SortTerm[] {
  return sortOf(input, report, (text) => orderTermOf(text, report));
}

export const readCount: KeyReader = (input, { request, report }, param) => {
  request.count =
    param === 'Prefer' ? /\bcount=(?!none\b)\w/.test(String(input)) : booleanOf(input, report) === true;
};

/** The position after the last row that `limit` and `offset` ask for. */
function endOf({ offset, limit = Infinity }: ListRequest): number {
  return (offset?.value ?? 0) + limit;
}

/** `Range: 10-19` narrows what `limit` and `offset` ask for. HTTP has a server ignore a range in another unit. */
export function readRange(
  header: string | undefined,
  { request, report, refuse }: RequestContext,
): undefined {
  const [, first, last] = /^(\d{1,15})-(\d*)$/.exec(header?.trim() ?? '') ?? [];
  if (first === undefined || request.page || request.cursor || request.limit === 0) return;
  const start = Math.max(Number(first), request.offset?.value ?? 0);
  const end = Math.min(last ? Number(last) + 1 : Infinity, endOf(request));
  report.param = 'Range';
  if (end <= start)
    return refuse('This range holds no row. Its end must not be before its start, or outside the limit.');
  request.offset = { value: start, param: 'Range' };
  if (end < Infinity) request.limit = end - start;
}
