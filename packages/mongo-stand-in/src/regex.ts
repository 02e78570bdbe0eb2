import { BSONRegExp } from 'bson';
import { Refusal } from './refusal.ts';

/** The lower of the limits that MongoDB's versions have set on a pattern. */
const MAX_PATTERN_BYTES = 16_384;

const compiled = new Map<string, RegExp>();

/** Spells out what PCRE and JavaScript read differently: only LF ends a line, and `$` allows a last one. */
function translate(pattern: string, options: string): string {
  const multiline = options.includes('m');
  const tokens: Record<string, string> = {
    '.': options.includes('s') ? '[^]' : '[^\\n]',
    '^': multiline ? '(?<=^|\\n)' : '^',
    $: multiline ? '(?=\\n|$)' : '(?=\\n?$)',
    '\\A': '^',
    '\\z': '$',
  };
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|[.^$]/gsu, (token) => tokens[token] ?? token);
}

/** A pattern as MongoDB runs it: by code point, and with its own options only. */
export function regexOf(source: unknown, flags?: unknown): RegExp {
  const pattern = source instanceof BSONRegExp ? source.pattern : source;
  const options = flags ?? (source instanceof BSONRegExp ? source.options : '');
  if (typeof pattern !== 'string') throw new Refusal('$regex has to be a string');
  if (typeof options !== 'string' || /[^imsu]/.test(options)) {
    throw new Refusal(`invalid flag in regex options: ${options}`, 51108);
  }
  const key = `${options}/${pattern}`;
  const known = compiled.get(key);
  if (known) return known;

  if (pattern.includes('\0')) throw new Refusal('Regular expression cannot contain an embedded null byte');
  if (Buffer.byteLength(pattern) > MAX_PATTERN_BYTES)
    throw new Refusal('Regular expression is too long', 51091);
  if (/(?<!\\)(?:\\\\)*\\u/.test(pattern)) throw new Refusal('PCRE does not support \\u', 51091);
  const regex = new RegExp(translate(pattern, options), options.includes('i') ? 'iu' : 'u');
  if (compiled.size > 1000) compiled.clear();
  compiled.set(key, regex);
  return regex;
}
