import type { Expression } from '../query/condition.ts';
import type { Field, Relation, Schema } from '../schema/schema.ts';

/** An internal member goes by its place among the others, so that its name cannot be guessed from a cursor. */
function labelOf(name: string, members: ReadonlyMap<string, Field | Relation>): string | number {
  if (members.get(name)?.internal === false) return name;
  return [...members.keys()].filter((each) => members.get(each)?.internal).indexOf(name);
}

/**
 * What a derived value means, for a cursor's checksum. A checksum can be tried against guesses. So this has no
 * internal name and no SQL, and no constant of a formula that reads a hidden value: `cost * 1.37` would give it away.
 */
export function meaningOf(expression: Expression, schema: Schema): string {
  const constants: unknown[] = [];
  let readsHidden = false;
  function outline(step: Expression, owner: Schema, isHidden: boolean): unknown {
    const inner = (next = owner, hidden = isHidden): unknown[] =>
      step.operands.map((operand) => outline(operand, next, hidden));
    switch (step.kind) {
      case 'stored': {
        const { name } = step.field;
        readsHidden ||= isHidden || !owner.fields.get(name)?.selectable;
        return isHidden ? [...owner.fields.keys()].indexOf(name) : labelOf(name, owner.fields);
      }
      case 'related': {
        const { name } = step.relation;
        const relation = owner.relations.get(name) as Relation;
        readsHidden ||= relation.internal;
        const label = isHidden ? [...owner.relations.keys()].indexOf(name) : labelOf(name, owner.relations);
        return [step.result, label, inner(relation.schema, isHidden || relation.internal)];
      }
      case 'literal':
        constants.push(step.value);
        return step.kind;
      case 'part':
        return [step.part, step.operands[0]?.type === 'date' ? '' : step.timeZone, inner()];
      default:
        return [step.kind === 'arithmetic' ? step.operator : step.kind, step.type, inner()];
    }
  }
  const whole = outline(expression, schema, false);
  return JSON.stringify([whole, readsHidden ? [] : constants]);
}
