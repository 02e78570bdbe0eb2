import type { Condition } from '../query/condition.ts';
import { linkOf } from '../query/links.ts';
import { ALWAYS, anyOf, NEVER, negate, related } from '../query/logic.ts';
import type { Field, Target } from '../schema/schema.ts';

/** An integer field that stands for a `_count`, so that its values are read as any others are. */
export function countField({ field, relation }: Target): Field {
  const owner = (field?.ref ?? (relation && linkOf(relation.ref).from[0])) as Field['ref'];
  const name = `${field?.ref.name ?? relation?.ref.name}._count`;
  return {
    ref: { ...owner, name, type: 'integer', array: false, nullable: false, path: [], open: false },
    aliases: [],
    operators: field?.operators && (field.operators.includes('exists') ? undefined : []),
    sortable: field?.sortable ?? true,
    selectable: false,
    internal: false,
    ignoreCase: false,
    contains: false,
    open: false,
    openToScopes: false,
    values: [],
    transform: undefined,
  };
}

/** Turns a condition on `countField` into one on the array or the relation. */
export function counted(target: Target, condition: Condition): Condition {
  if (condition.kind === 'in') {
    return anyOf(
      [...new Set(condition.values)].map((value) => countBetween(target, Number(value), Number(value))),
    );
  }
  if (condition.kind !== 'range') return condition;
  const { lower, upper } = condition;
  const min = lower ? Number(lower.value) + Number(!lower.inclusive) : 0;
  return countBetween(target, min, upper && Number(upper.value) - Number(!upper.inclusive));
}

function countBetween({ field, relation }: Target, lowest: number, max: number | undefined): Condition {
  const min = Math.max(lowest, 0);
  if (max !== undefined && max < min) return NEVER;
  if (min === 0 && max === undefined) return ALWAYS;
  if (field) return { kind: 'length', field: { ...field.ref, array: true }, negated: false, min, max };
  if (!relation) return NEVER;
  if (max === 0) return negate(related(relation.ref, ALWAYS));
  if (min === 1 && max === undefined) return related(relation.ref, ALWAYS);
  return { kind: 'count', relation: relation.ref, where: ALWAYS, min, max, negated: false };
}
