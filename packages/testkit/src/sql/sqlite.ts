import type { SqlDatabaseOptions, SqlServer } from './server.ts';
import type { ColumnType } from './tables.ts';

const TYPES: Record<ColumnType, string> = {
  text: 'TEXT',
  longText: 'TEXT',
  status: 'TEXT',
  integer: 'INTEGER',
  bigint: 'BIGINT',
  float: 'REAL',
  decimal: 'DECIMAL',
  boolean: 'BOOLEAN',
  date: 'DATE',
  zonedDatetime: 'DATETIME',
  zonelessDatetime: 'DATETIME',
  time: 'TIME',
  uuid: 'TEXT',
  json: 'TEXT',
  textArray: 'TEXT',
  integerArray: 'TEXT',
};

const JSON_TYPES: readonly ColumnType[] = ['json', 'textArray', 'integerArray'];

function storedDatetime(iso: string, storage: SqlDatabaseOptions['dateStorage']): string | number {
  if (storage === 'unixms') return Date.parse(iso);
  if (storage === 'prisma') return new Date(iso).toISOString().replace('Z', '+00:00');
  // As SQLite's own `datetime()` writes it, with a fraction only where there is one.
  if (storage === 'sql') return iso.replace('T', ' ').replace(/(\.000)?Z$/, '');
  return iso;
}

export const sqlite: SqlServer = {
  quote: (identifier) => `"${identifier}"`,
  placeholder: () => '?',
  columnType: ({ type }, { dateStorage }) =>
    dateStorage === 'prisma' && JSON_TYPES.includes(type) ? 'JSONB' : TYPES[type],
  encode(value, { type }, { dateStorage }) {
    if (JSON_TYPES.includes(type)) return JSON.stringify(value);
    switch (type) {
      case 'boolean':
        return Number(value);
      case 'zonedDatetime':
      case 'zonelessDatetime':
        return storedDatetime(String(value), dateStorage);
      case 'date':
        return dateStorage === 'prisma' || dateStorage === 'unixms'
          ? storedDatetime(`${value}T00:00:00.000Z`, dateStorage)
          : value;
      case 'time':
        return dateStorage === 'prisma' ? storedDatetime(`1970-01-01T${value}Z`, dateStorage) : value;
      default:
        return value;
    }
  },
};
