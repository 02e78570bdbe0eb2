import {
  type FuzzyCondition,
  type InCondition,
  type LikeCondition,
  otherCase,
  type RegexCondition,
  regexAsLikes,
  shownName,
} from '@wherekit/core/adapter';
import { refusal } from '../context.ts';
import { type Filter, or } from '../filter.ts';
import { fuzzyPatterns } from './fuzzy.ts';
import { patternFilter } from './like.ts';
import { distinct, isCharacter, type Pattern, patternOf, type TextSubject } from './pattern.ts';

export type TextCondition = InCondition | LikeCondition | RegexCondition | FuzzyCondition;

/** Tests a text that is not missing. The caller applies `negated`. */
export function textFilter(condition: TextCondition, subject: TextSubject): Filter {
  const anyPattern = (patterns: readonly Pattern[], ignoreCase: boolean): Filter =>
    or(patterns.map((pattern) => patternFilter(pattern, ignoreCase, subject)));
  const oneOf = (values: readonly string[], ignoreCase: boolean): Filter =>
    subject.oneOf?.(values, ignoreCase) ??
    anyPattern(
      values.map((value) => [...value]),
      ignoreCase,
    );

  switch (condition.kind) {
    case 'in':
      return oneOf(condition.values.map(String), condition.ignoreCase);
    case 'like':
      return anyPattern([patternOf(condition.pattern)], condition.ignoreCase);
    case 'regex': {
      const { origin, field } = condition;
      if (field.ignoreAccents) throw refusal(`Ignoring accents in "${shownName(field)}"`, subject.rules);
      if (origin) throw refusal('A search word with this many apostrophes', subject.rules);
      const patterns = regexAsLikes(condition.source);
      if (!patterns) throw refusal('This regular expression', subject.rules);
      if (!condition.ignoreCase && patterns.some((pattern) => losesCase(pattern, subject))) {
        throw refusal('A regular expression that keeps letter case', subject.rules);
      }
      return anyPattern(distinct(patterns), condition.ignoreCase);
    }
    case 'fuzzy': {
      if (condition.anyWord) throw refusal('Fuzzy matching of a word within a text', subject.rules);
      const patterns = fuzzyPatterns(condition.term, condition.distance);
      if (!patterns) throw refusal('Fuzzy matching of a term this long', subject.rules);
      return anyPattern(patterns, true);
    }
  }
}

/**
 * Whether the pattern might match a text in the wrong case. If LIKE never keeps case, a range can still keep it for the
 * characters before the first wildcard.
 */
function losesCase(pattern: Pattern, { rules, prefix, field }: TextSubject): boolean {
  const { likeKeepsCase } = rules.text;
  if (likeKeepsCase === 'always' || field.collation === 'database') return false;
  if (likeKeepsCase === 'byCollation') {
    return field.path.length === 0 && pattern.some((part) => isCharacter(part) && otherCase(part));
  }
  const start = prefix ? pattern.findIndex((part) => !isCharacter(part)) : 0;
  return start >= 0 && pattern.slice(start).some((part) => isCharacter(part) && /[a-z]/i.test(part));
}
