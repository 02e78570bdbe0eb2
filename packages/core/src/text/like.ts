/**
 * A pattern's `%`: any text, or none.
 *
 * @example
 * ```ts
 * likeParts('lap%'); // ['lap', ANY_RUN]
 * ```
 */
export const ANY_RUN: unique symbol = Symbol.for('wherekit.%');
/**
 * A pattern's `_`: one code point.
 *
 * @example
 * ```ts
 * likeParts('gr_y'); // ['gr', ONE_CHARACTER, 'y']
 * ```
 */
export const ONE_CHARACTER: unique symbol = Symbol.for('wherekit._');

/**
 * Plain text, with no escapes left in it, or a wildcard.
 *
 * @example
 * ```ts
 * const parts: LikePart[] = likeParts('100\\%%'); // ['100%', ANY_RUN]
 * ```
 */
export type LikePart = string | typeof ANY_RUN | typeof ONE_CHARACTER;

const SPECIAL = /[%_\\]/;

/**
 * Writes text so that a LIKE pattern takes it as it is.
 *
 * @example
 * ```ts
 * escapeLike('100%'); // '100\\%'
 * ```
 */
export function escapeLike(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[%_\\]/g, '\\$&') : text;
}

/**
 * Splits a LIKE pattern into plain text and wildcards.
 *
 * @example
 * ```ts
 * likeParts('lap%'); // ['lap', ANY_RUN]
 * ```
 */
export function likeParts(pattern: string): LikePart[] {
  const parts: LikePart[] = [];
  let text = '';
  for (let i = 0; i < pattern.length; i++) {
    const character = pattern[i];
    if (character === '%' || character === '_') {
      if (text !== '') parts.push(text);
      text = '';
      if (character === '_') parts.push(ONE_CHARACTER);
      else if (parts.at(-1) !== ANY_RUN) parts.push(ANY_RUN);
    } else {
      // A backslash at the very end has nothing to escape, and stands for itself.
      text += character === '\\' ? (pattern[++i] ?? '\\') : character;
    }
  }
  if (text !== '') parts.push(text);
  return parts;
}

export function likePattern(parts: readonly LikePart[]): string {
  let pattern = '';
  for (const part of parts) {
    if (part === ANY_RUN) pattern += '%';
    else if (part === ONE_CHARACTER) pattern += '_';
    else pattern += escapeLike(part);
  }
  return pattern;
}
