import type { Value } from '../query/condition.ts';
import type { Operator } from '../syntaxes/operators.ts';
import { ANY_RUN, likeParts, ONE_CHARACTER } from '../text/like.ts';
import type { Shape } from './writer.ts';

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
export function argumentsFor({ takes, words }: Operator, shape: Shape): Argument[][] {
  if (words) return words.map((word) => [word]);
  if (shape.kind === 'exists')
    return takes === 'flag'
      ? [[true], [false]]
      : takes === 'nothing'
        ? [[]]
        : takes === 'pair'
          ? []
          : [[null]];
  if (shape.kind === 'range') {
    const bounds = [shape.lower, shape.upper].flatMap((bound) => (bound ? [bound.value] : []));
    return takes === (bounds.length === 2 ? 'pair' : 'value') ? [bounds] : [];
  }
  if (shape.kind === 'in')
    return takes === 'list' || (takes === 'value' && shape.values.length === 1) ? [[...shape.values]] : [];
  if (takes !== 'value') return [];
  if (shape.kind === 'regex') return [[shape.source]];
  if (shape.kind !== 'like') return [];
  const texts = [
    soleText(shape.pattern),
    withWildcards(shape.pattern, undefined, (text) => text),
    shape.pattern,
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
