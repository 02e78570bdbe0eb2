import type { FieldRef } from '../query/condition.ts';
import type { Include, Query } from '../query/query.ts';
import type { PageOptions } from './page.ts';
import { plainValue } from './plain-values.ts';
import { checkIncludedRows, selectedFields } from './plan.ts';

// What the items of a page hold, and how they nest. An adapter only fetches the rows.

/**
 * What to read of one schema's rows.
 *
 * @internal
 */
export interface Projection {
  readonly query: Query;
  readonly fields: readonly FieldRef[];
  readonly includes: readonly Included[];
  /** The values are spelt alike on every backend, and the application's own selection is ignored. */
  readonly isPlain: boolean;
}

/**
 * A relation to load, with what to read of its rows.
 *
 * @internal
 */
export interface Included extends Include {
  readonly projection: Projection;
}

/**
 * An item, with whatever the adapter needs of its row to fetch the rows that it includes.
 *
 * @internal
 */
export interface Loaded<Row> {
  readonly row: Row;
  readonly item: Record<string, unknown>;
}

/** The related rows of each parent, in key order. A `Loaded` that several parents share is loaded and counted once. */
type Related<Row> = readonly (readonly Loaded<Row>[])[];

/** `path` has the includes that led to the parents. */
type Wanted<Row> = [include: Included, parents: readonly Row[], path: readonly Included[]];

/**
 * Plans the items of a page.
 *
 * @internal
 */
export function planProjection(query: Query, { include, plain }: PageOptions): Projection {
  const includes = (include ? query.include : []).map((each) => ({
    ...each,
    projection: planProjection(each.query, { include: true, plain: plain === true }),
  }));
  return { query, fields: selectedFields(query), includes, isPlain: plain === true };
}

/**
 * An item with the projection's fields, under their names.
 *
 * @internal
 */
export function makeItem(
  { fields, isPlain }: Pick<Projection, 'fields' | 'isPlain'>,
  read: (field: FieldRef, index: number) => unknown,
): Record<string, unknown> {
  const item: Record<string, unknown> = {};
  for (const [index, field] of fields.entries()) {
    const stored = read(field, index);
    item[field.name] = isPlain || field.derived ? plainValue(stored, field) : (stored ?? null);
  }
  return item;
}

/** Asks for each relation's rows once, and nests them. It is a generator so that a fetch may or may not wait. */
function* nest<Row>(
  { includes }: Projection,
  parents: readonly Loaded<Row>[],
  path: readonly Included[],
): Generator<Wanted<Row>, void, Related<Row>> {
  if (parents.length === 0) return;
  for (const include of includes) {
    const related = yield [include, parents.map(({ row }) => row), path];
    const children = [...new Set(related.flat())];
    checkIncludedRows(children.length, include.name);
    for (const [index, { item }] of parents.entries()) {
      const items = (related[index] ?? []).map((child) => child.item);
      item[include.name] = include.relation.many ? items : (items[0] ?? null);
    }
    yield* nest(include.projection, children, [...path, include]);
  }
}

/**
 * Loads the includes into the page's items, with one call of `fetch` for each relation.
 *
 * @internal
 */
export async function loadIncludes<Row>(
  projection: Projection,
  page: readonly Loaded<Row>[],
  fetch: (...wanted: Wanted<Row>) => Promise<Related<Row>>,
): Promise<void> {
  const steps = nest(projection, page, []);
  for (let step = steps.next(); !step.done; ) step = steps.next(await fetch(...step.value));
}

/**
 * `loadIncludes`, for rows that are at hand.
 *
 * @internal
 */
export function loadIncludesSync<Row>(
  projection: Projection,
  page: readonly Loaded<Row>[],
  fetch: (...wanted: Wanted<Row>) => Related<Row>,
): void {
  const steps = nest(projection, page, []);
  for (let step = steps.next(); !step.done; ) step = steps.next(fetch(...step.value));
}
