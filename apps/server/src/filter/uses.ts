import type { Query } from '@wherekit/core';
import { type Condition, type FieldRef, stepsOf, withoutNamedFilters } from '@wherekit/core/adapter';

/** A stored value that a query reads. */
export interface Use {
  /** The keys that lead to it from the record, and the same with dots between them. */
  readonly keys: readonly string[];
  readonly name: string;
  readonly field: FieldRef;
  readonly tests: Condition[];
}

function storedIn(field: FieldRef): FieldRef[] {
  if (!field.derived) return [field];
  const steps = stepsOf(field.derived);
  return steps.flatMap((step) => (step.kind === 'stored' && !step.field.derived ? step.field : []));
}

export function usesIn({ where }: Query): Use[] {
  const uses = new Map<string, Use>();
  function visit(node: Condition, parents: readonly string[], array?: FieldRef): void {
    if ('conditions' in node) for (const member of node.conditions) visit(member, parents, array);
    else if ('relation' in node) visit(node.where, [...parents, node.relation.property]);
    else if (node.kind === 'element' && node.where.kind !== 'constant')
      visit(node.where, parents, node.field);
    else if ('field' in node) {
      const fields = [array ?? node.field, ...(node.kind === 'compare' ? [node.other] : [])];
      for (const field of fields.flatMap(storedIn)) {
        const keys = [...parents, field.property, ...field.path];
        const id = JSON.stringify([keys, field.type]);
        const use = uses.get(id) ?? { keys, name: keys.join('.'), field, tests: [] };
        use.tests.push(node);
        uses.set(id, use);
      }
    }
  }
  visit(withoutNamedFilters(where), []);
  return [...uses.values()];
}

export const isOrdered = ({ tests }: Use): boolean => tests.some(({ kind }) => kind === 'range');
