import type { ReadContext } from '../../context.ts';
import { expressionSyntax } from '../../expressions/expression-syntax.ts';
import { OperatorTable } from '../../operator-table.ts';
import { eq, gt, gte, lt, lte, oneOf } from '../../operators.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { expandReader } from './expand.ts';
import { ODATA } from './id.ts';
import { orderOf, readFormat, readInlineCount, readSearch, readSelect, refuseOption } from './keys.ts';
import { ODataReader } from './reader.ts';

/**
 * OData's system query options, versions 2 to 4.
 *
 * @example
 * ```ts
 * parseRequest("$filter=contains(name,'top')&$orderby=price desc&$top=10", products, { syntax: odata() });
 * ```
 */
export function odata(options?: SyntaxOptions): Syntax {
  const both = (name: string): string[] => [`$${name}`, name];
  const table = new OperatorTable({ eq, ne: eq, gt, ge: gte, lt, le: lte, in: oneOf });
  const readerFor = (text: string, context: ReadContext): ODataReader =>
    new ODataReader(text, context, table);
  return expressionSyntax(
    {
      name: 'odata',
      id: ODATA,

      keys: {
        filter: both('filter'),
        search: both('search'),
        sort: both('orderby'),
        limit: both('top'),
        offset: both('skip'),
        fields: both('select'),
        include: both('expand'),
        count: both('count'),
        cursor: [...both('skiptoken'), 'cursor'],
      },
      readerFor,
      roles: { search: readSearch, fields: readSelect, include: expandReader(readerFor) },
      otherKeys: {
        $inlinecount: readInlineCount,
        inlinecount: readInlineCount,
        $format: readFormat,
        format: readFormat,
        $apply: refuseOption,
        $compute: refuseOption,
      },
      sortOf: orderOf,
      writeSort({ name, descending, nulls }, key) {
        if (nulls) return undefined;
        return [
          key,
          `${name.replace('._count', '.$count').replaceAll('.', '/')}${descending ? ' desc' : ''}`,
        ];
      },
      respond: ({ items, total, facets }, _, { next }) => ({
        '@odata.count': total,
        // OData allows a member of our own only as an annotation.
        ...(facets && { '@wherekit.facets': facets }),
        value: items,
        '@odata.nextLink': next,
      }),
    },
    options,
  );
}
