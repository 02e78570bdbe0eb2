import { type Condition, type FieldRef, isFullText, type Expression as Step } from '@wherekit/core/adapter';
import { isComputed } from './derived/fields.ts';
import type { Layout } from './layout.ts';

/** Whether a condition needs documents of another collection, or may need a read of the full-text index. */
export function hasReferences(condition: Condition, layout: Layout): boolean {
  if ('conditions' in condition) return condition.conditions.some((member) => hasReferences(member, layout));
  if (condition.kind === 'constant') return false;
  if (isFullText(condition)) return true;
  if (!('relation' in condition)) {
    const isCompared = condition.kind === 'compare' && fieldHasReferences(condition.other, layout);
    return isCompared || fieldHasReferences(condition.field, layout);
  }
  const inner = layout.embedded(condition.relation);
  return !inner || hasReferences(condition.where, inner);
}

export function fieldHasReferences(field: FieldRef, layout: Layout): boolean {
  return isComputed(field) && stepHasReferences(field.derived, layout);
}

function stepHasReferences(step: Step, layout: Layout): boolean {
  if (step.kind === 'sql' || 'valueIn' in step) return false;
  if (step.kind !== 'related') return step.operands.some((operand) => stepHasReferences(operand, layout));
  const inner = layout.embedded(step.relation);
  if (!inner || hasReferences(step.where, inner)) return true;
  return step.operands.some((operand) => stepHasReferences(operand, inner));
}
