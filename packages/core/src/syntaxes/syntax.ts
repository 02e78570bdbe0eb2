import type { Convention } from '../query/query.ts';

// These two are declared beside `Query`, because they and `Query` refer to each other.
export type { Convention, Syntax } from '../query/query.ts';

/** The convention of a syntax that has a printer or completions of its own, in its folder. */
export interface IdentifiedConvention extends Convention {
  /** The printer and the completions carry this id too. The syntax does not import them, so `parse` never bundles them. */
  readonly id?: symbol;
}

/** Picks the printer or the completions that belong to a convention. */
export function belongingTo<Part extends { readonly id: symbol }>(
  { id }: IdentifiedConvention,
  parts: readonly Part[],
): Part | undefined {
  return parts.find((part) => part.id === id);
}
