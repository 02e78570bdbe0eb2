import { type Dialect, parse, parseRequest, type Query } from '@wherekit/core';
import { applySearch } from '@wherekit/knex';
import knexFor from 'knex';
import { CATEGORIES, DAYS, type IndexName, products } from './tables.ts';

export type Statement = readonly [sql: string, params: readonly unknown[]];

interface Search {
  readonly query: Query;
  /** Each good way to write it. The fastest counts. */
  readonly byHand: Readonly<Record<string, Statement>>;
}

export interface DatabaseQuery {
  readonly name: string;
  /** The indexes that should serve it. */
  readonly indexes: readonly IndexName[];
  /** Each turn searches for other values. `size` is the number of products. */
  search(turn: number, size: number, dialect: Dialect): Search;
}

const COLUMNS = ['products.id', 'products.sku', 'products.price'];
const SELECT = `SELECT ${COLUMNS.join(', ')} FROM products`;

export const CLIENTS = { sqlite: 'better-sqlite3', postgres: 'pg', mysql: 'mysql2' } as const;

const compilers: Partial<Record<Dialect, ReturnType<typeof knexFor>>> = {};

/** The statement that wherekit makes of a query, through Knex. */
export function compile(query: Query, dialect: Dialect): Statement {
  compilers[dialect] ??= knexFor({ client: CLIENTS[dialect], useNullAsDefault: true });
  const { sql, bindings } = applySearch(compilers[dialect]('products').select(COLUMNS), query)
    .toSQL()
    .toNative();
  return [sql, bindings];
}

function selectByHand(dialect: Dialect, clauses: string, ...params: unknown[]): Statement {
  let position = 0;
  return [
    `${SELECT} ${clauses.replace(/\?/g, () => (dialect === 'postgres' ? `$${++position}` : '?'))}`,
    params,
  ];
}

/** A number below `count` that jumps about from turn to turn, so that no turn finds the last one's rows in a cache. */
function pick(turn: number, count: number): number {
  return ((turn + 1) * 7919) % count;
}

export const QUERIES: readonly DatabaseQuery[] = [
  {
    name: 'Equality',
    indexes: ['products_sku'],
    search(turn, size, dialect) {
      const sku = `sku${pick(turn, size)}`;
      return {
        query: parse(`sku:${sku}`, products),
        byHand: { '=': selectByHand(dialect, 'WHERE sku = ?', sku) },
      };
    },
  },
  {
    name: 'A list of 20',
    indexes: ['products_sku'],
    search(turn, size, dialect) {
      const skus = Array.from({ length: 20 }, (_, i) => `sku${pick(turn * 20 + i, size)}`);
      return {
        query: parse(`sku:(${skus.join(' OR ')})`, products),
        byHand: { IN: selectByHand(dialect, `WHERE sku IN (${skus.map(() => '?')})`, ...skus) },
      };
    },
  },
  {
    name: 'A range',
    indexes: ['products_price'],
    search(turn, size, dialect) {
      const cents = pick(turn, size / 10 - 4);
      const [low, high] = [cents / 100, (cents + 4) / 100];
      return {
        query: parse(`price:[${low} TO ${high}]`, products),
        byHand: { BETWEEN: selectByHand(dialect, 'WHERE price BETWEEN ? AND ?', low, high) },
      };
    },
  },
  {
    name: 'One day',
    indexes: ['products_created'],
    search(turn, _, dialect) {
      const bounds = [1, 2].map((day) => new Date(Date.UTC(2020, 0, pick(turn, DAYS) + day)).toISOString());
      const stored = bounds.map((iso) => (dialect === 'mysql' ? iso.slice(0, 10) : iso));
      return {
        query: parse(`createdAt:${bounds[0]?.slice(0, 10)}`, products),
        byHand: {
          'two bounds': selectByHand(dialect, 'WHERE created_at >= ? AND created_at < ?', ...stored),
        },
      };
    },
  },
  {
    name: 'A to-one relation',
    indexes: ['brands_name', 'products_brand'],
    search(turn, size, dialect) {
      const name = `brand${pick(turn, size / 10)}`;
      return {
        query: parse(`brand.name:${name}`, products),
        byHand: {
          JOIN: selectByHand(dialect, 'JOIN brands ON brands.id = brand_id WHERE name = ?', name),
          IN: selectByHand(dialect, 'WHERE brand_id IN (SELECT id FROM brands WHERE name = ?)', name),
        },
      };
    },
  },
  {
    name: 'A to-many relation',
    indexes: ['reviews_author'],
    search(turn, size, dialect) {
      const author = `author${pick(turn, size / 50)}`;
      return {
        query: parse(`reviews.author:${author}`, products),
        byHand: {
          IN: selectByHand(dialect, 'WHERE id IN (SELECT product_id FROM reviews WHERE author = ?)', author),
        },
      };
    },
  },
  {
    name: 'A sorted page',
    indexes: ['products_category'],
    search(turn, _, dialect) {
      const category = `category${pick(turn, CATEGORIES)}`;
      const clauses = 'WHERE category = ? ORDER BY price DESC, id DESC LIMIT 20';
      return {
        query: parseRequest(`q=category:${category}&sort=-price&limit=20`, products),
        byHand: { 'ORDER BY': selectByHand(dialect, clauses, category) },
      };
    },
  },
];

/** A page of all products by price. `start` is `offset=…` or `cursor=…`. */
export function pageByPrice(start = 'offset=0'): Query {
  return parseRequest(`sort=-price&limit=20&${start}`, products);
}
