import { Refusal } from '../../errors/refusal.ts';
import { EVERYTHING, type Filter, freeText } from '../filter.ts';
import type { KeyReader, RequestContext, SyntaxOptions } from '../requests/convention.ts';
import { type Input, Params } from '../requests/params.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { isDescending, sortTermOf } from '../requests/sorts.ts';
import { eachOf, membersOf, namesOf, skipsBlank } from '../requests/values.ts';
import type { SortTerm, Syntax } from '../syntax.ts';
import { Branch } from '../trees/branch.ts';
import { readClauses } from '../trees/elastic-clauses.ts';
import { pointOf } from '../trees/elastic-geo.ts';

function sortTermOfObject(name: string, input: Input, branch: Branch): SortTerm[] {
  const isDistance = name === '_geo_distance';
  const settings = input instanceof Params ? input : new Params([['order', input]]);
  const options = [
    'order',
    'missing',
    'unmapped_type',
    ...(isDistance ? ['unit', 'distance_type', 'ignore_unmapped'] : []),
  ];
  const field = isDistance ? [...settings.keys()].find((key) => !options.includes(key)) : name;
  branch.object(settings, isDistance ? [...options, field ?? ''] : options);
  const center = isDistance ? pointOf(settings.get(field ?? ''), branch) : undefined;
  const gap = settings.get('missing');
  if (gap !== undefined && gap !== '_first' && gap !== '_last')
    branch.here().add(new Refusal('unsupported', '"missing" can only be _first or _last.'));
  const descending = isDescending(
    settings.get('order') ?? (name === '_score' ? 'desc' : 'asc'),
    branch.here(),
  );
  const nulls = gap === undefined ? undefined : gap === '_first' ? 'first' : 'last';
  return isDistance && !center
    ? []
    : [{ name: field === '_doc' || field === '_id' ? '_key' : (field ?? name), descending, nulls, center }];
}

const readSort: KeyReader = (input, context, param) => {
  const branch = new Branch(context, param);
  const ofText = (text: string): SortTerm[] =>
    /^_(?:score|doc|id)$/.test(text) ? sortTermOfObject(text, new Params(), branch) : [sortTermOf(text)];
  for (const member of eachOf(input)) {
    const terms =
      member instanceof Params
        ? member.entries.flatMap(([name, value]) => sortTermOfObject(name, value, branch))
        : namesOf(member, branch.here()).flatMap(ofText);
    for (const value of terms) context.request.sort.push({ value, param });
  }
};

const readSource: KeyReader = (input, context, param) => {
  if (input === true || input === 'true') return;
  const branch = new Branch(context, param);
  const isObject = input instanceof Params && !membersOf(input);
  if (input === false || input === 'false' || (isObject && input.has('excludes'))) {
    branch
      .here()
      .add(new Refusal('unsupported', 'Leaving fields out is not supported. List those that you want.'));
    return;
  }
  const names = isObject ? (branch.object(input, ['includes'])?.get('includes') ?? []) : input;
  for (const value of namesOf(names, branch.here())) context.request.fields.push({ value, param });
};

/**
 * Elasticsearch's query DSL, as a JSON body.
 *
 * @example
 * ```ts
 * parseRequest({ query: { range: { price: { gte: 100 } } }, size: 10 }, products, { syntax: elastic() });
 * ```
 */
export function elastic(options?: SyntaxOptions): Syntax {
  const readKey = (input: Input, context: RequestContext, param: string): Filter => {
    if (input === null || skipsBlank(input, context)) return EVERYTHING;
    if (typeof input === 'string') context.report.limit('expressionLength', input.length);
    return typeof input === 'string' ? freeText(input) : readClauses(input, new Branch(context, param));
  };
  return requestSyntax(
    {
      name: 'elastic',
      keys: {
        filter: ['query', 'filter'],
        offset: 'from',
        limit: 'size',
        sort: 'sort',
        fields: '_source',
        count: 'track_total_hits',
      },
      roles: { sort: readSort, fields: readSource },
      writeSort: ({ name, descending, nulls }, key) =>
        nulls ? undefined : [key, `${name}:${descending ? 'desc' : 'asc'}`],
    },
    { readKey },
    options,
  );
}
