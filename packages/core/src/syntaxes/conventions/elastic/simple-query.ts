import { unescaped } from '../../expressions/wildcards.ts';
import { DROPPED, EVERYTHING, type Filter, literal, NOTHING, negation } from '../../filter.ts';
import { type Input, Params } from '../../requests/params.ts';
import { textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { acrossFields, matchPhrase, matchWords, matchWordsPrefix } from './matches.ts';
import { boosted, clauseBody, operatorIn } from './settings.ts';

// An operator or a bracket; or a phrase or a word, and its distance. A quote with no partner is passed over.
const TOKEN = /([-+|()])|(?:"((?:[^"\\]|\\.)*)"|((?:[^\s"+|()~\\]|\\.)+))(?:~(\d*))?/gs;

const OPERATORS = { '+': 'and', '|': 'or' } as const;

/** Reads `simple_query_string`. Its operators apply from left to right, and it has no syntax errors. */
export function readSimpleQuery(input: Input, outer: Branch): Filter {
  const body = clauseBody(input, ['query', 'fields', 'default_operator'], outer);
  const text = body && textOf(body.get('query') ?? '', outer.here());
  if (!body || text === undefined) return DROPPED;
  outer.here().limit('expressionLength', text.length);
  const byDefault = operatorIn(body, 'default_operator', outer.here());
  const inFields = acrossFields(body, outer);
  const tokens = text.matchAll(TOKEN);

  function leaf([, , phrase, word = '', distance]: RegExpMatchArray): Filter {
    const isPrefix = distance === undefined && /[^\\]\*$/.test(word);
    const value = literal(unescaped(phrase ?? (isPrefix ? word.slice(0, -1) : word)));
    const settings = new Params([['operator', byDefault]]);
    if (distance !== undefined) settings.set(phrase === undefined ? 'fuzziness' : 'slop', distance || 2);
    const ofWord = isPrefix ? matchWordsPrefix : matchWords;
    return inFields((name) => (phrase === undefined ? ofWord : matchPhrase)(name, value, settings, outer));
  }

  function group(branch: Branch): Filter | undefined {
    let filters: Filter[] = [];
    let joiner = byDefault;
    let written: 'and' | 'or' | undefined;
    let negated = false;
    // A change of operator puts what came before in a group, which counts toward the depth.
    let inner = branch;
    for (let token = tokens.next().value; token; token = tokens.next().value) {
      const [, sign] = token;
      if (sign === ')' && branch !== outer) break;
      if (sign === '-') {
        negated = !negated && /\S/.test(text?.[token.index + 1] ?? '');
        continue;
      }
      if (sign === '+' || sign === '|') written ??= filters.length > 0 ? OPERATORS[sign] : undefined;
      if (sign && sign !== '(') {
        negated = false;
        continue;
      }
      const filter = sign ? group(inner.nested()) : leaf(token);
      if (filter) {
        if (filters.length > 1 && (written ?? byDefault) !== joiner) {
          inner = inner.nested();
          filters = [{ type: joiner, filters }];
        }
        joiner = written ?? byDefault;
        filters.push(negated ? negation(filter) : filter);
      }
      written = undefined;
      negated = false;
    }
    return filters.length > 1 ? { type: joiner, filters } : filters[0];
  }

  if (text.trim() === '*') return boosted(EVERYTHING, body, outer);
  return boosted(group(outer) ?? NOTHING, body, outer);
}
