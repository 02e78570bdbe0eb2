import type { FieldOptions } from '@wherekit/core';
import type { ModelField } from '@wherekit/core/models';
import type { Schema, SchemaType } from 'mongoose';
import { UUID_SUBTYPE } from '../model-layout.ts';

const TYPES: Readonly<Record<string, FieldOptions['type']>> = {
  String: 'text',
  Number: 'float',
  Double: 'float',
  Int32: 'integer',
  BigInt: 'bigint',
  Decimal128: 'decimal',
  Boolean: 'boolean',
  Date: 'datetime',
  ObjectId: 'objectId',
  UUID: 'uuid',
  Mixed: 'json',
  Union: 'json',
  Map: 'json',
};

export const isArray = (type: SchemaType): boolean => type.instance === 'Array';

/** An array's element, or else the path itself. */
export function elementOf(type: SchemaType): SchemaType {
  return (isArray(type) && type.getEmbeddedSchemaType()) || type;
}

function valuesOf(type: SchemaType | undefined): string[] {
  const { enumValues = [] } = (type?.instance === 'String' ? type : {}) as { enumValues?: unknown[] };
  return enumValues.filter((value) => typeof value === 'string');
}

/** Whether the object at `prefix` is declared as Mongoose's manual declares a GeoJSON point. */
export function isPoint(schema: Schema, prefix = ''): boolean {
  return valuesOf(schema.path(`${prefix}type`)).join() === 'Point' && !!schema.path(`${prefix}coordinates`);
}

function typeOf({ instance, options }: SchemaType): ModelField['type'] {
  return instance === 'Buffer' && options.subtype === UUID_SUBTYPE ? 'uuid' : TYPES[instance];
}

/** One value of a path: for an array, an element. */
export function scalarOf(property: string, path: SchemaType): ModelField {
  const element = elementOf(path);
  const values = valuesOf(element);
  // `required` may be a function, which requires the value of some documents only.
  const isRequired = path.isRequired === true && typeof [path.options.required].flat()[0] !== 'function';
  return {
    type: values.length > 0 ? 'enum' : typeOf(element),
    sourceType: isArray(path) ? `an array of ${element.instance}` : path.instance,
    property,
    nullable: property !== '_id' && !isRequired,
    ...(values.length > 0 && { values }),
    ...(path.options.select === false && { selectable: false }),
  };
}

export function fieldOf(property: string, path: SchemaType): ModelField {
  const scalar = scalarOf(property, path);
  if (!isArray(path)) return path.schema && isPoint(path.schema) ? { ...scalar, type: 'geo' } : scalar;
  if (scalar.type === 'json' || isArray(elementOf(path))) return { ...scalar, type: 'json' };
  const type = scalar.type && `${scalar.type}[]`;
  return { ...scalar, type: type as ModelField['type'] };
}
