import type { Syntax } from '@wherekit/core';
import { flatSyntax, type KeyReader, operators } from '@wherekit/core/syntaxes';

const { between, contains, eq, ignoringCase, oneOf } = operators;

// O=1:DESC:price, once for each field, in any order.
const readOrder: KeyReader = (input, { request, refuse }, param) => {
  const matches = [input].flat().map((text) => /^(\d+):(ASC|DESC):(.+)$/i.exec(String(text)));
  if (!matches.every((match) => match !== null)) return refuse('Write an order as 1:ASC:field.');
  for (const [, , direction = '', name = ''] of matches.sort((a, b) => Number(a[1]) - Number(b[1]))) {
    request.sort.push({ param, value: { name, descending: direction.toUpperCase() === 'DESC' } });
  }
};

// P=20:2:3 is pages 2 through 3, of 20 rows each.
const readPages: KeyReader = (input, { request, refuse }, param) => {
  const [size = 0, from = 0, to = 0] = /^(\d+):(\d+):(\d+)$/.exec(String(input))?.slice(1).map(Number) ?? [];
  if (from < 1 || to < from) return refuse('Write pages as size:first:last, counting from 1.');
  request.limit = size * (to - from + 1);
  request.offset = { param, value: size * (from - 1) };
};

export const house: Syntax = flatSyntax({
  name: 'house',
  keys: { filter: 'F' },
  otherKeys: { O: readOrder, P: readPages },
  positionKeys: ['P'],
  operators: { EQ: eq, LI: ignoringCase(contains), IN: oneOf, RA: between },
  // F=AND:F:RA:price:10:20 is how it joins, whether it is negated, the operator, the field and the values.
  read(_key, input, { refuse }) {
    const [, join, negation, operator, name, values] =
      /^(AND|OR):([TF]):(\w+):([^:]+):(.*)$/s.exec(String(input)) ?? [];
    if (name === undefined || values === undefined) return refuse('Write a filter as AND:F:EQ:field:value.');
    return {
      name,
      operator,
      value: /^(?:IN|RA)$/i.test(operator ?? '') ? values.split(':') : values,
      not: negation === 'T',
      join: join === 'OR' ? 'else' : undefined,
    };
  },
});
