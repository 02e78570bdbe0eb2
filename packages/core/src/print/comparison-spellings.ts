import type { Argument } from './arguments.ts';
import { signOf } from './expression-writer.ts';
import type { LeafToWrite } from './writer.ts';

export const COMPARISON_WORDS = {
  '=': 'eq',
  '<>': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
} as const;
const SIGNS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' } as const;
type ComparisonSign = keyof typeof COMPARISON_WORDS;

export function inSingleQuotes(value: Argument): string {
  return `'${String(value).replaceAll("'", "''")}'`;
}

export function typedValue(value: Argument, { type }: LeafToWrite, bare: readonly string[]): string {
  return typeof value !== 'string' || type === 'bigint' || type === 'decimal' || bare.includes(type)
    ? String(value)
    : inSingleQuotes(value);
}

/** Spells `=`, `<>`, `<`, `<=`, `>` and `>=`, for the syntaxes that write a field, an operator and a typed value. */
export function comparisonSpellings(
  leaf: LeafToWrite,
  name: string,
  write: (value: Argument) => string,
  word: (sign: ComparisonSign) => string,
  nameOf: (name: string) => string,
): (string | false)[] {
  const { predicate, negated } = leaf;
  if (predicate.kind === 'compare')
    return [`${name} ${word(negated ? '<>' : SIGNS[predicate.operator])} ${nameOf(predicate.other)}`];
  if (predicate.kind === 'range')
    return [
      `${name} ${word(signOf(predicate.lower, predicate.upper))} ${write((predicate.lower ?? predicate.upper)?.value ?? null)}`,
    ];
  return [
    predicate.kind === 'in' &&
      predicate.values.length === 1 &&
      `${name} ${word(negated ? '<>' : '=')} ${write(predicate.values[0] ?? null)}`,
  ];
}
