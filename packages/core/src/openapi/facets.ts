import { facetsOf } from '../schema/facets.ts';
import type { Schema } from '../schema/schema.ts';
import { orNull, valueSchema } from './item.ts';
import type { JsonSchema } from './parameter.ts';

/** The JSON Schema of `page.facets`. No member is required, as a request chooses its facets. */
export function facetsSchema(schema: Schema): JsonSchema {
  const members = [...facetsOf(schema)].map(([name, { hops, field }]) => {
    const { array, nullable } = field.ref;
    const mayBeNull = !array && (nullable || hops.at(-1)?.ref.many === false);
    const value = mayBeNull ? orNull(valueSchema(field)) : valueSchema(field);
    const properties = { value, count: { type: 'integer', minimum: 1 } };
    return [name, { type: 'array', items: { type: 'object', properties, required: ['value', 'count'] } }];
  });
  return { type: 'object', properties: Object.fromEntries(members), additionalProperties: false };
}
