import { flatSyntax } from '../../flat/flat-syntax.ts';
import { eq, gt, gte, hasAll, ignoringCase, is, lt, lte, not, oneOf, regex } from '../../operators.ts';
import type { SyntaxOptions } from '../../requests/keys.ts';
import type { Syntax } from '../../syntax.ts';
import { answerFor } from './answer.ts';
import { containedIn } from './collections.ts';
import { selectOf } from './embed.ts';
import { finishEmbeds } from './embedded-rows.ts';
import { orderOf, readCount, readRange } from './keys.ts';
import { ofArraysOnly, starLike, withQuantifiers } from './operators.ts';
import { asGroupMember, readPostgrest } from './reader.ts';
import { readSelect } from './select.ts';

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
        cd: containedIn,
        ov: oneOf,
        ...withQuantifiers(comparisons),
      },
      read: readPostgrest,
      write({ name, operator, text, not: isNot, crossesMany }) {
        if (operator === undefined || (isNot && crossesMany)) return undefined;
        let value = text;
        if (operator === 'in') value = `(${text})`;
        if (operator === 'cs' || operator === 'cd' || operator === 'ov') value = `{${text}}`;
        return [name, `${isNot ? 'not.' : ''}${operator}.${value}`];
      },
      writeAny: (members) => [['or', `(${members.map(asGroupMember).join(',')})`]],
      keys: { fields: 'select', sort: 'order', limit: 'limit', offset: 'offset' },
      roles: { fields: readSelect, count: readCount },
      headers: { count: 'Prefer' },
      sortOf: orderOf,
      finish(context, header) {
        const { request } = context;
        const select = selectOf(request);
        if (select) finishEmbeds(select, context);
        readRange(header?.('range'), context);
        request.answer = answerFor(request, header?.('accept'));
      },
      writeSort: ({ name, descending, nulls }, key) => [
        key,
        `${name}.${descending ? 'desc' : 'asc'}${nulls ? `.nulls${nulls}` : ''}`,
      ],
      nulls: 'largest',
      respond: (page, { request }) => (request?.answer ? request.answer(page) : page.items),
      responseHeaders: ({ items, offset, total = '*' }) => ({
        'Content-Range': `${items.length > 0 ? `${offset}-${offset + items.length - 1}` : '*'}/${total}`,
      }),
    },
    options,
  );
}
