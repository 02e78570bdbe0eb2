import type { Page, PageItem, PageOptions, Query } from '@wherekit/core';
import { finishPage, planPage, planProjection, withoutFacets, withPerParent } from '@wherekit/core/adapter';
import { cursorValue } from './cursor-values.ts';
import { facetsOf } from './facets.ts';
import { itemsOf } from './items.ts';
import type { MemoryOptions } from './regex.ts';
import { sortRows } from './sort.ts';
import { toPredicate } from './where.ts';

/**
 * With `plain`, the items are the same on every backend, and typed by the query's schema.
 *
 * @example
 * ```ts
 * const { items } = paginate(rows, query, { plain: true });
 * ```
 */
export function paginate<Q extends Query, Row extends object>(
  rows: Iterable<Row>,
  query: Q,
  options: PageOptions & MemoryOptions & { readonly plain: true },
): Page<PageItem<Q>>;
/**
 * One page of the rows. Its items hold the fields asked for, or else those that the schema lets users see.
 *
 * @example
 * ```ts
 * const { items, nextCursor } = paginate(rows, parseRequest('sort=-price&limit=20', products));
 * ```
 */
export function paginate<Row extends object>(
  rows: Iterable<Row>,
  query: Query,
  options?: PageOptions & MemoryOptions,
): Page<Row>;
export function paginate<Row extends object>(
  rows: Iterable<Row>,
  query: Query,
  options: PageOptions & MemoryOptions = {},
): Page<Row> {
  if (query.facets) {
    const all = [...rows];
    return { ...paginate(all, withoutFacets(query), options), facets: facetsOf(all, query, options) };
  }
  const plan = planPage(query, options, true);
  const matching = [...rows].filter(toPredicate(query, options));
  const projection = planProjection(withPerParent(query), options);
  return finishPage(plan, {
    rows: sortRows(matching, plan.sort, query.cursor, options).slice(plan.offset, plan.offset + plan.rows),
    total: plan.count ? matching.length : undefined,
    sortValuesOf: ({ keys }) => plan.sort.map((key, index) => cursorValue(keys[index], key)),
    itemsOf: (page) =>
      itemsOf(
        page.map(({ row }) => row),
        projection,
        options,
      ) as Row[],
  });
}
