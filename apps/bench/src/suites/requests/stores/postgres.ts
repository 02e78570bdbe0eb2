import type { Store } from '../backend.ts';
import { STATE_LIST, sqlStore } from './sql.ts';

export const NOTE_VECTOR = "to_tsvector('english', coalesce(note, ''))";

export const postgres: Store = sqlStore({
  dialect: 'postgres',
  variable: 'POSTGRES_URL',
  version: "SELECT 'PostgreSQL' AS name, version()",
  setUp: [
    'CREATE EXTENSION citext',
    'CREATE EXTENSION pg_trgm',
    `CREATE TYPE order_state AS ENUM (${STATE_LIST})`,
    'SET synchronous_commit = off',
  ],
  types: {
    email: 'citext',
    state: 'order_state',
    time: 'timestamptz',
    texts: 'text[]',
    integers: 'integer[]',
    json: 'jsonb',
  },
  insert: (table, rows) => [
    `INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`,
    [JSON.stringify(rows)],
  ],
  finish: () => [
    'CREATE INDEX ON orders (lower(recipient) text_pattern_ops)',
    'CREATE INDEX ON orders USING gin (note gin_trgm_ops)',
    `CREATE INDEX ON orders USING gin (${NOTE_VECTOR})`,
    'CREATE INDEX ON orders USING gin (tags)',
    'CREATE INDEX ON orders USING gin (label_ids)',
    'CREATE INDEX ON orders USING gin (extra)',
    'VACUUM ANALYZE customers, orders, items',
  ],
});
