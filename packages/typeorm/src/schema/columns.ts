import type { Dialect } from '@wherekit/core';
import type { ModelField } from '@wherekit/core/models';
import { typeOfColumn } from '@wherekit/sql/introspection';
import type { ColumnMetadata } from '../entities.ts';

/** The types that TypeORM keeps in a column of a plainer one. `simple-array` is text with commas, and no array of ours. */
const DECLARED = new Map<unknown, ModelField['type']>([
  [Boolean, 'boolean'],
  ['boolean', 'boolean'],
  ['bool', 'boolean'],
  ['uuid', 'uuid'],
  ['json', 'json'],
  ['jsonb', 'json'],
  ['simple-json', 'json'],
  ['simple-array', undefined],
  ['set', undefined],
]);

/** A foreign key with no property of its own is named after its relation: `brandId`. */
export function nameOf({ isVirtual, relationMetadata, propertyPath }: ColumnMetadata): string {
  if (!isVirtual || !relationMetadata) return propertyPath;
  const referred = propertyPath.slice(relationMetadata.propertyPath.length + 1) || 'key';
  return relationMetadata.propertyPath + referred.charAt(0).toUpperCase() + referred.slice(1);
}

function typeOf(column: ColumnMetadata, stored: string, dialect: Dialect): ModelField['type'] {
  if (column.isVirtualProperty) return undefined;
  const declared = (column.isVirtual && column.referencedColumn?.type) || column.type;
  const byStorage = column.enum
    ? 'enum'
    : typeOfColumn(`${stored}${column.unsigned ? ' unsigned' : ''}`, dialect);
  const scalar = DECLARED.has(declared) ? DECLARED.get(declared) : byStorage;
  if (!column.isArray) return scalar;
  return scalar === undefined || scalar === 'json' ? undefined : (`${scalar}[]` as ModelField['type']);
}

export function fieldOf(column: ColumnMetadata, dialect: Dialect): ModelField {
  const stored = column.entityMetadata.connection.driver.normalizeType(column);
  const type = typeOf(column, stored, dialect);
  const written = typeof column.type === 'string' ? column.type : stored;
  return {
    type,
    sourceType: column.isVirtualProperty ? 'a virtual column' : written,
    column: column.databaseName,
    property: nameOf(column),
    nullable: column.isNullable,
    ...(column.enum && { values: column.enum.map(String) }),
    ...(type?.startsWith('date') && { storage: 'sql' }),
    ...(!column.isSelect && { selectable: false }),
  };
}
