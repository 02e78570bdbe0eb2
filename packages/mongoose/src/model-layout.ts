import { type FieldRef, linkOf, type RelationRef } from '@wherekit/core/adapter';
import type { Connection, Mongoose, Schema, SchemaType } from 'mongoose';
import { heldField } from './derived/fields.ts';
import { baseSchemaOf, variantsOf } from './discriminators.ts';
import {
  declaredLayout,
  type Layout,
  type ModelStorage,
  type StoredField,
  storedFieldFor,
  typeAlias,
} from './layout.ts';

/** What this package reads of a Mongoose model. */
export interface ModelLike {
  readonly modelName: string;
  readonly schema: Schema;
  readonly base: Mongoose;
  readonly db: Connection;
}

/** A layout read from a Mongoose schema, which can also say where a reference leads. */
export interface ModelLayout extends Layout {
  /** The model whose collection holds these documents. */
  readonly model: ModelLike;
  /** What their paths start with in that collection: nothing, or the path of an embedded relation and a dot. */
  readonly root: string;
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
  Buffer: 'binData',
};

/** The subtype of binary data that marks a UUID. */
export const UUID_SUBTYPE = 4;

/** `nested` is an object written inline in the schema, and `untyped` is anything in a Mixed, a Union or a Map. */
type PathType = SchemaType | 'nested' | 'untyped';

const isUntyped = (type: SchemaType | undefined): boolean =>
  ['Mixed', 'Union'].includes(type?.instance ?? '');

function find(schema: Schema, keys: readonly string[]): PathType | undefined {
  for (let length = 1; length <= keys.length; length++) {
    const type: SchemaType | undefined = schema.path(keys.slice(0, length).join('.'));
    if (!type) continue;
    if (isUntyped(type)) return 'untyped';
    if (length === keys.length) return type;
    if (isArray(type) && isUntyped(type.getEmbeddedSchemaType())) return 'untyped';
    if (type.instance === 'Map') return schema.path(keys.join('.')) ?? 'untyped';
    return type.instance === 'Embedded' && type.schema ? find(type.schema, keys.slice(length)) : undefined;
  }
  if (schema.pathType(keys.join('.')) === 'nested') return 'nested';
  const [first, ...others] = variantsOf(schema).flatMap((variant) => find(variant, keys) ?? []);
  const aliasAt = (found: PathType | undefined): string => typeAlias(storageOf(elementOf(found)) ?? 'object');
  return others.every((other) => aliasAt(other) === aliasAt(first)) ? first : 'untyped';
}

const isArray = (found: PathType | undefined): found is SchemaType & { instance: 'Array' } =>
  typeof found === 'object' && found.instance === 'Array';

const elementOf = (found: PathType | undefined): PathType | undefined =>
  isArray(found) ? found.getEmbeddedSchemaType() : found;

function storageOf(found: PathType | undefined): ModelStorage | undefined {
  if (found === 'nested') return 'object';
  if (typeof found !== 'object') return undefined;
  return found.options.subtype === UUID_SUBTYPE ? 'uuid' : STORAGE_OF_INSTANCE[found.instance];
}

/** The layout of documents that Mongoose stores as they come. */
function untypedLayout(model: ModelLike, root: string): ModelLayout {
  const layout = declaredLayout({ bson: model.base.mongo });
  return { ...layout, model, root, embedded: () => undefined, isList: () => false, refOf: () => undefined };
}

/** The layout of a model's documents, or of the part of them at `prefix` in `schema`. */
export function modelLayout(
  model: ModelLike,
  schema: Schema = model.schema,
  prefix = '',
  root = '',
): ModelLayout {
  // The discriminators of one collection share a search schema, so each is asked for the others' paths too.
  const base = (schema === model.schema && baseSchemaOf(model)) || schema;
  function at(path: string): PathType | undefined {
    const keys = (prefix + path).split('.');
    return find(schema, keys) ?? find(base, keys);
  }
  // `id` is Mongoose's virtual name for `_id`.
  const columnOf = ({ property }: FieldRef): string => (property === 'id' && !at('id') ? '_id' : property);

  function storedField(given: FieldRef): StoredField {
    const field = heldField(given, (held) => at(columnOf(held)) !== undefined);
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
    const innerRoot = `${root}${property}.`;
    if (element === 'untyped' || (typeof element === 'object' && isUntyped(element))) {
      return untypedLayout(model, innerRoot);
    }
    const inner = typeof found === 'object' ? found.schema : undefined;
    if (!inner && found !== 'nested') return undefined;
    if (isArray(found) !== many) {
      throw new TypeError(
        `The relation "${name}" is of kind "${many ? 'many' : 'one'}", which "${prefix}${property}" in the model ${model.modelName} is not.`,
      );
    }
    return inner
      ? modelLayout(model, inner, '', innerRoot)
      : modelLayout(model, schema, `${prefix}${property}.`, innerRoot);
  }

  function refOf(relation: RelationRef): unknown {
    const virtual = [schema, ...variantsOf(base)]
      .map((each) => each.virtualpath(prefix + relation.property) as { options?: { ref?: unknown } } | null)
      .find(Boolean);
    // One path of several, such as a tenant's, may refer to quite another model.
    const [from, another] = linkOf(relation).from;
    const link = from && !another ? at(columnOf(from)) : undefined;
    const refs = [link, elementOf(link)].map((type) =>
      typeof type === 'object' ? type.options.ref : undefined,
    );
    return virtual?.options?.ref ?? refs[0] ?? refs[1];
  }

  return {
    model,
    root,
    bson: model.base.mongo,
    storedField,
    embedded,
    isList: (field) => isArray(at(columnOf(field))),
    refOf,
  };
}
