// A filter can have one `$text`, and not under a NOT or beside other tests in an OR. Its words are alternatives.
import {
  allOf,
  type Condition,
  type FullTextCondition,
  type FullTextIndex,
  hasFullText,
  isFullText,
  tokensOf,
  unsupported,
} from '@wherekit/core/adapter';

export interface TextOperator {
  readonly $text: { readonly $search: string; readonly $language: string };
}

/** A condition as a `$text` and the tests beside it. */
export interface TextSplit {
  readonly text: TextOperator | undefined;
  readonly rest: Condition;
}

export function languageOf({ language }: FullTextIndex): string {
  return language === 'simple' ? 'none' : language;
}

function textOperator(index: FullTextIndex, terms: readonly string[]): TextOperator {
  return { $text: { $search: terms.join(' '), $language: languageOf(index) } };
}

const isWord = (phrase: string): boolean => tokensOf(phrase).length <= 1;
const quoted = (phrase: string): string => `"${phrase.replace(/["\\]/g, ' ')}"`;

/** A word is stemmed. A phrase must stand in the text as it was typed. */
export function phraseOperator(index: FullTextIndex, phrase: string): TextOperator {
  return textOperator(index, isWord(phrase) ? tokensOf(phrase) : [quoted(phrase)]);
}

/** Finds the documents that have any word of the phrases. A minus sign would exclude a word. */
function anyWordOperator(index: FullTextIndex, phrases: readonly string[]): TextOperator {
  const terms = phrases.flatMap((phrase) =>
    isWord(phrase) ? tokensOf(phrase) : phrase.replace(/["\\-]/g, ' '),
  );
  return textOperator(index, terms);
}

const isWanted = (condition: Condition): condition is FullTextCondition =>
  isFullText(condition) && !condition.negated;
const membersOf = (condition: Condition, kind: 'and' | 'or'): readonly Condition[] =>
  condition.kind === kind ? condition.conditions : [condition];

/** The `$text` that says just this condition, and whose rank is that of these phrases. */
function exactOperator(condition: Condition, ranked: readonly string[]): TextOperator | undefined {
  const searches = membersOf(condition, 'or');
  if (!searches.every(isWanted) || searches.some(({ phrases }) => phrases.length > 1)) return undefined;
  const phrases = searches.flatMap((search) => search.phrases);
  if (!ranked.every((phrase) => phrases.includes(phrase))) return undefined;
  const index = (searches[0] as FullTextCondition).field.fullText;
  if (phrases.length === 1) return phraseOperator(index, phrases[0] as string);
  return phrases.every(isWord) ? anyWordOperator(index, phrases) : undefined;
}

/** Searches of which every matching document meets one. It is empty if a document can match without any. */
function requiredSearches(condition: Condition): FullTextCondition[] {
  if (!('conditions' in condition)) return isWanted(condition) ? [condition] : [];
  const found = condition.conditions.map(requiredSearches);
  return condition.kind === 'and' || found.every((each) => each.length > 0) ? found.flat() : [];
}

/** Where no `$text` is exact, it is one that finds too much, and the rest still has the searches. */
export function splitText(where: Condition, ranked: readonly string[] = []): TextSplit {
  const members = membersOf(where, 'and');
  for (const member of members) {
    const text = exactOperator(member, ranked);
    if (text) return { text, rest: allOf(members.filter((other) => other !== member)) };
  }
  const searches = requiredSearches(where);
  const phrases = new Set([...searches.flatMap((search) => search.phrases), ...ranked]);
  return { text: searches[0] && anyWordOperator(searches[0].field.fullText, [...phrases]), rest: where };
}

/** For a filter that can read no documents first. `$text` requires several words only if each is in quotes. */
export function splitTextAtOnce(where: Condition): TextSplit {
  const exact = splitText(where);
  if (!hasFullText(exact.rest)) return exact;
  const members = membersOf(where, 'and');
  const searches = members.filter(isWanted);
  const rest = allOf(members.filter((member) => !isWanted(member)));
  if (!searches[0] || hasFullText(rest))
    throw unsupported('A full-text search under NOT, OR or a relation', 'toMongo');
  const phrases = searches
    .flatMap((search) => search.phrases)
    .filter((phrase) => tokensOf(phrase).length > 0);
  return { text: textOperator(searches[0].field.fullText, phrases.map(quoted)), rest };
}
