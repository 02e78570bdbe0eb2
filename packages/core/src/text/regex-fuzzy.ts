// Levenshtein distance as a regex, so that no database needs an extension. A term is split in halves, and
// the regex alternates over the ways to share the edits between them, which keeps it near n log n in size.

/** Each character of the term as a regex, or undefined where it can never stand in the text. */
export type Letters = readonly (string | undefined)[];

// MongoDB and PCRE both cap the size of one regex.
const LONGEST = 4000;

/**
 * Regexes for a fuzzy term. A whole text matches one of them exactly when it is within `distance` edits of the term.
 */
export function fuzzyAlternatives(
  letters: Letters,
  distance: number,
  any: string,
  mayBeEmpty: boolean,
): string[] {
  if (letters.length <= distance) {
    return [group([...editScripts(letters, distance, any)].filter((script) => mayBeEmpty || script !== ''))];
  }
  return alternatives(letters, distance, any);
}

function alternatives(letters: Letters, distance: number, any: string): string[] {
  if (distance === 0) return letters.includes(undefined) ? [] : [letters.join('')];
  const ways: string[] = [];
  if (letters.length === 1) {
    ways.push(`${any}{0,${distance}}`);
    for (let before = 0; letters[0] !== undefined && before <= distance; before++) {
      ways.push(any.repeat(before) + letters[0] + any.repeat(distance - before));
    }
    return [group(ways)];
  }
  const half = letters.length >> 1;
  for (let edits = 0; edits <= distance; edits++) {
    const rights = alternatives(letters.slice(half), distance - edits, any);
    for (const left of alternatives(letters.slice(0, half), edits, any)) {
      for (const right of rights) ways.push(left + right);
    }
  }
  return packed(ways);
}

/** Every edit written out, for a term so short that it could be deleted whole. */
function editScripts(letters: Letters, distance: number, any: string): Set<string> {
  const scripts = new Set<string>(letters.length === 0 ? [''] : []);
  const add = (head: string, rest: Letters, left: number): void => {
    if (left >= 0) for (const tail of editScripts(rest, left, any)) scripts.add(head + tail);
  };
  add(any, letters, distance - 1);
  if (letters.length > 0) {
    if (letters[0] !== undefined) add(letters[0], letters.slice(1), distance);
    add(any, letters.slice(1), distance - 1);
    add('', letters.slice(1), distance - 1);
  }
  return scripts;
}

function group(ways: readonly string[]): string {
  return `(?:${ways.join('|')})`;
}

/** Joins alternatives into as few groups as the engines' size limits allow. */
export function packed(ways: readonly string[]): string[] {
  const groups: string[][] = [];
  let length = Infinity;
  for (const way of ways) {
    if (length + way.length > LONGEST) {
      groups.push([]);
      length = 0;
    }
    groups.at(-1)?.push(way);
    length += way.length + 1;
  }
  return groups.map((members) => (members.length === 1 ? members.join('') : group(members)));
}
