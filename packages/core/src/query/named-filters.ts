import type { Condition, FieldRef } from './condition.ts';
import { allOf, anyOf, atLeast, isNever, NEVER, negate } from './logic.ts';

// In a query's `filter`, `is:cheap` is an `in` node on a field named `is`. In its `where`, it is what the name stands
// for. So printers and `walk` see what the user wrote, and no internal field.

/** The field `is`, which no row stores. Reading its `column` or `property` throws, as for a derived value. */
export function namedFilterRef(conditionOf: (name: string) => Condition): FieldRef {
  const get = (): never => {
    throw new TypeError('"is" stands for a named filter. Give an adapter query.withScopes(filter).');
  };
  const shown = { name: 'is', type: 'enum', array: false, nullable: false, path: [], open: false } as const;
  const ref = { ...shown, element: false, collation: 'exact', storage: 'iso' };
  const hidden = { column: { get }, property: { get }, conditionOf: { value: conditionOf } };
  return Object.defineProperties(ref, hidden) as unknown as FieldRef;
}

export function isNamedFilter(condition: Condition): boolean {
  return condition.kind === 'in' && condition.field.conditionOf !== undefined;
}

/**
 * The same condition, with each named filter replaced by what it stands for. No scope is added.
 *
 * @internal
 */
export function withoutNamedFilters(condition: Condition): Condition {
  if ('conditions' in condition) {
    const members = condition.conditions.map(withoutNamedFilters);
    if (members.every((member, index) => member === condition.conditions[index])) return condition;
    if (condition.kind === 'atLeast') return atLeast(condition.count, members);
    return condition.kind === 'and' ? allOf(members) : anyOf(members);
  }
  if ('relation' in condition) {
    const where = withoutNamedFilters(condition.where);
    if (where === condition.where) return condition;
    if (!isNever(where)) return { ...condition, where };
    const holds = condition.kind === 'count' && condition.min === 0;
    return holds === condition.negated ? NEVER : negate(NEVER);
  }
  if (condition.kind !== 'in' || !condition.field.conditionOf) return condition;
  const { conditionOf } = condition.field;
  const any = anyOf(condition.values.map((name) => conditionOf(String(name))));
  return condition.negated ? negate(any) : any;
}
