import { invalid, quote, Refusal } from '../errors/refusal.ts';
import { type CharacterSet, complement, EVERY_CHARACTER, inBothCases, union } from './character-set.ts';

export type RegexNode =
  | { readonly type: 'set'; readonly set: CharacterSet }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly RegexNode[] }
  | { readonly type: 'repeat'; readonly item: RegexNode; readonly min: number; readonly max: number }
  | { readonly type: 'start' | 'end' };

// PostgreSQL refuses a higher count in a repeat.
const MOST_REPEATS = 255;

const CLASSES: Readonly<Record<string, CharacterSet>> = {
  d: [[48, 57]],
  s: [
    [9, 13],
    [32, 32],
  ],
  w: [
    [48, 57],
    [65, 90],
    [95, 95],
    [97, 122],
  ],
};

type Widening = (set: CharacterSet) => CharacterSet;

/**
 * Reads the part of regex syntax that every engine shares. Ignoring case is written into the sets, and a function in
 * its place can add more to them.
 */
export function parseRegex(source: string, ignoreCase: boolean | Widening): RegexNode | Refusal {
  let at = 0;

  const malformed = (why: string): Refusal => invalid(source, `is not a regular expression: ${why}.`);
  const refused = (what: string): Refusal =>
    new Refusal('unsupported', `${what} is not supported in a regular expression.`);
  const cased: Widening = ignoreCase === true ? inBothCases : ignoreCase || ((set) => set);

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(source.slice(at));
    at += match?.[0].length ?? 0;
    return match;
  }

  function choice(): RegexNode {
    const items: RegexNode[] = [];
    do {
      const sequence: RegexNode[] = [];
      while (at < source.length && source[at] !== '|' && source[at] !== ')') sequence.push(repeated(atom()));
      items.push({ type: 'sequence', items: sequence });
    } while (take(/^\|/));
    return items.length > 1 ? { type: 'choice', items } : (items[0] as RegexNode);
  }

  function repeated(item: RegexNode): RegexNode {
    const match = take(/^(?:[*+?]|\{(\d+)(,?)(\d*)\})\??/);
    if (!match) return item;
    if (item.type === 'start' || item.type === 'end') throw malformed('there is nothing to repeat');
    if (source[at] === '+') throw refused('A possessive repeat');
    const [[sign], low, comma, high] = match;
    let min = sign === '+' ? 1 : 0;
    let max = sign === '?' ? 1 : Infinity;
    if (low) min = Number(low);
    if (high) max = Number(high);
    else if (low && !comma) max = min;
    if (min > max) throw malformed('a count runs backwards');
    if ((high ? max : min) > MOST_REPEATS) throw refused(`A count above ${MOST_REPEATS}`);
    return { type: 'repeat', item, min, max };
  }

  function atom(): RegexNode {
    if (take(/^\^/)) return { type: 'start' };
    if (take(/^\$/)) return { type: 'end' };
    if (take(/^\./)) return { type: 'set', set: EVERY_CHARACTER };
    if (take(/^\[/)) return { type: 'set', set: bracketed() };
    if (take(/^(?:[*+?]|\{\d+,?\d*\})/)) throw malformed('there is nothing to repeat');
    if (take(/^\(\?<?[=!]/)) throw refused('Look-around');
    if (!take(/^\((?:\?:|\?P?<\w+>)?/)) return { type: 'set', set: cased(character()) };
    if (source[at] === '?') throw refused('A group that starts with "(?"');
    const inner = choice();
    if (!take(/^\)/)) throw malformed('a "(" is not closed');
    return inner;
  }

  function bracketed(): CharacterSet {
    const negated = take(/^\^/);
    const ranges: (readonly [number, number])[] = [];
    do {
      if (at >= source.length) throw malformed('a "[" is not closed');
      if (take(/^\[:\w+:\]/)) throw refused('A POSIX class');
      const low = character();
      if (single(low) !== undefined && take(/^-(?=[^\]])/)) {
        const [from, to] = [single(low), single(character())];
        if (from === undefined || to === undefined || from > to) throw malformed('a range runs backwards');
        ranges.push([from, to]);
      } else {
        ranges.push(...low);
      }
    } while (!take(/^\]/));
    const set = cased(union(ranges));
    return negated ? complement(set) : set;
  }

  function character(): CharacterSet {
    const match = take(/^(?:\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|(.))|([^\\]))/su);
    if (!match) throw malformed('it ends in a backslash');
    const [, byte, unit, escaped = '', plain] = match;
    const named = CLASSES[escaped.toLowerCase()];
    if (named) return escaped < 'a' ? complement(cased(named)) : named;
    const control = escaped ? 'tnvfr'.indexOf(escaped) : -1;
    if (/[1-9k]/.test(escaped)) throw refused('A back-reference');
    if (control < 0 && /[\da-z]/i.test(escaped)) throw refused(quote(`\\${escaped}`));
    const hex = byte ?? unit;
    const written = hex ? Number.parseInt(hex, 16) : (plain ?? escaped).codePointAt(0);
    // The escapes \t, \n, \v, \f and \r stand for the codes 9 to 13.
    const code = control >= 0 ? control + 9 : written;
    if (!code || (code >= 0xd800 && code < 0xe000))
      throw malformed('it names no character that text can hold');
    return [[code, code]];
  }

  try {
    const node = choice();
    return at < source.length ? malformed('a ")" was never opened') : node;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

export function single([range, another]: CharacterSet): number | undefined {
  return range && !another && range[0] === range[1] ? range[0] : undefined;
}
