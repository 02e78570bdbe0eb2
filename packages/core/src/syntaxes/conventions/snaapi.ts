import { flatSyntax } from '../flat/flat-syntax.ts';
import { eq, gt, gte, ignoringCase, like, lt, lte, missing, not, oneOf } from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import type { Syntax } from '../syntax.ts';

/**
 * Snaapi's `field__operator` parameters.
 *
 * @example
 * ```ts
 * parseRequest('price__gte=100&_sort=-price&_limit=5', products, { syntax: snaapi() });
 * ```
 */
export function snaapi(options?: SyntaxOptions): Syntax {
  return flatSyntax(
    {
      name: 'snaapi',

      separator: '__',
      operators: {
        eq,
        neq: not(eq),
        gt,
        gte,
        lt,
        lte,
        in: oneOf,
        nin: not(oneOf),
        like,
        ilike: ignoringCase(like),
        is_null: missing,
        is_not_null: not(missing),
      },
      keys: { sort: '_sort', limit: '_limit', offset: '_offset', fields: 'fields' },
      otherKeys: { events: null },
      counts: true,
      respond: ({ items, total, limit, offset, facets }, { schema }) => ({
        data: items,
        meta: { resource: schema.name, total, limit, offset, ...(facets && { facets }) },
      }),
    },
    options,
  );
}
