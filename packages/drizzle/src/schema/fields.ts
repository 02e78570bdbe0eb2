import type { Dialect } from '@wherekit/core';
import type { ModelField } from '@wherekit/core/models';
import { conversionOf } from '@wherekit/sql/builder';
import { typeOfColumn } from '@wherekit/sql/introspection';
import { Column, is } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { Declared } from '../columns.ts';
import { isConverting } from '../internals.ts';

type Typing = Pick<ModelField, 'type' | 'native' | 'values' | 'storage' | 'conversion'>;

/** SQLite has few types, so there a column's mode says what it holds. */
function sqliteMode(column: Column): Typing | undefined {
  switch (column.columnType) {
    case 'SQLiteBoolean':
      return { type: 'boolean', native: 'integer' };
    case 'SQLiteTextJson':
      return { type: 'json', native: 'json' };
    case 'SQLiteTimestamp': {
      const storage = Reflect.get(column, 'mode') === 'timestamp' ? 'unix' : 'unixms';
      // The mode is certain, so it holds whatever `dateStorage` says of other dates.
      return { type: 'datetime', native: 'datetime', storage, conversion: { storage } };
    }
    default:
      return undefined;
  }
}

/** Drizzle gives a custom type a moment as text, as the database writes it. */
function converted(column: Column, type: string): ModelField['conversion'] {
  const asText = (moment: Date): string => moment.toISOString().replace('T', ' ').replace('Z', '');
  const isZoned = /tz|with time zone/i.test(column.getSQLType());
  return conversionOf({
    type,
    to: (value) => column.mapToDriverValue(value),
    from: (value) =>
      column.mapFromDriverValue(value instanceof Date ? asText(value) + (isZoned ? '+00' : '') : value),
  });
}

function typingOf(column: Column, dialect: Dialect): Typing {
  const element: Column | undefined = Reflect.get(column, 'baseColumn');
  if (element) {
    const { type, native = '', values, conversion = {} } = typingOf(element, dialect);
    const list = `${native.replace(/\[\]$/, '')}[]`;
    const isChanged = conversion.transform !== undefined || conversion.operators !== undefined;
    return {
      type: type?.startsWith('enum') ? 'enum[]' : typeOfColumn(list, dialect),
      native: list,
      ...(values && { values }),
      ...(isChanged && { conversion: { operators: ['exists'], sortable: false } }),
    };
  }
  const written = column.getSQLType();
  const native = dialect === 'mysql' && written === 'serial' ? 'bigint unsigned' : written;
  const values = column.enumValues;
  if (values?.length)
    return { type: 'enum', values, native: column.columnType.includes('Enum') ? 'enum' : native };
  const typing = sqliteMode(column) ?? { type: typeOfColumn(native, dialect), native };
  return typing.type && isConverting(column)
    ? { ...typing, conversion: converted(column, typing.type) }
    : typing;
}

/** `naming` is the choice's. Without it, the connection's `casing` is applied when a statement is written. */
export function columnName({ name, keyAsName }: Column, naming: string | undefined): string {
  return keyAsName && naming === 'snake_case' ? toSnakeCase(name) : name;
}

export function fieldOf(
  key: string,
  declared: Declared,
  dialect: Dialect,
  naming: string | undefined,
): ModelField {
  if (!is(declared, Column))
    return {
      type: undefined,
      sourceType: 'raw SQL',
      property: key,
      column: declared.fieldAlias,
      nullable: true,
    };
  return {
    ...typingOf(declared, dialect),
    sourceType: declared.getSQLType(),
    property: key,
    column: columnName(declared, naming),
    nullable: !declared.notNull && declared.columnType !== 'MySqlSerial',
  };
}
