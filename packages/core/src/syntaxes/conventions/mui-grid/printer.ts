import { argumentsFor } from '../../../print/arguments.ts';
import { type Tree, underKey } from '../../../print/tree-writers.ts';
import type { Printer, Writer } from '../../../print/writer.ts';
import { eq } from '../../operators.ts';
import { MUI_GRID } from './id.ts';
import { itemOperators } from './items.ts';

interface Model {
  readonly items: readonly Tree[];
  readonly logicOperator?: 'and' | 'or';
}

/** A model has one operator for all of its items, so groups of the other kind do not fit in it. */
function joinedBy(logicOperator: 'and' | 'or', members: readonly Model[]): Model | undefined {
  if (members.some((member) => (member.logicOperator ?? logicOperator) !== logicOperator)) return undefined;
  return { items: members.flatMap(({ items }) => items).map((item, id) => ({ ...item, id })), logicOperator };
}

export const muiGridPrinter: Printer = {
  id: MUI_GRID,
  writerFor(syntax): Writer<Model> {
    const operators = [...itemOperators()];
    return {
      spellings: ({ name: field, predicate }) =>
        operators.flatMap(([operator, { takes }]) =>
          argumentsFor({ ...eq, takes }, predicate).map((values) => {
            const value = takes === 'list' ? values : values[0];
            return { items: [{ field, operator, ...(value !== undefined && { value }) }] };
          }),
        ),
      and: (members) => joinedBy('and', members),
      or: (members) => joinedBy('or', members),
      always: { items: [] },
      finish: (model) => underKey(syntax, model.items.length > 0 ? { ...model } : {}),
    };
  },
};
