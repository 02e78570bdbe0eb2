import { describe } from '../describe.ts';
import { literal } from '../filter.ts';
import type { Clause, FlatContext } from '../flat/convention.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import {
  contains,
  endsWith,
  gt,
  gte,
  ignoringCase,
  lt,
  lte,
  oneOf,
  plain,
  startsWith,
} from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import type { Input } from '../requests/params.ts';
import { booleanOf } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';

function read(key: string, value: Input, context: FlatContext): Clause {
  const { name, operator } = context.split(key);
  const isList = operator === undefined && typeof value === 'string' && value.includes('|');
  const items = isList
    ? value.split('|', context.report.limits.values + 2).map((item) => item.trim())
    : undefined;
  const literals = items?.filter((item) => item !== '').map((item) => literal(item));
  return { name, operator, value, literals, join: context.request.anyFilter ? 'any' : undefined };
}

/**
 * Operators as suffixes in plain words: `price_min`, `name_contains`. Text ignores case.
 *
 * @example
 * ```ts
 * parseRequest('price_min=100&category=books|phones', products, { syntax: suffix() });
 * ```
 */
export function suffix(options?: SyntaxOptions): Syntax {
  return flatSyntax(
    {
      name: 'suffix',

      separator: '_',
      operators: {
        min: gte,
        max: lte,
        after: gt,
        before: lt,
        contains: ignoringCase(contains),
        starts_with: ignoringCase(startsWith),
        ends_with: ignoringCase(endsWith),
        in: ignoringCase(oneOf),
      },
      plain: ignoringCase(plain),
      nameOf: (text, context) =>
        /._count$/i.test(text) && !describe(text, context)
          ? `${text.slice(0, -'_count'.length)}._count`
          : text,
      read,
      write({ name, operator, text, not: isNot }) {
        if (isNot) return undefined;
        const field = name.replace('._count', '_count');
        return [operator ? `${field}_${operator}` : field, text];
      },
      writeAny: (members) => [...members.flat(), ['or', 'true']],
      keys: {},
      otherKeys: {
        or: (input, { request, report }) => {
          request.anyFilter = booleanOf(input, report) === true;
        },
      },
    },
    options,
  );
}
