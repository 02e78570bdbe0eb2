import { Refusal } from '../../errors/refusal.ts';
import { EXISTS, term } from '../filter.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import { asGroupMember, postgrestName, readPostgrest } from '../flat/postgrest-values.ts';
import {
  eq,
  gt,
  gte,
  hasAll,
  ignoringCase,
  is,
  lt,
  lte,
  not,
  type Operator,
  oneOf,
  pattern,
  regex,
} from '../operators.ts';
import type { KeyReader, SyntaxOptions } from '../requests/convention.ts';
import { sortOf, sortTermOf } from '../requests/sorts.ts';
import { booleanOf, namesOf } from '../requests/values.ts';
import type { SortTerm, Syntax } from '../syntax.ts';
import { ofArraysOnly, withQuantifiers } from './postgrest-operators.ts';

const starLike: Operator = /* @__PURE__ */ pattern('matches the LIKE pattern, in which * is %', (text) =>
  text.replace(/\\.|\*/gs, (found) => (found === '*' ? '%' : found)),
);

function orderTermOf(text: string): SortTerm {
  const embedded = text.replace(/^(\w+)\(([^(),]+)\)/, '$1.$2');
  return sortTermOf(
    postgrestName(embedded).replace(
      /\.(?=nulls(?:first|last)$)|\.(?=(?:asc|desc)(?:\.nulls(?:first|last))?$)/gi,
      ':',
    ),
  );
}

const readCount: KeyReader = (input, { request, report }, param) => {
  request.count = param === 'Prefer' ? /\bcount=\w/.test(String(input)) : booleanOf(input, report) === true;
};

const readSelect: KeyReader = (input, { request, report }, param) => {
  const add = (names: readonly string[], prefix: string, depth: number): void => {
    report.limit('relations', depth);
    for (const name of names) {
      const [, written, inner = ''] = /^([^(]+)\((.*)\)$/s.exec(name) ?? [];
      const relation = depth === 0 ? written?.replace(/!inner\s*$/, '') : written;
      if (relation && relation !== written)
        request.filters.push({ type: 'param', param, filter: term(relation.trim(), EXISTS) });
      if (/[:!]|^\.\.\./.test(relation ?? name))
        report.add(new Refusal('unsupported', 'Aliases, casts and hints in "select" are not supported.'));
      else if (relation) add(namesOf(inner, report), `${prefix}${relation.trim()}.`, depth + 1);
      else request.fields.push({ value: prefix + postgrestName(name), param });
    }
  };
  add(namesOf(input, report), '', 0);
};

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
        const value =
          operator === 'in' ? `(${text})` : operator === 'cs' || operator === 'ov' ? `{${text}}` : text;
        return operator === undefined || (isNot && crossesMany)
          ? undefined
          : [name, `${isNot ? 'not.' : ''}${operator}.${value}`];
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
