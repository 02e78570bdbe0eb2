import type { SyntaxOptions } from '../requests/keys.ts';
import type { Syntax } from '../syntax.ts';
import { dollarOperators } from '../trees/dollar-operators.ts';
import { treeSyntax } from '../trees/tree-syntax.ts';

/**
 * Feathers' common query syntax.
 *
 * @example
 * ```ts
 * parseRequest('price[$gte]=100&$sort[price]=-1&$limit=10', products, { syntax: feathers() });
 * ```
 */
export function feathers(options?: SyntaxOptions): Syntax {
  return treeSyntax(
    {
      name: 'feathers',

      operators: dollarOperators(),
      logic: { and: '$and', or: '$or' },
      keys: { limit: '$limit', offset: '$skip', sort: '$sort', fields: '$select' },
      writeSort({ name, descending, nulls }, key) {
        if (nulls) return undefined;
        return [`${key}[${name}]`, descending ? '-1' : '1'];
      },
      counts: true,
      respond: ({ total, limit, offset, items, facets }) => ({
        total,
        limit,
        skip: offset,
        data: items,
        ...(facets && { facets }),
      }),
    },
    options,
  );
}
