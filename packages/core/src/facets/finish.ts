import type { FacetValue, Page, PageOptions } from '../paging/page.ts';
import { plainValue } from '../paging/plain-values.ts';
import type { FieldRef, Value } from '../query/condition.ts';
import { compareDecimals } from '../query/order.ts';
import type { Query } from '../query/query.ts';
import { type FacetPlan, planFacets } from './plan.ts';

/**
 * One group as a backend gave it. The value is null where it is missing.
 *
 * @internal
 */
export interface FacetGroup {
  readonly value: unknown;
  readonly count: number;
}

/** In JSON, any number counts as a number, and any text as a date or an id. */
function typeOf({ type, path }: FieldRef): FieldRef['type'] {
  if (path.length === 0 || type === 'boolean') return type;
  if (type === 'integer' || type === 'float') return 'float';
  return type === 'bigint' || type === 'decimal' ? 'decimal' : 'text';
}

function byCodePoint(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

const DIGITS = /^-?\d+(?:\.\d+)?$/;

function compareValues(a: Value, b: Value, type: FieldRef['type']): number {
  if (typeof a !== 'string' && typeof b !== 'string') return Number(a) - Number(b);
  const left = String(a);
  const right = String(b);
  if (type === 'integer' || type === 'float' || type === 'bigint' || type === 'decimal') {
    if (DIGITS.test(left) && DIGITS.test(right)) return compareDecimals(left, right);
    // The databases put NaN above every number.
    return Number(a) - Number(b) || Number(left === 'NaN') - Number(right === 'NaN');
  }
  // Without its zone, a moment comes before those that add microseconds to it.
  if (type === 'datetime') return byCodePoint(left.replace('Z', ''), right.replace('Z', ''));
  return byCodePoint(left, right);
}

/**
 * Spells the values as plain items do, and keeps the first `limit`: most first, then by value, with null last among
 * equals. Text is in the order of its code points.
 *
 * @internal
 */
export function finishFacet({ field, limit }: FacetPlan, groups: Iterable<FacetGroup>): FacetValue[] {
  const type = typeOf(field);
  const scalar = { ...field, type, array: false };
  const counts = new Map<Value | null, number>();
  for (const group of groups) {
    const value = plainValue(group.value, scalar) as Value | null;
    counts.set(value, (counts.get(value) ?? 0) + group.count);
  }
  const byValue = (a: Value | null, b: Value | null): number =>
    a === null || b === null ? Number(a === null) - Number(b === null) : compareValues(a, b, type);
  return Array.from(counts, ([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || byValue(a.value, b.value))
    .slice(0, limit);
}

/**
 * The page with the facets that the query asks for. They are counted in turn, as a transaction takes one statement at
 * a time.
 *
 * @internal
 */
export async function withFacets<Item>(
  page: Page<Item>,
  query: Query,
  options: PageOptions,
  count: (plan: FacetPlan) => Promise<FacetValue[]>,
): Promise<Page<Item>> {
  if (!query.facets) return page;
  const facets: [string, FacetValue[]][] = [];
  for (const plan of planFacets(query, options))
    facets.push([plan.name, plan.limit > 0 ? await count(plan) : []]);
  return { ...page, facets: Object.fromEntries(facets) };
}
