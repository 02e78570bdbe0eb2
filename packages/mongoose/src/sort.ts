import type { SortKey } from '@wherekit/core/adapter';
import { isComputed } from './derived/fields.ts';
import type { ModelStorage } from './layout.ts';
import type { ModelLayout } from './model-layout.ts';

/** A sort key, with the path of its value and how that is stored. */
export interface SortPath {
  readonly key: SortKey;
  readonly path: string;
  readonly storage: ModelStorage;
  /** Where the field has an `order`, the path holds another text, which sorts in that order. */
  readonly form?: SortedForm;
}

export interface SortedForm {
  of(text: string): string;
  /** A text that has this form. */
  textOf(form: string): string;
}

/** Where a document has the key's value as it is stored. Undefined where it has to be computed. */
export function storedSortPath(key: SortKey, root: ModelLayout): SortPath | undefined {
  // In JSON a value of another type counts as missing, which `find` would sort by its type.
  if (key.kind !== 'field' || key.field.path.length > 0 || key.field.order) return undefined;
  return ownPath(key, root);
}

/** The path of a field that is in the document itself, whatever its order. */
export function ownPath(key: SortKey & { kind: 'field' }, root: ModelLayout): SortPath | undefined {
  if (isComputed(key.field)) return undefined;
  let [layout, prefix] = [root, ''];
  for (const { relation, where } of key.via) {
    const inner = layout.embedded(relation);
    if (!inner || where.kind !== 'constant' || !where.value) return undefined;
    [layout, prefix] = [inner, `${prefix}${relation.property}.`];
  }
  const { path, storage } = layout.storedField(key.field);
  return { key, path: prefix + path, storage };
}

/** MongoDB does not enforce `required`, so a document may lack any value but its `_id`. */
export function asStored({ key, path }: SortPath): SortKey {
  if (key.nullable || key.kind !== 'field' || path === '_id') return key;
  return { ...key, nullable: true, nullsFirst: !key.descending };
}

export const TEXT_SCORE = { $meta: 'textScore' } as const;

/** In an order, this path stands for the rank that `$text` gives, best first. */
export const RANK_PATH = 'wkrank';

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
