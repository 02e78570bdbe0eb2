import {
  defineSchemas,
  type FieldDefinition,
  type RelationDefinition,
  type Schema,
  type SchemaDefinition,
} from '@wherekit/core';
import { pathsFromSamples } from '@wherekit/core/models';
import { isObject, type Json } from '../schemas/json.ts';

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d$/;
const DATETIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?$/;
// No field can have such a name.
const UNUSABLE = /^$|(?:^|\.)(?:\$|__proto__|\.|$)|[\p{Cc}\p{Cs}]/u;
// A relation must name the fields that link it, although nested rows need none. This made-up field serves for both.
const LINK = '(link)';
const MOST_RELATIONS = 4;

type Scalar = 'decimal' | 'boolean' | 'date' | 'datetime' | 'text';

/** Whether a value reads as this type. Every number is a decimal, as a later row may have a fraction. */
export function fits(type: string, value: unknown): boolean {
  if (type === 'decimal' || type === 'float') return typeof value === 'number';
  if (type === 'boolean') return typeof value === 'boolean';
  if (typeof value !== 'string') return false;
  return type === 'text' || DATE.test(value) || (type === 'datetime' && DATETIME.test(value));
}

function scalarOf(values: readonly unknown[]): Scalar | undefined {
  if (values.length === 0) return 'text';
  const types = ['decimal', 'boolean', 'date', 'datetime', 'text'] as const;
  return types.find((type) => values.every((value) => fits(type, value)));
}

function fieldOf(values: readonly unknown[]): FieldDefinition {
  const scalar = scalarOf(values);
  if (scalar) return `${scalar}?`;
  const item = values.every(Array.isArray) && scalarOf(values.flat().filter((each) => each !== null));
  if (item) return `${item}[]?`;
  const { paths } = pathsFromSamples(values.filter(isObject));
  const widened = Object.entries(paths).map(([path, type]) => [
    path,
    type.replace(/integer|bigint/, 'float'),
  ]);
  return { type: 'json?', open: true, paths: Object.fromEntries(widened) };
}

function describe(
  name: string,
  rows: readonly Json[],
  depth: number,
  group: Map<string, SchemaDefinition>,
): void {
  const fields = new Map<string, FieldDefinition>([[LINK, { type: 'text?', internal: true }]]);
  const relations = new Map<string, RelationDefinition>();
  const keys = new Set(rows.flatMap((row) => Object.keys(row)));
  for (const key of keys) {
    if (UNUSABLE.test(key) || (key.includes('.') && keys.has(key.split('.')[0] ?? ''))) continue;
    const values = rows.flatMap((row) => (Object.hasOwn(row, key) && row[key] !== null ? [row[key]] : []));
    const items: unknown[] = values.every(Array.isArray) ? values.flat() : [];
    if (items.length > 0 && items.every(isObject) && depth < MOST_RELATIONS && !key.includes('.')) {
      relations.set(key, { kind: 'many', schema: `${name}.${key}`, from: LINK, to: LINK });
      describe(`${name}.${key}`, items, depth + 1, group);
    } else {
      fields.set(key, fieldOf(values));
    }
  }
  group.set(name, {
    key: [],
    fields: Object.fromEntries(fields),
    relations: Object.fromEntries(relations),
    defaultFields: [...fields.keys()].filter((key) => fields.get(key) === 'text?'),
    features: { regex: true, fuzzy: true, proximity: true },
  });
}

/** A schema for rows like these. A list of objects is a relation, and an object or a mixture is open JSON. */
export function inferSchema(rows: readonly Json[]): Schema {
  const group = new Map<string, SchemaDefinition>();
  describe('rows', rows, 0, group);
  return defineSchemas(Object.fromEntries(group)).rows as Schema;
}
