import { operatorSpellings, type Tree, underKey } from '../../../print/tree-writers.ts';
import type { LeafToWrite, Printer, Writer } from '../../../print/writer.ts';
import type { Syntax } from '../../syntax.ts';
import { REACT_QUERY_BUILDER } from './id.ts';
import { ruleOperators } from './operators.ts';

function asGroup(node: Tree): Tree {
  return 'rules' in node ? node : { combinator: 'and', rules: [node] };
}

function reactQueryBuilderWriter(syntax: Syntax): Writer<Tree> {
  const operators = ruleOperators();
  const spellings = (leaf: LeafToWrite): Tree[] => {
    const { name: field, predicate } = leaf;
    if (predicate.kind === 'compare') {
      const words = ['=', '!=', '<', '<=', '>', '>='];
      return words.map((operator) => ({ field, operator, value: predicate.other, valueSource: 'field' }));
    }
    const rules = operatorSpellings(operators, leaf, false).map(([operator, value]) => ({
      field,
      operator,
      value,
    }));
    // The builder's own way to ask for a missing value comes first.
    return predicate.kind === 'exists'
      ? [...rules.filter(({ operator }) => /null/i.test(operator)), ...rules]
      : rules;
  };
  return {
    spellings,
    and: (rules) => ({ combinator: 'and', rules }),
    or: (rules) => ({ combinator: 'or', rules }),
    not: (inner) => ({ ...asGroup(inner.not ? { combinator: 'and', rules: [inner] } : inner), not: true }),
    within: (field, inner) => ({ field, operator: '=', match: { mode: 'some' }, value: asGroup(inner) }),
    always: { combinator: 'and', rules: [] },
    finish: (tree) => underKey(syntax, asGroup(tree)),
  };
}

export const reactQueryBuilderPrinter: Printer = {
  id: REACT_QUERY_BUILDER,
  writerFor: reactQueryBuilderWriter,
};
