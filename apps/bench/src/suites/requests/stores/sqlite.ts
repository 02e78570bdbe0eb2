import type { Store } from '../backend.ts';
import { sqlStore } from './sql.ts';

function stored(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
}

export const sqlite: Store = sqlStore({
  dialect: 'sqlite',
  version: "SELECT 'SQLite' AS name, sqlite_version() AS version",
  setUp: ['PRAGMA foreign_keys = OFF'],
  types: {
    email: 'text COLLATE NOCASE',
    state: 'text',
    time: 'datetime',
    texts: 'json',
    integers: 'json',
    json: 'json',
  },
  insert(table, rows) {
    const values = rows.map((row) => Object.values(row).map(stored));
    return [`INSERT INTO ${table} VALUES ${values.map((row) => `(${row.map(() => '?')})`)}`, values.flat()];
  },
  finish: () => [
    'CREATE INDEX orders_recipient ON orders (recipient COLLATE NOCASE)',
    "CREATE INDEX orders_ref ON orders (json_extract(extra, '$.ref'))",
    "CREATE VIRTUAL TABLE orders_fts USING fts5(note, content='orders', content_rowid='id')",
    "INSERT INTO orders_fts (orders_fts) VALUES ('rebuild')",
    'ANALYZE',
  ],
});
