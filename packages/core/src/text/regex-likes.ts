import { Refusal } from '../errors/refusal.ts';
import { type CharacterSet, LAST_CODE_POINT } from './character-set.ts';
import { ANY_RUN, type LikePart, ONE_CHARACTER } from './like.ts';
import { parseRegex, type RegexNode } from './regex-parser.ts';

const MOST_PATTERNS = 100;
const LONGEST_PATTERN = 1000;
const START: unique symbol = Symbol('^');
const END: unique symbol = Symbol('$');

/** The ways to match a part of a regex. */
type Ways = (LikePart | typeof START | typeof END)[][];

function charactersOf(set: CharacterSet): Ways | undefined {
  if (set[0]?.[0] === 1 && set[0][1] === LAST_CODE_POINT) return [[ONE_CHARACTER]];
  const ways: Ways = [];
  for (const [low, high] of set) {
    if (ways.length + high - low >= MOST_PATTERNS) return undefined;
    for (let code = low; code <= high; code++) ways.push([String.fromCodePoint(code)]);
  }
  return ways;
}

function followedBy(first: Ways | undefined, second: Ways | undefined): Ways | undefined {
  if (!first || !second || first.length * second.length > MOST_PATTERNS) return undefined;
  const ways = first.flatMap((head) => second.map((tail) => [...head, ...tail]));
  return ways.every((way) => way.length <= LONGEST_PATTERN) ? ways : undefined;
}

function repeated(item: Ways | undefined, min: number, max: number): Ways | undefined {
  const isAnything = item?.length === 1 && item[0]?.length === 1 && item[0][0] === ONE_CHARACTER;
  if (!item || (max === Infinity && !isAnything)) return undefined;
  let ways: Ways | undefined = [[]];
  for (let i = 0; i < min; i++) ways = followedBy(ways, item);
  if (max === Infinity) return followedBy(ways, [[ANY_RUN]]);
  for (let i = min; i < max; i++) ways = followedBy(ways, [[], ...item]);
  return ways;
}

function waysOf(node: RegexNode): Ways | undefined {
  switch (node.type) {
    case 'start':
      return [[START]];
    case 'end':
      return [[END]];
    case 'set':
      return charactersOf(node.set);
    case 'repeat':
      return repeated(waysOf(node.item), node.min, node.max);
    case 'sequence':
      return node.items.map(waysOf).reduce(followedBy, [[]]);
    case 'choice': {
      const choices = node.items.map(waysOf);
      const ways = choices.flatMap((each) => each ?? []);
      return choices.includes(undefined) || ways.length > MOST_PATTERNS ? undefined : ways;
    }
  }
}

function unanchored(way: Ways[number]): LikePart[] | undefined {
  const opened = way[0] === START ? way.slice(1) : [ANY_RUN, ...way];
  const closed = opened.at(-1) === END ? opened.slice(0, -1) : [...opened, ANY_RUN];
  return closed.includes(START) || closed.includes(END) ? undefined : (closed as LikePart[]);
}

/**
 * For a backend with no regex: LIKE patterns of which a text matches one just when the regex matches it, or undefined
 * where there are none. That covers anchors, choices, short classes, counted repeats, and any repeat of `.`.
 *
 * @example
 * ```ts
 * regexAsLikes('^gr[ae]y'); // gray% and grey%, in parts
 * ```
 */
export function regexAsLikes(source: string): LikePart[][] | undefined {
  const node = parseRegex(source, false);
  const patterns = node instanceof Refusal ? undefined : waysOf(node)?.map(unanchored);
  return patterns?.every((pattern) => pattern !== undefined) ? patterns : undefined;
}
