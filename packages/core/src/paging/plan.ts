import { QueryError, unsupported } from '../errors/query-error.ts';
import type { FieldRef, Value } from '../query/condition.ts';
import type { Query } from '../query/query.ts';
import type { Cursor, SortKey } from '../query/sort.ts';
import { selectableNames } from '../schema/selectable.ts';
import { allowsCursor, cursorAt, foreignCursor } from './cursor.ts';
import type { Page, PageOptions } from './page.ts';
import { totalSort, withKey } from './tie-break.ts';

/**
 * What an adapter has to fetch for a page.
 *
 * @example
 * ```ts
 * const { sort, after, offset, rows }: PagePlan = planPage(query);
 * ```
 */
export interface PagePlan {
  readonly query: Query;
  /** The order to fetch in. For a cursor that goes back, it is the query's own reversed. */
  readonly sort: readonly SortKey[];
  /** Fetch only rows that come strictly after these values in `sort`: see `keysetTest`. */
  readonly after: readonly (Value | null)[] | undefined;
  readonly offset: number;
  /** One more than the page holds, to learn whether there is another. */
  readonly rows: number;
  readonly count: boolean;
  /** Whether `finishPage` will ask for the rows' sort values. */
  readonly hasCursors: boolean;
}

/**
 * The fields asked for, or else all that users may see.
 *
 * @example
 * ```ts
 * selectedFields(parseRequest('fields=id,name', products)).map((field) => field.column); // ['id', 'name']
 * ```
 */
export function selectedFields({ schema, fields, asSeen }: Query): FieldRef[] {
  const refs = (fields ?? selectableNames(schema)).flatMap((name) => schema.fields.get(name)?.ref ?? []);
  return refs.map((ref) => (ref.derived && asSeen ? asSeen(ref) : ref));
}

function forwardSort({ sort, schema }: Query): readonly SortKey[] {
  return sort.length > 0 ? sort : withKey([], schema, false);
}

/**
 * The first half of an adapter's `paginate`: fetch what the plan says, then call `finishPage`.
 *
 * @example
 * ```ts
 * planPage(parseRequest('limit=20', products)).rows; // 21
 * ```
 */
export function planPage(
  query: Query,
  options: PageOptions = {},
  /** @internal */ readsVerbatim = false,
): PagePlan {
  const { schema, cursor } = query;
  if (cursor?.verbatim && !readsVerbatim) throw foreignCursor();
  if (schema.key.length === 0 && schema.definition.key === undefined) {
    throw new TypeError(`To be paged, the schema "${schema.name}" needs a field "id" or a "key".`);
  }
  const sort = totalSort(forwardSort(query), schema);
  const reversed = (key: SortKey): SortKey => ({
    ...key,
    descending: !key.descending,
    nullsFirst: !key.nullsFirst,
  });
  return {
    query,
    sort: cursor?.direction === 'before' ? sort.map(reversed) : sort,
    after: cursor?.values,
    offset: query.offset,
    rows: (query.limit ?? schema.defaultLimit) + 1,
    count: options.count === true || query.count,
    hasCursors: allowsCursor(sort, schema),
  };
}

export interface Fetched<Row, Item> {
  /** In the plan's order. */
  readonly rows: readonly Row[];
  readonly total: number | undefined;
  /** A row's value for each sort key, as the driver gave it, with no digit lost. */
  sortValuesOf(row: Row): readonly unknown[];
  itemsOf(rows: Row[]): Item[];
}

/**
 * Makes the page and its cursors from the rows that were fetched for a plan.
 *
 * @example
 * ```ts
 * const plan = planPage(parseRequest('sort=id', products));
 * finishPage(plan, { rows, total: undefined, sortValuesOf: (row) => [row.id], itemsOf: (kept) => kept });
 * ```
 */
export function finishPage<Row, Item>(plan: PagePlan, fetched: Fetched<Row, Item>): Page<Item> {
  const { query, offset } = plan;
  // An adapter that counts facets takes them off the query first.
  if (query.facets) throw unsupported('A facet', 'this adapter');
  const limit = plan.rows - 1;
  const goesBack = query.cursor?.direction === 'before';
  const hasMore = fetched.rows.length > limit;
  const rows = fetched.rows.slice(0, limit);
  if (goesBack) rows.reverse();
  const hasNext = goesBack ? rows.length > 0 : hasMore;
  const hasPrevious = goesBack ? hasMore : offset > 0 || query.cursor !== undefined;

  const cursorOf = (row: Row | undefined, direction: Cursor['direction']): string | undefined =>
    row === undefined || !plan.hasCursors
      ? undefined
      : cursorAt(fetched.sortValuesOf(row), direction, forwardSort(query), query.schema);
  const nextCursor = hasNext ? cursorOf(rows.at(-1), 'after') : undefined;
  const previousCursor = hasPrevious ? cursorOf(rows[0], 'before') : undefined;
  return {
    items: fetched.itemsOf(rows),
    ...(fetched.total !== undefined && { total: fetched.total }),
    limit,
    offset,
    hasNext,
    ...(nextCursor && { nextCursor }),
    ...(previousCursor && { previousCursor }),
  };
}

/**
 * The most rows that one include may load for one page.
 *
 * @example
 * ```ts
 * checkIncludedRows((await knex('reviews').limit(MOST_INCLUDED_ROWS + 1)).length, 'reviews');
 * ```
 */
export const MOST_INCLUDED_ROWS = 10_000;

/**
 * Throws a `QueryError` where an include has fetched over `MOST_INCLUDED_ROWS` rows.
 *
 * @example
 * ```ts
 * checkIncludedRows(rows.length, 'reviews');
 * ```
 */
export function checkIncludedRows(count: number, name: string): void {
  if (count <= MOST_INCLUDED_ROWS) return;
  const message = `Including "${name}" would load over ${MOST_INCLUDED_ROWS} rows. Ask for a smaller page.`;
  throw new QueryError([{ code: 'limit_exceeded', message }]);
}
