import { invalid, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { escapeLike } from '../../../text/like.ts';
import { parseRegex } from '../../../text/regex-parser.ts';
import { wordsOf } from '../../../text/words.ts';
import { describe, holdsText } from '../../describe.ts';
import { unescaped, wildcardPattern } from '../../expressions/wildcards.ts';
import { DROPPED, type Filter, joined, type Literal, literal, range, term } from '../../filter.ts';
import { applyOperator } from '../../operator-table.ts';
import {
  contains,
  eq,
  type Operator,
  oneOf,
  pattern,
  refuse,
  regex,
  startsWith,
  termFor,
  type Use,
} from '../../operators.ts';
import { type Input, Params } from '../../requests/params.ts';
import {
  booleanOf,
  eachOf,
  literalOf,
  literalsOf,
  refuseValue,
  textOf,
  wholeNumberOf,
} from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { dateBound } from './dates.ts';

// The clauses about one field: `{ term: { price: 5 } }`, or with settings, `{ term: { price: { value: 5 } } }`.

type FieldClauseReader = (name: string, input: Input, branch: Branch) => Filter;

export function boosted(filter: Filter, body: Params | undefined, branch: Branch): Filter {
  const given = body?.get('boost');
  const boost = typeof given === 'number' || typeof given === 'string' ? Number(given) : Number.NaN;
  if (given === undefined) return filter;
  return boost >= 0 && boost <= 1e6
    ? { type: 'boost', boost, filter }
    : (refuseValue('A boost is a number from 0 to 1000000.', branch.here()) ?? DROPPED);
}

function withOneValue(
  key: string,
  settings: readonly string[],
  build: (value: Literal, use: Use, body: Params) => Filter,
): FieldClauseReader {
  return (name, input, branch) => {
    const body = input instanceof Params ? input : new Params([[key, input]]);
    const { context } = branch;
    const given = body.get(key);
    const value =
      given === undefined
        ? refuseValue(`Expected one value, or an object with "${key}".`, branch.here())
        : literalOf(given, branch.here());
    branch.object(body, [key, ...settings, 'boost', '_name']);
    const ignoreCase = booleanOf(body.get('case_insensitive') ?? false, branch.here()) === true;
    return value
      ? boosted(build(value, { name, path: name, negated: false, ignoreCase, context }, body), body, branch)
      : DROPPED;
  };
}

function withCaseSetting(operator: Operator): FieldClauseReader {
  return withOneValue('value', ['case_insensitive'], (value, use) => operator.build([value], use));
}

export function operatorIn(body: Params, key: string, report: Report): 'and' | 'or' {
  const word = textOf(body.get(key) ?? 'or', report)?.toLowerCase() ?? 'or';
  if (word !== 'and' && word !== 'or') report.add(invalid(word, 'is neither and nor or.'));
  return word === 'and' ? word : 'or';
}

function match(value: Literal, use: Use, body: Params): Filter {
  if (
    !holdsText(use.path, use.context) ||
    (value.form !== 'untyped' && describe(use.path, use.context)?.isOpen)
  )
    return eq.build([value], use);
  const words = wordsOf(value.text);
  use.context.report.limit('conditions', words.length);
  const filters = words.map((word) => contains.build([literal(word)], { ...use, ignoreCase: true }));
  return filters.length > 0
    ? joined(operatorIn(body, 'operator', use.context.report), filters)
    : eq.build([], use);
}

function phrase(value: Literal, use: Use, body: Params): Filter {
  const distance = wholeNumberOf(body.get('slop') ?? 0, 0, use.context.report);
  if (distance) return termFor(use, { op: 'proximity', value, distance });
  return (holdsText(use.path, use.context) ? contains : eq).build([value], { ...use, ignoreCase: true });
}

function automaticDistance(word: string): number {
  const { length } = [...word];
  if (length < 3) return 0;
  return length < 6 ? 1 : 2;
}

function fuzzy(value: Literal, use: Use, body: Params): Filter {
  const given = body.get('fuzziness') ?? 2;
  const distance = /^auto$/i.test(String(given))
    ? automaticDistance(value.text)
    : wholeNumberOf(given, 0, use.context.report);
  return distance === undefined ? DROPPED : termFor(use, { op: 'fuzzy', value, distance });
}

function anchored(value: Literal, use: Use): Filter {
  // The regex is checked before it is wrapped. Otherwise "a)|(b" would escape from the anchors.
  const fault = value.text.length <= use.context.report.limits.regexLength && parseRegex(value.text, false);
  return fault instanceof Refusal
    ? refuse(fault, use)
    : regex.build([{ ...value, text: `^(${value.text})$` }], use);
}

const BOUND_KEYS = ['gt', 'gte', 'lt', 'lte', 'from', 'to', 'include_lower', 'include_upper'];

const readRange: FieldClauseReader = (name, input, branch) => {
  const body = branch.object(input, [...BOUND_KEYS, 'format', 'time_zone', 'boost', '_name']);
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
      return value ? [[dateBound(value, body, branch.here()), includes(key, flag)]] : [];
    });
  const [lowers, uppers] = [
    bounds('include_lower', ['gt', 'gte', 'from']),
    bounds('include_upper', ['lt', 'lte', 'to']),
  ];
  if (lowers.length > 1 || uppers.length > 1)
    return refuseValue('A range has at most one lower and one upper bound.', branch.here()) ?? DROPPED;
  const [[lower, includeLower] = [], [upper, includeUpper] = []] = [lowers[0], uppers[0]];
  return boosted(term(name, range(lower, upper, includeLower, includeUpper)), body, branch);
};

export function fieldClauses(): Readonly<Record<string, FieldClauseReader>> {
  return {
    term: withCaseSetting(eq),
    terms: (name, input, branch) =>
      applyOperator(oneOf, name, literalsOf(eachOf(input), branch.here()), branch.context),
    range: readRange,
    prefix: withCaseSetting(startsWith),
    wildcard: withCaseSetting(
      pattern('matches', (text) => wildcardPattern(text, true) ?? escapeLike(unescaped(text))),
    ),
    regexp: withOneValue('value', ['case_insensitive'], anchored),
    fuzzy: withOneValue('value', ['fuzziness'], fuzzy),
    match: withOneValue('query', ['operator'], match),
    match_phrase: withOneValue('query', ['slop'], phrase),
  };
}
