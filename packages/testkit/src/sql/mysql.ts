import type { SqlServer } from './server.ts';
import { type ColumnType, STATUSES } from './tables.ts';

const TYPES: Record<ColumnType, string> = {
  text: 'VARCHAR(255)',
  longText: 'TEXT',
  status: 'VARCHAR(255)',
  integer: 'INT',
  bigint: 'BIGINT',
  float: 'DOUBLE',
  decimal: 'DECIMAL(20, 2)',
  boolean: 'BOOLEAN',
  date: 'DATE',
  zonedDatetime: 'DATETIME(6)',
  zonelessDatetime: 'DATETIME(6)',
  time: 'TIME(6)',
  uuid: 'CHAR(36)',
  json: 'JSON',
  textArray: 'JSON',
  integerArray: 'JSON',
};

const TEXT_TYPES: readonly ColumnType[] = ['text', 'longText', 'status', 'uuid'];

export const mysql: SqlServer = {
  quote: (identifier) => `\`${identifier}\``,
  placeholder: () => '?',
  columnType({ type }, { collation, nativeEnum }) {
    const name =
      type === 'status' && nativeEnum
        ? `ENUM(${STATUSES.map((value) => `'${value}'`).join(', ')})`
        : TYPES[type];
    return collation && TEXT_TYPES.includes(type) ? `${name} COLLATE ${collation}` : name;
  },
  encode(value, { type }, { collation }) {
    if (TYPES[type] === 'JSON') return JSON.stringify(value);
    if (TYPES[type] === 'DATETIME(6)') return String(value).replace('T', ' ').replace('Z', '');
    if (collation === 'latin1_swedish_ci' && TEXT_TYPES.includes(type)) {
      return String(value).replace(/[^\t\n\r -~\xa0-\xff]/gu, '?');
    }
    return value;
  },
};
