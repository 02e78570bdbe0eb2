import { foldCase, isAscii, otherCase } from './case.ts';
import { type CharacterSet, inBothCases, union } from './character-set.ts';

/** The combining accents of the Latin, Greek and Cyrillic alphabets. */
export const MARKS: CharacterSet = [[0x300, 0x36f]];
const MARK = /[\u0300-\u036f]/g;
const ONE_LETTER_WITH_MARKS = /^\p{L}[\u0300-\u036f]+$/u;

/** The blocks that hold letters with accents, and the Ångström sign. */
const ACCENTED_BLOCKS: CharacterSet = [
  [0xc0, 0x4ff],
  [0x1e00, 0x1fff],
  [0x212b, 0x212b],
];

/** Unicode does not take these apart, but people type the plain letter for them. */
const STROKED: Readonly<Record<string, string>> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ŧ: 't', ı: 'i' };

let plainLetters: Map<string, string> | undefined;

/** Each letter that has an accent, with its plain letter in lower case. */
function accentedLetters(): Map<string, string> {
  if (plainLetters) return plainLetters;
  plainLetters = new Map();
  for (const [low, high] of ACCENTED_BLOCKS) {
    for (let code = low; code <= high; code++) {
      const letter = String.fromCharCode(code);
      const parts = letter.normalize('NFD');
      const base = foldCase(parts.charAt(0));
      const plain = STROKED[base] ?? (ONE_LETTER_WITH_MARKS.test(parts) ? base : undefined);
      if (plain) plainLetters.set(letter, plain);
    }
  }
  return plainLetters;
}

export function withoutMarks(text: string): string {
  return text.replace(MARK, '');
}

/**
 * Two texts are equal ignoring accents and case when these folds are equal.
 *
 * @internal
 */
export function foldAccents(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  const letters = accentedLetters();
  return foldCase(withoutMarks(text).replace(/[^\0-\x7f]/g, (letter) => letters.get(letter) ?? letter));
}

let families: Map<string, number[]> | undefined;

/** Each plain letter that can take an accent, with the code points that fold to it. */
function letterFamilies(): Map<string, number[]> {
  if (families) return families;
  families = new Map();
  for (const [letter, plain] of accentedLetters()) {
    const family =
      families.get(plain) ?? [plain, otherCase(plain) ?? plain].map((each) => each.charCodeAt(0));
    families.set(plain, [...family, letter.charCodeAt(0)]);
  }
  return families;
}

/** The set, with every character that has the same fold as one in it. */
export function withAnyAccent(set: CharacterSet): CharacterSet {
  const has = (code: number): boolean => set.some(([low, high]) => low <= code && code <= high);
  const codes = [...letterFamilies().values()].filter((family) => family.some(has)).flat();
  return union([...inBothCases(set), ...codes.map((code) => [code, code] as const)]);
}

/**
 * Every character that has the same fold as this one.
 *
 * @internal
 */
export function accentVariants(character: string): string[] {
  const plain = foldAccents(character);
  const family = letterFamilies().get(plain);
  return [...new Set(family?.map((code) => String.fromCharCode(code)) ?? [plain, otherCase(plain) ?? plain])];
}
