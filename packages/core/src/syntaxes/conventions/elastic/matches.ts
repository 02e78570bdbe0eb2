// The clauses that Elasticsearch would analyse: `match` and its relatives.
import { quote } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { escapeLike } from '../../../text/like.ts';
import { wordsOf } from '../../../text/words.ts';
import {
  DROPPED,
  EVERYTHING,
  type Filter,
  joined,
  type Literal,
  literal,
  type Test,
  term,
} from '../../filter.ts';
import type { Input, Params } from '../../requests/params.ts';
import { literalOf, namesOf, refuseValue, textOf, wholeNumberOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { fieldNamed, holdsProse } from './names.ts';
import {
  atLeastOf,
  boosted,
  boostedBy,
  clauseBody,
  minimumToMatch,
  operatorIn,
  refuseUnsupported,
} from './settings.ts';

/** With no name, it searches the default fields. */
export type Matcher = (name: string | undefined, value: Literal, body: Params, branch: Branch) => Filter;

export const MATCH_KEYS = ['operator', 'minimum_should_match', 'fuzziness', 'slop', 'zero_terms_query'];

function onName(name: string | undefined, test: Test, { context }: Branch): Filter {
  return term(name && fieldNamed(name, context), test);
}

/** `AUTO` allows one edit from 3 characters and two from 6. `AUTO:4,7` moves those lengths. */
export function fuzzyTest(value: Literal, fuzziness: Input, report: Report): Test {
  const automatic = typeof fuzziness === 'string' && /^auto(?::(\d+),(\d+))?$/i.exec(fuzziness);
  if (!automatic) return { op: 'fuzzy', value, distance: wholeNumberOf(fuzziness, 0, report) ?? 0 };
  const [, one = 3, two = 6] = automatic;
  const { length } = [...value.text];
  return { op: 'fuzzy', value, distance: Number(length >= Number(one)) + Number(length >= Number(two)) };
}

/** In prose, a word or a wildcard is looked for anywhere in the text. */
export function asWord(name: string | undefined, test: Test, { context }: Branch): Test {
  if (name === undefined || !holdsProse(name, context)) return test;
  if (test.op !== 'match' && test.op !== 'wildcard') return test;
  const value = 'values' in test ? test.values[0] : test.value;
  if (!value) return test;
  const pattern = test.op === 'match' ? escapeLike(value.text) : value.text;
  return { op: 'like', value: { ...value, text: `%${pattern}%` }, ignoreCase: true };
}

function plainTest(name: string | undefined, value: Literal, branch: Branch): Test {
  const op = holdsProse(name, branch.context) ? 'match' : 'eq';
  return asWord(name, { op, values: [value], ignoreCase: false }, branch);
}

function withNoWords(name: string | undefined, body: Params, branch: Branch): Filter {
  const none = onName(name, { op: 'eq', values: [], ignoreCase: false }, branch);
  const isAll = textOf(body.get('zero_terms_query') ?? '', branch.here())?.toLowerCase() === 'all';
  return isAll ? joined('or', [none, EVERYTHING]) : none;
}

export const matchWords: Matcher = (name, value, body, branch) => {
  const report = branch.here();
  const operator = operatorIn(body, 'operator', report);
  const fuzziness = body.get('fuzziness') ?? 0;
  const matching = (word: Literal): Filter => {
    const test = fuzzyTest(word, fuzziness, report);
    return onName(
      name,
      'distance' in test && test.distance > 0 ? test : plainTest(name, word, branch),
      branch,
    );
  };
  if (!holdsProse(name, branch.context)) return matching(value);
  const words = wordsOf(value.text);
  report.limit('conditions', words.length);
  if (words.length === 0) return withNoWords(name, body, branch);
  const filters = words.map((word) => matching(literal(word)));
  if (operator === 'and' || filters.length === 1) return joined('and', filters);
  return atLeastOf(minimumToMatch(body.get('minimum_should_match') ?? 1, filters.length, report), filters);
};

export const matchPhrase: Matcher = (name, value, body, branch) => {
  const distance = wholeNumberOf(body.get('slop') ?? 0, 0, branch.here());
  const isKeyword = name !== undefined && fieldNamed(name, branch.context) !== name;
  if (distance && !isKeyword) return onName(name, { op: 'proximity', value, distance }, branch);
  if (holdsProse(name, branch.context) && value.text.trim() === '') return withNoWords(name, body, branch);
  return onName(name, plainTest(name, value, branch), branch);
};

/** Prose is searched by substring, which finds the start of a word as it is. */
function orPrefix(inProse: Matcher): Matcher {
  return (name, value, body, branch) => {
    if (holdsProse(name, branch.context)) return inProse(name, value, body, branch);
    const pattern = { ...value, text: `${escapeLike(value.text)}%` };
    return onName(name, { op: 'like', value: pattern, ignoreCase: false }, branch);
  };
}

export const matchPhrasePrefix: Matcher = /* @__PURE__ */ orPrefix(matchPhrase);
export const matchWordsPrefix: Matcher = /* @__PURE__ */ orPrefix(matchWords);

/** Reads `fields`, such as `name^3`. The result makes one filter for each field, and any of them may hold. */
export function acrossFields(
  body: Params,
  branch: Branch,
): (filterFor: (name: string | undefined) => Filter) => Filter {
  const report = branch.here();
  const listed = namesOf(body.get('fields') ?? [], report);
  const fields = listed.length > 0 ? listed : namesOf(body.get('default_field') ?? '*', report);
  let made = 0;
  return (filterFor) => {
    if (fields.length === 0) return filterFor(undefined);
    made += fields.length;
    report.limit('values', made);
    const filters = fields.map((field) => {
      const [name = '', boost] = field.split('^');
      if (name !== '*' && name.includes('*'))
        return refuseUnsupported(`The wildcard in ${quote(name)}`, branch);
      const filter = filterFor(name === '*' ? undefined : name);
      return boost === undefined ? filter : boostedBy(boost, filter, branch);
    });
    return joined('or', filters);
  };
}

const TYPES = new Map([
  ['best_fields', matchWords],
  ['most_fields', matchWords],
  ['cross_fields', matchWords],
  ['phrase', matchPhrase],
  ['phrase_prefix', matchPhrasePrefix],
  ['bool_prefix', matchWordsPrefix],
]);

export function readMultiMatch(input: Input, branch: Branch): Filter {
  const body = clauseBody(input, ['query', 'fields', 'type', ...MATCH_KEYS], branch);
  if (!body) return DROPPED;
  const given = body.get('query') ?? null;
  const value =
    given === null ? refuseValue('Expected a "query".', branch.here()) : literalOf(given, branch.here());
  const type = textOf(body.get('type') ?? 'best_fields', branch.here()) ?? '';
  const matcher = TYPES.get(type);
  const countsWords =
    operatorIn(body, 'operator', branch.here()) === 'and' || body.has('minimum_should_match');
  // Here each word may be in another field.
  if (!matcher || (type === 'cross_fields' && countsWords))
    return refuseUnsupported(`This use of the type ${quote(type)}`, branch);
  if (!value) return DROPPED;
  return boosted(
    acrossFields(body, branch)((name) => matcher(name, value, body, branch)),
    body,
    branch,
  );
}
