// SQL works out the computed fields of rows that Prisma has read, so an item has the value that was filtered and sorted.
import { derivedRef, type FieldRef, type Loaded } from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import { fieldOf } from '../derived/fields.ts';
import { valuesByKey } from './keys.ts';
import type { ExactSource } from './source.ts';
import type { ModelTable } from './tables.ts';

/** An `sql` field that the model does not hold becomes a computed one, which Prisma is not asked for. */
export function heldOrComputed(field: FieldRef, { schema, settings }: ModelTable): FieldRef {
  const { derived } = field;
  if (derived?.kind !== 'sql' || fieldOf(derived, schema.name, settings)) return field;
  const { type, nullable } = derived;
  return derivedRef(field, { kind: 'convert', type, nullable, operands: [derived] });
}

/** Undoes `heldOrComputed`. */
function asDeclared(field: FieldRef): FieldRef {
  const [inner] = field.derived?.kind === 'convert' ? field.derived.operands : [];
  return inner?.kind === 'sql' && inner.type === field.derived?.type ? derivedRef(field, inner) : field;
}

export async function fillComputed(
  loaded: readonly Loaded<Row>[],
  fields: readonly FieldRef[],
  source: ExactSource,
): Promise<void> {
  const values = await valuesByKey(loaded, fields.map(asDeclared), source);
  for (const [index, { item }] of loaded.entries()) Object.assign(item, values[index]);
}
