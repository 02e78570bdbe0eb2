import type { Dialect } from '@wherekit/core';
import type { ModelField } from '@wherekit/core/models';
import { conversionOf } from '@wherekit/sql/builder';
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
]);

/** A foreign key with no property of its own is named after its relation: `brandId`. */
export function nameOf({ isVirtual, relationMetadata, propertyPath }: ColumnMetadata): string {
  if (!isVirtual || !relationMetadata) return propertyPath;
  const referred = propertyPath.slice(relationMetadata.propertyPath.length + 1) || 'key';
  return relationMetadata.propertyPath + referred.charAt(0).toUpperCase() + referred.slice(1);
}

function sizeOf({ length, precision, scale, ...column }: ColumnMetadata, stored: string): string {
  // Only TypeORM 0.3 has `width`.
  const { width } = column as { width?: number };
  const isFlag = stored === 'tinyint' && DECLARED.get(column.type) === 'boolean';
  const size = isFlag ? 1 : length || (precision ?? width);
  if (size === undefined) return '';
  return typeof scale === 'number' && !length ? `(${size},${scale})` : `(${size})`;
}

/** The column's type as SQL writes it. */
function nativeOf(column: ColumnMetadata, stored: string): string {
  const { unsigned, isArray, collation } = column;
  // The precision stands inside such a name as `timestamp(3) with time zone`.
  const sized = stored.replace(/(?= with)|$/, sizeOf(column, stored));
  return [sized, unsigned && ' unsigned', isArray && '[]', collation && ` collate ${collation}`]
    .filter(Boolean)
    .join('');
}

function typeOf(column: ColumnMetadata, native: string, dialect: Dialect): ModelField['type'] {
  const declared = (column.isVirtual && column.referencedColumn?.type) || column.type;
  const byStorage =
    column.enum && declared !== 'set' ? 'enum' : typeOfColumn(native.replace('[]', ''), dialect);
  const scalar = DECLARED.has(declared) ? DECLARED.get(declared) : byStorage;
  if (!column.isArray) return scalar;
  return scalar === undefined || scalar === 'json' ? undefined : (`${scalar}[]` as ModelField['type']);
}

export function fieldOf(column: ColumnMetadata, dialect: Dialect): ModelField {
  const stored = column.entityMetadata.connection.driver.normalizeType(column);
  const native = nativeOf(column, stored);
  const type = typeOf(column, native, dialect);
  const written = typeof column.type === 'string' ? column.type : stored;
  return {
    type,
    sourceType: written,
    ...(stored && { native }),
    column: column.databaseName,
    property: nameOf(column),
    nullable: column.isNullable || column.isVirtualProperty,
    ...(column.enum && { values: column.enum.map(String) }),
    ...(type?.startsWith('date') && { storage: 'sql' }),
    ...(type && column.transformer && { conversion: transformerOptions(column, type) }),
    ...(!column.isSelect && { selectable: false }),
  };
}

function transformerOptions(column: ColumnMetadata, type: string): ModelField['conversion'] {
  const steps = [column.transformer ?? []].flat();
  return conversionOf({
    type,
    values: column.enum,
    to: (value) => steps.reduce((each, step) => step.to(each), value),
    from: (value) => steps.reduceRight((each, step) => step.from(each), value),
  });
}
