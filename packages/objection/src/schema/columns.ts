import type { Dialect } from '@wherekit/core';
import type { ModelDescription, ModelField } from '@wherekit/core/models';
import type { Knex } from 'knex';
import type { ModelClass } from '../internals.ts';
import { nameInRows, nameInSql } from '../models.ts';
import { declaredFields } from './json-schema.ts';

/** The type that the model gives a column, where the database has no such type or was not told. */
function refined(
  stored: ModelField,
  declared: ModelField | undefined,
  isJson: boolean,
  dialect: Dialect | undefined,
): ModelField {
  const { native: _native, ...untyped } = stored;
  const { type, values } = declared ?? {};
  const asDeclared = { type, ...(values && { values }) };
  const isText = stored.type === 'text';
  if (stored.type === 'json' || (isJson && isText))
    return { ...stored, ...(type?.endsWith(']') ? asDeclared : { type: 'json' }) };
  if (isText && type === 'enum') return { ...stored, ...asDeclared };
  if (stored.type === 'integer' && type === 'boolean' && dialect !== 'postgres') return { ...untyped, type };
  const isMoment = type === 'date' || type === 'datetime' || type === 'time';
  return dialect === 'sqlite' && isMoment ? { ...untyped, type } : stored;
}

/** A model's fields by property: those of its table, or without that those of its `jsonSchema`. */
export function fieldsOf(
  model: ModelClass,
  table: ModelDescription | undefined,
  knex: Knex | undefined,
): Map<string, ModelField> {
  const key = model.getIdColumnArray().map((column) => model.columnNameToPropertyName(column));
  const declared = declaredFields(model.getJsonSchema(), key);
  const jsonAttributes = model.getJsonAttributes();

  if (!table) {
    const unknown: ModelField = { type: 'json', sourceType: 'json', nullable: true };
    for (const name of jsonAttributes) if (!declared.get(name)?.type) declared.set(name, unknown);
    for (const name of model.getRelationNames()) declared.delete(name);
    const withColumn = ([name, field]: [string, ModelField]): [string, ModelField] => [
      name,
      { ...field, column: nameInSql(model.propertyNameToColumnName(name), knex) },
    ];
    return new Map([...declared].map(withColumn));
  }

  return new Map(
    [...table.fields].map(([stored, field]) => {
      const inRows = nameInRows(stored, knex);
      const name = model.columnNameToPropertyName(inRows);
      // Knex maps every name that we write, and may not leave the stored one as it is.
      const column = nameInSql(stored, knex) === stored ? stored : inRows;
      const typed = refined(field, declared.get(name), jsonAttributes.includes(name), table.dialect);
      return [name, { ...typed, column }];
    }),
  );
}
