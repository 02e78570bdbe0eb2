import { type InCondition, type LikeCondition, type LikePart, likeParts } from '@wherekit/core/adapter';

// What makes a test exact, such as a cast or a collation, can hide its column from an index. A lead is a looser test
// that the usual index serves. It stands before the exact one, and must never lose a row.

/** A longer list gets no lead, which would double its parameters. */
export const MOST_LED_VALUES = 200;

/** The patterns that a text may match: one for each value of a list. */
export function patternsOf(condition: InCondition | LikeCondition): LikePart[][] {
  return condition.kind === 'like'
    ? [likeParts(condition.pattern)]
    : condition.values.map((value) => [String(value)]);
}

/** The text that a pattern starts with. */
export function prefixOf([first]: readonly LikePart[]): string {
  return typeof first === 'string' ? first : '';
}

/** The pattern with a wildcard for each match of `unsafe`, which has one group round the whole of it. */
export function loosened(parts: readonly LikePart[], unsafe: RegExp, wildcard: LikePart): LikePart[] {
  return parts.flatMap((part) =>
    typeof part === 'string'
      ? part.split(unsafe).flatMap((piece, index) => (index % 2 === 1 ? [wildcard] : piece || []))
      : [part],
  );
}
