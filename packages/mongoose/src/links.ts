// The keys that link documents. A key of several fields is held as the JSON of their values, so that it can be a key
// of a Map too.
import {
  allOf,
  anyOf,
  type Condition,
  type FieldRef,
  groupTuples,
  NEVER,
  type RelationLink,
  type Value,
} from '@wherekit/core/adapter';
import type { ModelLayout } from './model-layout.ts';
import { checkedValue, valueAt } from './values.ts';

export type KeyFields = readonly FieldRef[];

/** The two sides of a `through` collection, as fields of its documents. */
export function linkFields(
  { from, to }: RelationLink,
  through: NonNullable<RelationLink['through']>,
): [KeyFields, KeyFields] {
  const named = (fields: KeyFields, names: readonly string[]): KeyFields =>
    names.map((name, index) => ({ ...(fields[index] as FieldRef), name, property: name }));
  return [named(from, through.from), named(to, through.to)];
}

/** The same fields, read as the types of their partners. An integer may link to a bigint, whose values are text. */
export function typedAs(fields: KeyFields, partners: KeyFields): KeyFields {
  return fields.map((field, index) => ({ ...field, type: (partners[index] as FieldRef).type }));
}

/** The path of a key, whatever type holds it. */
export function keyPath(field: FieldRef, layout: ModelLayout): string {
  return layout.storedField({ ...field, type: 'json' }).path;
}

/** An expression for what the fields hold, as `keysOf` takes it. */
export function keyExpression(fields: KeyFields, layout: ModelLayout, prefix: string): object {
  // A projection would not take a bare array for an expression.
  return { $concatArrays: [fields.map((field) => ({ $ifNull: [prefix + keyPath(field, layout), null] }))] };
}

function valuesOf(stored: unknown, field: FieldRef): Value[] {
  const values: Value[] = [];
  for (const value of Array.isArray(stored) ? stored : [stored]) {
    if (value === null || value === undefined) continue;
    // The model's own middleware may have populated the key.
    values.push(checkedValue(Object.hasOwn(value, '_id') ? valueAt(value, '_id') : value, field));
  }
  return values;
}

/** The keys in what each field holds: none if a value is missing, and several if one is a list. */
export function keysOf(stored: unknown, fields: KeyFields): Value[] {
  const lists = fields.map((field, index) => valuesOf((stored as unknown[] | undefined)?.[index], field));
  if (lists.length === 1) return lists[0] as Value[];
  return lists
    .reduce<Value[][]>(
      (tuples, list) => tuples.flatMap((tuple) => list.map((value) => [...tuple, value])),
      [[]],
    )
    .map((tuple) => JSON.stringify(tuple));
}

function amongValues(field: FieldRef, values: readonly Value[], layout: ModelLayout): Condition {
  if (values.length === 0) return NEVER;
  const test = { kind: 'in', field, values, ignoreCase: false, negated: false } as const;
  if (!layout.isList(field)) return test;
  const where = { ...test, field: { ...field, element: true } };
  return { kind: 'element', field: { ...field, array: true }, where, negated: false };
}

/** The fields hold one of the keys. */
export function among(fields: KeyFields, keys: readonly Value[], layout: ModelLayout): Condition {
  if (fields.length === 1) return amongValues(fields[0] as FieldRef, keys, layout);
  const tuples = keys.map((key): Value[] => JSON.parse(String(key)));
  return anyOf(
    groupTuples(tuples, String).map((lists) =>
      allOf(fields.map((field, index) => amongValues(field, lists[index] ?? [], layout))),
    ),
  );
}
