import { withinEdits } from '../text/edits.ts';

function editsAllowedFor(length: number): number {
  if (length < 4) return 1;
  return length < 9 ? 2 : 3;
}

/** The candidate that a mistyped word most likely meant, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const typed = [...word.toLowerCase()];
  const names = [...candidates];
  const furthest = editsAllowedFor(typed.length);
  for (let distance = 0; distance <= furthest; distance++) {
    const found = names.find((name) => withinEdits(typed, [...name.toLowerCase()], distance));
    if (found !== undefined) return found;
  }
  return undefined;
}
