import { describe } from '../../describe.ts';
import type { Clause, FlatContext } from '../../flat/convention.ts';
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
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { sortOf, sortTermOf } from '../../requests/sorts.ts';
import type { Syntax } from '../../syntax.ts';
import { sortByDateParts, withDatePart, withTransform, withWeekFromSunday } from './date-parts.ts';

const AFFIX = /^(?:or|chain|not)__|__int$/i;
const PARTS = /^(?:(or|chain)__)?(not__)?(.*?)(?:__int)?$/is;

function read(key: string, given: Input, context: FlatContext): Clause {
  const [, group, isNot, rest = key] = (AFFIX.test(key) && PARTS.exec(key)) || [];
  const { name, operator } = context.split(rest);
  // "None" is read as "null" is: it stays text on a text field.
  const hasNone =
    typeof given === 'string' && /none/i.test(given) && describe(name, context)?.type !== 'text';
  const value =
    hasNone && !describe(name, context)?.isOpen ? given.replace(/(?<=^|,) ?none ?(?=,|$)/gi, 'null') : given;
  const join = group?.toLowerCase() === 'or' ? 'any' : 'apart';
  return withWeekFromSunday(
    rest,
    { name, operator, value, not: !!isNot, join: group ? join : undefined },
    context,
  );
}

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
        contains,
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
      },
      nameOf: (text, context) =>
        text.includes('__') ? withDatePart(text.replaceAll('__', '.'), context) : text,
      read,
      write: ({ name, operator, text, not: isNot, crossesMany }) => [
        `${crossesMany ? 'chain__' : ''}${isNot ? 'not__' : ''}${withTransform(name).replaceAll('.', '__')}${operator ? `__${operator}` : ''}`,
        text,
      ],
      writeAny: (members) =>
        members.flat().map(([key, value]) => [`or__${key.replace(/^chain__/, '')}`, value]),
      repeats: 'and',
      sameRow: true,
      keys: { search: 'search', sort: ['order_by', 'ordering'], page: 'page', limit: 'page_size' },
      sortOf: (input, report) => sortOf(input, report, (text) => sortTermOf(text.replaceAll('__', '.'))),
      finish: sortByDateParts,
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
