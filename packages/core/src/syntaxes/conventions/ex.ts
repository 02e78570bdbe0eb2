import { escapeLike } from '../../text/like.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import { between, eq, gt, gte, is, lt, lte, not, type Operator, oneOf, pattern } from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import type { Syntax } from '../syntax.ts';

const likeOrContains: Operator = /* @__PURE__ */ pattern(
  'matches the LIKE pattern, or contains the text',
  (text) => (text.includes('%') ? text : `%${escapeLike(text)}%`),
);

/**
 * The `field:operator` parameters of the Go library `ex`, with sort and page in headers.
 *
 * @example
 * ```ts
 * parseRequest('id:btwn=10,20&name:like=top', products, { syntax: ex() });
 * ```
 */
export function ex(options?: SyntaxOptions): Syntax {
  return flatSyntax(
    {
      name: 'ex',

      separator: ':',
      operators: {
        eq,
        not_eq: not(eq),
        gt,
        gt_eq: gte,
        lt,
        lt_eq: lte,
        is,
        is_not: not(is),
        in: oneOf,
        not_in: not(oneOf),
        btwn: between,
        not_btwn: not(between),
        like: likeOrContains,
        not_like: not(likeOrContains),
      },
      keys: {},
      headers: { sort: 'X-Order-By', limit: 'X-Limit', offset: 'X-Offset' },
    },
    options,
  );
}
