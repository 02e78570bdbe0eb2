const BEYOND_ASCII = /[^\0-\x7f]/;

/**
 * Whether no character is beyond U+007F. Such text needs less care over case and character sets.
 *
 * @example
 * ```ts
 * isAscii('café'); // false
 * ```
 */
export function isAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

/**
 * The other half of a one-to-one pair of letters. `ß`, `ς` and `İ` have none.
 *
 * @example
 * ```ts
 * otherCase('É'); // 'é'
 * ```
 */
export function otherCase(character: string): string | undefined {
  const lower = character.toLowerCase();
  if (lower !== character) return lower.toUpperCase() === character ? lower : undefined;
  const upper = character.toUpperCase();
  return upper !== character && upper.toLowerCase() === character ? upper : undefined;
}

/**
 * Lowers the letters that have a pair. Two texts are equal ignoring case when their folds are equal.
 *
 * @example
 * ```ts
 * foldCase('CAFÉ'); // 'café'
 * ```
 */
export function foldCase(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text.replace(/\p{Changes_When_Lowercased}/gu, (letter) => otherCase(letter) ?? letter);
}

/**
 * Every spelling of the start of a text. It ends before the letter that would make over `most` of them. With
 * `keepsAscii`, only letters beyond ASCII vary.
 *
 * @internal
 */
export function caseVariants(text: string, most: number, keepsAscii = false): string[] {
  let variants = [''];
  for (const character of text) {
    const other = keepsAscii && isAscii(character) ? undefined : otherCase(character);
    if (other !== undefined && 2 * variants.length > most) break;
    variants = variants.flatMap((start) =>
      other ? [start + character, start + other] : [start + character],
    );
  }
  return variants;
}
