import { QueryError } from '../errors/query-error.ts';
import { Refusal } from '../errors/refusal.ts';
import type {
  FuzzyCondition,
  InCondition,
  LikeCondition,
  PatternCondition,
  ProximityCondition,
  TextCondition,
} from '../query/condition.ts';
import { withAnyAccent } from './accents.ts';
import { complement, EVERY_CHARACTER, union } from './character-set.ts';
import { ANY_RUN, likeParts, ONE_CHARACTER } from './like.ts';
import { wordOrders } from './matchers.ts';
import { fuzzyAlternatives, packed } from './regex-fuzzy.ts';
import { parseRegex, type RegexNode } from './regex-parser.ts';
import { fixedLength, stretchesOf } from './regex-stretches.ts';
import {
  NOTATIONS,
  type RegexFlavour,
  type RegexNotation,
  skippingMarks,
  writeRegex,
  writeSet,
} from './regex-writer.ts';
import { spellingsOf } from './spellings.ts';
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
  const written = (condition.kind === 'regex' && condition.origin) || condition;
  return bodiesFor(written, flavour).map((body) => NOTATIONS[flavour].flags + body);
}

function bodiesFor(condition: TextCondition, flavour: RegexFlavour): string[] {
  const { ignoreAccents } = condition.field;
  const notation = ignoreAccents ? skippingMarks(NOTATIONS[flavour]) : NOTATIONS[flavour];
  switch (condition.kind) {
    case 'in':
      return packed(condition.values.map((value) => literalRegex(String(value), condition, notation))).map(
        (values) => notation.start + values + notation.end,
      );
    case 'like':
      return [likeRegex(condition, flavour, notation)];
    case 'regex': {
      const node = parseRegex(condition.source, ignoreAccents ? withAnyAccent : condition.ignoreCase);
      if (node instanceof Refusal) throw new QueryError([{ code: node.code, message: node.message }]);
      const backtracks = flavour === 'mysql' || flavour === 'mongodb';
      // MySQL refuses an empty pattern.
      return [
        (backtracks ? byStretches(node, flavour, notation) : writeRegex(node, notation)) || notation.start,
      ];
    }
    case 'fuzzy':
      return fuzzyRegexes(condition, notation);
    case 'proximity':
      return proximityRegexes(condition, notation);
  }
}

function literalRegex(text: string, condition: TextCondition, notation: RegexNotation): string {
  let regex = '';
  for (const character of text) {
    const codes = spellingsOf(character, condition).map((each) => each.codePointAt(0) ?? 0);
    regex += writeSet(union(codes.map((code) => [code, code])), notation);
  }
  return regex;
}

function likeRegex(condition: LikeCondition, flavour: RegexFlavour, notation: RegexNotation): string {
  const { start, end, any } = notation;
  const one = writeSet(EVERY_CHARACTER, notation);
  const stretches = [''];
  for (const part of likeParts(condition.pattern)) {
    if (part === ANY_RUN) stretches.push('');
    else
      stretches.push(
        stretches.pop() + (part === ONE_CHARACTER ? one : literalRegex(part, condition, notation)),
      );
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
 * The first match of a stretch of fixed length is as good as any later one, so the engine is told not to backtrack.
 * `turn` numbers these stretches from 1, for the back-reference that MongoDB needs.
 */
function upToFirst(stretch: string, turn: number, flavour: RegexFlavour): string {
  const { any } = NOTATIONS[flavour];
  if (flavour === 'mysql') return `(?>${any}*?${stretch})`;
  return flavour === 'mongodb' ? `(?=(${any}*?${stretch}))(?:\\${turn})` : `${any}*${stretch}`;
}

/**
 * Rewrites `a.*b.*c` to run in linear time. As written it takes cubic time, and MySQL and MongoDB give up on a page of
 * text.
 */
function byStretches(node: RegexNode, flavour: RegexFlavour, notation: RegexNotation): string {
  const stretches = stretchesOf(node);
  let turn = 0;
  const written = stretches.map((items, i) => {
    const stretch: RegexNode = { type: 'sequence', items };
    const text = writeRegex(stretch, notation);
    const settles = i < stretches.length - 1 && !Number.isNaN(fixedLength(stretch));
    if (i > 0) return settles ? upToFirst(text, ++turn, flavour) : `${notation.any}*?${text}`;
    return settles && items[0]?.type !== 'start' ? notation.start + upToFirst(text, ++turn, flavour) : text;
  });
  return written.join('');
}

function asWholeWords(regex: string, notation: RegexNotation): string {
  const separator = writeSet(SEPARATOR_RANGES, notation);
  return `(?:${notation.start}|${separator})${regex}(?:${notation.end}|${separator})`;
}

function fuzzyRegexes(condition: FuzzyCondition, notation: RegexNotation): string[] {
  const { term, distance, anyWord } = condition;
  const letters = [...term].map((letter) =>
    anyWord && wordsOf(letter).length === 0 ? undefined : literalRegex(letter, condition, notation),
  );
  const any = writeSet(anyWord ? complement(SEPARATOR_RANGES) : EVERY_CHARACTER, notation);
  return fuzzyAlternatives(letters, distance, any, !anyWord).map((regex) =>
    anyWord ? asWholeWords(regex, notation) : notation.start + regex + notation.end,
  );
}

function proximityRegexes(condition: ProximityCondition, notation: RegexNotation): string[] {
  const separators = `${writeSet(SEPARATOR_RANGES, notation)}+`;
  const word = `${writeSet(complement(SEPARATOR_RANGES), notation)}+`;
  return wordOrders(condition).map(([words, gap]) => {
    const between = gap === 0 ? separators : `${separators}(?:${word}${separators}){0,${gap}}`;
    return asWholeWords(words.map((each) => literalRegex(each, condition, notation)).join(between), notation);
  });
}
