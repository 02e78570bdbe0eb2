import type { Store } from '../backend.ts';
import { STATE_LIST, sqlStore } from './sql.ts';

export function mysqlTime(time: Date): string {
  return time.toISOString().slice(0, -1).replace('T', ' ');
}

function stored(value: unknown): unknown {
  if (value instanceof Date) return mysqlTime(value);
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
}

/** MariaDB has no index on an expression. */
const JSON_INDEXES = [
  'CREATE INDEX orders_tags ON orders ((CAST(tags AS CHAR(20) ARRAY)))',
  'CREATE INDEX orders_labels ON orders ((CAST(label_ids AS UNSIGNED ARRAY)))',
  "CREATE INDEX orders_ref ON orders ((CAST(extra ->> '$.ref' AS CHAR(20)) COLLATE utf8mb4_bin))",
];

/** Its texts have the server's usual collation, which ignores case. */
export const mysql: Store = sqlStore({
  dialect: 'mysql',
  variable: 'MYSQL_URL',
  version: "SELECT IF(version() LIKE '%MariaDB%', 'MariaDB', 'MySQL') AS name, version() AS version",
  setUp: ['SET foreign_key_checks = 0'],
  types: {
    email: 'varchar(120)',
    state: `enum(${STATE_LIST})`,
    time: 'datetime(3)',
    texts: 'json',
    integers: 'json',
    json: 'json',
  },
  insert: (table, rows) => [
    `INSERT INTO ${table} VALUES ?`,
    [rows.map((row) => Object.values(row).map(stored))],
  ],
  finish: (server) => [
    'CREATE INDEX orders_recipient ON orders (recipient)',
    'CREATE FULLTEXT INDEX orders_note ON orders (note)',
    ...(server.startsWith('MySQL') ? JSON_INDEXES : []),
    'ANALYZE TABLE customers, orders, items',
  ],
});
