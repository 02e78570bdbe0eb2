import { operatorSpellings, type Tree, underKey } from '../../../print/tree-writers.ts';
import type { LeafToWrite, Printer, Writer } from '../../../print/writer.ts';
import type { Syntax } from '../../syntax.ts';
import { dollarOperators } from '../../trees/dollar-operators.ts';
import { MONGO } from './id.ts';

function operatorsFor(leaf: LeafToWrite): Tree[] {
  const { predicate, negated } = leaf;
  if (predicate.kind === 'exists') return [{ $exists: !negated }];
  if (predicate.kind === 'regex') {
    const regex = { $regex: predicate.source, ...(predicate.ignoreCase && { $options: 'i' }) };
    return [negated ? { $not: regex } : regex];
  }
  return operatorSpellings(dollarOperators(), leaf, false).map(([word, value]) => ({ [word]: value }));
}

function mongoWriter(syntax: Syntax): Writer<Tree> {
  return {
    spellings: (leaf) => operatorsFor(leaf).map((operators) => ({ [leaf.name]: operators })),
    and: ($and) => ({ $and }),
    or: ($or) => ({ $or }),
    not: (inner) => ({ $nor: [inner] }),
    within: (name, $elemMatch) => ({ [name]: { $elemMatch } }),
    always: {},
    finish: (tree) => underKey(syntax, tree),
  };
}

export const mongoPrinter: Printer = { id: MONGO, writerFor: mongoWriter };
