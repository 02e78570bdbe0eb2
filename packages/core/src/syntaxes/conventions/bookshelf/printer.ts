import type { Argument } from '../../../print/arguments.ts';
import {
  COMPARISON_WORDS,
  comparisonSpellings,
  inSingleQuotes,
  typedValue,
} from '../../../print/comparison-spellings.ts';
import type { Grammar } from '../../../print/expression-writer.ts';
import { expressionWriter } from '../../../print/expression-writer.ts';
import type { Printer } from '../../../print/writer.ts';
import { BOOKSHELF } from './id.ts';

const GRAMMAR: Grammar = {
  and: ' and ',
  or: ' or ',
  not: ({ text }) => `not (${text})`,
  never: 'false',
  spellings(leaf) {
    const { predicate, name } = leaf;
    const write = (value: Argument): string => typedValue(value, leaf, []);
    if (predicate.kind === 'exists') return [`${name} ${leaf.negated ? 'is' : 'sn'} null`];
    if (predicate.kind === 'like')
      return [`${name} ${predicate.ignoreCase ? 'il' : 'lk'} ${inSingleQuotes(predicate.pattern)}`];
    const list = predicate.kind === 'in' && [
      `${name} in [${predicate.values.map(write).join(', ')}]`,
      `${name} il ${inSingleQuotes(predicate.values[0] ?? '')}`,
    ];
    return [
      ...comparisonSpellings(
        leaf,
        name,
        write,
        (sign) => COMPARISON_WORDS[sign],
        (other) => other,
      ),
      ...(list || []),
    ];
  },
};

export const bookshelfPrinter: Printer = { id: BOOKSHELF, writerFor: () => expressionWriter(GRAMMAR) };
