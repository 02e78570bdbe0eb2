import type { Dialect } from '@wherekit/core';
import type { Projection, Term } from './shape.ts';
import { is, isName, namesAt, splitAt, type Token, tokenize } from './tokens.ts';

const AGGREGATE =
  /^(?:count|sum|total|avg|min|max|every|group_concat|\w+_agg|json_\w+agg|json_group_\w+|(?:bool|bit)_(?:and|or|xor)|stddev\w*|var_\w+|variance)$/i;

function callsIn(tokens: readonly Token[]): Term['calls'] {
  if (is(tokens[0], 'select', 'with')) return undefined;
  const found = tokens.map((token, index): Term['calls'] => {
    if (is(token, 'over')) return 'window';
    if (token.kind !== 'group') return undefined;
    const name = tokens[index - 1];
    // In SQLite, `min` and `max` of two values are ordinary functions.
    const isScalar = is(name, 'min', 'max') && token.children.some((child) => is(child, ','));
    const isAggregate = name?.kind === 'word' && AGGREGATE.test(name.text) && !isScalar;
    return isAggregate ? 'aggregate' : callsIn(token.children);
  });
  return found.includes('window') ? 'window' : found.find(Boolean);
}

function termOf(tokens: readonly Token[]): Term {
  const [before, last] = [tokens.at(-2), tokens.at(-1)];
  const hasAlias = isName(last) && before !== undefined && before.kind !== 'symbol';
  const aliasLength = is(before, 'as') ? 2 : 1;
  const expression = hasAlias ? tokens.slice(0, -aliasLength) : tokens;
  const alias = hasAlias ? last.text : undefined;
  const names = namesAt(expression, 0);
  if (names.length * 2 - 1 !== expression.length) return { alias, calls: callsIn(expression) };
  return { table: names.at(-2)?.text, column: names.at(-1)?.text, alias };
}

function termsOf(tokens: readonly Token[]): Term[] {
  return splitAt(tokens, (token) => is(token, ',')).map(termOf);
}

/**
 * Whether a raw condition has an OR outside all brackets, so that it is not safe to AND.
 *
 * @internal
 */
export function hasLooseOr(text: string, dialect: Dialect): boolean {
  return tokenize(text, dialect).some((token) => is(token, 'or', 'xor'));
}

/** Reads what follows SELECT. */
export function projectionOfTokens(tokens: readonly Token[]): Projection {
  const [first, second, third] = tokens;
  const projection = { isDistinct: false, distinctOn: [], groupBy: [] };
  if (!is(first, 'distinct')) return { ...projection, selection: termsOf(tokens) };
  const distinct = { ...projection, hasRawDistinct: true };
  if (!is(second, 'on')) return { ...distinct, isDistinct: true, selection: termsOf(tokens.slice(1)) };
  return { ...distinct, distinctOn: termsOf(third?.children ?? []), selection: termsOf(tokens.slice(3)) };
}

/**
 * Reads a raw list of terms, which may start with DISTINCT. They are in `selection`, whichever clause they are from.
 *
 * @internal
 */
export function projectionOfText(text: string, dialect: Dialect): Projection {
  return projectionOfTokens(tokenize(text, dialect));
}
