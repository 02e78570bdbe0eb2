import { otherCase } from './case.ts';

/** Sorted, separate, inclusive ranges of code points. NUL is in none, as no database stores it. */
export type CharacterSet = readonly (readonly [number, number])[];

export const LAST_CODE_POINT = 0x10ffff;
export const EVERY_CHARACTER: CharacterSet = [[1, LAST_CODE_POINT]];

export function union(ranges: CharacterSet): CharacterSet {
  const merged: [number, number][] = [];
  for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function complement(set: CharacterSet): CharacterSet {
  const gaps: [number, number][] = [];
  let next = 1;
  for (const [low, high] of [...set, [LAST_CODE_POINT + 1, 0] as const]) {
    // A surrogate cannot be written in a pattern, so no range may start or end on one.
    const gap: [number, number] = [next === 0xd800 ? 0xe000 : next, low === 0xe000 ? 0xd7ff : low - 1];
    if (gap[0] <= gap[1]) gaps.push(gap);
    next = high + 1;
  }
  return gaps;
}

export function overlap(a: CharacterSet, b: CharacterSet): boolean {
  return a.some(([low, high]) => b.some((other) => low <= other[1] && other[0] <= high));
}

const LAST_LETTER_WITH_CASE = 0x1e943;
let allPairs: [number, number][] | undefined;

function pairsIn(low: number, high: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let code = low; code <= high; code++) {
    const other = otherCase(String.fromCodePoint(code))?.codePointAt(0);
    if (other !== undefined) pairs.push([code, other]);
  }
  return pairs;
}

export function inBothCases(set: CharacterSet): CharacterSet {
  const others = set.flatMap(([low, high]) => {
    if (high - low < 500) return pairsIn(low, high);
    allPairs ??= pairsIn(1, LAST_LETTER_WITH_CASE);
    return allPairs.filter(([code, other]) => code >= low && code <= high && (other < low || other > high));
  });
  return union([...set, ...others.map(([, other]) => [other, other] as const)]);
}
