import type { FieldType } from '../schema/definition.ts';
import type { Field, Schema } from '../schema/schema.ts';
import type { JsonSchema } from './parameter.ts';

/** A field that users can see. */
export interface VisibleField {
  /** The full dotted name, such as `brand.name`. */
  readonly name: string;
  readonly field: Field;
  readonly crossesMany: boolean;
}

export function visibleFieldsOf(
  schema: Schema,
  depth: number,
  prefix = '',
  crossesMany = false,
): VisibleField[] {
  return [...schema.names.public.exact].flatMap(([name, { field, relation }]) => {
    if (field?.ref.name === name) return [{ name: prefix + name, field, crossesMany }];
    if (relation?.ref.name !== name || depth === 0) return [];
    return visibleFieldsOf(relation.schema, depth - 1, `${prefix}${name}.`, crossesMany || relation.ref.many);
  });
}

const VALUES: Readonly<
  Partial<Record<FieldType, readonly [JsonSchema, example: string | number | boolean]>>
> = {
  integer: [{ type: 'integer' }, 1],
  bigint: [{ type: 'integer', format: 'int64' }, 1],
  float: [{ type: 'number' }, 1.5],
  decimal: [{ type: 'number' }, 1.5],
  boolean: [{ type: 'boolean' }, true],
  // With no `format`, as a period such as 2026-03 and date math are dates too.
  date: [{ type: 'string' }, '2026-03-01'],
  datetime: [{ type: 'string' }, '2026-03-01T12:00:00Z'],
  time: [{ type: 'string' }, '12:00'],
  uuid: [{ type: 'string', format: 'uuid' }, '00000000-0000-4000-8000-000000000000'],
  objectId: [{ type: 'string', pattern: '^[0-9a-fA-F]{24}$' }, '0'.repeat(24)],
};

/** The schema of one of a field's values, and an example. */
export function sampleOf({ ref, values }: Field): readonly [JsonSchema, example: string | number | boolean] {
  if (ref.type === 'enum') return [{ type: 'string', enum: values }, values[0] ?? ''];
  return VALUES[ref.type] ?? [{ type: 'string' }, 'text'];
}
