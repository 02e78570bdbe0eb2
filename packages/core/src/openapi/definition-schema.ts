import {
  DATE_STORAGES,
  DIALECTS,
  type FieldOptions,
  OPERATORS,
  type RelationDefinition,
  SCALAR_TYPES,
  type SchemaDefinition,
} from '../schema/definition.ts';
import type { JsonSchema } from './parameter.ts';

const described = (description: string, schema: JsonSchema): JsonSchema => ({ description, ...schema });
const name = { type: 'string', minLength: 1 };
const names = { type: 'array', items: name };
const flag = { type: 'boolean' };
const count = { type: 'integer', minimum: 1 };
const fields = { type: 'object', additionalProperties: { $ref: '#/$defs/field' } };

/** It must be given every key of the type `Of`, so a new option does not compile until it is described here. */
function object<Of>(properties: Record<keyof Of, JsonSchema>, ...required: string[]): JsonSchema {
  return { type: 'object', properties, required, additionalProperties: false };
}

function fieldOptions(): JsonSchema {
  return object<Omit<FieldOptions, 'transform'>>(
    {
      type: { $ref: '#/$defs/type' },
      nullable: described(
        'Whether the value can be missing. NOT returns those rows only if this is set.',
        flag,
      ),
      computed: described('Works the value out from other fields, as in price - cost.', name),
      sql: described("The application's own SQL for the value, with {field} for a column.", name),
      column: described('The SQL column.', name),
      property: described('The property in Prisma, TypeORM, Mongoose and plain objects.', name),
      aliases: names,
      operators: described('What users may do. [] leaves it sortable only.', {
        type: 'array',
        items: { enum: OPERATORS },
      }),
      sortable: flag,
      selectable: flag,
      internal: described('Visible to scopes, and to nothing that a user sends.', flag),
      ignoreCase: flag,
      ignoreAccents: described('Every text operator ignores accents and case.', flag),
      match: described('With contains, a value with no operator matches as a substring.', {
        enum: ['exact', 'contains'],
      }),
      order: described('Sorts an enum by its values, or text by its folded form.', {
        enum: ['values', 'ignoreCase'],
      }),
      indexNulls: described("On PostgreSQL: the column's index is declared NULLS FIRST.", {
        enum: ['first'],
      }),
      native: described("The column's own type, as SQL writes it.", { type: 'string', minLength: 1 }),
      timeZone: described('The zone whose local time a datetime column holds.', { type: 'string' }),
      storage: described('How SQLite holds a date.', { enum: DATE_STORAGES }),
      values: described("An enum's values, in order.", {
        type: 'array',
        items: { type: 'string' },
        minItems: 1,
      }),
      paths: described('The known paths of a json field.', fields),
      open: described('Whether a json field allows other paths.', { enum: [true, false, 'internal'] }),
      columns: described('The SQL columns of a geo field.', object({ lat: name, lon: name }, 'lat', 'lon')),
    },
    'type',
  );
}

function relation(): JsonSchema {
  const link = { anyOf: [name, { ...names, minItems: 1 }] };
  return object<RelationDefinition>(
    {
      kind: { enum: ['one', 'many'] },
      schema: described('The name of the related schema.', name),
      from: described('The linking field or fields of this schema.', link),
      to: described('The linking field or fields of the related schema.', link),
      through: described(
        'A join table and its columns.',
        object({ table: name, from: link, to: link }, 'table', 'from', 'to'),
      ),
      property: name,
      aliases: names,
      lookup: described('The related field that the relation on its own stands for.', name),
      scope: described('Lucene text that always applies to the related rows.', { type: 'string' }),
      internal: flag,
      enforced: described('Whether a foreign key to a unique key ensures that the related row exists.', flag),
    },
    ...['kind', 'schema', 'from', 'to'],
  );
}

function definition(): JsonSchema {
  return object<SchemaDefinition & { $schema: string }>(
    {
      $schema: { type: 'string' },
      name,
      table: described('Default: the name.', name),
      key: described('The unique field or fields. Default: id.', { anyOf: [name, names] }),
      naming: described('Derives column names from field names.', { enum: ['snake_case'] }),
      defaultFields: described('Where a bare word is looked for.', names),
      fullText: described(
        "Bare words use the database's own full-text index.",
        object({ language: name, column: name, table: name }, 'language'),
      ),
      facets: described('The fields whose values a request may have counted.', names),
      filters: described('Lucene text by name, which users write as is:name.', {
        type: 'object',
        additionalProperties: {
          anyOf: [
            { type: 'string' },
            {
              type: 'object',
              properties: { filter: { type: 'string' }, internal: { type: 'boolean' } },
              required: ['filter'],
              additionalProperties: false,
            },
          ],
        },
      }),
      features: object({ regex: flag, fuzzy: flag, proximity: flag, or: flag }),
      scope: described('Lucene text that always applies to these rows.', { type: 'string' }),
      dialect: { enum: DIALECTS },
      collation: described("With database, the column's collation decides what is equal.", {
        enum: ['exact', 'database'],
      }),
      defaultSort: { anyOf: [name, names] },
      defaultLimit: count,
      maxLimit: count,
      fields,
      relations: { type: 'object', additionalProperties: relation() },
    },
    'fields',
  );
}

/**
 * A JSON Schema of a definition, or of several by name, for editors. It is also the file `@wherekit/core/schema.json`.
 *
 * @example
 * ```ts
 * const text = JSON.stringify(definitionJsonSchema());
 * ```
 */
export function definitionJsonSchema(): JsonSchema {
  const types = [...SCALAR_TYPES, 'json', 'geo', ...SCALAR_TYPES.map((type) => `${type}[]`)];
  const one = { $ref: '#/$defs/definition' };
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'wherekit schema definitions',
    anyOf: [one, { type: 'object', properties: { $schema: { type: 'string' } }, additionalProperties: one }],
    $defs: {
      type: described('A ? makes it nullable, and [] a list.', {
        enum: types.flatMap((type) => [type, `${type}?`]),
      }),
      field: { anyOf: [{ $ref: '#/$defs/type' }, fieldOptions()] },
      definition: definition(),
    },
  };
}
