import { withinEdits } from '../text/edits.ts';

/** The candidate that a mistyped word most likely meant, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const typed = [...word.toLowerCase()];
  const names = [...candidates];
  const furthest = typed.length < 4 ? 1 : typed.length < 9 ? 2 : 3;
  for (let distance = 0; distance <= furthest; distance++) {
    const found = names.find((name) => withinEdits(typed, [...name.toLowerCase()], distance));
    if (found !== undefined) return found;
  }
  return undefined;
}
