import type { Dialect } from '@wherekit/core';
import { SPELLINGS } from '../dialects/spelling.ts';

/** A piece of raw SQL. A `group` is a pair of brackets with what they hold, and a `value` is a string or a number. */
export interface Token {
  readonly kind: 'word' | 'quoted' | 'value' | 'symbol' | 'group';
  /** A name without its quotes, as the database would read it. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Token[];
}

const QUOTED = [/"(?:[^"]|"")*"/, /`(?:[^`]|``)*`/];
const PLAIN_STRING = /'(?:[^']|'')*'/;
const ESCAPED_STRING = /'(?:[^'\\]|\\.|'')*'/;
const COMMENTS = [/--[^\n]*/, /\/\*.*?\*\//];

const LEXICONS: Record<Dialect, Record<'comment' | 'value' | 'quoted', RegExp[]>> = {
  postgres: {
    comment: COMMENTS,
    value: [
      new RegExp(`[eE]${ESCAPED_STRING.source}`),
      PLAIN_STRING,
      /\$(?<tag>(?:[A-Za-z_]\w*)?)\$.*?\$\k<tag>\$/,
    ],
    quoted: QUOTED,
  },
  mysql: { comment: [/--\s[^\n]*/, /#[^\n]*/, /\/\*.*?\*\//], value: [ESCAPED_STRING], quoted: QUOTED },
  sqlite: { comment: COMMENTS, value: [PLAIN_STRING], quoted: [...QUOTED, /\[[^\]]*\]/] },
};

const scanners: Partial<Record<Dialect, RegExp>> = {};

function scannerFor(dialect: Dialect): RegExp {
  const kinds = Object.entries(LEXICONS[dialect]).map(
    ([kind, patterns]) => `(?<${kind}>${patterns.map(({ source }) => source).join('|')})`,
  );
  return new RegExp([...kinds, String.raw`(?<word>[\p{L}\p{N}_$]+)`, String.raw`\S`].join('|'), 'gsu');
}

function tokenOf(match: RegExpExecArray, dialect: Dialect): Token {
  const [text] = match;
  const { value, quoted, word } = match.groups ?? {};
  const span = { start: match.index, end: match.index + text.length, children: [] };
  if (value !== undefined || /^\d+$/.test(text)) return { kind: 'value', text, ...span };
  if (quoted !== undefined) {
    const mark = text.charAt(text.length - 1);
    return { kind: 'quoted', text: text.slice(1, -1).replaceAll(mark + mark, mark), ...span };
  }
  if (word === undefined) return { kind: 'symbol', text, ...span };
  return { kind: 'word', text: SPELLINGS[dialect].lowersBareNames ? text.toLowerCase() : text, ...span };
}

/** Never throws: the text may be half a statement. A bracket that is left open runs to the end. */
export function tokenize(text: string, dialect: Dialect): Token[] {
  scanners[dialect] ??= scannerFor(dialect);
  const open: { start: number; outer: Token[] }[] = [];
  let tokens: Token[] = [];
  const close = (end: number): void => {
    const { start, outer } = open.pop() as (typeof open)[number];
    outer.push({ kind: 'group', text: '', start, end, children: tokens });
    tokens = outer;
  };
  for (const match of text.matchAll(scanners[dialect])) {
    if (match.groups?.comment !== undefined) continue;
    if (match[0] === '(') {
      open.push({ start: match.index, outer: tokens });
      tokens = [];
    } else if (match[0] === ')' && open.length > 0) close(match.index + 1);
    else tokens.push(tokenOf(match, dialect));
  }
  while (open.length > 0) close(text.length);
  return tokens;
}

/** Whether the token is one of these keywords or symbols. */
export function is(token: Token | undefined, ...texts: readonly string[]): boolean {
  return (token?.kind === 'word' || token?.kind === 'symbol') && texts.includes(token.text.toLowerCase());
}

export function isName(token: Token | undefined): token is Token {
  return token?.kind === 'word' || token?.kind === 'quoted';
}

/** The parts of a dotted name that starts at `index`. */
export function namesAt(tokens: readonly Token[], index: number): Token[] {
  const first = tokens[index];
  if (!isName(first) && !is(first, '*')) return [];
  const rest = is(tokens[index + 1], '.') ? namesAt(tokens, index + 2) : [];
  return [first as Token, ...rest];
}

export function splitAt(
  tokens: readonly Token[],
  isSeparator: (token: Token, index: number) => boolean,
): Token[][] {
  const runs: Token[][] = [[]];
  for (const [index, token] of tokens.entries()) {
    if (isSeparator(token, index)) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}
