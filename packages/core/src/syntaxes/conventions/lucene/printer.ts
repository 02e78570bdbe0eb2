import {
  barePhrase,
  escapedName,
  escapedText,
  inDoubleQuotes,
  matchSpellings,
  quotedIfNeeded,
} from '../../../print/colon-spellings.ts';
import type { Grammar, Spellings } from '../../../print/expression-writer.ts';
import { bracketed, expressionWriter, signOf } from '../../../print/expression-writer.ts';
import type { LeafToWrite, Printer } from '../../../print/writer.ts';
import { LUCENE } from './id.ts';

function luceneValues(leaf: LeafToWrite): Spellings {
  const { predicate } = leaf;
  switch (predicate.kind) {
    case 'range': {
      const { lower, upper } = predicate;
      if (!lower || !upper) return [signOf(lower, upper) + quotedIfNeeded((lower ?? upper)?.value ?? null)];
      return [
        `${lower.inclusive ? '[' : '{'}${quotedIfNeeded(lower.value)} TO ${quotedIfNeeded(upper.value)}${upper.inclusive ? ']' : '}'}`,
      ];
    }
    case 'regex':
      return [`/${predicate.source}/${predicate.ignoreCase ? 'i' : ''}`];
    case 'fuzzy':
      return [`${escapedText(predicate.term)}~${predicate.distance}`];
    case 'proximity':
      return [`${inDoubleQuotes(predicate.words.join(' '))}~${predicate.distance}`];
    default:
      return matchSpellings(leaf, ' OR ', '?');
  }
}

const GRAMMAR: Grammar = {
  and: ' AND ',
  or: ' OR ',
  not: (inner) => `NOT ${bracketed(inner)}`,
  never: 'NOT *:*',
  phrase: barePhrase,
  within: (name, inner) => `${escapedName(name)}:(${inner})`,
  spellings: (leaf) =>
    leaf.negated ? [] : luceneValues(leaf).map((value) => value && `${escapedName(leaf.name)}:${value}`),
};

export const lucenePrinter: Printer = { id: LUCENE, writerFor: () => expressionWriter(GRAMMAR) };
