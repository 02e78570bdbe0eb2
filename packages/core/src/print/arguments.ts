import type { Value } from '../query/condition.ts';
import type { Operator } from '../syntaxes/operators.ts';
import { ANY_RUN, likeParts, ONE_CHARACTER } from '../text/like.ts';
import type { Predicate } from './writer.ts';

export type Argument = Value | null;

/** What each kind of operator might be given to test for a missing value. */
const EXISTENCE_ARGUMENTS: Readonly<Record<Operator['takes'], Argument[][]>> = {
  flag: [[true], [false]],
  nothing: [[]],
  value: [[null]],
  list: [[null]],
  pair: [],
};

/**
 * Rewrites a LIKE pattern with `*` for `%`, and `one` for `_`. Undefined where it has a `_` and the syntax has no
 * `one`.
 */
export function withWildcards(
  pattern: string,
  one: string | undefined,
  escaped: (text: string) => string,
): string | undefined {
  const parts = likeParts(pattern).map((part) => {
    if (part === ANY_RUN) return '*';
    return part === ONE_CHARACTER ? one : escaped(part);
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The plain text of a pattern such as `%top%`. Undefined where wildcards split it into several parts. */
export function soleText(pattern: string): string | undefined {
  const [text, another] = likeParts(pattern).filter((part) => typeof part === 'string');
  return another === undefined ? text : undefined;
}

/**
 * Guesses at the values that would make an operator mean this predicate. The printer reads each back to find the right
 * one.
 */
export function argumentsFor({ takes, words }: Operator, predicate: Predicate): Argument[][] {
  if (words) return words.map((word) => [word]);
  if (predicate.kind === 'exists') return EXISTENCE_ARGUMENTS[takes];
  if (predicate.kind === 'range') {
    const bounds = [predicate.lower, predicate.upper].flatMap((bound) => (bound ? [bound.value] : []));
    const needed = bounds.length === 2 ? 'pair' : 'value';
    return takes === needed ? [bounds] : [];
  }
  if (predicate.kind === 'in')
    return takes === 'list' || (takes === 'value' && predicate.values.length === 1)
      ? [[...predicate.values]]
      : [];
  if (takes !== 'value') return [];
  if (predicate.kind === 'regex') return [[predicate.source]];
  if (predicate.kind !== 'like') return [];
  const texts = [
    soleText(predicate.pattern),
    withWildcards(predicate.pattern, undefined, (text) => text),
    predicate.pattern,
  ];
  return texts.flatMap((text) => (text === undefined ? [] : [[text]]));
}

/** A list with commas. An item that would be read back differently goes in double quotes. */
export function commaList(values: readonly Argument[]): string {
  const item = (value: Argument): string =>
    value === '' || /^\s|[,"“„(){}\\]|\s$/.test(String(value))
      ? `"${String(value).replace(/["\\]/g, '\\$&')}"`
      : String(value);
  return values.map(item).join(',');
}
