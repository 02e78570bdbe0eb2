import type { Document } from 'bson';
import { compare, isDocument } from './order.ts';

const ownValue = (document: Document, key: string): unknown =>
  Object.hasOwn(document, key) ? document[key] : undefined;

/**
 * Every value that a filter's dotted path reaches, with `undefined` where it is missing.
 * An array on the way is entered, one level deep, and a key of digits is a position in it as well as a key.
 */
export function valuesAt(value: unknown, keys: readonly string[]): unknown[] {
  const [key, ...rest] = keys;
  if (key === undefined) return [value];
  if (isDocument(value)) return valuesAt(ownValue(value, key), rest);
  if (!Array.isArray(value)) return [undefined];
  const byKey = value.filter(isDocument).flatMap((element) => valuesAt(element, keys));
  const isPosition = /^(0|[1-9]\d*)$/.test(key) && Number(key) < value.length;
  return isPosition ? [...valuesAt(value[Number(key)], rest), ...byKey] : byKey;
}

/** Missing sorts as null, an array as its least or greatest element, and an empty one before null. */
function sortKey(document: Document, path: string, direction: number): unknown {
  const keys = valuesAt(document, path.split('.')).flatMap((value) => {
    if (!Array.isArray(value)) return [value ?? null];
    return value.length === 0 ? [undefined] : value;
  });
  return keys.length === 0 ? null : keys.reduce((a, b) => (compare(a, b) * direction <= 0 ? a : b));
}

export function sortDocuments(documents: readonly Document[], sort: Document): Document[] {
  const fields = Object.entries(sort).map(([path, direction]) => ({ path, direction: Number(direction) }));
  return documents.toSorted((a, b) => {
    for (const { path, direction } of fields) {
      const order = compare(sortKey(a, path, direction), sortKey(b, path, direction));
      if (order !== 0) return order * direction;
    }
    return 0;
  });
}
