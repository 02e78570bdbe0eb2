import type { Condition, Expression, FieldRef } from './condition.ts';

/**
 * A reference to a derived value. Its `column` and `property` throw when they are read, so that an adapter which knows
 * only stored fields cannot take it for one. They are not enumerable, so a query can still be compared and logged.
 *
 * @internal
 */
export function derivedRef(ref: FieldRef, derived: Expression): FieldRef {
  const get = (): never => {
    throw new TypeError(`"${ref.name}" is a derived value, and this adapter reads only stored fields.`);
  };
  const hidden = { get, enumerable: false };
  return Object.defineProperties({ ...ref, derived }, { column: hidden, property: hidden });
}

/**
 * Every step of an expression, outermost first.
 *
 * @internal
 */
export function stepsOf(expression: Expression): Expression[] {
  return [expression, ...expression.operands.flatMap(stepsOf)];
}

/** The same value, with its date parts in this zone unless they have one. */
export function inTimeZone(ref: FieldRef, timeZone = 'UTC'): FieldRef {
  const visit = (step: Expression): Expression => ({
    ...(step.kind === 'part' && { timeZone }),
    ...step,
    operands: step.operands.map(visit),
  });
  return ref.derived ? derivedRef(ref, visit(ref.derived)) : ref;
}

/** A reference whose JSON leaves out how its value is worked out, as that may name internal fields. */
export function withoutFormulaInJson(ref: FieldRef): FieldRef {
  const { derived, ...shown } = ref;
  return Object.defineProperty(ref, 'toJSON', { value: () => shown });
}

/** Whether a condition tests a derived value or a named filter. */
export function hasDerived(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.some(hasDerived);
  if ('relation' in condition) return hasDerived(condition.where);
  if (condition.kind === 'constant') return false;
  if (condition.field.conditionOf) return true;
  return !!(condition.field.derived ?? (condition.kind === 'compare' ? condition.other.derived : undefined));
}

/** The most relations that a value crosses in one path. */
export function relationsIn(step: Expression | undefined): number {
  return step ? Math.max(0, ...step.operands.map(relationsIn)) + Number(step.kind === 'related') : 0;
}

// A part in a zone takes a long table of that zone's clock changes.
const CONDITIONS_PER_ZONED_PART = 7;

/** How many conditions a test of this value counts as, beside its own. */
export function extraCostOf({ derived }: FieldRef): number {
  const costOf = (step: Expression): number => {
    if (step.kind === 'part') return step.timeZone === 'UTC' ? 0 : CONDITIONS_PER_ZONED_PART;
    return Number(step.kind === 'related');
  };
  return derived ? stepsOf(derived).reduce((sum, step) => sum + costOf(step), 0) : 0;
}
