import { flatSyntax } from '../../flat/flat-syntax.ts';
import {
  between,
  contains,
  endsWith,
  eq,
  gt,
  gte,
  ignoringCase,
  isNull,
  lt,
  lte,
  oneOf,
  regex,
  startsWith,
} from '../../operators.ts';
import { joinOuter } from '../../outer-joins.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import { sortOf, sortTermOf } from '../../requests/sorts.ts';
import type { Syntax } from '../../syntax.ts';
import { readClause, writeClause } from './clauses.ts';
import { containedBy, containing, hasAnyKeys, hasKey, hasKeys, overlap, substring } from './collections.ts';
import { readPage, readRestFrameworkKey, readSearch, writeSearch } from './keys.ts';
import { nameOf, resolveSortNames } from './names.ts';

/**
 * Django's field lookups, with the prefixes `not__`, `or__` and `chain__`.
 *
 * @example
 * ```ts
 * parseRequest('name__icontains=top&or__stock=0&or__price__lt=10', products, { syntax: django() });
 * ```
 */
export function django(options?: SyntaxOptions): Syntax {
  return flatSyntax(
    {
      name: 'django',

      separator: '__',
      operators: {
        exact: eq,
        iexact: ignoringCase(eq),
        contains: containing,
        icontains: ignoringCase(contains),
        startswith: startsWith,
        istartswith: ignoringCase(startsWith),
        endswith: endsWith,
        iendswith: ignoringCase(endsWith),
        regex,
        iregex: ignoringCase(regex),
        gt,
        gte,
        lt,
        lte,
        isnull: isNull,
        in: oneOf,
        range: between,
        overlap,
        contained_by: containedBy,
        substring,
        has_key: hasKey,
        has_keys: hasKeys,
        has_any_keys: hasAnyKeys,
      },
      nameOf,
      read: (key, value, context) =>
        readRestFrameworkKey(key, value, context, options) ? undefined : readClause(key, value, context),
      write: writeClause,
      writeAny: (members) =>
        members.flat().map(([key, value]) => [`or__${key.replace(/^chain__/, '')}`, value]),
      repeats: 'and',
      sameRow: true,
      keys: { search: 'search', sort: ['order_by', 'ordering'], page: 'page', limit: 'page_size' },
      sortOf: (input, report) => sortOf(input, report, (text) => sortTermOf(text.replaceAll('__', '.'))),
      roles: { search: readSearch, page: readPage },
      writeSearch,
      finish(context) {
        resolveSortNames(context);
        // Saved searches use these two prefixes for "some related row lacks the value".
        joinOuter(context, (param) => !/^(?:or|chain)__/i.test(param));
      },
      counts: true,
      respond: ({ total, items, facets }, _, { next = null, previous = null }) => ({
        count: total,
        next,
        previous,
        results: items,
        ...(facets && { facets }),
      }),
    },
    options,
  );
}
