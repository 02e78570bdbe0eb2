import {
  type FuzzyCondition,
  type InCondition,
  type LikeCondition,
  otherCase,
  type RegexCondition,
  regexAsLikes,
} from '@wherekit/core/adapter';
import { refusal } from '../context.ts';
import { type Filter, or } from '../filter.ts';
import { fuzzyPatterns } from './fuzzy.ts';
import { patternFilter } from './like.ts';
import { distinct, isCharacter, type Pattern, patternOf, type TextSource } from './pattern.ts';

export type TextCondition = InCondition | LikeCondition | RegexCondition | FuzzyCondition;

/** The test of a text that is there, whatever `negated` says. */
export function textFilter(condition: TextCondition, source: TextSource): Filter {
  const anyPattern = (patterns: readonly Pattern[], ignoreCase: boolean): Filter =>
    or(patterns.map((pattern) => patternFilter(pattern, ignoreCase, source)));
  const oneOf = (values: readonly string[], ignoreCase: boolean): Filter =>
    source.oneOf?.(values, ignoreCase) ??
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
      const patterns = regexAsLikes(condition.source);
      if (!patterns) throw refusal('This regular expression', source.dialect);
      if (!condition.ignoreCase && patterns.some((pattern) => losesCase(pattern, source))) {
        throw refusal('A regular expression that keeps letter case', source.dialect);
      }
      return anyPattern(distinct(patterns), condition.ignoreCase);
    }
    case 'fuzzy': {
      if (condition.anyWord) throw refusal('Fuzzy matching of a word within a text', source.dialect);
      const patterns = fuzzyPatterns(condition.term, condition.distance);
      if (!patterns) throw refusal('Fuzzy matching of a term this long', source.dialect);
      return anyPattern(patterns, true);
    }
  }
}

/** MySQL's columns may ignore case. On SQLite, only the characters before the first wildcard keep it. */
function losesCase(pattern: Pattern, { dialect, prefix, field }: TextSource): boolean {
  if (dialect === 'postgres' || field.collation === 'database') return false;
  if (dialect === 'mysql') {
    return field.path.length === 0 && pattern.some((part) => isCharacter(part) && otherCase(part));
  }
  const start = prefix ? pattern.findIndex((part) => !isCharacter(part)) : 0;
  return start >= 0 && pattern.slice(start).some((part) => isCharacter(part) && /[a-z]/i.test(part));
}
