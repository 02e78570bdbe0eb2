import { foldCase } from '../text/case.ts';
import { likeParts, ONE_CHARACTER } from '../text/like.ts';
import { type Argument, soleText } from './arguments.ts';
import { type Grammar, signOf } from './expression-writers.ts';
import type { Leaf } from './writer.ts';

const WORDS = { '=': 'eq', '<>': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' } as const;
const SIGNS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' } as const;
type Sign = keyof typeof WORDS;

function inQuotes(value: Argument): string {
  return `'${String(value).replaceAll("'", "''")}'`;
}

function typed(value: Argument, { type }: Leaf, bare: readonly string[]): string {
  return typeof value !== 'string' || type === 'bigint' || type === 'decimal' || bare.includes(type)
    ? String(value)
    : inQuotes(value);
}

/** The six comparisons, which these syntaxes share. */
function comparisons(
  leaf: Leaf,
  name: string,
  write: (value: Argument) => string,
  word: (sign: Sign) => string,
  nameOf: (name: string) => string,
): (string | false)[] {
  const { shape, negated } = leaf;
  if (shape.kind === 'compare')
    return [`${name} ${word(negated ? '<>' : SIGNS[shape.operator])} ${nameOf(shape.other)}`];
  if (shape.kind === 'range')
    return [
      `${name} ${word(signOf(shape.lower, shape.upper))} ${write((shape.lower ?? shape.upper)?.value ?? null)}`,
    ];
  return [
    shape.kind === 'in' &&
      shape.values.length === 1 &&
      `${name} ${word(negated ? '<>' : '=')} ${write(shape.values[0] ?? null)}`,
  ];
}

function odataName(name: string, depth: number): string {
  const path = name.replace(/\._count$/, '.$count').replaceAll('.', '/');
  return depth === 0 ? path : [`x${depth}`, path].filter(Boolean).join('/');
}

export const ODATA: Grammar = {
  and: ' and ',
  or: ' or ',
  not: ({ text }) => `not (${text})`,
  never: 'false',
  hasLambdas: true,
  within: (name, inner, depth) => `${odataName(name, depth)}/any(x${depth + 1}: ${inner})`,
  spellings(leaf) {
    const { shape, negated, depth } = leaf;
    const field = odataName(leaf.name, depth);
    const folds = 'ignoreCase' in shape && shape.ignoreCase;
    const write = (value: Argument): string => typed(value, leaf, ['date', 'datetime', 'time', 'uuid']);
    if (shape.kind === 'exists')
      return [leaf.isCollection ? !negated && `${field}/any()` : `${field} ${negated ? 'eq' : 'ne'} null`];
    if (shape.kind === 'regex') return [`matchesPattern(${field},${inQuotes(shape.source)})`];
    return [field, ...(folds ? [`tolower(${field})`] : [])].flatMap((name) => {
      if (shape.kind !== 'like') {
        const list = shape.kind === 'in' && `${name} in (${shape.values.map(write).join(',')})`;
        return [
          ...comparisons(
            leaf,
            name,
            write,
            (sign) => WORDS[sign],
            (other) => odataName(other, depth),
          ),
          list,
        ];
      }
      const text = soleText(shape.pattern);
      const length = likeParts(shape.pattern).filter((part) => part === ONE_CHARACTER).length;
      if (text === undefined) return [`length(${name}) eq ${length}`, `length(${name}) ge ${length}`];
      return ['contains', 'startswith', 'endswith'].map(
        (call) => `${call}(${name},${inQuotes(name === field ? text : foldCase(text))})`,
      );
    });
  },
};

export const INFIX: Grammar = {
  and: ' AND ',
  or: ' OR ',
  not: ({ text }) => `NOT (${text})`,
  never: '1 = 0',
  spellings(leaf) {
    const { shape, name } = leaf;
    const not = leaf.negated ? 'NOT ' : '';
    const write = (value: Argument): string => typed(value, leaf, []);
    if (shape.kind === 'exists') return [`${name} IS ${leaf.negated ? '' : 'NOT '}NULL`];
    if (shape.kind === 'like')
      return [`${name} ${not}${shape.ignoreCase ? 'ILIKE' : 'LIKE'} ${inQuotes(shape.pattern)}`];
    if (shape.kind === 'range' && shape.lower && shape.upper)
      return [`${name} ${not}BETWEEN ${write(shape.lower.value)} AND ${write(shape.upper.value)}`];
    const list = shape.kind === 'in' && [
      `${name} ${not}IN (${shape.values.map(write).join(', ')})`,
      `${name} ${not}ILIKE ${inQuotes(shape.values[0] ?? '')}`,
    ];
    return [
      ...comparisons(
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

export const BOOKSHELF: Grammar = {
  and: ' and ',
  or: ' or ',
  not: ({ text }) => `not (${text})`,
  never: 'false',
  spellings(leaf) {
    const { shape, name } = leaf;
    const write = (value: Argument): string => typed(value, leaf, []);
    if (shape.kind === 'exists') return [`${name} ${leaf.negated ? 'is' : 'sn'} null`];
    if (shape.kind === 'like')
      return [`${name} ${shape.ignoreCase ? 'il' : 'lk'} ${inQuotes(shape.pattern)}`];
    const list = shape.kind === 'in' && [
      `${name} in [${shape.values.map(write).join(', ')}]`,
      `${name} il ${inQuotes(shape.values[0] ?? '')}`,
    ];
    return [
      ...comparisons(
        leaf,
        name,
        write,
        (sign) => WORDS[sign],
        (other) => other,
      ),
      ...(list || []),
    ];
  },
};
