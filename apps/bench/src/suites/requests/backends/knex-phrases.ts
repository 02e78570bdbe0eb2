import type { Knex } from 'knex';
import { type FacetPhrases, MYSQL_FACETS, POSTGRES_FACETS, SQLITE_FACETS } from '../facets-by-hand.ts';
import { STATES } from '../rows.ts';
import { mysqlTime } from '../stores/mysql.ts';
import { NOTE_VECTOR } from '../stores/postgres.ts';
import type { Values } from '../values.ts';

type Condition = [sql: string, bindings: Knex.RawBinding[]];

/** What a developer writes differently on each database. */
export interface Phrases {
  time(time: Date): Date | string;
  anyCase(text: string): Condition;
  prefix(text: string): Condition;
  contains(text: string): Condition;
  bestFirst(orders: Knex.QueryBuilder, word: string): Knex.QueryBuilder;
  has(column: string, element: string | number): Condition;
  ref(text: string): Condition;
  /** The rows that follow one in a descending sort. */
  before(column: string, value: Date | string, id: number): Condition;
  readonly facets: FacetPhrases;
  readonly stateOrder: string;
  afterState(values: Values): Condition;
}

const rowBefore: Phrases['before'] = (column, value, id) => [`(${column}, id) < (?, ?)`, [value, id]];

const laterState: Phrases['afterState'] = ({ order, laterStates }) => [
  `(state = ? AND id > ? OR state IN (${laterStates.map(() => '?')}))`,
  [order.state, order.id, ...laterStates],
];

export const POSTGRES: Phrases = {
  facets: { ...POSTGRES_FACETS, period: MYSQL_FACETS.period },
  time: (time) => time,
  anyCase: (text) => ['lower(recipient) = lower(?)', [text]],
  prefix: (text) => ['lower(recipient) LIKE lower(?)', [`${text}%`]],
  contains: (text) => ['note ILIKE ?', [`%${text}%`]],
  bestFirst: (orders, word) =>
    orders
      .whereRaw(`${NOTE_VECTOR} @@ plainto_tsquery('english', ?)`, [word])
      .orderByRaw(`ts_rank(${NOTE_VECTOR}, plainto_tsquery('english', ?)) DESC`, [word]),
  has: (column, element) => [`${column} @> ?`, [[element] as string[]]],
  ref: (ref) => ['extra @> ?', [JSON.stringify({ ref })]],
  before: rowBefore,
  stateOrder: 'state',
  afterState: ({ order }) => ['(state, id) > (?, ?)', [order.state, order.id]],
};

export const MYSQL: Phrases = {
  facets: MYSQL_FACETS,
  time: mysqlTime,
  anyCase: (text) => ['recipient = ?', [text]],
  prefix: (text) => ['recipient LIKE ?', [`${text}%`]],
  contains: (text) => ['note LIKE ?', [`%${text}%`]],
  bestFirst: (orders, word) =>
    orders
      .whereRaw('MATCH (note) AGAINST (? IN BOOLEAN MODE)', [word])
      .orderByRaw('MATCH (note) AGAINST (? IN BOOLEAN MODE) DESC', [word]),
  has: (column, element) => [`JSON_CONTAINS(${column}, ?)`, [JSON.stringify(element)]],
  ref: (ref) => ["JSON_UNQUOTE(JSON_EXTRACT(extra, '$.ref')) = ?", [ref]],
  // MySQL reads no range of an index for a comparison of rows.
  before: (column, value, id) => [`(${column} < ? OR ${column} = ? AND id < ?)`, [value, value, id]],
  stateOrder: 'state',
  afterState: laterState,
};

export const SQLITE: Phrases = {
  facets: SQLITE_FACETS,
  time: (time) => time.toISOString(),
  anyCase: (text) => ['recipient = ? COLLATE NOCASE', [text]],
  prefix: MYSQL.prefix,
  contains: MYSQL.contains,
  bestFirst: (orders, word) =>
    orders
      .join('orders_fts', 'orders_fts.rowid', 'id')
      .whereRaw('orders_fts MATCH ?', [word])
      .orderBy('rank'),
  has: (column, element) => [`EXISTS (SELECT 1 FROM json_each(${column}) WHERE value = ?)`, [element]],
  ref: (ref) => ["json_extract(extra, '$.ref') = ?", [ref]],
  before: rowBefore,
  // SQLite has no enum, so its index has the order of the alphabet.
  stateOrder: `CASE state ${STATES.map((state, i) => `WHEN '${state}' THEN ${i}`).join(' ')} END`,
  afterState: laterState,
};
