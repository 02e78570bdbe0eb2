import type { NamedFilterOptions } from '../bind/binding.ts';
import { DEFAULT_LIMITS } from '../errors/limits.ts';
import { withFilterNames } from '../schema/filters-field.ts';
import { looseName } from '../schema/names.ts';
import type { Schema } from '../schema/schema.ts';
import * as completers from '../syntaxes/completers.ts';
import { defaultSyntax } from '../syntaxes/default.ts';
import { END, isWordCharacter, quoteOf } from '../syntaxes/expressions/scanner.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import { belongingTo } from '../syntaxes/syntax.ts';
import type { Completer } from './completer.ts';
import type { Offer } from './offer.ts';
import { tokenize } from './tokenize.ts';
import { stateAfter, type Word } from './typing-state.ts';

/**
 * To accept it, replace the text from `start` to `end` with `insert`.
 *
 * @example
 * ```ts
 * const accept = ({ insert, start, end }: Suggestion) => text.slice(0, start) + insert + text.slice(end);
 * ```
 */
export interface Suggestion {
  readonly label: string;
  readonly insert: string;
  readonly start: number;
  readonly end: number;
  readonly kind: 'field' | 'relation' | 'operator' | 'value' | 'keyword';
}

/**
 * Which syntax the text is in, and the call's own named filters.
 *
 * @example
 * ```ts
 * suggest('price g', 7, products, { syntax: odata() });
 * ```
 */
export interface SuggestOptions extends NamedFilterOptions {
  /** Lucene, which is the default, KQL or OData. Any other has no suggestions. */
  readonly syntax?: Syntax | undefined;
}

function completerOf({ name, convention }: Syntax): Completer | undefined {
  // A copy that was given another name counts as another syntax, and so has no completions.
  return name === convention.name ? belongingTo(convention, Object.values(completers)) : undefined;
}

/** Finds the word or the quoted text that the cursor is in, and the words before it. */
function split(
  text: string,
  cursor: number,
  schema: Schema,
  syntax: Syntax,
  { nameCharacters }: Completer,
): { words: Word[]; start: number; end: number } {
  const isPart = (at: number): boolean =>
    isWordCharacter(text.charCodeAt(at)) || nameCharacters.includes(text[at] as string);
  let [start, end] = [cursor, cursor];
  while (start > 0 && isPart(start - 1)) start--;
  while (end < text.length && isPart(end)) end++;
  // An `x` replaces the half-typed word, so that the text before it is read as it will be once the word is complete.
  const tokens = tokenize(`${text.slice(0, start)}x`, schema, { syntax }).filter(
    (token) => token.start < start,
  );
  const last = tokens.at(-1);
  // A token that reaches into the word is a part of it. The exception is an unquoted value before a space, as a
  // keyword may follow.
  if (last && last.end > start && (last.kind === 'string' || !/\s/.test(text[start - 1] ?? ''))) {
    tokens.pop();
    start = last.start;
    if (last.kind === 'string' && end < text.length && quoteOf(text.charCodeAt(end)) !== END) end++;
  }
  const words = tokens.map(({ kind, start: from, end: to }) => ({
    kind,
    text: text.slice(from, Math.min(to, start)).trim(),
  }));
  // After something that could not be read, a new condition starts.
  if (text.slice(tokens.at(-1)?.end ?? 0, start).trim() !== '') words.push({ kind: 'keyword', text: '' });
  return { words, start, end };
}

/** The offers that start with what was typed, and then those whose last segment contains it. */
function matching(offers: readonly Offer[], typed: string): Offer[] {
  const lastPart = (text: string): string =>
    text.slice(Math.max(text.lastIndexOf('.'), text.lastIndexOf('/')) + 1);
  const wanted = looseName(lastPart(typed));
  const isPath = (text: string): boolean => /[./]/.test(text);
  const starts = ({ label }: Offer): boolean =>
    lastPart(typed) === '_'
      ? lastPart(label).startsWith('_')
      : looseName(label.replaceAll('/', '.')).startsWith(looseName(typed.replaceAll('/', '.')));
  const holds = ({ label, kind }: Offer): boolean =>
    wanted !== '' &&
    kind !== 'keyword' &&
    kind !== 'operator' &&
    (!isPath(typed) || isPath(label)) &&
    looseName(lastPart(label)).includes(wanted);
  return [...offers.filter(starts), ...offers.filter((offer) => !starts(offer) && holds(offer))];
}

/**
 * Completions for half-typed text: fields, relation paths, operators, values and keywords, and only those that the
 * schema allows. It never throws.
 *
 * @example
 * ```ts
 * const [first] = suggest('category:books AND pri', 22, products);
 * // { label: 'price', insert: 'price:', start: 19, end: 22, kind: 'field' }
 * ```
 */
export function suggest(
  text: string,
  cursor: number,
  schema: Schema,
  options: SuggestOptions = {},
): Suggestion[] {
  const syntax = options.syntax ?? defaultSyntax();
  const completer = completerOf(syntax);
  if (!completer || text.length >= DEFAULT_LIMITS.expressionLength) return [];
  const at = Math.max(0, Math.min(Math.trunc(cursor) || 0, text.length));
  const { words, start, end } = split(text, at, schema, syntax, completer);
  const isQuoted = start < at && quoteOf(text.charCodeAt(start)) !== END;
  const typed = text.slice(start + Number(isQuoted), at);
  const state = stateAfter(words, completer.bracketRole);
  // Nothing can follow a closing quote or bracket without a space.
  if (/["')\]}]/.test(text[start - 1] ?? '')) return [];
  const offers = completer.offers(withFilterNames(schema, options.filters), state, typed);
  const fitting = isQuoted ? offers.filter(({ kind }) => kind === 'value') : offers;
  return matching(fitting, typed).map(({ label, insert, kind }) => {
    // A colon, dot or space that already follows the word is not inserted again.
    const tail = /[:./(]? ?$/.exec(insert)?.[0] ?? '';
    const isThere = tail !== '' && text[end] === tail[0];
    return { label, insert: isThere ? insert.slice(0, -tail.length) : insert, start, end, kind };
  });
}
