import { Refusal } from '../../errors/refusal.ts';
import { ignoringCase, regex } from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import { pageNumbersOf } from '../requests/responses.ts';
import type { Syntax } from '../syntax.ts';
import { dollarOperators } from '../trees/dollar-operators.ts';
import { treeSyntax } from '../trees/tree-syntax.ts';

/**
 * The queries of the Akita client.
 *
 * @example
 * ```ts
 * parseRequest('price[$gt]=100&_sort=-price&_page=2', products, { syntax: akita() });
 * ```
 */
export function akita(options?: SyntaxOptions): Syntax {
  return treeSyntax(
    {
      name: 'akita',

      operators: { ...dollarOperators(), $regex: regex },
      logic: { and: '$and', or: '$or' },
      modifiers: {
        $options(operator, flags, report) {
          if (flags !== 'i' && flags !== '')
            report.add(new Refusal('unsupported', 'The only flag for a regular expression is "i".'));
          return flags === 'i' && operator === regex ? ignoringCase(operator) : operator;
        },
      },
      keys: { search: '_search', sort: '_sort', limit: '_limit', page: '_page' },
      counts: true,
      respond(page, { request }) {
        const { total, limit, hasNext, items, facets } = page;
        const { page: number, pages } = pageNumbersOf(page);
        return {
          total,
          page: number,
          limit,
          totalPage: pages,
          previous: number - 1,
          next: hasNext ? number + 1 : 0,
          search: request?.search ?? '',
          results: items,
          ...(facets && { facets }),
        };
      },
    },
    options,
  );
}
