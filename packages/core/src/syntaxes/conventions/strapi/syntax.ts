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
  not,
  oneOf,
  startsWith,
} from '../../operators.ts';
import { joinOuter, withOuterJoins } from '../../outer-joins.ts';
import { pageNumbersOf } from '../../requests/responses.ts';
import { writeColonSort } from '../../requests/sorts.ts';
import type { Syntax } from '../../syntax.ts';
import { treeEngine, treeSyntax } from '../../trees/tree-syntax.ts';
import { identifiersOf, selectIdentifiers } from './identifiers.ts';
import { publicationKeys, readSearch, type StrapiOptions } from './keys.ts';
import { populateReader } from './populate.ts';
import { readValue } from './values.ts';

// Saved searches use `$null` on a nullable field for "some related row lacks it".
const appliesToNullable = (): boolean => false;

/**
 * Strapi's REST parameters.
 *
 * @example
 * ```ts
 * parseRequest('filters[price][$gte]=100&sort=price:desc&pagination[pageSize]=10', products, { syntax: strapi() });
 * ```
 */
export function strapi(options: StrapiOptions = {}): Syntax {
  const publication = publicationKeys(options);
  const tree = {
    operators: {
      $eq: eq,
      $eqi: ignoringCase(eq),
      $ne: not(eq),
      $nei: not(ignoringCase(eq)),
      $lt: lt,
      $lte: lte,
      $gt: gt,
      $gte: gte,
      $in: oneOf,
      $notIn: not(oneOf),
      $contains: contains,
      $notContains: not(contains),
      $containsi: ignoringCase(contains),
      $notContainsi: not(ignoringCase(contains)),
      $null: isNull,
      $notNull: not(isNull),
      $between: between,
      $startsWith: startsWith,
      $startsWithi: ignoringCase(startsWith),
      $endsWith: endsWith,
      $endsWithi: ignoringCase(endsWith),
    },
    logic: { and: '$and', or: '$or', not: '$not' },
    readValue,
  };
  const { readKey } = treeEngine(tree);
  const readPopulate = populateReader((input, context, param) =>
    withOuterJoins(readKey(input, context, param), context, appliesToNullable),
  );
  return treeSyntax(
    {
      name: 'strapi',

      ...tree,
      keys: {
        filter: 'filters',
        search: '_q',
        sort: 'sort',
        fields: 'fields',
        include: 'populate',
        page: 'pagination[page]',
        limit: ['pagination[pageSize]', 'pagination[limit]'],
        offset: 'pagination[start]',
        count: 'pagination[withCount]',
      },
      roles: { include: readPopulate, search: readSearch },
      ...publication,
      alwaysSelected: identifiersOf,
      finish(context) {
        publication.finish?.(context);
        selectIdentifiers(context);
        joinOuter(context, appliesToNullable);
      },
      writeSearch: (phrase) => phrase,
      writeSort: writeColonSort,
      unlimited: -1,
      counts: true,
      respond(page, query) {
        const { items, total, limit, offset, facets } = page;
        const { page: number, pages } = pageNumbersOf(page);
        const pagination = query.request?.byOffset
          ? { start: offset, limit, total }
          : { page: number, pageSize: limit, pageCount: pages, total };
        return { data: items, meta: { pagination, ...(facets && { facets }) } };
      },
    },
    options,
  );
}
