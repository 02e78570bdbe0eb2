import { type Expression, type FieldRef, shownName, unsupported } from '@wherekit/core/adapter';
import { fieldsOf, type Settings } from '../context.ts';

export type Step<Kind> = Extract<Expression, { kind: Kind }>;
export type ComputedField = FieldRef & { readonly derived: Expression };

/** Whether the value has to be worked out. That of an `sql` field is read from its `property`. */
export function isComputed(field: FieldRef): field is ComputedField {
  return field.derived !== undefined && field.derived.kind !== 'sql';
}

/** The model's field that holds a step's value. Undefined for an `sql` step that no field is known to hold. */
export function fieldOf(
  step: Step<'stored' | 'sql'>,
  schema: string,
  settings: Settings,
): FieldRef | undefined {
  if (step.kind === 'stored') return step.field;
  const { stored, statesProperty } = step;
  return statesProperty || fieldsOf(schema, settings)?.[stored.property] ? stored : undefined;
}

export function notHeld(field: FieldRef): Error {
  return unsupported(`The field "${shownName(field)}"`, 'a Prisma model that does not hold its value');
}

/** A stored field as it is, or else the one that holds an `sql` field's value. */
export function heldField(field: FieldRef, schema: string, settings: Settings): FieldRef {
  const held = field.derived?.kind === 'sql' ? fieldOf(field.derived, schema, settings) : field;
  if (held) return held;
  throw notHeld(field);
}
