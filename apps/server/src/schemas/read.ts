import { defineSchema, defineSchemas, type Schema, type SchemaDefinition } from '@wherekit/core';
import { type FieldRef, linkOf } from '@wherekit/core/adapter';
import { isObject, type Json } from './json.ts';
import { fromRsearch, isRsearchFormat, type RsearchOptions } from './rsearch.ts';
import { checkSentDefinitions, checkSentSchema } from './sent.ts';

export interface NamedSchema {
  readonly name: string;
  readonly schema: Schema;
}

// These names are unsafe even in quotes. Some drivers fill in a "?" or read a backslash inside quotes, and to MongoDB a
// "$" starts an operator.
const UNQUOTABLE = /[?\\\p{Cc}]|(?:^|\.)\$|\$\d/u;

function storedNamesOf(ref: FieldRef): string[] {
  if (ref.derived) return ref.derived.kind === 'sql' ? [ref.derived.stored.property] : [];
  return [ref.column, ref.property, ...Object.values(ref.columns ?? {})];
}

function checkIdentifiers({ name, table, fields, relations, definition }: Schema): void {
  const names = [
    table,
    ...Object.values(definition.fullText ?? {}),
    ...[...fields.values()].flatMap(({ ref }) => storedNamesOf(ref)),
    ...[...relations.values()].flatMap(({ ref }) => [
      ref.property,
      ...Object.values(linkOf(ref).through ?? {}).flat(),
    ]),
  ];
  const unsafe = names.find((each) => UNQUOTABLE.test(each));
  if (unsafe !== undefined)
    throw new TypeError(
      `Invalid schema at ${name}: ${JSON.stringify(unsafe)} cannot name a table or a column.`,
    );
}

function definitionOf(
  data: unknown,
  fallbackName: string | undefined,
  options: RsearchOptions,
): SchemaDefinition {
  if (!isObject(data)) throw new TypeError(`Invalid schema at ${fallbackName}: it must be an object.`);
  const name = data.name ?? fallbackName;
  if (typeof name !== 'string' || name === '') throw new TypeError('Invalid schema: it needs a name.');
  return isRsearchFormat(data) ? fromRsearch(data, name, options) : ({ ...data, name } as SchemaDefinition);
}

const IN_RSEARCH_FORMAT = new WeakSet<Schema>();

/** Whether `schemasFrom` read this schema from rsearch's format. */
export function isRsearchSchema(schema: Schema): boolean {
  return IN_RSEARCH_FORMAT.has(schema);
}

function withFormatNoted(schema: Schema, data: unknown): Schema {
  if (isRsearchFormat(data as Json)) IN_RSEARCH_FORMAT.add(schema);
  return schema;
}

function oneSchemaOf(data: Json, fallbackName: string | undefined, options: RsearchOptions): Schema {
  const definition = definitionOf(data, fallbackName, options) as SchemaDefinition & { name: string };
  return withFormatNoted(defineSchema(definition), data);
}

function groupOf({ $schema: _, ...group }: Json, options: RsearchOptions): Schema[] {
  const definitions = Object.entries(group).map(([key, each]) => [key, definitionOf(each, key, options)]);
  if (definitions.length === 0) throw new TypeError('Invalid schema: it needs a name and fields.');
  const schemas = defineSchemas(Object.fromEntries(definitions) as Record<string, SchemaDefinition>);
  return Object.entries(schemas).map(([key, schema]) => withFormatNoted(schema, group[key]));
}

function isOneSchema(data: Json): boolean {
  return 'fields' in data || typeof data.name === 'string';
}

/** The schemas in a document: one in rsearch's format, one in ours, or several by name. A mistake is a `TypeError`. */
export function schemasFrom(
  data: unknown,
  fallbackName?: string,
  options: RsearchOptions = {},
): NamedSchema[] {
  if (!isObject(data)) throw new TypeError('Invalid schema: it must be an object.');
  const schemas = isOneSchema(data) ? [oneSchemaOf(data, fallbackName, options)] : groupOf(data, options);
  for (const schema of schemas) checkIdentifiers(schema);
  return schemas.map((schema) => ({ name: schema.name, schema }));
}

/** The same for a document that came over HTTP, which may hold no SQL and only so much to work out. */
export function sentSchemasFrom(data: unknown, options?: RsearchOptions): NamedSchema[] {
  if (isObject(data)) {
    const members = isOneSchema(data)
      ? [[typeof data.name === 'string' ? data.name : 'the top', data] as const]
      : Object.entries(data);
    checkSentDefinitions(members.flatMap(([name, each]) => (isObject(each) ? [[name, each] as const] : [])));
  }
  const schemas = schemasFrom(data, undefined, options);
  for (const { name, schema } of schemas) checkSentSchema(name, schema);
  return schemas;
}
