import type { SortKey } from '@wherekit/core/adapter';
import type { Storage } from './layout.ts';
import type { ModelLayout } from './model-layout.ts';

/** A sort key, with the path that has its value, and what holds that. */
export interface SortPlace {
  readonly key: SortKey;
  readonly path: string;
  readonly storage: Storage;
}

/** Where a document has the key's value as it is stored. Undefined where it has to be computed. */
export function storedPlace(key: SortKey, root: ModelLayout): SortPlace | undefined {
  // In JSON a value of another type counts as missing, which `find` would sort by its type.
  if (key.kind !== 'field' || key.field.path.length > 0) return undefined;
  let [layout, prefix] = [root, ''];
  for (const { relation, where } of key.via) {
    const inner = layout.embedded(relation);
    if (!inner || where.kind !== 'constant' || !where.value) return undefined;
    [layout, prefix] = [inner, `${prefix}${relation.property}.`];
  }
  const { path, storage } = layout.slotOf(key.field);
  return { key, path: prefix + path, storage };
}

/** MongoDB sorts a missing value as the smallest. */
export function hasOwnNullOrder({ nullable, nullsFirst, descending }: SortKey): boolean {
  return nullable && nullsFirst === descending;
}

/** A Map, as an object would move a path of digits to the front. Two fields may share a path. */
export function orderOf(
  terms: readonly (readonly [path: string, descending: boolean])[],
): Map<string, 1 | -1> {
  const order = new Map<string, 1 | -1>();
  for (const [path, descending] of terms) if (!order.has(path)) order.set(path, descending ? -1 : 1);
  return order;
}
