import { type ParseOptions, parse, parseRequest, type Query, type Schema } from '@wherekit/core';
import { unsupported } from '@wherekit/core/adapter';
import { lucene } from '@wherekit/core/syntaxes';
import { isRsearchSchema } from '../schemas/read.ts';

const LUCENE_WITH_OR = lucene({ defaultOperator: 'or' });

/** rsearch joins adjacent terms with OR, and the clients of a schema in its format count on that. */
function optionsFor(schema: Schema, options: ParseOptions): ParseOptions {
  const isLucene = (options.syntax?.name ?? 'lucene') === 'lucene';
  return isLucene && isRsearchSchema(schema) ? { ...options, syntax: LUCENE_WITH_OR } : options;
}

function pageOf({ sort, limit, offset, cursor, fields, include, facets }: Query): string {
  return JSON.stringify([
    sort.map(({ name, descending }) => [name, descending]),
    limit,
    offset,
    cursor,
    fields,
    include.length,
    facets,
  ]);
}

/**
 * Reads a filter from text or from a JSON body. A sort or a page in a body is refused, as a WHERE clause cannot hold
 * it.
 */
export function readQuery(given: string | object, schema: Schema, common: ParseOptions): Query {
  const options = optionsFor(schema, common);
  if (typeof given === 'string') return parse(given, schema, options);
  const query = parseRequest(given, schema, options);
  if (pageOf(query) !== pageOf(parseRequest({}, schema, { ...options, requireFilter: false })))
    throw unsupported('A sort, a page or a selection', 'a translation');
  return query;
}

export interface Boost {
  readonly query: 'field_query';
  readonly boost: number;
}

/** The boosts in Lucene text, one for each condition that has one, as the score would count them. */
export function boostsIn(text: string, schema: Schema, options: ParseOptions): Boost[] {
  if (!text.includes('^')) return [];
  const [score] = parseRequest({ q: text, sort: '_score' }, schema, optionsFor(schema, options)).sort;
  const boosts = score?.kind === 'score' ? score.terms.map(({ points }) => points / 1e6) : [];
  return boosts.filter((boost) => boost !== 1).map((boost) => ({ query: 'field_query', boost }));
}
