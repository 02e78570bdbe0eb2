import type { FieldRef, RelationRef } from '@wherekit/core/adapter';
import type { Connection, Mongoose, Schema, SchemaType } from 'mongoose';
import { declaredLayout, type Layout, type ModelStorage, type StoredField, storedFieldFor } from './layout.ts';

/** What this package reads of a Mongoose model. */
export interface ModelLike {
  readonly modelName: string;
  readonly schema: Schema;
  readonly base: Mongoose;
  readonly db: Connection;
}

/** A layout read from a Mongoose schema, which can also say where a reference leads. */
export interface ModelLayout extends Layout {
  embedded(relation: RelationRef): ModelLayout | undefined;
  /** Whether the model holds a list at this field, as it does for `[{ type: ObjectId, ref }]`. */
  isList(field: FieldRef): boolean;
  /** The `ref` option of the relation's virtual or of its path, if it has one. */
  refOf(relation: RelationRef): unknown;
}

const STORAGE_OF_INSTANCE: Readonly<Record<string, ModelStorage>> = {
  String: 'string',
  Number: 'number',
  Int32: 'number',
  Double: 'number',
  BigInt: 'number',
  Decimal128: 'decimal',
  Boolean: 'bool',
  Date: 'date',
  ObjectId: 'objectId',
  UUID: 'uuid',
  Embedded: 'object',
  DocumentArrayElement: 'object',
  Map: 'object',
};

/** `nested` is an object written inline in the schema, and `untyped` is anything in a Mixed or a Map. */
type PathType = SchemaType | 'nested' | 'untyped';

function find(schema: Schema, keys: readonly string[]): PathType | undefined {
  for (let length = 1; length <= keys.length; length++) {
    const type: SchemaType | undefined = schema.path(keys.slice(0, length).join('.'));
    if (!type) continue;
    if (type.instance === 'Mixed') return 'untyped';
    if (length === keys.length) return type;
    if (type.instance === 'Map') return schema.path(keys.join('.')) ?? 'untyped';
    return type.instance === 'Embedded' && type.schema ? find(type.schema, keys.slice(length)) : undefined;
  }
  if (schema.pathType(keys.join('.')) === 'nested') return 'nested';
  return Object.values(schema.discriminators ?? {})
    .map((variant) => find(variant, keys))
    .find((found) => found !== undefined);
}

const isArray = (found: PathType | undefined): found is SchemaType =>
  typeof found === 'object' && found.instance === 'Array';

const elementOf = (found: PathType | undefined): PathType | undefined =>
  isArray(found) ? found.getEmbeddedSchemaType() : found;

function storageOf(found: PathType | undefined): ModelStorage | undefined {
  if (found === 'nested') return 'object';
  return typeof found === 'object' ? STORAGE_OF_INSTANCE[found.instance] : undefined;
}

/** The layout of documents that Mongoose stores as they come. */
function untypedLayout(model: ModelLike): ModelLayout {
  const layout = declaredLayout({ bson: model.base.mongo });
  return { ...layout, embedded: () => undefined, isList: () => false, refOf: () => undefined };
}

/** The layout of a model's documents, or of the part of them at `prefix` in `schema`. */
export function modelLayout(model: ModelLike, schema: Schema = model.schema, prefix = ''): ModelLayout {
  const at = (path: string): PathType | undefined => find(schema, (prefix + path).split('.'));
  // `id` is Mongoose's virtual name for `_id`.
  const columnOf = ({ property }: FieldRef): string => (property === 'id' && !at('id') ? '_id' : property);

  function storedField(field: FieldRef): StoredField {
    const column = columnOf(field);
    const path = field.open ? column : [column, ...field.path].join('.');
    const found = at(path);
    if (!found) {
      throw new TypeError(
        `The model ${model.modelName} has no path "${prefix}${path}" for the field "${field.name}". Add the path, or set the field's "property".`,
      );
    }
    if (field.open || found === 'untyped') return storedFieldFor(field, column, undefined);
    if (field.type !== 'json' && isArray(found) !== (field.array || field.element)) {
      throw new TypeError(
        `Only one of the field "${field.name}" and the path "${prefix}${path}" of the model ${model.modelName} is an array.`,
      );
    }
    return storedFieldFor(field, column, storageOf(elementOf(found)));
  }

  function embedded({ name, property, many }: RelationRef): ModelLayout | undefined {
    const found = at(property);
    const element = elementOf(found);
    if (element === 'untyped' || (typeof element === 'object' && element.instance === 'Mixed')) {
      return untypedLayout(model);
    }
    const inner = typeof found === 'object' ? found.schema : undefined;
    if (!inner && found !== 'nested') return undefined;
    if (isArray(found) !== many) {
      throw new TypeError(
        `The relation "${name}" is of kind "${many ? 'many' : 'one'}", which "${prefix}${property}" in the model ${model.modelName} is not.`,
      );
    }
    return inner ? modelLayout(model, inner) : modelLayout(model, schema, `${prefix}${property}.`);
  }

  function refOf({ property, from }: RelationRef): unknown {
    const virtual = schema.virtualpath(prefix + property) as { options?: { ref?: unknown } } | null;
    const link = at(columnOf(from));
    const refs = [link, elementOf(link)].map((type) =>
      typeof type === 'object' ? type.options.ref : undefined,
    );
    return virtual?.options?.ref ?? refs[0] ?? refs[1];
  }

  return {
    bson: model.base.mongo,
    storedField,
    embedded,
    isList: (field) => isArray(at(columnOf(field))),
    refOf,
  };
}
