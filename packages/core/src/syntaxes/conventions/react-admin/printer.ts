import { operatorSpellings, type Tree } from '../../../print/tree-writers.ts';
import type { Printer, Writer } from '../../../print/writer.ts';
import type { Syntax } from '../../syntax.ts';
import { REACT_ADMIN } from './id.ts';
import { suffixOperators } from './operators.ts';

function reactAdminWriter({ keys }: Syntax): Writer<Tree> {
  const operators = suffixOperators();
  const [key = 'filter'] = keys.filter;
  return {
    spellings: (leaf) =>
      operatorSpellings(operators, leaf, false).flatMap(([word, value]) => {
        const suffixed = { [`${leaf.name}_${word}`]: value };
        return word === 'eq' || word === 'eq_any' ? [{ [leaf.name]: value }, suffixed] : [suffixed];
      }),
    and(members) {
      const names = members.flatMap(Object.keys);
      return new Set(names).size === names.length ? Object.assign({}, ...members) : undefined;
    },
    or: () => undefined,
    within: (name, inner) => ({ [name]: inner }),
    always: {},
    finish: (tree) => (Object.keys(tree).length > 0 ? { [key]: JSON.stringify(tree) } : {}),
  };
}

export const reactAdminPrinter: Printer = { id: REACT_ADMIN, writerFor: reactAdminWriter };
