import { MARKS } from './accents.ts';
import { type CharacterSet, complement, LAST_CODE_POINT, union } from './character-set.ts';
import { type RegexNode, single } from './regex-parser.ts';

/**
 * `mongodb` is for the option `s`, and is also a JavaScript regex under the flags `su`.
 *
 * @example
 * ```ts
 * const { where } = parse('name:/^lap/', products);
 * if (where.kind === 'regex') regexesFor(where, 'mongodb');
 * ```
 */
export type RegexFlavour = 'postgres' | 'mysql' | 'mongodb' | 're2';

export interface RegexNotation {
  /** A prefix that sets the flags, so that the server's or the column's defaults do not apply. */
  readonly flags: string;
  readonly start: string;
  readonly end: string;
  readonly any: string;
  readonly specialInSet: RegExp;
  /** Where accents are ignored: the regex for the combining accents that may follow a character. */
  readonly marks?: string;
}

const PLAIN: RegexNotation = { flags: '', start: '^', end: '$', any: '.', specialInSet: /[\\\][^-]/ };

// In PCRE and ICU, `$` also matches before a final newline. In ICU, `.` takes CR LF as one.
export const NOTATIONS: Readonly<Record<RegexFlavour, RegexNotation>> = {
  postgres: PLAIN,
  re2: { ...PLAIN, flags: '(?s)' },
  mongodb: { ...PLAIN, end: '$(?!\\n)' },
  mysql: { flags: '(?-imx)', start: '\\A', end: '\\z', any: '\\p{Any}', specialInSet: /[\\\][^&:${} -]/ },
};

/** A notation in which a character and the combining accents after it count as one. */
export function skippingMarks(notation: RegexNotation): RegexNotation {
  const marks = `${writeClass(MARKS, notation)}*`;
  return { ...notation, start: notation.start + marks, marks };
}

/** A regex for one character of the set, which a repeat may follow. */
export function writeSet(set: CharacterSet, notation: RegexNotation): string {
  if (!notation.marks) return writeClass(set, notation);
  const withoutMarks = complement(union([...complement(set), ...MARKS]));
  return `(?:${writeClass(withoutMarks, notation)}${notation.marks})`;
}

function writeClass(set: CharacterSet, notation: RegexNotation): string {
  const only = single(set);
  if (only !== undefined) return String.fromCodePoint(only).replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  const negated = set.length === 0 || set.at(-1)?.[1] === LAST_CODE_POINT;
  const listed = negated ? complement(set) : set;
  if (listed.length === 0) return notation.any;
  const write = (code: number): string => String.fromCodePoint(code).replace(notation.specialInSet, '\\$&');
  const ranges = listed.map(([low, high]) => (low === high ? write(low) : `${write(low)}-${write(high)}`));
  return `[${negated ? '^' : ''}${ranges.join('')}]`;
}

export function writeRegex(node: RegexNode, notation: RegexNotation): string {
  switch (node.type) {
    case 'set':
      return writeSet(node.set, notation);
    case 'sequence':
      return node.items.map((item) => writeRegex(item, notation)).join('');
    case 'choice':
      return `(?:${node.items.map((item) => writeRegex(item, notation)).join('|')})`;
    case 'repeat': {
      const item = writeRegex(node.item, notation);
      const unit = node.item.type === 'set' || node.item.type === 'choice' ? item : `(?:${item})`;
      const count = `{${node.min},${node.max === Infinity ? '' : node.max}}`;
      return unit + (SHORT_COUNTS[count] ?? count);
    }
    default:
      return notation[node.type];
  }
}

const SHORT_COUNTS: Readonly<Record<string, string>> = { '{0,}': '*', '{1,}': '+', '{0,1}': '?' };
