import { EVERYTHING, type Filter, freeText } from '../../filter.ts';
import type { RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { writeColonSort } from '../../requests/sorts.ts';
import { skipsBlank } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { readClauses } from './clauses.ts';
import { ELASTIC } from './id.ts';
import { otherKeys, readSort, readSource, readTotal } from './keys.ts';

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
      id: ELASTIC,
      keys: {
        filter: ['query', 'filter', 'post_filter'],
        offset: 'from',
        limit: 'size',
        sort: 'sort',
        fields: '_source',
        count: 'track_total_hits',
      },
      roles: { sort: readSort, fields: readSource, count: readTotal },
      otherKeys: otherKeys(Object.values(options?.keys ?? {}).flat()),
      writeSort: writeColonSort,
    },
    { readKey },
    options,
  );
}
