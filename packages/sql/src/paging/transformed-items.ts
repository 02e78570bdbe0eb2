import type { FacetValue, Query } from '@wherekit/core';
import { type FacetPlan, selectedFields } from '@wherekit/core/adapter';
import { showerOf } from '../conversions.ts';
import type { RawRow } from './reader.ts';

/**
 * Puts what the entity shows into plain items, wherever a search of the field expects that.
 *
 * @internal
 */
export function showTransformed(items: readonly RawRow[], query: Query): void {
  for (const { name } of selectedFields(query)) {
    const show = showerOf(query.schema.fields.get(name)?.transform);
    if (show) for (const item of items) if (item[name] !== null) item[name] = show(item[name]);
  }
  for (const include of query.include) {
    const { name } = include;
    // Several parents may share one related item.
    const related = new Set(items.flatMap((item) => (item[name] ?? []) as RawRow[]));
    showTransformed([...related], include.perParent ?? include.query);
  }
}

/**
 * A facet's values as the entity shows them.
 *
 * @internal
 */
export function shownValues(values: readonly FacetValue[], { transform }: FacetPlan): FacetValue[] {
  const show = showerOf(transform);
  return values.map(({ value, count }) => ({
    value: show && value !== null ? (show(value) as FacetValue['value']) : value,
    count,
  }));
}
