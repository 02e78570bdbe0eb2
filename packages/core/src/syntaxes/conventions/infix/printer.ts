import type { Argument } from '../../../print/arguments.ts';
import { comparisonSpellings, inSingleQuotes, typedValue } from '../../../print/comparison-spellings.ts';
import type { Grammar } from '../../../print/expression-writer.ts';
import { expressionWriter } from '../../../print/expression-writer.ts';
import type { Printer } from '../../../print/writer.ts';
import { INFIX } from './id.ts';

const GRAMMAR: Grammar = {
  and: ' AND ',
  or: ' OR ',
  not: ({ text }) => `NOT (${text})`,
  never: '1 = 0',
  spellings(leaf) {
    const { predicate, name } = leaf;
    const not = leaf.negated ? 'NOT ' : '';
    const write = (value: Argument): string => typedValue(value, leaf, []);
    if (predicate.kind === 'exists') return [`${name} IS ${leaf.negated ? '' : 'NOT '}NULL`];
    if (predicate.kind === 'like')
      return [
        `${name} ${not}${predicate.ignoreCase ? 'ILIKE' : 'LIKE'} ${inSingleQuotes(predicate.pattern)}`,
      ];
    if (predicate.kind === 'range' && predicate.lower && predicate.upper)
      return [`${name} ${not}BETWEEN ${write(predicate.lower.value)} AND ${write(predicate.upper.value)}`];
    const list = predicate.kind === 'in' && [
      `${name} ${not}IN (${predicate.values.map(write).join(', ')})`,
      `${name} ${not}ILIKE ${inSingleQuotes(predicate.values[0] ?? '')}`,
    ];
    return [
      ...comparisonSpellings(
        leaf,
        name,
        write,
        (sign) => sign,
        (other) => other,
      ),
      ...(list || []),
    ];
  },
};

export const infixPrinter: Printer = { id: INFIX, writerFor: () => expressionWriter(GRAMMAR) };
