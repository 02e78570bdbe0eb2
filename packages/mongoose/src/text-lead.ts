// An index finds text by its first characters, as they are. So a test that ignores case is led by each way to spell
// its start. The lead lets too much through, and the exact test stands beside it.
import { caseVariants, regexesFor, type ScalarCondition } from '@wherekit/core/adapter';
import type { TextCondition } from './regexes.ts';

/** Each spelling costs a seek in the index, and each letter doubles them. */
const MOST_SPELLINGS = 16;
/** In a regex: an escaped sign, a class of two or a plain character, which no repeat follows. */
const CHARACTER = /(?:(\\[$.*+?()[\]{}^]|[^\\^$.*+?()[\]{}|])|\[([^\\\]^-])([^\\\]-])\])(?![*?{])/guy;

/** The spellings of as many places as `most` allows. */
function spellings(places: readonly string[][], most: number): string[] {
  let found = [''];
  for (const choices of places) {
    if (found.length * choices.length > most) break;
    found = found.flatMap((start) => choices.map((choice) => start + choice));
  }
  return found;
}

/** Regexes for plain starts, one of which every match has. Undefined if a match may start with anything. */
function startsOf(condition: TextCondition, most: number): string[] | undefined {
  const [regex = '', another] = regexesFor(condition, 'mongodb');
  if (another !== undefined || !regex.startsWith('^')) return undefined;
  const places = [...regex.slice(1).matchAll(CHARACTER)].map(([, only, first = '', second = '']) =>
    only ? [only] : [first, second].map(escaped),
  );
  return places.length > 0 ? spellings(places, most).map((start) => `^${start}`) : undefined;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Sets of operators that an index serves, one of which holds of each text that meets the condition. */
export function textLeads(condition: ScalarCondition): Record<string, unknown>[] | undefined {
  if (condition.kind === 'like' || condition.kind === 'regex')
    return startsOf(condition, MOST_SPELLINGS)?.map((start) => ({ $regex: start }));
  if (condition.kind !== 'in' || !condition.ignoreCase) return undefined;
  const most = Math.max(2, MOST_SPELLINGS / condition.values.length);
  const whole: string[] = [];
  const starts = new Set<string>();
  for (const text of condition.values.map(String)) {
    for (const spelling of caseVariants(text, most)) {
      if (spelling.length === text.length) whole.push(spelling);
      // MongoDB takes no bounds from a regex with a bar in it.
      else starts.add(`^${escaped(spelling.replace(/\|.*/s, ''))}`);
    }
  }
  if (starts.size > 8 * MOST_SPELLINGS) return undefined;
  return [...(whole.length > 0 ? [{ $in: whole }] : []), ...[...starts].map((start) => ({ $regex: start }))];
}
