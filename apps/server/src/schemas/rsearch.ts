import type { FieldOptions, SchemaDefinition } from '@wherekit/core';
import { isObject, type Json } from './json.ts';

// rsearch's integers have 64 bits.
const TYPES = new Map<unknown, FieldOptions['type']>([
  ...(['text', 'float', 'boolean', 'datetime', 'date', 'time', 'json'] as const).map(
    (type) => [type, type] as const,
  ),
  ['integer', 'bigint'],
  ['array', 'text[]'],
]);
const SCHEMA_KEYS = ['name', 'fields', 'options', 'createdAt'];
const FIELD_KEYS = ['type', 'column', 'indexed', 'aliases'];
const OPTION_KEYS = [
  'namingConvention',
  'strictFieldNames',
  'strictOperators',
  'defaultField',
  'enabledFeatures',
];

function wordsOf(name: string): string[] {
  return name.split(/[_\s-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u);
}

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const pascalCase = (name: string): string => wordsOf(name).map(capital).join('');
const NAMINGS = new Map<unknown, (name: string) => string>([
  ['none', (name) => name],
  ['snake_case', (name) => wordsOf(name).join('_').toLowerCase()],
  [
    'camelCase',
    (name) => pascalCase(name).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase()),
  ],
  ['PascalCase', pascalCase],
]);

/** A schema is in rsearch's format if it has a key that only that format has, or none that only ours has. */
export function isRsearchFormat(data: Json): boolean {
  const fields = isObject(data.fields) ? Object.values(data.fields) : [];
  if (
    'options' in data ||
    fields.some((field) => isObject(field) && ('indexed' in field || field.type === 'array'))
  )
    return true;
  const hasOnly = (object: Json, keys: readonly string[]): boolean =>
    Object.keys(object).every((key) => keys.includes(key));
  return (
    hasOnly(data, SCHEMA_KEYS) &&
    fields.every((field) => isObject(field) && hasOnly(field, FIELD_KEYS) && TYPES.has(field.type))
  );
}

function objectAt(key: string, value: unknown, known?: readonly string[]): Json {
  if (!isObject(value)) throw new TypeError(`Invalid schema at ${key}: it must be an object.`);
  const unknownKey = known && Object.keys(value).find((name) => !known.includes(name));
  if (unknownKey !== undefined)
    throw new TypeError(`Invalid schema at ${key}.${unknownKey}: it is not one of: ${known?.join(', ')}.`);
  return value;
}

function chosen<T>(key: string, value: unknown, choices: ReadonlyMap<unknown, T>): T {
  const found = choices.get(value);
  if (found) return found;
  throw new TypeError(`Invalid schema at ${key}: it must be one of: ${[...choices.keys()].join(', ')}.`);
}

export interface RsearchOptions {
  /** rsearch's README says that a regex needs its flag, but its code never tests that flag. */
  readonly regexByDefault?: boolean;
}

/** Our definition of a schema in rsearch's format. Go clients send `""` and `null` for what they leave unset. */
export function fromRsearch(data: Json, name: string, { regexByDefault }: RsearchOptions): SchemaDefinition {
  objectAt(name, data, SCHEMA_KEYS);
  const options = objectAt(`${name}.options`, data.options ?? {}, OPTION_KEYS);
  const columnFor = chosen(`${name}.options.namingConvention`, options.namingConvention || 'none', NAMINGS);
  const fields = Object.entries(objectAt(`${name}.fields`, data.fields)).map(([field, given]) => {
    const key = `${name}.fields.${field}`;
    const { type, column, aliases } = objectAt(key, given, FIELD_KEYS);
    const stored = column || columnFor(field);
    const own = { column: stored, property: stored, aliases: aliases ?? [], nullable: true };
    return [
      field,
      { type: chosen(`${key}.type`, type, TYPES), ...own, ...(type === 'json' && { open: true }) },
    ];
  });
  if (fields.length === 0) throw new TypeError(`Invalid schema at ${name}.fields: it needs a field.`);
  const features = objectAt(`${name}.options.enabledFeatures`, options.enabledFeatures ?? {}, [
    'fuzzy',
    'proximity',
    'regex',
  ]);
  // `defineSchema` checks the values that are passed on as they came.
  return {
    name,
    key: [],
    collation: 'database',
    fields: Object.fromEntries(fields),
    defaultFields: options.defaultField ? [options.defaultField as string] : [],
    features: regexByDefault ? { ...features, regex: (features.regex ?? true) as boolean } : features,
  };
}
