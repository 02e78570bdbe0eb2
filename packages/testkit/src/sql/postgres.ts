import type { SqlServer } from './server.ts';
import { type ColumnType, STATUSES } from './tables.ts';

const TYPES: Record<ColumnType, string> = {
  text: 'text',
  longText: 'text',
  status: 'text',
  integer: 'integer',
  bigint: 'bigint',
  float: 'double precision',
  decimal: 'numeric(20, 2)',
  boolean: 'boolean',
  date: 'date',
  zonedDatetime: 'timestamptz(6)',
  zonelessDatetime: 'timestamp(6)',
  time: 'time(6)',
  uuid: 'uuid',
  json: 'jsonb',
  textArray: 'text[]',
  integerArray: 'integer[]',
};

export const postgres: SqlServer = {
  setup: ({ citext, nativeEnum }) => [
    ...(citext ? ['CREATE EXTENSION citext'] : []),
    ...(nativeEnum ? [`CREATE TYPE status AS ENUM ('${STATUSES.join("', '")}')`] : []),
  ],
  quote: (identifier) => `"${identifier}"`,
  placeholder: (position) => `$${position}`,
  columnType({ type }, { citext, nativeEnum }) {
    if (type === 'status' && nativeEnum) return 'status';
    return citext && TYPES[type] === 'text' ? 'citext' : TYPES[type];
  },
  encode: (value, { type }) => (type === 'json' ? JSON.stringify(value) : value),
};
