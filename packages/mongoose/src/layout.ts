import type { FieldRef, RelationRef } from '@wherekit/core/adapter';
import { heldField } from './derived/fields.ts';

/** How a value is held, by MongoDB's name for the type. `number` is an int, a long or a double. */
export type Storage = 'string' | 'number' | 'decimal' | 'bool' | 'date' | 'objectId' | 'uuid' | 'object';

/** A model may also hold plain bytes, which can be read and sorted but not compared. */
export type ModelStorage = Storage | 'binData';

/** The driver's own classes. A driver refuses those of another major version, so this package imports none. */
export interface Bson {
  readonly Decimal128: { fromString(digits: string): unknown };
  readonly Long: { fromString(digits: string): unknown };
  readonly ObjectId: new (hex: string) => unknown;
  readonly UUID: new (hex: string) => unknown;
}

/** Where a field is in its document, and how its value is stored. For an array, the storage is that of each element. */
export interface StoredField {
  /** The dotted path of the field itself, or of the JSON field that it is inside. */
  readonly column: string;
  readonly path: string;
  readonly storage: ModelStorage;
  /** True of a date inside untyped JSON, where it may be text or a Date. */
  readonly mayBeDate?: boolean;
}

/** What the compilers need to know of one kind of document. */
export interface Layout {
  readonly bson: Bson | undefined;
  storedField(field: FieldRef): StoredField;
  /** The layout of the related documents, or undefined where they are in another collection. */
  embedded(relation: RelationRef): Layout | undefined;
}

/** The storages that each field type can have. The first is the default. */
const STORAGES: Readonly<Record<FieldRef['type'], readonly [Storage, ...ModelStorage[]]>> = {
  text: ['string', 'binData'],
  enum: ['string'],
  time: ['string'],
  integer: ['number', 'decimal'],
  bigint: ['number', 'decimal'],
  float: ['number', 'decimal'],
  decimal: ['decimal', 'number'],
  boolean: ['bool'],
  date: ['date', 'string'],
  datetime: ['date', 'string'],
  uuid: ['string', 'uuid', 'binData'],
  objectId: ['objectId', 'string'],
  json: ['object', 'string', 'number', 'decimal', 'bool', 'date', 'objectId', 'uuid', 'binData'],
  geo: ['object'],
};

const JSON_STORAGES: readonly ModelStorage[] = ['string', 'number', 'bool', 'object'];

/** Throws if `storage` cannot hold the field's type, as no document would ever match. */
export function storedFieldFor(
  field: FieldRef,
  column: string,
  storage: ModelStorage | undefined,
): StoredField {
  const path = [column, ...field.path].join('.');
  const allowed = STORAGES[field.type];
  if (storage === undefined) {
    const inJson = field.path.length > 0 ? allowed.find((each) => JSON_STORAGES.includes(each)) : undefined;
    const mayBeDate = inJson !== undefined && allowed[0] === 'date';
    return { column, path, storage: inJson ?? allowed[0], mayBeDate };
  }
  if (allowed.includes(storage)) return { column, path, storage };
  throw new TypeError(
    `The ${field.type} field "${field.name}" cannot be read from "${path}", of type ${storage}.`,
  );
}

/** The paths that must hold objects for a JSON path to have a value. */
export function parentsOf(field: FieldRef, { column }: StoredField): string[] {
  return field.path.map((_, length) => [column, ...field.path.slice(0, length)].join('.'));
}

/** The name by which `$type` tests for a storage. */
export function typeAlias(storage: ModelStorage): string {
  if (storage === 'decimal') return 'number';
  return storage === 'uuid' ? 'binData' : storage;
}

export interface Declarations {
  readonly bson?: Bson | undefined;
  readonly embedded?: readonly string[] | undefined;
  readonly stored?: Readonly<Record<string, Storage>> | undefined;
}

/** The layout that a caller with no model describes. */
export function declaredLayout(declarations: Declarations, prefix = ''): Layout {
  const { bson, embedded = [], stored = {} } = declarations;
  return {
    bson,
    storedField(given) {
      const field = heldField(given, ({ property }) => Object.hasOwn(stored, prefix + property));
      const path = prefix + [field.property, ...field.path].join('.');
      return storedFieldFor(
        field,
        field.property,
        !field.open && Object.hasOwn(stored, path) ? stored[path] : undefined,
      );
    },
    embedded({ property }) {
      const path = prefix + property;
      return embedded.includes(path) ? declaredLayout(declarations, `${path}.`) : undefined;
    },
  };
}
