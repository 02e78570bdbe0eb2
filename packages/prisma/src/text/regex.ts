import { ANY_RUN, type LikePart, ONE_CHARACTER } from '@wherekit/core/adapter';
import { distinct, type Pattern } from './pattern.ts';

const MOST_PATTERNS = 100;
const LONGEST_PATTERN = 1000;
const START = Symbol('^');
const END = Symbol('$');

/** The ways to match a part of a regex. */
type Ways = (LikePart | typeof START | typeof END)[][];

/**
 * LIKE patterns of which a text matches one just when the checked regex matches it, or undefined where there are none.
 * That covers anchors, choices, short classes, counted repeats, and any repeat of `.`.
 */
export function regexPatterns(source: string): Pattern[] | undefined {
  let rest = source;

  function take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match;
  }

  function choice(): Ways | undefined {
    const ways: Ways = [];
    do {
      let sequence: Ways | undefined = [[]];
      while (sequence && /^[^|)]/.test(rest)) sequence = followedBy(sequence, repeated(atom()));
      if (!sequence) return undefined;
      ways.push(...sequence);
    } while (take(/^\|/));
    return ways.length <= MOST_PATTERNS ? ways : undefined;
  }

  function repeated(item: Ways | undefined): Ways | undefined {
    const match = take(/^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/);
    if (!item || !match) return item;
    const [, sign, low, comma, high] = match;
    const min = low ? Number(low) : Number(sign === '+');
    const max = high ? Number(high) : sign === '?' ? 1 : low && !comma ? min : Infinity;
    const isAnything = item.length === 1 && item[0]?.length === 1 && item[0][0] === ONE_CHARACTER;
    if (max === Infinity && !isAnything) return undefined;
    let ways: Ways | undefined = [[]];
    for (let i = 0; i < min; i++) ways = followedBy(ways, item);
    if (max === Infinity) return followedBy(ways, [[ANY_RUN]]);
    for (let i = min; i < max; i++) ways = followedBy(ways, [[], ...item]);
    return ways;
  }

  function atom(): Ways | undefined {
    if (take(/^\^/)) return [[START]];
    if (take(/^\$/)) return [[END]];
    if (take(/^\./)) return [[ONE_CHARACTER]];
    if (take(/^\\d/)) return membersOf('0-9');
    if (take(/^\((?:\?:|\?P?<\w+>)?/)) {
      const inner = choice();
      return take(/^\)/) ? inner : undefined;
    }
    const members = take(/^\[(?!\^)([^\\\][]+)\]/)?.[1];
    if (members) return membersOf(members);
    const [, escaped, plain] = take(/^(?:\\([^\da-zA-Z])|([^\\[]))/u) ?? [];
    const character = escaped ?? plain;
    return character === undefined ? undefined : [[character]];
  }

  const patterns = choice()?.map(unanchored);
  return patterns?.every((pattern) => pattern !== undefined) ? distinct(patterns) : undefined;
}

function followedBy(first: Ways | undefined, second: Ways | undefined): Ways | undefined {
  if (!first || !second || first.length * second.length > MOST_PATTERNS) return undefined;
  const ways = first.flatMap((head) => second.map((tail) => [...head, ...tail]));
  return ways.every((way) => way.length <= LONGEST_PATTERN) ? ways : undefined;
}

function membersOf(characterClass: string): Ways | undefined {
  const ways: Ways = [];
  for (const [, low = '', high = low] of characterClass.matchAll(/(.)(?:-(.))?/gsu)) {
    const [first = 0, last = 0] = [low.codePointAt(0), high.codePointAt(0)];
    if (last - first > MOST_PATTERNS) return undefined;
    for (let code = first; code <= last; code++) ways.push([String.fromCodePoint(code)]);
  }
  return ways;
}

function unanchored(way: Ways[number]): Pattern | undefined {
  const opened = way[0] === START ? way.slice(1) : [ANY_RUN, ...way];
  const closed = opened.at(-1) === END ? opened.slice(0, -1) : [...opened, ANY_RUN];
  return closed.includes(START) || closed.includes(END) ? undefined : (closed as Pattern);
}
