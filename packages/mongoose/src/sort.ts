import type { SortKey } from '@wherekit/core/adapter';
import type { ModelStorage } from './layout.ts';
import type { ModelLayout } from './model-layout.ts';

/** A sort key, with the path of its value and how that is stored. */
export interface SortPath {
  readonly key: SortKey;
  readonly path: string;
  readonly storage: ModelStorage;
}

/** Where a document has the key's value as it is stored. Undefined where it has to be computed. */
export function storedSortPath(key: SortKey, root: ModelLayout): SortPath | undefined {
  // In JSON a value of another type counts as missing, which `find` would sort by its type.
  if (key.kind !== 'field' || key.field.path.length > 0) return undefined;
  let [layout, prefix] = [root, ''];
  for (const { relation, where } of key.via) {
    const inner = layout.embedded(relation);
    if (!inner || where.kind !== 'constant' || !where.value) return undefined;
    [layout, prefix] = [inner, `${prefix}${relation.property}.`];
  }
  const { path, storage } = layout.storedField(key.field);
  return { key, path: prefix + path, storage };
}

/** MongoDB sorts a missing value as the smallest. */
export function differsFromDefaultNullOrder({ nullable, nullsFirst, descending }: SortKey): boolean {
  return nullable && nullsFirst === descending;
}

/**
 * The order is a Map, because an object would move a path of digits to the front. If two keys share a path, the first
 * counts.
 */
export function orderOf(
  terms: readonly (readonly [path: string, descending: boolean])[],
): Map<string, 1 | -1> {
  const order = new Map<string, 1 | -1>();
  for (const [path, descending] of terms) if (!order.has(path)) order.set(path, descending ? -1 : 1);
  return order;
}
