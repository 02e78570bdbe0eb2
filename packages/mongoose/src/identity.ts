// Middleware and `toJSON` may drop or reorder documents, so their positions do not tell which is which.
import { rawValueAt } from './internals.ts';

/** The same text for an id as the driver reads it, as a document holds it, and as JSON shows it. */
export function textOf(value: unknown): string | undefined {
  return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}n` : each));
}

/**
 * For each document, the position of its id in `ids`. If the ids cannot be matched, the documents are assumed to be in
 * order. That is an error if only some of them are left.
 */
export function positionsOf(documents: readonly unknown[], ids: readonly unknown[], owner: string): number[] {
  const positions = new Map(ids.map((id, position) => [textOf(id ?? undefined), position]));
  const found = documents.flatMap((document) => positions.get(textOf(rawValueAt(document, '_id'))) ?? []);
  const areUnique = positions.size === ids.length && !positions.has(undefined);
  if (areUnique && found.length === documents.length) return found;
  if (documents.length === ids.length || documents.length === 0)
    return documents.map((_, position) => position);
  throw new TypeError(
    `Middleware or a transform of ${owner} removed documents, so what was read for the page cannot be matched to them. Keep "_id" in the documents.`,
  );
}
