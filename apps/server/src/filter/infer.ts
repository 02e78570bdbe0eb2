import {
  defineSchemas,
  type FieldDefinition,
  type RelationDefinition,
  type Schema,
  type SchemaDefinition,
} from '@wherekit/core';
import { pathsFromSamples } from '@wherekit/core/models';
import { isObject, type Json } from '../schemas/json.ts';
import { isBlank, isText, type Scalar, scalarOf, valuesAt } from './columns.ts';

/** No field can have such a name. */
export const UNUSABLE = /^$|(?:^|\.)(?:\$|__proto__|\.|$)|[\p{Cc}\p{Cs}]/u;
/** A made-up field for bare words to search. It holds all the text in a record. */
export const ALL_TEXT = '(all text)';
// A relation must name the fields that link it, although nested rows need none. This made-up field serves for both.
const LINK = '(link)';
const MOST_RELATIONS = 4;

/** The type of the values that these keys lead to. */
type TypeOf = (keys: readonly string[], values: readonly unknown[]) => Scalar | undefined;

function pathsOf(keys: readonly string[], objects: readonly Json[], typeOf: TypeOf) {
  const { paths, skipped } = pathsFromSamples(objects);
  const types = new Map(
    Object.entries(paths).map(([path, type]) => [path, type.replace(/integer|bigint/, 'float')]),
  );
  // `pathsFromSamples` knows one spelling of a date, and no blanks.
  const mixed = skipped.filter(({ reason }) => /^It holds [^[]*$/.test(reason)).map(({ path }) => path);
  for (const path of [...types.keys(), ...mixed]) {
    const known = types.get(path) ?? '';
    if (/^(?:float|boolean)/.test(known)) continue;
    const inner = path.split('.');
    const type = typeOf([...keys, ...inner], valuesAt(objects, inner))?.replace('decimal', 'float');
    if (type) types.set(path, known.endsWith('[]') ? `${type}[]` : type);
  }
  return Object.fromEntries(types) as Record<string, FieldDefinition>;
}

function fieldOf(
  keys: readonly string[],
  values: readonly unknown[],
  typeOf: TypeOf,
): Extract<FieldDefinition, object> {
  const scalar = typeOf(keys, values);
  if (scalar) return { type: `${scalar}?` };
  const item =
    isLists(values) &&
    typeOf(
      keys,
      values
        .filter(Array.isArray)
        .flat()
        .filter((each) => each !== null),
    );
  if (item) return { type: `${item}[]?` };
  return { type: 'json?', open: true, paths: pathsOf(keys, values.filter(isObject), typeOf) };
}

function isLists(values: readonly unknown[]): boolean {
  return values.every((value) => Array.isArray(value) || isBlank(value));
}

function describe(
  parents: readonly string[],
  rows: readonly Json[],
  typeOf: TypeOf,
  group: Map<string, SchemaDefinition>,
): string {
  const fields = new Map<string, FieldDefinition>();
  const relations = new Map<string, RelationDefinition>();
  const keys = new Set(rows.flatMap((row) => Object.keys(row)));
  for (const key of keys) {
    if (UNUSABLE.test(key) || (key.includes('.') && keys.has(key.split('.')[0] ?? ''))) continue;
    const values = rows.flatMap((row) => (Object.hasOwn(row, key) && row[key] !== null ? [row[key]] : []));
    const items: unknown[] = isLists(values) ? values.filter(Array.isArray).flat() : [];
    if (items.length > 0 && items.every(isObject) && parents.length < MOST_RELATIONS && !key.includes('.')) {
      const schema = describe([...parents, key], items, typeOf, group);
      relations.set(key, { kind: 'many', schema, from: LINK, to: LINK });
    } else {
      // The query's accents are composed before it is read.
      const aliases = keys.has(key.normalize()) ? [] : [key.normalize()];
      fields.set(key, { ...fieldOf([...parents, key], values, typeOf), aliases });
    }
  }
  const name = ['rows', ...parents].join('.');
  group.set(name, {
    key: [],
    fields: {
      ...Object.fromEntries(fields),
      [LINK]: { type: 'text?', internal: true },
      [ALL_TEXT]: 'text[]?',
    },
    relations: Object.fromEntries(relations),
    defaultFields: [ALL_TEXT],
    features: { regex: true, fuzzy: true, proximity: true },
  });
  return name;
}

/**
 * A schema for rows like these. A list of objects is a relation, and an object or a mixture is open JSON. `staysText`
 * picks, by their dotted names, columns of text that are not to be read as another type.
 */
export function inferSchema(
  rows: readonly Json[],
  isTable: boolean,
  staysText: (name: string) => boolean,
): Schema {
  const typeOf: TypeOf = (keys, values) =>
    staysText(keys.join('.')) && values.every(isText) ? 'text' : scalarOf(values, isTable);
  const group = new Map<string, SchemaDefinition>();
  describe([], rows, typeOf, group);
  return defineSchemas(Object.fromEntries(group)).rows as Schema;
}
