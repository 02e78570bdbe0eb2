import { Refusal } from '../errors/refusal.ts';
import type { Condition, FullTextCondition, FullTextRef } from '../query/condition.ts';
import { isFullText, tokensOf } from '../query/full-text.ts';
import { allOf, anyOf, isNever, negate } from '../query/logic.ts';
import type { ScoreTerm } from '../query/sort.ts';
import type { Literal, Test } from '../syntaxes/filter.ts';
import { readText } from '../values/scalars.ts';
import type { Binding } from './binding.ts';
import { limitPattern } from './comparisons.ts';
import { Fault } from './outcome.ts';

// MySQL refuses a phrase of over 128 words.
const MOST_WORDS_IN_A_PHRASE = 64;

/** The words and phrases of a bare test. Undefined for a wildcard, a regex and the like, which use no such index. */
export function phrasesIn(test: Test): readonly Literal[] | undefined {
  if (test.op === 'dots') return [test.whole];
  const isPlain =
    test.op === 'match' && test.values.every(({ form, text }) => form !== 'null' && text !== '');
  return isPlain ? test.values : undefined;
}

function searchFor(field: FullTextRef, phrases: readonly string[]): FullTextCondition {
  return { kind: 'like', field, negated: false, pattern: '', ignoreCase: true, phrases };
}

/** `otherwise` looks for the word in the default fields that the index does not hold. */
export function bindPhrase(
  field: FullTextRef,
  given: Literal,
  otherwise: Condition,
  binding: Binding,
): Condition | Fault[] {
  const text = readText(given.text);
  if (text instanceof Refusal) return [new Fault(text, given)];
  limitPattern(text, given, binding);
  binding.report.limit('conditions', ++binding.phrases, given);
  if (tokensOf(text).length > MOST_WORDS_IN_A_PHRASE) {
    const message = `A phrase can have at most ${MOST_WORDS_IN_A_PHRASE} words.`;
    return [new Fault(new Refusal('limit_exceeded', message), given)];
  }
  const search = searchFor(field, [text.normalize()]);
  const wider: FullTextCondition = { ...search, otherwise };
  return isNever(otherwise) ? search : wider;
}

/** The same test, with the default fields outside the index written beside it. */
export function withOtherFields({ otherwise, ...search }: FullTextCondition): Condition {
  const either = anyOf([{ ...search, negated: false }, ...(otherwise ? [otherwise] : [])]);
  return search.negated ? negate(either) : either;
}

/**
 * Makes one search of the words in an AND. The database can then skip a stop word among them, which on its own would
 * match no row.
 */
export function withWordsTogether(group: Condition): Condition {
  if (group.kind !== 'and') return group;
  const searches = group.conditions.filter(isFullText).filter((each) => !each.negated && !each.otherwise);
  const [first, second] = searches;
  if (!first || !second) return group;
  const together = searchFor(first.field, [...new Set(searches.flatMap(({ phrases }) => phrases))]);
  const others = group.conditions.filter((member) => !searches.includes(member as FullTextCondition));
  return allOf([together, ...others]);
}

/** Makes one term of the searches that have the same boost, so that the database works out one rank for them. */
export function withRanksTogether(terms: readonly ScoreTerm[]): ScoreTerm[] {
  const ranks = new Map<number, FullTextCondition>();
  const others: ScoreTerm[] = [];
  for (const { condition, points } of terms) {
    const members = condition.kind === 'or' ? condition.conditions : [condition];
    for (const { field, phrases } of members.filter(isFullText)) {
      const before = ranks.get(points)?.phrases ?? [];
      ranks.set(points, searchFor(field, [...new Set([...before, ...phrases])]));
    }
    const rest = anyOf(members.filter((member) => !isFullText(member)));
    if (!isNever(rest) || !members.some(isFullText)) others.push({ condition: rest, points });
  }
  return [...[...ranks].map(([points, condition]) => ({ condition, points })), ...others];
}
