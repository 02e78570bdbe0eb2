import type { Query } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import type { RawRow } from '@wherekit/sql/builder';
import { showerOf } from './schema/transformers.ts';

/** Puts what the entity shows into plain items, wherever a search of the field expects that. */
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
