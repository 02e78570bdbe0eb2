import { Refusal } from '../errors/refusal.ts';
import { allowsCursor, decodeCursor } from '../paging/cursor.ts';
import type { Query } from '../query/query.ts';
import type { Cursor, SortKey } from '../query/sort.ts';
import { resolveName } from '../schema/resolve.ts';
import type { ListRequest } from '../syntaxes/context.ts';
import type { Literal } from '../syntaxes/filter.ts';
import { Period } from '../values/reading.ts';
import type { Binding } from './binding.ts';
import { countField } from './counts.ts';
import { readValue } from './read-value.ts';

/** Where the page starts, and how long it is. */
export function bindPageStart(
  request: ListRequest,
  sort: readonly SortKey[],
  binding: Binding,
): Pick<Query, 'limit' | 'offset' | 'cursor'> {
  const { schema, report } = binding;
  const { offset: skip, page, after } = request;
  const limit = Math.min(request.limit ?? schema.defaultLimit, schema.maxLimit);
  if (!skip && !page && !request.cursor && !after) return { limit, offset: 0, cursor: undefined };
  // A page number times a limit of 0 must not be NaN, however large the number.
  const byPage = page && limit > 0 ? (page.value - 1) * limit : 0;
  const offset = (skip?.value ?? 0) + byPage;
  report.param = (byPage > 0 ? page : skip)?.param;
  report.limit('offset', offset);

  const starts = [
    skip?.value ? skip : undefined,
    byPage > 0 ? page : undefined,
    request.cursor,
    after,
  ].filter((start) => start !== undefined);
  let cursor: Cursor | Refusal | undefined;
  report.param = starts.at(-1)?.param;
  if (starts.length > 1) {
    cursor = new Refusal(
      'invalid_value',
      `${starts.map(({ param }) => `"${param}"`).join(' and ')} both say where the page starts. Give one.`,
    );
  } else if (report.issues.length === 0) {
    cursor = request.cursor
      ? decodeCursor(request.cursor.value, sort, schema)
      : after && cursorAfter(after.value, sort, binding);
  }
  if (cursor instanceof Refusal) cursor = report.add(cursor);
  report.param = undefined;
  return { limit, offset, cursor };
}

/** The cursor for a page that starts after one value of the first sort field. */
function cursorAfter(given: Literal, sort: readonly SortKey[], binding: Binding): Cursor | Refusal {
  const [first] = sort;
  const target =
    first && allowsCursor([first], binding.schema) && resolveName(binding.schema, first.name, false);
  const field = target && !(target instanceof Refusal) && (target.count ? countField(target) : target.field);
  if (!field) return new Refusal('invalid_value', 'This sort has no value to start after.');
  const value = readValue({ ...given, dates: { instant: true } }, field, binding, false);
  if (value instanceof Refusal) return value;
  if (value instanceof Period || (value === null && !first?.nullable))
    return new Refusal('invalid_value', 'No row can have this value.');
  return { direction: 'after', values: [value] };
}
