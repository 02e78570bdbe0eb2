import { DROPPED, EVERYTHING, type Filter } from '../../filter.ts';
import { OperatorTable } from '../../operator-table.ts';
import { embeddedJson } from '../../requests/embedded-json.ts';
import type { KeyReader, RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import { type Input, Params } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { skipsBlank } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { REACT_QUERY_BUILDER } from './id.ts';
import { ruleOperators } from './operators.ts';
import { GROUP_KEYS, readQuery } from './reader.ts';

/**
 * The query object of react-querybuilder: as the body itself, or under the key `query`, as an object or as JSON.
 *
 * @example
 * ```ts
 * const body = { combinator: 'and', rules: [{ field: 'price', operator: 'between', value: '10,500' }] };
 * parseRequest(body, products, { syntax: reactQueryBuilder() });
 * ```
 */
export function reactQueryBuilder(options?: SyntaxOptions): Syntax {
  const table = new OperatorTable(ruleOperators());
  const readKey = (input: Input, context: RequestContext, param: string): Filter => {
    if (input === null || skipsBlank(input, context)) return EVERYTHING;
    const query = embeddedJson(input, context.report);
    return query === undefined ? DROPPED : readQuery(query, new Branch(context, param), table);
  };
  const readQueryKey: KeyReader = (input, context, param) => {
    context.request.filters.push({ type: 'param', param, filter: readKey(input, context, param) });
  };
  // The keys of the outermost group stand among the request's own, and are read together.
  const finish = (context: RequestContext): void => {
    const own = context.params.entries.filter(([key]) => GROUP_KEYS.includes(key.toLowerCase()));
    if (own.length > 0)
      context.request.filters.push(readQuery(new Params(own), new Branch(context, ''), table));
  };
  return requestSyntax(
    {
      name: 'reactQueryBuilder',
      id: REACT_QUERY_BUILDER,
      keys: {},
      otherKeys: { ...Object.fromEntries(GROUP_KEYS.map((key) => [key, null])), query: readQueryKey },
      finish,
    },
    { readKey },
    options,
  );
}
