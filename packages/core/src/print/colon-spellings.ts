import type { Argument } from './arguments.ts';
import { soleText, withWildcards } from './arguments.ts';
import type { Spellings } from './expression-writer.ts';
import type { LeafToWrite } from './writer.ts';

// Spellings that the syntaxes of the form `field:value` share.

export function inDoubleQuotes(value: Argument): string {
  return `"${String(value).replace(/["\\]/g, '\\$&')}"`;
}

/** A single word, number or date needs no quotes. */
export function quotedIfNeeded(value: Argument): string {
  const isPlain =
    /^-?[\p{L}\p{N}](?:[\p{L}\p{N}_:@-]|\.(?!\.))*$/u.test(String(value)) &&
    !/^(?:and|or|not|to|now.*)$|^-\D/i.test(String(value));
  return isPlain ? String(value) : inDoubleQuotes(value);
}

export function barePhrase(text: string): string {
  return /^[\p{L}\p{N}]+$/u.test(text) ? quotedIfNeeded(text) : inDoubleQuotes(text);
}

export function escapedText(text: string): string {
  return text.replace(/[^\p{L}\p{N}_]/gu, '\\$&');
}

export function escapedName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_.]/gu, '\\$&');
}

/**
 * The ways to write what follows `field:`. `or` joins the values of a list, and `one` is the wildcard for one
 * character.
 */
export function matchSpellings({ predicate }: LeafToWrite, or: string, one: string | undefined): Spellings {
  if (predicate.kind === 'exists') return ['*'];
  if (predicate.kind === 'in') {
    // Inside brackets, a word with a colon after it would be read as a field, so it needs quotes.
    const members = predicate.values.map((value) =>
      /^\D.*:/s.test(String(value)) ? inDoubleQuotes(value) : quotedIfNeeded(value),
    );
    return [members.length === 1 ? quotedIfNeeded(predicate.values[0] ?? null) : `(${members.join(or)})`];
  }
  if (predicate.kind !== 'like') return [];
  const text = soleText(predicate.pattern);
  return [text !== undefined && quotedIfNeeded(text), withWildcards(predicate.pattern, one, escapedText)];
}
