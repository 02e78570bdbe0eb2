import { nearest } from '../../../errors/nearest.ts';
import { quote, Refusal } from '../../../errors/refusal.ts';
import { looseName } from '../../../schema/names.ts';
import { DROPPED, EVERYTHING, EXISTS, type Filter, joined, NOTHING, negation, term } from '../../filter.ts';
import { applyOperator } from '../../operator-table.ts';
import { oneOf } from '../../operators.ts';
import { type Input, Params } from '../../requests/params.ts';
import { booleanOf, eachOf, literalsOf, membersOf, refuseValue, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';
import { fieldClauses } from './field-clauses.ts';
import { readGeoDistance } from './geo.ts';
import { readMultiMatch } from './matches.ts';
import { fieldNamed } from './names.ts';
import { mapNamed, readQueryString } from './query-string.ts';
import { atLeastOf, boosted, clauseBody, minimumToMatch, refuseUnsupported } from './settings.ts';
import { readSimpleQuery } from './simple-query.ts';

type ClauseReader = (input: Input, branch: Branch) => Filter;

const BOOL_KEYS = ['must', 'filter', 'must_not', 'should', 'minimum_should_match'];
const NOT_OFFERED =
  /^(?:script|script_score|function_score|has_child|has_parent|parent_id|more_like_this|terms_set|knn|neural|hybrid|intervals|combined_fields|common|distance_feature|rank_feature|percolate|pinned|shape|wrapper|span_\w+|geo_\w+)$/;

function readEach(body: Params, key: string, branch: Branch): Filter[] {
  const given = body.get(key) ?? [];
  return eachOf(given).map((member, index) =>
    readClause(member, membersOf(given) ? branch.at(key).at(String(index)) : branch.at(key)),
  );
}

const optional = (filter: Filter): Filter => ({ type: 'optional', filter });

function readBool(input: Input, outer: Branch): Filter {
  const branch = outer.nested();
  const body = clauseBody(input, [...BOOL_KEYS, 'adjust_pure_negative'], branch);
  if (!body) return DROPPED;
  const [must = [], filter = [], mustNot = [], should = []] = BOOL_KEYS.slice(0, 4).map((key) =>
    readEach(body, key, branch),
  );
  const required = [...must, ...filter];
  const asked = minimumToMatch(
    body.get('minimum_should_match') ?? 0,
    should.length,
    branch.at('minimum_should_match').here(),
  );
  if (required.length + mustNot.length + should.length === 0) return boosted(EVERYTHING, body, branch);
  // With nothing else to select rows, one `should` has to match, whatever the minimum.
  const adjusts = booleanOf(body.get('adjust_pure_negative') ?? true, branch.here());
  const needsOne = required.length === 0 && (should.length > 0 || adjusts === false);
  // Where none has to match, they only add to the score.
  const chosen = asked > 0 || needsOne ? [atLeastOf(asked, should)] : should.map(optional);
  return boosted(joined('and', [...required, ...mustNot.map(negation), ...chosen]), body, branch);
}

function readDisMax(input: Input, branch: Branch): Filter {
  const body = clauseBody(input, ['queries'], branch);
  return body ? boosted(joined('or', readEach(body, 'queries', branch.nested())), body, branch) : DROPPED;
}

/** The rows that do not meet `negative` get the higher score. */
function readBoosting(input: Input, branch: Branch): Filter {
  const body = clauseBody(input, ['positive', 'negative'], branch);
  if (!body) return DROPPED;
  const read = (key: string): Filter => readClause(body.get(key) ?? null, branch.at(key).nested());
  return boosted(joined('and', [read('positive'), optional(negation(read('negative')))]), body, branch);
}

function readExists(input: Input, branch: Branch): Filter {
  const name = textOf(clauseBody(input, ['field'], branch)?.get('field') ?? '', branch.here()) ?? '';
  return term(fieldNamed(name, branch.context), EXISTS);
}

function readConstantScore(input: Input, branch: Branch): Filter {
  const body = branch.object(input, ['filter', 'boost', '_name']);
  if (!body) return DROPPED;
  return boosted(readClause(body.get('filter') ?? null, branch.at('filter').nested()), body, branch);
}

/** Inside `nested`, Elasticsearch writes full names. They are made relative to the path here. */
function readNested(input: Input, branch: Branch): Filter {
  const body = clauseBody(input, ['path', 'query'], branch);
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
    ['exists', readExists],
    ['multi_match', readMultiMatch],
    ['simple_query_string', readSimpleQuery],
    ['dis_max', readDisMax],
    ['boosting', readBoosting],
    [
      'match_all',
      (input, branch) => (input === '' || branch.object(input, ['boost', '_name']) ? EVERYTHING : DROPPED),
    ],
    [
      'match_none',
      (input, branch) => (input === '' || branch.object(input, ['boost', '_name']) ? NOTHING : DROPPED),
    ],
  ]);
  return clauses;
}

function readClause(input: Input, branch: Branch): Filter {
  const filters = (branch.object(input)?.entries ?? []).map(([name, body]) => {
    const inner = branch.at(name);
    const read = allClauses().get(name.toLowerCase());
    if (read) return inner.tagged(read(body, inner));
    if (NOT_OFFERED.test(name)) return refuseUnsupported(`The clause ${quote(name)}`, inner);
    const refusal = new Refusal(
      'unknown_operator',
      `Unknown clause ${quote(name)}.`,
      nearest(name, allClauses().keys()),
    );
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
