import { describe } from '../describe.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import {
  between,
  contains,
  eq,
  gt,
  gte,
  hasAll,
  ignoringCase,
  like,
  lt,
  lte,
  not,
  type Operator,
  ofValue,
  oneOf,
} from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import { splitList } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';

const containsAllOrText: Operator = /* @__PURE__ */ ofValue('contains', (value, use) =>
  describe(use.path, use.context)?.isArray
    ? hasAll.build(splitList(value.text, use.context.report), use)
    : contains.build([value], use),
);

/**
 * The parameters of the `restful-filter` package.
 *
 * @example
 * ```ts
 * parseRequest('price__between=10,500&order_by=-price&count=4', products, { syntax: restfulFilter() });
 * ```
 */
export function restfulFilter(options?: SyntaxOptions): Syntax {
  return flatSyntax(
    {
      name: 'restfulFilter',

      separator: '__',
      operators: {
        eq,
        ne: not(eq),
        not: not(eq),
        lt,
        gt,
        lte,
        gte,
        like,
        ilike: ignoringCase(like),
        notLike: not(like),
        notILike: not(ignoringCase(like)),
        in: oneOf,
        notIn: not(oneOf),
        between,
        notBetween: not(between),
        contains: containsAllOrText,
      },
      keys: { sort: 'order_by', page: 'page', limit: 'count' },
    },
    options,
  );
}
