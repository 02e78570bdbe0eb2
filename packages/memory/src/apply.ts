import type { Query } from '@wherekit/core';
import { planPage, planProjection } from '@wherekit/core/adapter';
import { itemsOf } from './items.ts';
import type { MemoryOptions } from './regex.ts';
import { sortRows } from './sort.ts';
import { toPredicate } from './where.ts';

/**
 * The rows that match, sorted and cut to the page. With no `fields` asked for, they are your own objects.
 *
 * @example
 * ```ts
 * const cheapest = applySearch(rows, parseRequest('sort=price&limit=3', products));
 * ```
 */
export function applySearch<Row extends object>(
  rows: Iterable<Row>,
  query: Query,
  options: MemoryOptions = {},
): Row[] {
  const matching = [...rows].filter(toPredicate(query, options));
  const { sort } = query.cursor ? planPage(query, {}, true) : query;
  const sorted = sortRows(matching, sort, query.cursor, options).map(({ row }) => row);
  const page = sorted.slice(query.offset, query.offset + (query.limit ?? Infinity));
  if (query.cursor?.direction === 'before') page.reverse();
  return query.fields ? (itemsOf(page, planProjection(query, {}), options) as Row[]) : page;
}
