import type { Argument } from '../../../print/arguments.ts';
import { soleText } from '../../../print/arguments.ts';
import {
  COMPARISON_WORDS,
  comparisonSpellings,
  inSingleQuotes,
  typedValue,
} from '../../../print/comparison-spellings.ts';
import type { Grammar } from '../../../print/expression-writer.ts';
import { expressionWriter } from '../../../print/expression-writer.ts';
import type { Printer } from '../../../print/writer.ts';
import { foldCase } from '../../../text/case.ts';
import { likeParts, ONE_CHARACTER } from '../../../text/like.ts';
import { ODATA } from './id.ts';

function odataName(name: string, depth: number): string {
  const path = name.replace(/\._count$/, '.$count').replaceAll('.', '/');
  const whole = depth === 0 ? path : [`x${depth}`, path].filter(Boolean).join('/');
  return whole.replace(/^(.+)\/_(month|day|hour)$/, '$2($1)');
}

const GRAMMAR: Grammar = {
  and: ' and ',
  or: ' or ',
  not: ({ text }) => `not (${text})`,
  never: 'false',
  hasLambdas: true,
  within: (name, inner, depth) => `${odataName(name, depth)}/any(x${depth + 1}: ${inner})`,
  spellings(leaf) {
    const { predicate, negated, depth } = leaf;
    const field = odataName(leaf.name, depth);
    const folds = 'ignoreCase' in predicate && predicate.ignoreCase;
    const write = (value: Argument): string => typedValue(value, leaf, ['date', 'datetime', 'time', 'uuid']);
    if (predicate.kind === 'exists' && leaf.isCollection) return [!negated && `${field}/any()`];
    if (predicate.kind === 'exists') return [`${field} ${negated ? 'eq' : 'ne'} null`];
    if (predicate.kind === 'regex') return [`matchesPattern(${field},${inSingleQuotes(predicate.source)})`];
    return [field, ...(folds ? [`tolower(${field})`] : [])].flatMap((name) => {
      if (predicate.kind !== 'like') {
        const list = predicate.kind === 'in' && `${name} in (${predicate.values.map(write).join(',')})`;
        return [
          ...comparisonSpellings(
            leaf,
            name,
            write,
            (sign) => COMPARISON_WORDS[sign],
            (other) => odataName(other, depth),
          ),
          list,
        ];
      }
      const text = soleText(predicate.pattern);
      const length = likeParts(predicate.pattern).filter((part) => part === ONE_CHARACTER).length;
      if (text === undefined) return [`length(${name}) eq ${length}`, `length(${name}) ge ${length}`];
      return ['contains', 'startswith', 'endswith'].map(
        (call) => `${call}(${name},${inSingleQuotes(name === field ? text : foldCase(text))})`,
      );
    });
  },
};

export const odataPrinter: Printer = { id: ODATA, writerFor: () => expressionWriter(GRAMMAR) };
