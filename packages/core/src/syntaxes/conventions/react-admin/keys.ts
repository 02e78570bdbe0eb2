import type { Report } from '../../../errors/report.ts';
import type { SortTerm } from '../../context.ts';
import { embeddedJson } from '../../requests/embedded-json.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { isDescending, sortOf } from '../../requests/sorts.ts';
import { membersOf, namesOf, textOf, wholeNumberOf } from '../../requests/values.ts';

/** `["price","DESC"]`. Anything else is read as a standard sort. */
export function readSort(input: Input, report: Report): SortTerm[] {
  const given = embeddedJson(input, report);
  if (given === undefined) return [];
  const members = membersOf(given);
  if (members?.length !== 2) return sortOf(given, report);
  const [field = null, order = null] = members;
  // `useGetList` can be given a sort with neither.
  if (field === null && order === null) return [];
  const name = textOf(field, report);
  return name === undefined ? [] : [{ name, descending: order !== null && isDescending(order, report) }];
}

/** `[0,9]`: the first and the last row, from 0. */
export function readRange(
  input: Input,
  { request, report, refuse }: RequestContext,
  param: string,
): undefined {
  const given = embeddedJson(input, report);
  if (given === undefined) return;
  const members = membersOf(given);
  if (members?.length !== 2) return refuse('Write a range as [first,last], counting from 0.');
  const first = wholeNumberOf(members[0] ?? null, 0, report);
  if (first === undefined) return;
  report.limit('offset', first);
  // A page of no rows ends just before it starts.
  const last = wholeNumberOf(members[1] ?? null, first - 1, report);
  if (last === undefined) return;
  if (request.limit !== undefined || request.offset)
    return refuse('Give a range, or else a limit and an offset.');
  request.offset = { value: first, param };
  request.limit = last - first + 1;
}

/** `["brand","reviews"]`, or one name as JSON. */
export const readEmbed: KeyReader = (input, { request, report }, param) => {
  const isOneName = typeof input === 'string' && input.startsWith('"');
  const given = embeddedJson(isOneName ? `[${input}]` : input, report);
  for (const value of namesOf(given ?? '', report)) request.include.push({ value, param });
};
