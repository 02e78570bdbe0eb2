import { partField, partsOf } from '../schema/date-parts.ts';
import type { FieldType } from '../schema/definition.ts';
import { filtersField } from '../schema/filters-field.ts';
import type { Field, Schema } from '../schema/schema.ts';
import type { JsonSchema } from './parameter.ts';

/** A field that users can see. */
export interface VisibleField {
  /** The full dotted name, such as `brand.name`. */
  readonly name: string;
  readonly field: Field;
  readonly crossesMany: boolean;
}

/** The parts of a related date work too. They are not listed, as they would outnumber the fields. */
function withParts(field: Field): VisibleField[] {
  const parts = partsOf(field.ref).flatMap((part) => partField(field, `_${part}`) ?? []);
  return [field, ...parts].map((each) => ({ name: each.ref.name, field: each, crossesMany: false }));
}

export function visibleFieldsOf(
  schema: Schema,
  depth: number,
  prefix = '',
  crossesMany = false,
): VisibleField[] {
  const named = [...schema.names.public.exact].flatMap(([name, { field, relation }]) => {
    if (field?.ref.name === name)
      return prefix === '' ? withParts(field) : [{ name: prefix + name, field, crossesMany }];
    if (relation?.ref.name !== name || depth === 0) return [];
    return visibleFieldsOf(relation.schema, depth - 1, `${prefix}${name}.`, crossesMany || relation.ref.many);
  });
  const filters = filtersField(schema);
  return filters ? [...named, { name: `${prefix}is`, field: filters, crossesMany }] : named;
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
