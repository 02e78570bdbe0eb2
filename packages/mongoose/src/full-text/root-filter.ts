import {
  allOf,
  anyOf,
  type Condition,
  hasFullText,
  isFullText,
  type SortKey,
  unsupported,
} from '@wherekit/core/adapter';
import type { Raw } from '../internals.ts';
import type { ModelLayout } from '../model-layout.ts';
import type { ReadContext } from '../read-context.ts';
import { hasReferences, resolveReferences } from '../references.ts';
import { filterFor, type MongoFilter } from '../where.ts';
import { searchByKeys } from './by-keys.ts';
import { splitText } from './operator.ts';

/** The phrases whose rank the sort needs. MongoDB has one rank for a whole filter. */
function rankedPhrases(sort: readonly SortKey[]): readonly string[] {
  const terms = sort.flatMap((key) => (key.kind === 'score' ? key.terms : []));
  const [only, another] = terms.map(({ condition }) => condition).filter(isFullText);
  if (another) throw unsupported('Sorting by the "_score" of words with different boosts', 'MongoDB');
  return only?.phrases ?? [];
}

export function hasTextOperator(filter: unknown): boolean {
  const { $text, $and } = (filter ?? {}) as Raw;
  return $text !== undefined || (Array.isArray($and) && $and.some(hasTextOperator));
}

/** A search's filter, to be ANDed onto `own` at the top of a query, which is where `$text` may stand. */
export async function rootFilter(
  where: Condition,
  layout: ModelLayout,
  reads: ReadContext,
  own: Raw = {},
  sort: readonly SortKey[] = [],
): Promise<MongoFilter> {
  const ranked = rankedPhrases(sort);
  if (!hasFullText(where) && ranked.length === 0)
    return filterFor(await resolveReferences(where, layout, reads), layout);
  const isTaken = hasTextOperator(own);
  const { text, rest } = isTaken ? { text: undefined, rest: where } : splitText(where, ranked);
  if (!text && ranked.length > 0)
    throw unsupported('Sorting by the "_score" of words that a document need not have', 'MongoDB');
  const members = rest.kind === 'and' ? rest.conditions : [];
  const beside = allOf(members.filter((member) => !hasReferences(member, layout)));

  async function byKeys(condition: Condition): Promise<Condition> {
    if (isFullText(condition)) return searchByKeys(condition, beside, layout, reads, isTaken ? {} : own);
    if (!('conditions' in condition)) return condition;
    const conditions: Condition[] = [];
    // A session allows only one read at a time.
    for (const member of condition.conditions) conditions.push(await byKeys(member));
    if (condition.kind === 'atLeast') return { ...condition, conditions };
    return condition.kind === 'and' ? allOf(conditions) : anyOf(conditions);
  }

  const { $and } = filterFor(await resolveReferences(await byKeys(rest), layout, reads), layout);
  return { $and: text ? [text, ...$and] : $and };
}
