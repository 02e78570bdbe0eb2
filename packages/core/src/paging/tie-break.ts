import type { SortKey } from '../query/sort.ts';
import type { Schema } from '../schema/schema.ts';

/** The sort with the schema's key at its end, so that no two rows tie. */
export function withKey(keys: readonly SortKey[], schema: Schema, descending: boolean): SortKey[] {
  const all = [...keys];
  for (const field of schema.key) {
    const { name, nullable } = field;
    if (keys.some((key) => key.name === name)) continue;
    const hidden = !schema.fields.get(name)?.selectable;
    all.push({ kind: 'field', field, name, via: [], descending, nullable, nullsFirst: !descending, hidden });
  }
  return all;
}
