import { barePhrase, escapedName, matchSpellings, quotedIfNeeded } from '../../../print/colon-spellings.ts';
import type { Grammar } from '../../../print/expression-writer.ts';
import { bracketed, expressionWriter, signOf } from '../../../print/expression-writer.ts';
import type { Printer } from '../../../print/writer.ts';
import { KQL } from './id.ts';

const GRAMMAR: Grammar = {
  and: ' and ',
  or: ' or ',
  not: (inner) => `not ${bracketed(inner)}`,
  never: 'not *:*',
  phrase: barePhrase,
  within: (name, inner) => `${escapedName(name)}:{ ${inner} }`,
  spellings(leaf) {
    const { predicate, negated } = leaf;
    const name = escapedName(leaf.name);
    if (negated) return [];
    if (predicate.kind !== 'range')
      return matchSpellings(leaf, ' or ', undefined).map((value) => value && `${name}: ${value}`);
    return [
      `${name} ${signOf(predicate.lower, predicate.upper)} ${quotedIfNeeded((predicate.lower ?? predicate.upper)?.value ?? null)}`,
    ];
  },
};

export const kqlPrinter: Printer = { id: KQL, writerFor: () => expressionWriter(GRAMMAR) };
