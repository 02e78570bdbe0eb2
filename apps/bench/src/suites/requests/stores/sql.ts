import type { Dialect } from '@wherekit/core';
import { createEmptyDatabase } from '@wherekit/empty-databases';
import type { Store } from '../backend.ts';
import { inBatches, type Rows, STATES } from '../rows.ts';

export const STATE_LIST = STATES.map((state) => `'${state}'`).join(', ');

/** How one SQL database differs. `server` is its name and version. */
export interface SqlStore {
  readonly dialect: Dialect;
  readonly variable?: string;
  /** Selects the `name` and `version` of the server. */
  readonly version: string;
  readonly setUp: readonly string[];
  readonly types: Readonly<Record<'email' | 'state' | 'time' | 'texts' | 'integers' | 'json', string>>;
  /** One statement that inserts these rows. */
  insert(table: string, rows: readonly object[]): [sql: string, params: unknown[]];
  /** What follows the rows and the indexes that all share: its own indexes, foreign keys and statistics. */
  finish(server: string): readonly string[];
}

function tablesOf({ types }: SqlStore): string[] {
  return [
    `customers (id integer PRIMARY KEY, name varchar(80) NOT NULL, email ${types.email} NOT NULL UNIQUE)`,
    `orders (
      id integer PRIMARY KEY, tenant integer NOT NULL, code char(12) NOT NULL, state ${types.state} NOT NULL,
      total decimal(10, 2) NOT NULL, created_at ${types.time} NOT NULL, paid_at ${types.time},
      recipient varchar(80) NOT NULL, note text NOT NULL, tags ${types.texts} NOT NULL,
      label_ids ${types.integers} NOT NULL, extra ${types.json} NOT NULL, customer_id integer NOT NULL,
      FOREIGN KEY (customer_id) REFERENCES customers (id)
    )`,
    `items (
      id integer PRIMARY KEY, order_id integer NOT NULL, sku varchar(20) NOT NULL, quantity integer NOT NULL,
      FOREIGN KEY (order_id) REFERENCES orders (id)
    )`,
  ].map((table) => `CREATE TABLE ${table}`);
}

/** Those that the hand-written queries want. None is made for our SQL. */
const INDEXES = [
  'UNIQUE INDEX orders_code ON orders (code)',
  'INDEX orders_tenant ON orders (tenant, id)',
  'INDEX orders_state ON orders (state, id)',
  'INDEX orders_total ON orders (total, id)',
  'INDEX orders_created ON orders (created_at, id)',
  'INDEX orders_paid ON orders (paid_at, id)',
  'INDEX orders_customer ON orders (customer_id)',
  'INDEX customers_name ON customers (name)',
  'INDEX items_order ON items (order_id)',
  'INDEX items_sku ON items (sku)',
].map((index) => `CREATE ${index}`);

export function sqlStore(store: SqlStore): Store {
  return {
    variable: store.variable,
    async load(shop, signal) {
      const { url, query, close } = await createEmptyDatabase(store.dialect);
      const run: typeof query = (sql, params) => {
        signal.throwIfAborted();
        return query(sql, params);
      };
      try {
        const [server] = await run(store.version);
        const name = `${server?.name} ${/\d+\.\d+/.exec(String(server?.version))}`;
        for (const sql of [...store.setUp, ...tablesOf(store)]) await run(sql);
        for (const [table, rows] of Object.entries<Rows<object>>({ ...shop }))
          for (const batch of inBatches(rows, 2000)) await run(...store.insert(table, batch));
        for (const sql of [...INDEXES, ...store.finish(name)]) await run(sql);
        return { name, url, close };
      } catch (error) {
        await close();
        throw error;
      }
    },
  };
}
