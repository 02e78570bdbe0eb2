import { nearest } from '../../../errors/nearest.ts';
import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { looseName } from '../../../schema/names.ts';
import { escapeLike } from '../../../text/like.ts';
import { holdsText } from '../../describe.ts';
import type { Term, Test, Within } from '../../filter.ts';
import { DROPPED, EVERYTHING, EXISTS, type Filter, joined, NOTHING, negation, term } from '../../filter.ts';
import { applyOperator } from '../../operator-table.ts';
import { oneOf } from '../../operators.ts';
import { type Input, Params } from '../../requests/params.ts';
import { eachOf, literalsOf, membersOf, namesOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { readLucene } from '../lucene/reader.ts';
import { boosted, fieldClauses, operatorIn } from './field-clauses.ts';
import { readGeoDistance } from './geo.ts';

type ClauseReader = (input: Input, branch: Branch) => Filter;

const BOOL_KEYS = ['must', 'filter', 'must_not', 'should', 'minimum_should_match'];
const NOT_OFFERED =
  /^(?:script|script_score|function_score|multi_match|simple_query_string|dis_max|boosting|has_child|has_parent|more_like_this|terms_set|knn|intervals|span_\w+|geo_\w+|match_\w+_prefix)$/;

/**
 * Reads `minimum_should_match`: a number, or a percentage that is rounded down. A negative one says how many may fail.
 */
function minimumToMatch(input: Input, total: number, report: Report): number {
  const text = textOf(input, report) ?? '0';
  const [, minus, digits, percent] = /^(-?)(\d+)(%?)$/.exec(text.trim()) ?? [];
  if (!digits) return report.add(invalid(text, 'is not a number or a percentage.')) ?? 0;
  const amount = percent ? Math.floor((total * Number(digits)) / 100) : Number(digits);
  return minus ? total - amount : amount;
}

/** Where none of the `should` clauses has to match, they only add to the score. */
function shouldFilters(filters: Filter[], count: number): Filter[] {
  if (count === 1) return [joined('or', filters)];
  if (count > 0) return [{ type: 'atLeast', count, filters }];
  return filters.map((filter) => ({ type: 'optional', filter }));
}

function readBool(input: Input, outer: Branch): Filter {
  const branch = outer.nested();
  const body = branch.object(input, [...BOOL_KEYS, 'boost', '_name']);
  if (!body) return DROPPED;
  const [must = [], filter = [], mustNot = [], should = []] = BOOL_KEYS.slice(0, 4).map((key) => {
    const given = body.get(key) ?? [];
    return eachOf(given).map((member, index) =>
      readClause(member, membersOf(given) ? branch.at(key).at(String(index)) : branch.at(key)),
    );
  });
  const byDefault = should.length > 0 && must.length + filter.length === 0 ? 1 : 0;
  const count = minimumToMatch(
    body.get('minimum_should_match') ?? byDefault,
    should.length,
    branch.at('minimum_should_match').here(),
  );
  const chosen = shouldFilters(should, count);
  return boosted(joined('and', [...must, ...filter, ...mustNot.map(negation), ...chosen]), body, branch);
}

function readConstantScore(input: Input, branch: Branch): Filter {
  const body = branch.object(input, ['filter', 'boost', '_name']);
  if (!body) return DROPPED;
  return boosted(readClause(body.get('filter') ?? null, branch.at('filter').nested()), body, branch);
}

/** Changes each term or group that is not inside a named group. */
function mapNamed(filter: Filter, change: (named: Term | Within) => Filter): Filter {
  if ('name' in filter) return change(filter);
  if ('filters' in filter)
    return { ...filter, filters: filter.filters.map((member) => mapNamed(member, change)) };
  return 'filter' in filter ? { ...filter, filter: mapNamed(filter.filter, change) } : filter;
}

/** Inside `nested`, Elasticsearch writes full names. They are made relative to the path here. */
function readNested(input: Input, branch: Branch): Filter {
  const body = branch.object(input, ['path', 'query', 'score_mode', 'boost', '_name']);
  const path = body && textOf(body.get('path') ?? '', branch.here());
  if (!body || path === undefined) return DROPPED;
  const filter = mapNamed(readClause(body.get('query') ?? null, branch.at('query').nested()), (named) => {
    const { name = '' } = named;
    if (name === '') return named;
    if (looseName(name).startsWith(`${looseName(path)}.`))
      return { ...named, name: name.split('.').slice(path.split('.').length).join('.') };
    return (
      branch
        .here()
        .add(new Refusal('unknown_field', `${quote(name)} is not under the path ${quote(path)}.`)) ?? DROPPED
    );
  });
  return boosted({ type: 'within', name: path, filter }, body, branch);
}

function readQueryString(input: Input, branch: Branch): Filter {
  const body = branch.object(input, [
    'query',
    'default_operator',
    'default_field',
    'fields',
    'boost',
    '_name',
  ]);
  const text = body && textOf(body.get('query') ?? '', branch.here());
  if (!body || text === undefined) return DROPPED;
  const report = branch.here();
  const fields = namesOf(body.get('fields') ?? body.get('default_field') ?? [], report).filter(
    (name) => name !== '*',
  );
  let made = 0;
  const inFields = (named: Term | Within): Filter => {
    if (named.name !== undefined || named.type !== 'term' || fields.length === 0) return named;
    made += fields.length;
    report.limit('values', made);
    return joined(
      'or',
      fields.map((name) => ({ ...named, name, test: asWord(named.test, holdsText(name, branch.context)) })),
    );
  };
  return boosted(
    mapNamed(readLucene(text, report, operatorIn(body, 'default_operator', report)), inFields),
    body,
    branch,
  );
}

/** In a named field, a bare word is still looked for anywhere in the text. */
function asWord(test: Test, isText: boolean): Test {
  if (test.op !== 'match' && test.op !== 'wildcard') return test;
  const value = 'values' in test ? test.values[0] : test.value;
  if (!value || !isText) return test;
  return {
    op: 'like',
    value: { ...value, text: `%${test.op === 'match' ? escapeLike(value.text) : value.text}%` },
    ignoreCase: true,
  };
}

function readIds(input: Input, branch: Branch): Filter {
  const body = branch.object(input, ['values', 'boost', '_name']);
  const [key, another] = branch.context.schema.key;
  if (!key || another)
    return branch.here().add(new Refusal('unsupported', '"ids" needs a key of one field.')) ?? DROPPED;
  return boosted(
    applyOperator(
      oneOf,
      key.name,
      body && literalsOf(eachOf(body.get('values') ?? []), branch.here()),
      branch.context,
    ),
    body,
    branch,
  );
}

function onField(read: (name: string, input: Input, branch: Branch) => Filter): ClauseReader {
  return (input, branch) => {
    const body = branch.object(input);
    // `boost` and `_name` are settings, unless one is the only key. Then it is a field's name.
    const [field, another] = (body?.entries ?? []).filter(
      ([key]) => body?.size === 1 || (key !== 'boost' && key !== '_name'),
    );
    if (!field || another)
      return (body && refuseValue('Expected exactly one field here.', branch.here())) ?? DROPPED;
    const inner = branch.at(field[0]);
    return boosted(
      inner.tagged(read(field[0], field[1], inner)),
      body?.size === 1 ? undefined : body,
      branch,
    );
  };
}

let clauses: ReadonlyMap<string, ClauseReader> | undefined;

function allClauses(): ReadonlyMap<string, ClauseReader> {
  clauses ??= new Map<string, ClauseReader>([
    ...Object.entries(fieldClauses()).map(([name, read]) => [name, onField(read)] as const),
    ['bool', readBool],
    ['constant_score', readConstantScore],
    ['nested', readNested],
    ['query_string', readQueryString],
    ['ids', readIds],
    ['geo_distance', readGeoDistance],
    [
      'exists',
      (input, branch) =>
        term(
          textOf(branch.object(input, ['field', 'boost', '_name'])?.get('field') ?? '', branch.here()) ?? '',
          EXISTS,
        ),
    ],
    [
      'match_all',
      (input, branch) => (input === '' || branch.object(input, ['boost', '_name']) ? EVERYTHING : DROPPED),
    ],
    ['match_none', (input, branch) => (input === '' || branch.object(input, ['_name']) ? NOTHING : DROPPED)],
  ]);
  return clauses;
}

function readClause(input: Input, branch: Branch): Filter {
  const filters = (branch.object(input)?.entries ?? []).map(([name, body]) => {
    const inner = branch.at(name);
    const read = allClauses().get(name.toLowerCase());
    if (read) return inner.tagged(read(body, inner));
    const refusal = NOT_OFFERED.test(name)
      ? new Refusal('unsupported', `The clause ${quote(name)} is not supported.`)
      : new Refusal('unknown_operator', `Unknown clause ${quote(name)}.`, nearest(name, allClauses().keys()));
    return inner.here().add(refusal) ?? DROPPED;
  });
  return joined('and', filters);
}

/** A clause or a list of them. At the top, the keys of `bool` may stand without it. */
export function readClauses(input: Input, branch: Branch): Filter {
  const isBool = input instanceof Params && BOOL_KEYS.some((key) => input.has(key));
  return isBool
    ? readBool(input, branch)
    : joined(
        'and',
        eachOf(input).map((member) => readClause(member, branch)),
      );
}
