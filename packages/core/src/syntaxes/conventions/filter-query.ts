import { escapeLike } from '../../text/like.ts';
import { describe } from '../describe.ts';
import { EXISTS, type Filter, literal } from '../filter.ts';
import {
  eq,
  gt,
  hasAll,
  IS_WORDS,
  ignoringCase,
  lt,
  not,
  type Operator,
  ofValue,
  oneOf,
  oneWordOf,
  pattern,
  termFor,
  type Use,
} from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import { sortOf, sortTermOf, writeColonSort } from '../requests/sorts.ts';
import type { Syntax } from '../syntax.ts';
import { treeSyntax } from '../trees/tree-syntax.ts';

/**
 * The options of `filterQuery`.
 *
 * @example
 * ```ts
 * filterQuery({ attributes: 'metadata' });
 * ```
 */
export interface FilterQueryOptions extends SyntaxOptions {
  /** The JSON field whose path `x` is written `attributes.x`. */
  readonly attributes?: string;
}

const starLike: Operator = /* @__PURE__ */ ignoringCase(
  /* @__PURE__ */ pattern('matches the pattern, or contains the text', (text) => {
    if (text === '') return '';
    return text.includes('*') ? escapeLike(text).replaceAll('*', '%') : `%${escapeLike(text)}%`;
  }),
);

/** Compares as a number or a date. On a text field it matches no row. */
function typed(operator: Operator, form: 'number' | 'date'): Operator {
  return ofValue(operator.label, (value, use) =>
    describe(use.path, use.context)?.type === 'text'
      ? oneOf.build([], use)
      : operator.build([{ ...value, form }], use),
  );
}

function isEmpty(use: Use): Filter {
  const field = describe(use.path, use.context);
  const canBeBlank = field?.isOpen || (field?.type === 'text' && !field.isArray);
  return canBeBlank
    ? eq.build([literal('', 'string'), literal('null', 'null')], use)
    : termFor(use, EXISTS, true);
}

function hasNoElements(use: Use): Filter {
  return eq.build([literal('0')], { ...use, name: use.name === undefined ? '_count' : `${use.name}._count` });
}

/**
 * The `filter_query[field][operation]` parameters of Storyblok and its like.
 *
 * @example
 * ```ts
 * parseRequest('filter_query[attributes.color][in]=red,blue', products, { syntax: filterQuery({ attributes: 'metadata' }) });
 * ```
 */
export function filterQuery(options: FilterQueryOptions = {}): Syntax {
  const { attributes = 'attributes' } = options;
  const nameOf = (text: string): string =>
    text.replace(/^(-?)attributes\./, (_, sign) => `${sign}${attributes}.`);
  const isWord = oneWordOf({
    ...IS_WORDS,
    empty: isEmpty,
    not_empty: (use) => isEmpty({ ...use, negated: true }),
    empty_array: hasNoElements,
    not_empty_array: (use) => hasNoElements({ ...use, negated: true }),
  });
  return treeSyntax(
    {
      name: 'filterQuery',

      operators: {
        is: isWord,
        in: oneOf,
        not_in: not(oneOf),
        any_in_array: oneOf,
        all_in_array: hasAll,
        like: starLike,
        not_like: not(starLike),
        gt_date: typed(gt, 'date'),
        lt_date: typed(lt, 'date'),
        gt_int: typed(gt, 'number'),
        lt_int: typed(lt, 'number'),
        gt_float: typed(gt, 'number'),
        lt_float: typed(lt, 'number'),
      },
      logic: { or: '$or' },
      shallow: true,
      nameOf,
      keys: { filter: 'filter_query', sort: 'sort_by', page: 'page', limit: 'per_page' },
      sortOf: (input, report) => sortOf(input, report, (text) => sortTermOf(nameOf(text))),
      writeSort: writeColonSort,
    },
    options,
  );
}
