/** ASCII whitespace and punctuation, as ranges of code points. */
export const SEPARATOR_RANGES: readonly (readonly [number, number])[] = [
  [0x09, 0x0d],
  [0x20, 0x2f],
  [0x3a, 0x40],
  [0x5b, 0x60],
  [0x7b, 0x7e],
];

const WORD = /[^\t-\r -/:-@[-`{-~]+/g;

/** The words that fuzzy and proximity searches see. */
export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}
