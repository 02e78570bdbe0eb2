import { type Dialect, defineSchemas, type Schema } from '@wherekit/core';
import { openSqlDatabase, type SqlDatabase } from '../sql/database.ts';

// Two small tables of two tenants, in two database schemas, for the tests of builder shapes.

export interface Item {
  readonly id: number;
  readonly tenant_id: number;
  readonly category: string;
  readonly price: number;
  readonly maker_id: number | null;
  readonly parent_id: number | null;
  readonly mark: number;
}

interface Maker {
  readonly id: number;
  readonly name: string;
}

export interface ShopRows {
  readonly items: readonly Item[];
  readonly makers: readonly Maker[];
}

type ItemValues = [
  tenant: number,
  category: string,
  price: number,
  maker: number | null,
  parent: number | null,
];

function itemsOf(rows: readonly ItemValues[]): Item[] {
  return rows.map(([tenant_id, category, price, maker_id, parent_id], index) => {
    return { id: index + 1, tenant_id, category, price, maker_id, parent_id, mark: 0 };
  });
}

const makersOf = (names: readonly string[]): Maker[] => names.map((name, index) => ({ id: index + 1, name }));

/** Parents, makers and categories cross the tenants, so that a row that escapes changes the result. */
const ITEMS = itemsOf([
  [1, 'books', 10, 1, null],
  [1, 'games', 20, 2, 5],
  [1, 'books', 30, 1, 1],
  [1, 'tools', 40, null, 3],
  [2, 'games', 50, 1, 2],
  [2, 'tools', 60, 3, 1],
  [2, 'music', 10, 2, 5],
  [1, 'games', 30, 2, 6],
]);

/** The rows of the default database schema, and of the other one. */
export const SHOPS: Record<'home' | 'away', ShopRows> = {
  home: { items: ITEMS, makers: makersOf(['Acme', 'Bolt', 'Core', 'Idle']) },
  away: { items: ITEMS.slice(0, -1), makers: makersOf(['Bolt', 'Acme', 'Acme', 'Idle']) },
};

export function itemsSchema(dialect: Dialect): Schema {
  return defineSchemas({
    items: {
      dialect,
      naming: 'snake_case',
      fields: {
        id: 'integer',
        tenantId: { type: 'integer', internal: true },
        category: 'text',
        price: 'integer',
        makerId: 'integer?',
        parentId: 'integer?',
      },
      relations: {
        maker: { kind: 'one', schema: 'makers', from: 'makerId', to: 'id' },
        parent: { kind: 'one', schema: 'items', from: 'parentId', to: 'id' },
      },
    },
    makers: { dialect, fields: { id: 'integer', name: 'text' } },
  }).items;
}

export interface Shop extends SqlDatabase {
  /** The name of the other database schema. */
  readonly away: string;
  /** What each new connection must run to see it. */
  readonly attach: string | undefined;
  /** Makes a table like `items`. */
  addItems(table: string, rows: readonly Item[]): Promise<void>;
}

const ITEM_COLUMNS =
  'id INTEGER PRIMARY KEY, tenant_id INTEGER, category VARCHAR(20), price INTEGER, maker_id INTEGER, parent_id INTEGER, mark INTEGER';

export async function openShop(dialect: Dialect): Promise<Shop> {
  const database = await openSqlDatabase(dialect);
  const away = dialect === 'mysql' ? `${new URL(database.url).pathname.slice(1)}_away` : 'away';
  const attach = dialect === 'sqlite' ? `ATTACH '${database.url}.away' AS away` : undefined;
  await database.query(attach ?? `CREATE SCHEMA ${away}`);

  async function add(table: string, columns: string, rows: readonly object[]): Promise<void> {
    await database.query(`CREATE TABLE ${table} (${columns})`);
    const literal = (value: unknown): string => (typeof value === 'string' ? `'${value}'` : String(value));
    const tuples = rows.map((row) => `(${Object.values(row).map(literal).join(', ')})`);
    if (rows.length > 0) await database.query(`INSERT INTO ${table} VALUES ${tuples.join(', ')}`);
  }
  const addItems: Shop['addItems'] = (table, rows) => add(table, ITEM_COLUMNS, rows);
  for (const [prefix, { items, makers }] of [['', SHOPS.home] as const, [`${away}.`, SHOPS.away] as const]) {
    await addItems(`${prefix}items`, items);
    await add(`${prefix}makers`, 'id INTEGER PRIMARY KEY, name VARCHAR(20)', makers);
  }

  async function close(): Promise<void> {
    if (dialect === 'mysql') await database.query(`DROP SCHEMA ${away}`);
    await database.close();
  }
  return { ...database, away, attach, addItems, close };
}
