import type { ModelField } from '@wherekit/core/models';

// What a model's `jsonSchema` says of its properties.

interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly enum?: readonly unknown[];
  readonly nullable?: boolean;
  readonly items?: JsonSchema;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
}

type TypeName = ModelField['type'];

const TYPES = new Map<unknown, TypeName>([
  ['string', 'text'],
  ['integer', 'integer'],
  ['number', 'float'],
  ['boolean', 'boolean'],
  ['object', 'json'],
]);

const FORMATS = new Map<unknown, TypeName>([
  ['date-time', 'datetime'],
  ['date', 'date'],
  ['time', 'time'],
  ['uuid', 'uuid'],
]);

/** One schema for each type that a value may have. */
function alternatives(schema: JsonSchema): JsonSchema[] {
  const listed = schema.anyOf ?? schema.oneOf;
  if (schema.type === undefined && listed) return listed.flatMap(alternatives);
  return schema.type === undefined ? [schema] : [schema.type].flat().map((type) => ({ ...schema, type }));
}

function typeOf(schema: JsonSchema): Pick<ModelField, 'type' | 'values'> {
  const [only, ...others] = alternatives(schema).filter(({ type }) => type !== 'null');
  if (!only || others.length > 0) return { type: undefined };
  const values = only.enum?.filter((value) => value !== null) ?? [];
  if (values.length > 0 && values.every((value) => typeof value === 'string'))
    return { type: 'enum', values };
  if (only.type === 'string') return { type: FORMATS.get(only.format) ?? 'text' };
  if (only.type !== 'array') return { type: TYPES.get(only.type) };
  const element = typeOf(only.items ?? {});
  const isScalar = element.type !== undefined && element.type !== 'json' && !element.type.endsWith(']');
  return isScalar ? { ...element, type: `${element.type}[]` as TypeName } : { type: 'json' };
}

function allowsNull(schema: JsonSchema): boolean {
  return alternatives(schema).some(
    (each) => each.type === 'null' || each.nullable === true || each.enum?.includes(null),
  );
}

/** The fields by property. One that is not required may be missing, unless it is a part of the key. */
export function declaredFields(
  jsonSchema: object | null | undefined,
  key: readonly string[],
): Map<string, ModelField> {
  const { properties = {}, required = [] }: JsonSchema = jsonSchema ?? {};
  return new Map(
    Object.entries(properties).map(([name, schema]) => {
      const nullable = !key.includes(name) && (allowsNull(schema) || !required.includes(name));
      const sourceType = alternatives(schema).map(({ type }) => type ?? 'untyped');
      return [name, { ...typeOf(schema), sourceType: sourceType.join(' or '), nullable }];
    }),
  );
}
