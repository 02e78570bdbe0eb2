import type { Value } from '../query/condition.ts';
import type { Operator } from '../syntaxes/operators.ts';
import { ANY_RUN, likeParts, ONE_CHARACTER } from '../text/like.ts';
import type { Predicate } from './writer.ts';

export type Argument = Value | null;

/** A LIKE pattern with other wildcards. Undefined where it needs one that the syntax lacks. */
export function withWildcards(
  pattern: string,
  one: string | undefined,
  escaped: (text: string) => string,
): string | undefined {
  const parts = likeParts(pattern).map((part) =>
    part === ANY_RUN ? '*' : part === ONE_CHARACTER ? one : escaped(part),
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The text in a pattern that has just one stretch of it, as "contains" takes it. */
export function soleText(pattern: string): string | undefined {
  const [text, another] = likeParts(pattern).filter((part) => typeof part === 'string');
  return another === undefined ? text : undefined;
}

/** The values that an operator might be given to say a shape. Most are wrong, and reading them back shows which. */
export function argumentsFor({ takes, words }: Operator, predicate: Predicate): Argument[][] {
  if (words) return words.map((word) => [word]);
  if (predicate.kind === 'exists')
    return takes === 'flag'
      ? [[true], [false]]
      : takes === 'nothing'
        ? [[]]
        : takes === 'pair'
          ? []
          : [[null]];
  if (predicate.kind === 'range') {
    const bounds = [predicate.lower, predicate.upper].flatMap((bound) => (bound ? [bound.value] : []));
    return takes === (bounds.length === 2 ? 'pair' : 'value') ? [bounds] : [];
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

/** A list with commas. An item that would not come back as it is goes in double quotes. */
export function commaList(values: readonly Argument[]): string {
  const item = (value: Argument): string =>
    value === '' || /^\s|[,"“„(){}\\]|\s$/.test(String(value))
      ? `"${String(value).replace(/["\\]/g, '\\$&')}"`
      : String(value);
  return values.map(item).join(',');
}
