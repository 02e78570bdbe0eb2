import { Refusal } from '../../../errors/refusal.ts';
import type { SortTerm } from '../../context.ts';
import { EXISTS, term } from '../../filter.ts';
import type { KeyReader } from '../../requests/keys.ts';
import { sortTermOf } from '../../requests/sorts.ts';
import { booleanOf, namesOf } from '../../requests/values.ts';
import { postgrestName } from './reader.ts';

export function orderTermOf(text: string): SortTerm {
  const embedded = text.replace(/^(\w+)\(([^(),]+)\)/, '$1.$2');
  return sortTermOf(
    postgrestName(embedded).replace(
      /\.(?=nulls(?:first|last)$)|\.(?=(?:asc|desc)(?:\.nulls(?:first|last))?$)/gi,
      ':',
    ),
  );
}

export const readCount: KeyReader = (input, { request, report }, param) => {
  request.count = param === 'Prefer' ? /\bcount=\w/.test(String(input)) : booleanOf(input, report) === true;
};

export const readSelect: KeyReader = (input, { request, report }, param) => {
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
