import type { FieldType } from '../schema/definition.ts';
import type { Field, Relation, Schema } from '../schema/schema.ts';
import { selectableNames } from '../schema/selectable.ts';
import type { JsonSchema } from './parameter.ts';

const VALUES: Readonly<Record<FieldType, JsonSchema>> = {
  text: { type: 'string' },
  enum: { type: 'string' },
  integer: { type: 'integer' },
  float: { type: 'number' },
  bigint: { type: 'string', pattern: '^-?\\d+$' },
  decimal: { type: 'string', pattern: '^-?\\d+(\\.\\d+)?$' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  datetime: { type: 'string', format: 'date-time' },
  // The format `time` requires an offset.
  time: { type: 'string', pattern: '^\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?$' },
  uuid: { type: 'string', format: 'uuid' },
  objectId: { type: 'string', pattern: '^[0-9a-fA-F]{24}$' },
  json: {},
  geo: {
    type: 'object',
    properties: { lat: { type: 'number' }, lon: { type: 'number' } },
    required: ['lat', 'lon'],
  },
};

export function orNull(schema: JsonSchema): JsonSchema {
  if (schema.type === undefined) return schema;
  const values = schema.enum as readonly unknown[] | undefined;
  return { ...schema, type: [schema.type, 'null'], ...(values && { enum: [...values, null] }) };
}

/** A field's value, or each of its elements. */
export function valueSchema({ ref, values }: Field): JsonSchema {
  return ref.type === 'enum' ? { ...VALUES.enum, enum: values } : VALUES[ref.type];
}

function fieldSchema(field: Field): JsonSchema {
  const { ref } = field;
  const value = valueSchema(field);
  const whole = ref.array ? { type: 'array', items: value } : value;
  return ref.nullable ? orNull(whole) : whole;
}

function relationSchema({ ref, schema }: Relation, depth: number): JsonSchema {
  const item = depth > 0 ? itemSchema(schema, depth - 1) : { type: 'object' };
  return ref.many ? { type: 'array', items: item } : orNull(item);
}

/** No member is required, as a request may choose its fields and includes. */
export function itemSchema(schema: Schema, depth: number): JsonSchema {
  const fields = selectableNames(schema).map((name) => [name, fieldSchema(schema.fields.get(name) as Field)]);
  const relations = [...schema.relations]
    .filter(([, { internal }]) => !internal)
    .map(([name, relation]) => [name, relationSchema(relation, depth)]);
  return {
    type: 'object',
    properties: Object.fromEntries([...fields, ...relations]),
    additionalProperties: false,
  };
}
