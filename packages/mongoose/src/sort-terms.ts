import { isFullText, type SortKey } from '@wherekit/core/adapter';
import { computedValue, type SortReference } from './computed-sort.ts';
import type { Raw } from './internals.ts';
import type { ModelLayout } from './model-layout.ts';
import type { ReadContext } from './read-context.ts';
import { differsFromDefaultNullOrder, RANK_PATH, type SortPath, storedSortPath } from './sort.ts';

/** How MongoDB sorts by one key. */
export interface SortTerm extends SortPath {
  /** What computes the paths of `order`. With no stages, an index can give the order. */
  readonly stages: readonly Raw[];
  readonly order: readonly (readonly [path: string, descending: boolean])[];
  readonly reference?: SortReference | undefined;
}

export function storedTerm(sortPath: SortPath): SortTerm {
  return { ...sortPath, stages: [], order: [[sortPath.path, sortPath.key.descending]] };
}

async function computedTerm(
  key: SortKey,
  path: string,
  layout: ModelLayout,
  reads: ReadContext,
): Promise<SortTerm> {
  const { stages, expression, ...rest } = await computedValue(key, layout, path, reads);
  return {
    ...storedTerm({ key, path, ...rest }),
    stages: [...stages, { $addFields: { [path]: expression } }],
  };
}

function withMissingMoved(term: SortTerm, flag: string): SortTerm {
  const isMissing = { $eq: [{ $ifNull: [`$${term.path}`, null] }, null] };
  return {
    ...term,
    stages: [...term.stages, { $addFields: { [flag]: isMissing } }],
    order: [[flag, term.key.nullsFirst], ...term.order],
  };
}

/** Whether a plain `find` can give this order: by the full-text rank alone, and then by stored values. */
function isBestFirst([first, ...others]: readonly SortKey[], layout: ModelLayout): boolean {
  if (first?.kind !== 'score' || !first.descending) return false;
  const isStored = (key: SortKey): boolean =>
    !!storedSortPath(key, layout) && !differsFromDefaultNullOrder(key);
  return first.terms.every(({ condition }) => isFullText(condition)) && others.every(isStored);
}

const rankPath = (key: SortKey): SortPath => ({ key, path: RANK_PATH, storage: 'number' });

export async function sortTermsOf(
  sort: readonly SortKey[],
  layout: ModelLayout,
  reads: ReadContext,
): Promise<SortTerm[]> {
  const terms: SortTerm[] = [];
  for (const [index, key] of sort.entries()) {
    const stored = index === 0 && isBestFirst(sort, layout) ? rankPath(key) : storedSortPath(key, layout);
    const term = stored ? storedTerm(stored) : await computedTerm(key, `wksort${index}`, layout, reads);
    terms.push(differsFromDefaultNullOrder(key) ? withMissingMoved(term, `wkmissing${index}`) : term);
  }
  return terms;
}
