import type { Page } from '../../../paging/page.ts';
import type { Query } from '../../../query/query.ts';
import { DROPPED, EVERYTHING, type Filter } from '../../filter.ts';
import { OperatorTable } from '../../operator-table.ts';
import { countIds, listingAll } from '../../requests/all-rows.ts';
import { embeddedJson } from '../../requests/embedded-json.ts';
import type { RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { percentEncoded } from '../../requests/percent.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { skipsBlank } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { Branch } from '../../trees/branch.ts';
import { REACT_ADMIN } from './id.ts';
import { readEmbed, readRange, readSort } from './keys.ts';
import { suffixOperators } from './operators.ts';
import { readFilter } from './reader.ts';

function finish(context: RequestContext): void {
  // The range is read last, so that it can refuse a limit or an offset beside it.
  for (const [key, value] of context.params.entries) {
    if (key.toLowerCase() !== 'range' || value === '' || value === null) continue;
    context.report.param = key;
    readRange(value, context, key);
  }
}

function responseHeaders({ items, offset, total }: Page<unknown>, { schema }: Query): Record<string, string> {
  const rows = items.length > 0 ? `${offset}-${offset + items.length - 1}` : '*';
  return {
    'Content-Range': `${percentEncoded(schema.name)} ${rows}/${total ?? '*'}`,
    'Access-Control-Expose-Headers': 'Content-Range',
  };
}

/**
 * The requests of react-admin's simple REST data provider: `filter`, `sort` and `range`, each as JSON.
 *
 * @example
 * ```ts
 * parseRequest('filter={"price_gte":100}&sort=["price","DESC"]&range=[0,9]', products, { syntax: reactAdmin() });
 * ```
 */
export function reactAdmin(options?: SyntaxOptions): Syntax {
  const table = new OperatorTable(suffixOperators());
  const readKey = (input: Input, context: RequestContext, param: string): Filter => {
    if (input === null || skipsBlank(input, context)) return EVERYTHING;
    const branch = new Branch(context, param);
    const given = embeddedJson(input, context.report);
    const filter = given === undefined ? undefined : branch.object(given);
    context.request.ids = countIds(filter);
    return filter ? readFilter(filter, branch, table) : DROPPED;
  };
  const syntax = requestSyntax(
    {
      name: 'reactAdmin',
      id: REACT_ADMIN,
      keys: { filter: 'filter', sort: 'sort', include: 'embed' },
      roles: { include: readEmbed },
      otherKeys: { range: null },
      positionKeys: ['range'],
      sortOf: readSort,
      writeSort({ name, descending, nulls }, key) {
        if (nulls) return undefined;
        return [key, JSON.stringify([name, descending ? 'DESC' : 'ASC'])];
      },
      finish,
      counts: true,
      respond: ({ items }) => items,
      responseHeaders,
    },
    { readKey },
    options,
  );
  return listingAll(syntax);
}
