/** Whether the Levenshtein distance between two runs of characters is at most `distance`. */
export function withinEdits(
  a: readonly string[],
  b: readonly string[],
  distance: number,
  i = 0,
  j = 0,
): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > distance) return false;
  while (i < a.length && a[i] === b[j]) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return true;
  return (
    distance > 0 &&
    (withinEdits(a, b, distance - 1, i + 1, j + 1) ||
      withinEdits(a, b, distance - 1, i + 1, j) ||
      withinEdits(a, b, distance - 1, i, j + 1))
  );
}
