import { QueryError } from '../errors/query-error.ts';
import { Refusal } from '../errors/refusal.ts';
import type {
  FuzzyCondition,
  InCondition,
  LikeCondition,
  PatternCondition,
  ProximityCondition,
} from '../query/condition.ts';
import { complement, inBothCases } from './character-set.ts';
import { ANY_RUN, likeParts, ONE_CHARACTER } from './like.ts';
import { wordOrders } from './matchers.ts';
import { fuzzyAlternatives, packed } from './regex-fuzzy.ts';
import { parseRegex, type RegexNode } from './regex-parser.ts';
import { fixedLength, stretchesOf } from './regex-stretches.ts';
import { type RegexFlavour, SPELLINGS, type Spelling, writeRegex, writeSet } from './regex-writer.ts';
import { SEPARATOR_RANGES, wordsOf } from './words.ts';

/**
 * Writes a text condition for a regex engine. Text meets it when any one of the regexes matches.
 * Letter case is written out in classes, so the engine must keep case. It does not look at `negated`.
 *
 * @example
 * ```ts
 * const { where } = parse('name:lap*', products);
 * if (where.kind === 'like') regexesFor(where, 'postgres'); // ['^[Ll][Aa][Pp]']
 * ```
 */
export function regexesFor(
  condition: InCondition | LikeCondition | PatternCondition,
  flavour: RegexFlavour,
): string[] {
  return bodiesFor(condition, flavour).map((body) => SPELLINGS[flavour].flags + body);
}

function bodiesFor(
  condition: InCondition | LikeCondition | PatternCondition,
  flavour: RegexFlavour,
): string[] {
  const spelling = SPELLINGS[flavour];
  switch (condition.kind) {
    case 'in':
      return packed(
        condition.values.map((value) => literal(String(value), condition.ignoreCase, spelling)),
      ).map((values) => spelling.start + values + spelling.end);
    case 'like':
      return [likeRegex(condition, flavour)];
    case 'regex': {
      const node = parseRegex(condition.source, condition.ignoreCase);
      if (node instanceof Refusal) throw new QueryError([{ code: node.code, message: node.message }]);
      const backtracks = flavour === 'mysql' || flavour === 'mongodb';
      // MySQL refuses an empty pattern.
      return [(backtracks ? byStretches(node, flavour) : writeRegex(node, spelling)) || spelling.start];
    }
    case 'fuzzy':
      return fuzzyRegexes(condition, spelling);
    case 'proximity':
      return proximityRegexes(condition, spelling);
  }
}

function literal(text: string, ignoreCase: boolean, spelling: Spelling): string {
  let regex = '';
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    regex += writeSet(ignoreCase ? inBothCases([[code, code]]) : [[code, code]], spelling);
  }
  return regex;
}

function likeRegex({ pattern, ignoreCase }: LikeCondition, flavour: RegexFlavour): string {
  const spelling = SPELLINGS[flavour];
  const { start, end, any } = spelling;
  const stretches = [''];
  for (const part of likeParts(pattern)) {
    if (part === ANY_RUN) stretches.push('');
    else
      stretches.push(stretches.pop() + (part === ONE_CHARACTER ? any : literal(part, ignoreCase, spelling)));
  }
  const [head = '', ...middle] = stretches;
  const tail = middle.pop();
  if (tail === undefined) return start + head + end;
  if (head === '' && middle.length === 0 && tail !== '') return tail + end;
  if (head === '' && middle.length === 1 && tail === '') return middle.join('');
  const reached = middle.map((stretch, i) => upToFirst(stretch, i + 1, flavour));
  return start + head + reached.join('') + (tail === '' ? '' : `${any}*${tail}${end}`);
}

/**
 * The earliest place for a stretch of fixed length is as good as any, so an engine that backtracks is told not to.
 * `turn` counts these from 1 in a regex.
 */
function upToFirst(stretch: string, turn: number, flavour: RegexFlavour): string {
  const { any } = SPELLINGS[flavour];
  if (flavour === 'mysql') return `(?>${any}*?${stretch})`;
  return flavour === 'mongodb' ? `(?=(${any}*?${stretch}))(?:\\${turn})` : `${any}*${stretch}`;
}

/** Takes `a.*b.*c` from cubic time to linear. As written, it makes these engines give up on a page of text. */
function byStretches(node: RegexNode, flavour: RegexFlavour): string {
  const spelling = SPELLINGS[flavour];
  const stretches = stretchesOf(node);
  let turn = 0;
  const written = stretches.map((items, i) => {
    const stretch: RegexNode = { type: 'sequence', items };
    const text = writeRegex(stretch, spelling);
    const settles = i < stretches.length - 1 && !Number.isNaN(fixedLength(stretch));
    if (i > 0) return settles ? upToFirst(text, ++turn, flavour) : `${spelling.any}*?${text}`;
    return settles && items[0]?.type !== 'start' ? spelling.start + upToFirst(text, ++turn, flavour) : text;
  });
  return written.join('');
}

function asWholeWords(regex: string, spelling: Spelling): string {
  const separator = writeSet(SEPARATOR_RANGES, spelling);
  return `(?:${spelling.start}|${separator})${regex}(?:${spelling.end}|${separator})`;
}

function fuzzyRegexes({ term, distance, anyWord }: FuzzyCondition, spelling: Spelling): string[] {
  const letters = [...term].map((letter) =>
    anyWord && wordsOf(letter).length === 0 ? undefined : literal(letter, true, spelling),
  );
  const any = anyWord ? writeSet(complement(SEPARATOR_RANGES), spelling) : spelling.any;
  return fuzzyAlternatives(letters, distance, any, !anyWord).map((regex) =>
    anyWord ? asWholeWords(regex, spelling) : spelling.start + regex + spelling.end,
  );
}

function proximityRegexes(condition: ProximityCondition, spelling: Spelling): string[] {
  const separators = `${writeSet(SEPARATOR_RANGES, spelling)}+`;
  const word = `${writeSet(complement(SEPARATOR_RANGES), spelling)}+`;
  return wordOrders(condition).map(([words, gap]) => {
    const between = gap === 0 ? separators : `${separators}(?:${word}${separators}){0,${gap}}`;
    return asWholeWords(words.map((each) => literal(each, true, spelling)).join(between), spelling);
  });
}
