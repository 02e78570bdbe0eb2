import type { Bound } from '../query/condition.ts';
import { type Argument, soleText, withWildcards } from './arguments.ts';
import type { Leaf, Writer } from './writer.ts';

/** Text, with the loosest operator at its top, which decides where it needs brackets. */
export interface Phrase {
  readonly text: string;
  readonly top: 'and' | 'or' | undefined;
}

type Spellings = (string | false | undefined)[];

export interface Grammar {
  readonly and: string;
  readonly or: string;
  readonly not?: (inner: Phrase) => string;
  readonly never?: string;
  readonly within?: (name: string, inner: string, depth: number) => string;
  readonly hasLambdas?: boolean;
  spellings(leaf: Leaf): Spellings;
}

function bracketed({ text, top }: Phrase): string {
  return top ? `(${text})` : text;
}

export function expressionWriter({
  and,
  or,
  not,
  never,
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
    ...(never && { never: atom(never) }),
    hasLambdas,
    always: atom(''),
    finish: ({ text }) => text,
  };
}

function inQuotes(value: Argument): string {
  return `"${String(value).replace(/["\\]/g, '\\$&')}"`;
}

/** With no quotes where it is plainly one word, number or date. */
function token(value: Argument): string {
  const isPlain =
    /^-?[\p{L}\p{N}](?:[\p{L}\p{N}_:@-]|\.(?!\.))*$/u.test(String(value)) &&
    !/^(?:and|or|not|to|now.*)$|^-\D/i.test(String(value));
  return isPlain ? String(value) : inQuotes(value);
}

function escaped(text: string): string {
  return text.replace(/[^\p{L}\p{N}_]/gu, '\\$&');
}

function escapedName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_.]/gu, '\\$&');
}

export function signOf(lower: Bound | undefined, upper: Bound | undefined): '<' | '<=' | '>' | '>=' {
  return lower ? (lower.inclusive ? '>=' : '>') : upper?.inclusive ? '<=' : '<';
}

/** What Lucene and KQL write after "field:". */
function matchSpellings({ shape }: Leaf, or: string, one: string | undefined): Spellings {
  if (shape.kind === 'exists') return ['*'];
  if (shape.kind === 'in') {
    // In a group, a word before a colon would be a field.
    const members = shape.values.map((value) =>
      /^\D.*:/s.test(String(value)) ? inQuotes(value) : token(value),
    );
    return [members.length === 1 ? token(shape.values[0] ?? null) : `(${members.join(or)})`];
  }
  if (shape.kind !== 'like') return [];
  const text = soleText(shape.pattern);
  return [text !== undefined && token(text), withWildcards(shape.pattern, one, escaped)];
}

function luceneValues(leaf: Leaf): Spellings {
  const { shape } = leaf;
  switch (shape.kind) {
    case 'range': {
      const { lower, upper } = shape;
      if (!lower || !upper) return [signOf(lower, upper) + token((lower ?? upper)?.value ?? null)];
      return [
        `${lower.inclusive ? '[' : '{'}${token(lower.value)} TO ${token(upper.value)}${upper.inclusive ? ']' : '}'}`,
      ];
    }
    case 'regex':
      return [`/${shape.source}/${shape.ignoreCase ? 'i' : ''}`];
    case 'fuzzy':
      return [`${escaped(shape.term)}~${shape.distance}`];
    case 'proximity':
      return [`${inQuotes(shape.words.join(' '))}~${shape.distance}`];
    default:
      return matchSpellings(leaf, ' OR ', '?');
  }
}

export const LUCENE: Grammar = {
  and: ' AND ',
  or: ' OR ',
  not: (inner) => `NOT ${bracketed(inner)}`,
  never: 'NOT *:*',
  within: (name, inner) => `${escapedName(name)}:(${inner})`,
  spellings: (leaf) =>
    leaf.negated ? [] : luceneValues(leaf).map((value) => value && `${escapedName(leaf.name)}:${value}`),
};

export const KQL: Grammar = {
  and: ' and ',
  or: ' or ',
  not: (inner) => `not ${bracketed(inner)}`,
  never: 'not *:*',
  within: (name, inner) => `${escapedName(name)}:{ ${inner} }`,
  spellings(leaf) {
    const { shape, negated } = leaf;
    const name = escapedName(leaf.name);
    if (negated) return [];
    if (shape.kind !== 'range')
      return matchSpellings(leaf, ' or ', undefined).map((value) => value && `${name}: ${value}`);
    return [
      `${name} ${signOf(shape.lower, shape.upper)} ${token((shape.lower ?? shape.upper)?.value ?? null)}`,
    ];
  },
};

const RSQL_SIGNS = { '<': '=lt=', '<=': '=le=', '>': '=gt=', '>=': '=ge=' };

export const RSQL: Grammar = {
  and: ';',
  or: ',',
  spellings({ shape, negated, name }) {
    const equals = negated ? '!=' : '==';
    switch (shape.kind) {
      case 'exists':
        return [`${name}=isnull=${negated}`];
      case 'in':
        return [
          shape.values.length === 1 && name + equals + token(shape.values[0] ?? null),
          `${name}=${negated ? 'out' : 'in'}=(${shape.values.map(token).join(',')})`,
        ];
      case 'range':
        return [
          name +
            RSQL_SIGNS[signOf(shape.lower, shape.upper)] +
            token((shape.lower ?? shape.upper)?.value ?? null),
        ];
      case 'like': {
        const pattern = withWildcards(shape.pattern, undefined, (text) => text);
        // Outside quotes, these would be read as syntax, even where the whole happened to mean the same.
        return [pattern !== undefined && !/[\s"'();,=!~<>]/.test(pattern) && name + equals + pattern];
      }
      default:
        return [];
    }
  },
};
