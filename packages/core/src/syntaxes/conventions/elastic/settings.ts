import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { DROPPED, type Filter } from '../../filter.ts';
import type { Input, Params } from '../../requests/params.ts';
import { refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

/** These say how Elasticsearch runs, scores or shows a search, or let it pass over what we report as an error. */
const CHANGE_NO_ROWS =
  `_name allow_leading_wildcard analyze_wildcard auto_generate_synonyms_phrase_query distance_type
  enable_position_increments fuzzy_max_expansions fuzzy_rewrite fuzzy_transpositions ignore_unmapped inner_hits lenient
  max_determinized_states max_expansions negative_boost relation rewrite score_mode tie_breaker transpositions`.split(
    /\s+/,
  );

/** These change the rows, unless they have the value that clients write out as their default. */
const DEFAULTS = new Map<string, RegExp | undefined>([
  ['analyzer', undefined],
  ['cutoff_frequency', undefined],
  ['escape', /^false$/],
  ['flags', /^(?:all|-1)$/i],
  ['fuzziness', /^auto$/i],
  ['fuzzy_prefix_length', /^0$/],
  ['minimum_should_match', /^[01]$/],
  ['phrase_slop', /^0$/],
  ['prefix_length', /^0$/],
  ['quote_analyzer', undefined],
  ['quote_field_suffix', undefined],
  ['validation_method', /^strict$/i],
]);

export function refuseUnsupported(what: string, branch: Branch): Filter {
  return branch.here().add(new Refusal('unsupported', `${what} is not supported.`)) ?? DROPPED;
}

export function isSetting(key: string): boolean {
  return key === 'boost' || CHANGE_NO_ROWS.includes(key) || DEFAULTS.has(key);
}

/** Checks the body of a clause. `own` are the keys that the clause reads for itself. */
export function clauseBody(input: Input, own: readonly string[], branch: Branch): Params | undefined {
  const body = branch.object(input);
  for (const [key, value] of body?.entries ?? []) {
    if (own.includes(key)) continue;
    if (!isSetting(key)) branch.unknownKey(key, [...own, 'boost']);
    else if (DEFAULTS.has(key) && (typeof value === 'object' || !DEFAULTS.get(key)?.test(String(value))))
      refuseUnsupported(`This value of ${quote(key)}`, branch.at(key));
  }
  return body;
}

export function boosted(filter: Filter, body: Params | undefined, branch: Branch): Filter {
  const given = body?.get('boost');
  return given === undefined ? filter : boostedBy(given, filter, branch);
}

export function boostedBy(given: Input, filter: Filter, branch: Branch): Filter {
  const boost = typeof given === 'number' || typeof given === 'string' ? Number(given) : Number.NaN;
  return boost >= 0 && boost <= 1e6
    ? { type: 'boost', boost, filter }
    : (refuseValue('A boost is a number from 0 to 1000000.', branch.here()) ?? DROPPED);
}

export function operatorIn(body: Params, key: string, report: Report): 'and' | 'or' {
  const word = textOf(body.get(key) ?? 'or', report)?.toLowerCase() ?? 'or';
  if (word !== 'and' && word !== 'or') report.add(invalid(word, 'is neither and nor or.'));
  return word === 'and' ? word : 'or';
}

/**
 * Reads `minimum_should_match`: a number, or a percentage that is rounded down. A negative one says how many may fail.
 * In `2<75%`, the rule is for more than 2 clauses, and up to there all must match.
 */
export function minimumToMatch(input: Input, total: number, report: Report): number {
  const text = textOf(input, report) ?? '0';
  const rules = text.trim().split(/\s+/).join(' ').replace(/ ?< ?/g, '<').split(' ');
  let count = total;
  for (const rule of rules) {
    const [, above, minus, digits, percent] = /^(?:(\d+)<)?(-?)(\d+)(%?)$/.exec(rule) ?? [];
    if (!digits || (!above && rules.length > 1))
      return report.add(invalid(text, 'is not a number or a percentage.')) ?? 0;
    if (above && total <= Number(above)) break;
    const amount = percent ? Math.floor((total * Number(digits)) / 100) : Number(digits);
    count = minus && Number(digits) > 0 ? total - amount : amount;
  }
  return count;
}

export function atLeastOf(count: number, filters: readonly Filter[]): Filter {
  if (count > 1) return { type: 'atLeast', count, filters };
  return filters.length === 1 ? (filters[0] as Filter) : { type: 'or', filters };
}
