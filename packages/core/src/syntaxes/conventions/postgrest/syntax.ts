import { flatSyntax } from '../../flat/flat-syntax.ts';
import { eq, gt, gte, hasAll, ignoringCase, is, lt, lte, not, oneOf, regex } from '../../operators.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import { sortOf } from '../../requests/sorts.ts';
import type { Syntax } from '../../syntax.ts';
import { orderTermOf, readCount, readSelect } from './keys.ts';
import { ofArraysOnly, starLike, withQuantifiers } from './operators.ts';
import { asGroupMember, readPostgrest } from './reader.ts';

/**
 * PostgREST's `field=operator.value` parameters, as Supabase's clients send them.
 *
 * @example
 * ```ts
 * parseRequest('price=gte.100&or=(status.eq.active,stock.gt.5)&order=price.desc', products, { syntax: postgrest() });
 * ```
 */
export function postgrest(options?: SyntaxOptions): Syntax {
  const comparisons = {
    eq,
    gt,
    gte,
    lt,
    lte,
    like: starLike,
    ilike: ignoringCase(starLike),
    match: regex,
    imatch: ignoringCase(regex),
  };
  return flatSyntax(
    {
      name: 'postgrest',
      operators: {
        ...comparisons,
        neq: not(eq),
        in: oneOf,
        is,
        isdistinct: not(eq),
        cs: ofArraysOnly(hasAll),
        ov: oneOf,
        ...withQuantifiers(comparisons),
      },
      read: readPostgrest,
      write({ name, operator, text, not: isNot, crossesMany }) {
        if (operator === undefined || (isNot && crossesMany)) return undefined;
        let value = text;
        if (operator === 'in') value = `(${text})`;
        if (operator === 'cs' || operator === 'ov') value = `{${text}}`;
        return [name, `${isNot ? 'not.' : ''}${operator}.${value}`];
      },
      writeAny: (members) => [['or', `(${members.map(asGroupMember).join(',')})`]],
      keys: { fields: 'select', sort: 'order', limit: 'limit', offset: 'offset' },
      roles: { fields: readSelect, count: readCount },
      headers: { count: 'Prefer' },
      sortOf: (input, report) => sortOf(input, report, orderTermOf),
      writeSort: ({ name, descending, nulls }, key) => [
        key,
        `${name}.${descending ? 'desc' : 'asc'}${nulls ? `.nulls${nulls}` : ''}`,
      ],
      nulls: 'largest',
      respond: ({ items }) => items,
      responseHeaders: ({ items, offset, total = '*' }) => ({
        'Content-Range': `${items.length > 0 ? `${offset}-${offset + items.length - 1}` : '*'}/${total}`,
      }),
    },
    options,
  );
}
