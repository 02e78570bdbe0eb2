import {
  type FieldRef,
  type Projection,
  type Expression as Step,
  shownName,
  unsupported,
} from '@wherekit/core/adapter';
import type { Raw } from '../internals.ts';

export type RelatedStep = Extract<Step, { kind: 'related' }>;
export type ComputedField = FieldRef & { readonly derived: Step };

/** Whether MongoDB has to work the value out. That of an `sql` field is read from its `property`. */
export function isComputed(field: FieldRef): field is ComputedField {
  return field.derived !== undefined && field.derived.kind !== 'sql';
}

/** The stored field that holds an `sql` step's value. `hasPath` says whether the documents are known to have it. */
export function heldField(field: FieldRef, hasPath: (held: FieldRef) => boolean): FieldRef {
  const { derived } = field;
  if (!derived) return field;
  if (derived.kind !== 'sql') throw new TypeError(`"${field.name}" is computed, and has no path.`);
  if (derived.statesProperty || hasPath(derived.stored)) return derived.stored;
  throw unsupported(`The field "${shownName(field)}"`, 'documents that do not hold its value');
}

/** The projection of the fields that a document holds. */
export function storedPart(projection: Projection): Projection {
  const { fields } = projection;
  return fields.some(isComputed)
    ? { ...projection, fields: fields.filter((field) => !isComputed(field)) }
    : projection;
}

/** The item with its computed members in their places among the others. */
export function inFieldOrder({ fields }: Projection, item: Raw): Raw {
  if (!fields.some(isComputed)) return item;
  const names = fields.map(({ name }) => name).filter((name) => Object.hasOwn(item, name));
  return { ...Object.fromEntries(names.map((name) => [name, null])), ...item };
}
