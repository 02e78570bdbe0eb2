import type { Condition } from '../query/condition.ts';
import { isFullText } from '../query/full-text.ts';
import { allOf } from '../query/logic.ts';

function inQuotesIfSpaced(phrase: string): string {
  return /\s/.test(phrase) ? `"${phrase}"` : phrase;
}

/** Takes out of a filter the full-text words that every row must have, for a syntax's own key for free text. */
export function splitWords(filter: Condition, write = inQuotesIfSpaced): { words: string; rest: Condition } {
  const members = filter.kind === 'and' ? filter.conditions : [filter];
  const searches = members.filter(isFullText).filter(({ negated }) => !negated);
  const phrases = searches.flatMap((search) => search.phrases);
  return {
    words: phrases.map(write).join(' '),
    rest: allOf(members.filter((member) => !(searches as Condition[]).includes(member))),
  };
}

/** Each phrase of a filter's full-text searches, with the relations that lead to it, as one text to compare. */
export function searchedPhrases(filter: Condition): string {
  const within = (condition: Condition, path: string): string[] => {
    if ('conditions' in condition) return condition.conditions.flatMap((member) => within(member, path));
    if ('relation' in condition) return within(condition.where, `${path}${condition.relation.name}.`);
    return isFullText(condition) ? condition.phrases.map((phrase) => `${path}\0${phrase}`) : [];
  };
  return JSON.stringify([...new Set(within(filter, ''))].sort());
}
