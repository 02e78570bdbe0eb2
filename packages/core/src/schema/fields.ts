import type { FieldRef } from '../query/condition.ts';
import { isTimeZone } from '../values/zones.ts';
import {
  aBoolean,
  aName,
  anObject,
  aText,
  listOf,
  must,
  oneOf,
  shape,
  throwInvalidSchema,
  throwNotAmong,
} from './checks.ts';
import {
  DATE_STORAGES,
  type FieldDefinition,
  type FieldOptions,
  type FieldType,
  OPERATORS,
  SCALAR_TYPES,
  type SchemaDefinition,
} from './definition.ts';
import { snakeCase } from './names.ts';
import type { Field } from './schema.ts';

const TYPES: readonly string[] = [...SCALAR_TYPES, 'json', 'geo'];

const checkOptions = shape(
  {
    type: aText,
    nullable: aBoolean,
    computed: aText,
    sql: aText,
    column: aName,
    property: aName,
    aliases: listOf(aName),
    operators: listOf(oneOf(OPERATORS)),
    sortable: aBoolean,
    selectable: aBoolean,
    internal: aBoolean,
    ignoreCase: aBoolean,
    ignoreAccents: aBoolean,
    match: oneOf(['exact', 'contains']),
    order: oneOf(['values', 'ignoreCase']),
    indexNulls: oneOf(['first']),
    storage: oneOf(DATE_STORAGES),
    native: aName,
    timeZone: must('a time zone', (value) => typeof value === 'string' && isTimeZone(value)),
    transform: must('a function', (value) => typeof value === 'function'),
    values: listOf(aText),
    paths: anObject,
    open: must('true, false or "internal"', (value) => typeof value === 'boolean' || value === 'internal'),
    columns: shape({ lat: aName, lon: aName }, 'lat', 'lon'),
  },
  'type',
);

/** The options that only some types have. */
const TYPES_WITH_OPTION: Readonly<Partial<Record<keyof FieldOptions, readonly FieldType[]>>> = {
  values: ['enum'],
  paths: ['json'],
  open: ['json'],
  columns: ['geo'],
  storage: ['date', 'datetime'],
  timeZone: ['datetime'],
  match: ['text'],
  ignoreCase: ['text', 'enum', 'json'],
  ignoreAccents: ['text', 'enum', 'json'],
};

/** A field, followed by the JSON paths declared in it. */
export function fieldsFrom(
  name: string,
  definition: FieldDefinition,
  schema: SchemaDefinition,
  key: string,
  parent?: Field,
): Field[] {
  const options = typeof definition === 'string' ? { type: definition } : definition;
  checkOptions(options, key);
  // These would be read as something else by JavaScript or MongoDB.
  if (/^$|(^|\.)(\$|__proto__|\.|$)|[\p{Cc}\p{Cs}]/u.test(name))
    throwInvalidSchema(key, 'this name cannot be used.');
  const ref = refFrom(name, options, schema, key, parent?.ref);
  const internal = options.internal === true || parent?.internal === true;
  const field: Field = {
    ref,
    aliases: options.aliases ?? [],
    operators: options.operators ?? parent?.operators,
    sortable: options.sortable ?? parent?.sortable ?? true,
    selectable: !internal && (options.selectable ?? parent?.selectable ?? true),
    internal,
    ignoreCase: options.ignoreCase ?? parent?.ignoreCase ?? false,
    contains: options.match === 'contains',
    open: options.open === true,
    openToScopes: Boolean(options.open),
    values: options.values ?? [],
    transform: options.transform,
  };
  const paths = Object.entries(options.paths ?? {}).flatMap(([path, inner]) =>
    fieldsFrom(path, inner, schema, `${key}.paths.${path}`, field),
  );
  if (field.open && !internal && paths.some((path) => path.internal)) {
    throwInvalidSchema(key, 'an open field cannot have an internal path, as every path in it is allowed.');
  }
  // Selecting the whole document would show the paths in it that are hidden.
  return [paths.every((path) => path.selectable) ? field : { ...field, selectable: false }, ...paths];
}

function refFrom(
  name: string,
  options: FieldOptions,
  schema: SchemaDefinition,
  key: string,
  parent: FieldRef | undefined,
): FieldRef {
  const [, base, brackets, mark] = /^(.*?)(\[\])?(\?)?$/s.exec(options.type) ?? [];
  if (!TYPES.includes(base ?? '')) throwNotAmong(key, base, TYPES);
  const type = base as FieldType;
  for (const [option, types] of Object.entries(TYPES_WITH_OPTION)) {
    if (options[option as keyof FieldOptions] && !types.includes(type)) {
      throwInvalidSchema(`${key}.${option}`, `it is only for ${types.join(', ')}.`);
    }
  }
  if (type === 'enum' && !options.values?.length)
    throwInvalidSchema(`${key}.values`, 'an enum needs its values.');
  const ordered = options.order === 'values' ? 'enum' : 'text';
  if (options.order && (type !== ordered || brackets))
    throwInvalidSchema(`${key}.order`, `"${options.order}" is only for a field of the type ${ordered}.`);
  if (options.timeZone && (parent || brackets || options.storage?.startsWith('unix')))
    throwInvalidSchema(`${key}.timeZone`, 'it is only for a column that holds one date and time.');
  if (type === 'geo' && parent) throwInvalidSchema(key, 'a JSON path cannot be geo.');
  if (brackets && (type === 'json' || type === 'geo'))
    throwInvalidSchema(key, `there are no arrays of ${type}.`);
  if (options.computed !== undefined || options.sql !== undefined)
    checkDerived(options, !parent && !brackets && type !== 'json' && type !== 'geo', key);
  const column = options.column ?? (schema.naming === 'snake_case' ? snakeCase(name) : name);
  return {
    name: parent ? `${parent.name}.${name}` : name,
    type,
    array: brackets !== undefined,
    nullable: parent !== undefined || mark !== undefined || options.nullable === true,
    column: parent?.column ?? column,
    property: parent?.property ?? options.property ?? name,
    path: parent ? [...parent.path, ...name.split('.')] : [],
    open: false,
    element: false,
    collation: schema.collation ?? 'exact',
    storage: options.storage ?? 'iso',
    ...(options.native && !parent && { native: options.native.toLowerCase() }),
    ...(options.timeZone && { timeZone: options.timeZone }),
    ...((options.ignoreAccents ?? parent?.ignoreAccents) && { ignoreAccents: true }),
    ...(options.order && { order: options.order }),
    ...(options.order === 'values' && { values: [...new Set(options.values)] }),
    ...((options.internal || parent?.internal) && { internal: true }),
    ...(options.indexNulls && { indexNulls: options.indexNulls }),
    ...(type === 'geo' && { columns: options.columns ?? { lat: `${column}_lat`, lon: `${column}_lon` } }),
  };
}

const ONLY_STORED = ['sql', 'column', 'property', 'native', 'storage', 'timeZone'] as const;

function checkDerived(options: FieldOptions, isScalar: boolean, key: string): void {
  const [own, others] =
    options.computed === undefined ? ['sql', ['column'] as const] : ['computed', ONLY_STORED];
  if (!isScalar) throwInvalidSchema(`${key}.${own}`, 'it is not for arrays, JSON, paths or places.');
  const other = others.find((option) => options[option] !== undefined);
  if (other) throwInvalidSchema(`${key}.${other}`, `it cannot stand beside "${own}".`);
}
