import { invalid, Refusal } from '../errors/refusal.ts';
import type { Condition, LikeCondition, PatternCondition } from '../query/condition.ts';
import { anyOf } from '../query/logic.ts';
import type { Field } from '../schema/schema.ts';
import type { Literal } from '../syntaxes/filter.ts';
import { withAnyAccent } from '../text/accents.ts';
import { countApostrophes } from '../text/apostrophes.ts';
import { foldCase } from '../text/case.ts';
import { ANY_RUN, type LikePart, likeParts, likePattern } from '../text/like.ts';
import { textMatcher } from '../text/matchers.ts';
import { parseRegex } from '../text/regex-parser.ts';
import { checkRegex, sizeOf } from '../text/regex-safety.ts';
import { regexesFor } from '../text/regexes.ts';
import { wordsOf } from '../text/words.ts';
import { readText } from '../values/scalars.ts';
import type { Binding } from './binding.ts';
import { ignoresCase, inList, limitAccents, limitPattern, spend, unicodeForms } from './comparisons.ts';
import { MOST_SPELLED_APOSTROPHES } from './loose-text.ts';
import { Fault, type Outcome, outcomeOf, present } from './outcome.ts';

/** Checks that a text can be stored, then binds each of its Unicode forms and ORs the results. */
function eachUnicodeForm(
  given: Literal,
  { ref }: Field,
  bind: (text: string) => Condition | Refusal,
): Outcome | Fault[] {
  const text = given.form === 'null' ? invalid('null', 'is not text to search for.') : readText(given.text);
  const conditions = text instanceof Refusal ? [text] : unicodeForms(text, ref).map(bind);
  const refusal = conditions.find((condition) => condition instanceof Refusal);
  return refusal ? [new Fault(refusal, given)] : outcomeOf(anyOf(conditions as Condition[]));
}

/** An enum's values are known, so a pattern on it becomes the list of those that match. */
function resolvedForEnum(
  field: Field,
  condition: LikeCondition | Exclude<PatternCondition, { kind: 'regex' }>,
): Condition {
  return field.ref.type === 'enum'
    ? inList(field.ref, field.values.filter(textMatcher(condition)))
    : condition;
}

const COST_OF_A_SPELLING = 8;

export interface LikeOptions {
  readonly ignoreCase: boolean;
  readonly anywhere: boolean;
  /** The text has no wildcards, and is not a pattern. */
  readonly plain: boolean;
}

export function bindLike(
  field: Field,
  given: Literal,
  options: LikeOptions,
  binding: Binding,
): Outcome | Fault[] {
  const ignoreCase = options.ignoreCase || ignoresCase(field);
  return eachUnicodeForm(given, field, (text) => {
    const refusal = limitAccents(text, field, given, binding);
    if (refusal) return refusal;
    const parts: LikePart[] = options.plain ? [text].filter(Boolean) : likeParts(text);
    if (text.length > binding.report.limits.patternLength) {
      const inner = parts.slice(Number(parts[0] === ANY_RUN), parts.at(-1) === ANY_RUN ? -1 : undefined);
      limitPattern(inner.map((part) => (typeof part === 'string' ? part : '_')).join(''), given, binding);
    }
    if (options.anywhere && parts[0] !== ANY_RUN) parts.unshift(ANY_RUN);
    if (options.anywhere && parts.at(-1) !== ANY_RUN) parts.push(ANY_RUN);
    const [only = ''] = parts;
    if (parts.length === 1 && only === ANY_RUN) return present(field.ref);
    if (parts.length <= 1 && typeof only === 'string' && field.ref.type === 'text') {
      return inList(field.ref, [ignoreCase ? foldCase(only) : only], ignoreCase);
    }
    const pattern = likePattern(parts);
    const like: LikeCondition = { kind: 'like', field: field.ref, negated: false, pattern, ignoreCase };
    const apostrophes = options.anywhere ? countApostrophes(text) : 0;
    if (apostrophes === 0) return resolvedForEnum(field, like);
    spend(COST_OF_A_SPELLING * 2 ** Math.min(apostrophes, MOST_SPELLED_APOSTROPHES), field, given, binding);
    return resolvedForEnum(field, { ...like, anyApostrophe: true });
  });
}

export function bindRegex(
  field: Field,
  given: Literal,
  askedToIgnoreCase: boolean,
  binding: Binding,
): Outcome | Fault[] {
  const ignoreCase = askedToIgnoreCase || ignoresCase(field);
  binding.report.limit('regexLength', [...given.text].length, given);
  return eachUnicodeForm(given, field, (source) => {
    const node = parseRegex(source, field.ref.ignoreAccents ? withAnyAccent : ignoreCase);
    if (node instanceof Refusal) return node;
    const refusal = checkRegex(node) ?? limitAccents(source, field, given, binding);
    if (refusal) return refusal;
    spend(Math.max(sizeOf(node), source.length), field, given, binding);
    const condition: Condition = { kind: 'regex', field: field.ref, negated: false, source, ignoreCase };
    if (field.ref.type !== 'enum') return condition;
    const regex = new RegExp(regexesFor(condition, 'mongodb').join('|'), 'su');
    return inList(
      field.ref,
      field.values.filter((value) => regex.test(value)),
    );
  });
}

export function bindFuzzy(
  field: Field,
  given: Literal,
  distance: number,
  anyWord: boolean,
  binding: Binding,
): Outcome | Fault[] {
  const { length } = [...given.text];
  binding.report.limit('fuzzyLength', length, given);
  binding.report.limit('fuzzyDistance', distance, given);
  spend(length * 4 ** distance, field, given, binding);
  return eachUnicodeForm(given, field, (term) => {
    if (term === '') return invalid(term, 'is empty. A fuzzy search needs a word.');
    return resolvedForEnum(field, {
      kind: 'fuzzy',
      field: field.ref,
      negated: false,
      term,
      distance,
      anyWord,
    });
  });
}

export function bindProximity(
  field: Field,
  given: Literal,
  distance: number,
  binding: Binding,
): Outcome | Fault[] {
  limitPattern(given.text, given, binding);
  binding.report.limit('proximityDistance', distance, given);
  return eachUnicodeForm(given, field, (text) => {
    const refusal = limitAccents(text, field, given, binding);
    if (refusal) return refusal;
    const words = wordsOf(text);
    if (words.length === 0) return invalid(text, 'has no words to search for.');
    binding.report.limit('proximityWords', words.length, given);
    spend(text.length + 2 * words.length * distance, field, given, binding);
    return resolvedForEnum(field, { kind: 'proximity', field: field.ref, negated: false, words, distance });
  });
}
