import type { Bound } from '../query/condition.ts';
import type { LeafToWrite, Writer } from './writer.ts';

/** A piece of an expression. `top` is its outermost operator, which decides where it needs brackets. */
export interface Phrase {
  readonly text: string;
  readonly top: 'and' | 'or' | undefined;
}

/** The ways to write one leaf. An entry that does not apply is false or undefined. */
export type Spellings = (string | false | undefined)[];

export interface Grammar {
  readonly and: string;
  readonly or: string;
  readonly not?: (inner: Phrase) => string;
  readonly never?: string;
  readonly phrase?: (text: string) => string;
  readonly within?: (name: string, inner: string, depth: number) => string;
  readonly hasLambdas?: boolean;
  spellings(leaf: LeafToWrite): Spellings;
}

export function bracketed({ text, top }: Phrase): string {
  return top ? `(${text})` : text;
}

export function expressionWriter({
  and,
  or,
  not,
  never,
  phrase,
  within,
  hasLambdas = false,
  spellings,
}: Grammar): Writer<Phrase> {
  const atom = (text: string): Phrase => ({ text, top: undefined });
  return {
    spellings: (leaf) => spellings(leaf).map((text) => (text ? atom(text) : undefined)),
    and: (members) => ({
      text: members.map((each) => (each.top === 'or' ? bracketed(each) : each.text)).join(and),
      top: 'and',
    }),
    or: (members) => ({
      text: members.map((each) => (each.top === 'and' ? bracketed(each) : each.text)).join(or),
      top: 'or',
    }),
    ...(not && { not: (inner) => atom(not(inner)) }),
    ...(within && { within: (name, inner, { depth }) => atom(within(name, inner.text, depth)) }),
    ...(phrase && { phrase: (text) => atom(phrase(text)) }),
    ...(never && { never: atom(never) }),
    hasLambdas,
    always: atom(''),
    finish: ({ text }) => text,
  };
}

export function signOf(lower: Bound | undefined, upper: Bound | undefined): '<' | '<=' | '>' | '>=' {
  if (lower) return lower.inclusive ? '>=' : '>';
  return upper?.inclusive ? '<=' : '<';
}
