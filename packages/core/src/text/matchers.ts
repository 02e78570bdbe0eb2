import type { FuzzyCondition, LikeCondition, ProximityCondition } from '../query/condition.ts';
import { withinEdits } from './edits.ts';
import { ANY_RUN, type LikePart, likeParts, ONE_CHARACTER } from './like.ts';
import { foldFor } from './spellings.ts';
import { wordsOf } from './words.ts';

type TextTest = (text: string) => boolean;

/**
 * Tests text against a pattern, fuzzy or proximity condition in plain code, with no regex engine.
 * It does not look at `negated`.
 *
 * @example
 * ```ts
 * const { where } = parse('name:lap*', products);
 * if (where.kind === 'like') textMatcher(where)('Laptop'); // true
 * ```
 */
export function textMatcher(condition: LikeCondition | FuzzyCondition | ProximityCondition): TextTest {
  if (condition.kind === 'fuzzy') return fuzzyMatcher(condition);
  if (condition.kind === 'proximity') return proximityMatcher(condition);
  if (!condition.ignoreCase) return likeMatcher(likeParts(condition.pattern));
  const fold = foldFor(condition);
  const matches = likeMatcher(likeParts(fold(condition.pattern)));
  return (text) => matches(fold(text));
}

function likeMatcher(parts: readonly LikePart[]): TextTest {
  const [first, second, third] = parts;
  if (parts.length === 2 && typeof first === 'string' && second === ANY_RUN) {
    return (text) => text.startsWith(first);
  }
  if (parts.length === 3 && first === ANY_RUN && typeof second === 'string' && third === ANY_RUN) {
    return (text) => text.includes(second);
  }
  return (text) => matchesParts(parts, text);
}

// On a mismatch, only the latest `%` takes more text. So the work is at most the product of the two lengths.
function matchesParts(parts: readonly LikePart[], text: string): boolean {
  const after = (at: number): number => at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  let index = 0;
  let at = 0;
  let runIndex = -1;
  let runEnd = 0;
  while (index < parts.length || at < text.length) {
    const part = parts[index++];
    if (part === ANY_RUN) {
      if (index === parts.length) return true;
      runIndex = index;
      runEnd = at;
    } else if (part === ONE_CHARACTER && at < text.length) {
      at = after(at);
    } else if (typeof part === 'string' && text.startsWith(part, at)) {
      at += part.length;
    } else {
      if (runIndex < 0 || runEnd >= text.length) return false;
      index = runIndex;
      runEnd = after(runEnd);
      at = runEnd;
    }
  }
  return true;
}

function fuzzyMatcher(condition: FuzzyCondition): TextTest {
  const { term, distance, anyWord } = condition;
  const fold = foldFor(condition);
  const wanted = [...fold(term)];
  const isClose: TextTest = (text) => withinEdits(wanted, [...text], distance);
  return anyWord ? (text) => wordsOf(fold(text)).some(isClose) : (text) => isClose(fold(text));
}

/** The orders that a proximity search accepts, each with the most words allowed between neighbours. */
export function wordOrders(condition: ProximityCondition): [words: string[], gap: number][] {
  const { words, distance } = condition;
  const folded = words.map(foldFor(condition));
  const orders: [string[], number][] = [[folded, distance]];
  if (folded.length === 2 && distance >= 2) orders.push([folded.toReversed(), distance - 2]);
  return orders;
}

function proximityMatcher(condition: ProximityCondition): TextTest {
  const orders = wordOrders(condition);
  const fold = foldFor(condition);
  return (text) => {
    const words = wordsOf(fold(text));
    return orders.some(([wanted, gap]) => standInOrder(words, wanted, gap));
  };
}

function standInOrder(words: readonly string[], wanted: readonly string[], gap: number): boolean {
  // For each wanted word, the last index in the text at which the phrase up to that word ends.
  const latest = wanted.map(() => -Infinity);
  words.forEach((word, index) => {
    for (let i = wanted.length - 1; i >= 0; i--) {
      if (word === wanted[i] && index - (latest[i - 1] ?? index) <= gap + 1) latest[i] = index;
    }
  });
  return latest.at(-1) !== -Infinity;
}
