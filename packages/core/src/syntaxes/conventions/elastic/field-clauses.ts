import { quote, Refusal } from '../../../errors/refusal.ts';
import { escapeLike } from '../../../text/like.ts';
import { parseRegex } from '../../../text/regex-parser.ts';
import { describe } from '../../describe.ts';
import { searchRange } from '../../expressions/search-bounds.ts';
import { unescaped, wildcardPattern } from '../../expressions/wildcards.ts';
import { DROPPED, type Filter, type Literal, term } from '../../filter.ts';
import { applyOperator } from '../../operator-table.ts';
import { eq, type Operator, oneOf, pattern, refuse, regex, startsWith, type Use } from '../../operators.ts';
import { type Input, Params } from '../../requests/params.ts';
import { booleanOf, eachOf, literalOf, literalsOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { dateBound, overWholeDays } from './dates.ts';
import {
  fuzzyTest,
  MATCH_KEYS,
  type Matcher,
  matchPhrase,
  matchPhrasePrefix,
  matchWords,
  matchWordsPrefix,
} from './matches.ts';
import { fieldNamed } from './names.ts';
import { luceneOperatorIn } from './regex-operators.ts';
import { boosted, clauseBody, refuseUnsupported } from './settings.ts';

// The clauses about one field: `{ term: { price: 5 } }`, or with settings, `{ term: { price: { value: 5 } } }`.

type FieldClauseReader = (name: string, input: Input, branch: Branch) => Filter;
type Builder = (name: string, value: Literal, body: Params, branch: Branch) => Filter;

/** The value may stand under any of `keys`. */
function withOneValue(
  keys: readonly [string, ...string[]],
  settings: readonly string[],
  build: Builder,
): FieldClauseReader {
  const own = [...keys, ...settings];
  return (name, input, branch) => {
    const body = input instanceof Params ? input : new Params([[keys[0], input]]);
    const [key, another] = keys.filter((each) => body.has(each));
    const value =
      key === undefined || another
        ? refuseValue(`Expected one value, or an object with "${keys[0]}".`, branch.here())
        : literalOf(body.get(key) ?? null, branch.here());
    clauseBody(body, own, branch);
    return value ? boosted(build(name, value, body, branch), body, branch) : DROPPED;
  };
}

function useOf(given: string, body: Params, branch: Branch): Use {
  const name = fieldNamed(given, branch.context);
  const ignoreCase = booleanOf(body.get('case_insensitive') ?? false, branch.here()) === true;
  return { name, path: name, negated: false, ignoreCase, context: branch.context };
}

function withCaseSetting(operator: Operator, ...otherKeys: string[]): FieldClauseReader {
  return withOneValue(['value', ...otherKeys], ['case_insensitive'], (name, value, body, branch) =>
    operator.build([value], useOf(name, body, branch)),
  );
}

function matching(matcher: Matcher): FieldClauseReader {
  return withOneValue(['query'], MATCH_KEYS, matcher);
}

const readFuzzy: Builder = (name, value, body, branch) =>
  term(fieldNamed(name, branch.context), fuzzyTest(value, body.get('fuzziness') ?? 'auto', branch.here()));

const readRegexp: FieldClauseReader = (field, input, outer) =>
  withOneValue(['value'], ['case_insensitive', 'flags', 'flags_value'], (name, value, body, branch) => {
    const use = useOf(name, body, branch);
    if (value.text.length <= branch.context.report.limits.regexLength) {
      const flags = textOf(body.get('flags') ?? body.get('flags_value') ?? '', branch.here());
      // Saved searches have the long form with no flags, and mean `@`, `&` and the like as plain characters.
      const sign = luceneOperatorIn(value.text, flags || (input instanceof Params ? 'NONE' : 'ALL'));
      if (sign) return refuseUnsupported(`The operator ${quote(sign)} in a regular expression`, branch);
      // The regex is checked before it is wrapped. Otherwise "a)|(b" would escape from the anchors.
      const fault = parseRegex(value.text, false);
      if (fault instanceof Refusal) return refuse(fault, use);
    }
    return regex.build([{ ...value, text: `^(${value.text})$` }], use);
  })(field, input, outer);

const readTerms: FieldClauseReader = (name, input, branch) =>
  input instanceof Params && input.has('index')
    ? refuseUnsupported('A lookup of terms in another index', branch)
    : applyOperator(
        oneOf,
        fieldNamed(name, branch.context),
        literalsOf(eachOf(input), branch.here()),
        branch.context,
      );

const BOUND_KEYS = ['gt', 'gte', 'lt', 'lte', 'from', 'to', 'include_lower', 'include_upper'];

const readRange: FieldClauseReader = (given, input, branch) => {
  const name = fieldNamed(given, branch.context);
  const field = describe(name, branch.context);
  const body = clauseBody(input, [...BOUND_KEYS, 'format', 'time_zone'], branch);
  if (!body) return DROPPED;
  // `from` and `to` are the older form, which includes its bounds unless it says otherwise.
  const includes = (key: string, flag: string): boolean => {
    if (key === 'from' || key === 'to') return booleanOf(body.get(flag) ?? true, branch.here()) === true;
    if (body.has(flag)) refuseValue(`"${flag}" does not go with "${key}". Leave it out.`, branch.here());
    return key.endsWith('e');
  };
  const bounds = (flag: string, keys: readonly string[]): [Literal | undefined, boolean][] =>
    keys.flatMap((key): [Literal | undefined, boolean][] => {
      const value =
        (body.get(key) ?? null) === null ? undefined : literalOf(body.get(key) ?? null, branch.here());
      return value ? [[dateBound(value, field, body, branch.here()), includes(key, flag)]] : [];
    });
  const [lowers, uppers] = [
    bounds('include_lower', ['gt', 'gte', 'from']),
    bounds('include_upper', ['lt', 'lte', 'to']),
  ];
  if (lowers.length > 1 || uppers.length > 1)
    return refuseValue('A range has at most one lower and one upper bound.', branch.here()) ?? DROPPED;
  const [[lower, includeLower] = [], [upper, includeUpper] = []] = [lowers[0], uppers[0]];
  const test = searchRange(lower, upper, includeLower, includeUpper);
  return boosted(term(name, field?.isOpen ? overWholeDays(test) : test), body, branch);
};

export function fieldClauses(): Readonly<Record<string, FieldClauseReader>> {
  return {
    term: withCaseSetting(eq),
    terms: readTerms,
    range: readRange,
    prefix: withCaseSetting(startsWith),
    wildcard: withCaseSetting(
      pattern('matches', (text) => wildcardPattern(text, true) ?? escapeLike(unescaped(text))),
      'wildcard',
    ),
    regexp: readRegexp,
    fuzzy: withOneValue(['value'], ['fuzziness'], readFuzzy),
    match: matching(matchWords),
    match_phrase: matching(matchPhrase),
    match_phrase_prefix: matching(matchPhrasePrefix),
    match_bool_prefix: matching(matchWordsPrefix),
  };
}
