import type { FieldRef } from '../query/condition.ts';
import type { SortKey } from '../query/sort.ts';
import type { Schema } from '../schema/schema.ts';
import { selectableNames } from '../schema/selectable.ts';

const ignoresCase = (key: SortKey): boolean => key.kind === 'field' && key.field.order === 'ignoreCase';

/** Texts that differ only in case tie under `order: 'ignoreCase'`, so the field breaks ties without it. */
function exactly(field: FieldRef): FieldRef {
  const { order, ...plain } = field;
  return order === 'ignoreCase' ? plain : field;
}

/** The sort with the schema's key at its end, so that no two rows tie. */
export function withKey(keys: readonly SortKey[], schema: Schema, descending: boolean): SortKey[] {
  const all = [...keys];
  for (const field of schema.key) {
    const { name, nullable } = field;
    if (keys.some((key) => key.name === name)) continue;
    const hidden = !schema.fields.get(name)?.selectable;
    all.push({ kind: 'field', field, name, via: [], descending, nullable, nullsFirst: !descending, hidden });
  }
  for (const field of schema.key) {
    const folded = field.order && all.find((key) => key.name === field.name && ignoresCase(key));
    if (folded) all.push({ ...folded, kind: 'field', field: exactly(field) });
  }
  return all;
}

/**
 * The sort with what else it takes to leave no two rows tied. That is nothing where the key is always there. A table
 * with no key, or a SQL key that can be NULL, is then sorted by the other fields that users may see.
 *
 * @internal
 */
export function totalSort(sort: readonly SortKey[], schema: Schema): readonly SortKey[] {
  const { key, fields, definition } = schema;
  const mayTie =
    key.length === 0 ? definition.key !== undefined : key.some(({ nullable, native }) => nullable && native);
  if (!mayTie) return sort;
  const descending = sort.at(-1)?.descending ?? false;
  const others = selectableNames(schema).flatMap((name): SortKey[] => {
    const field = fields.get(name)?.ref as FieldRef;
    const { type, array, nullable } = field;
    const isSorted = sort.some((each) => each.name === name && !ignoresCase(each));
    if (array || type === 'json' || type === 'geo' || isSorted) return [];
    const order = { descending, nullable, nullsFirst: !descending };
    return [{ kind: 'field', field: exactly(field), name, via: [], ...order, hidden: false }];
  });
  return [...sort, ...others];
}
