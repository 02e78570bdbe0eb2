import { type Dialect, defineSchemas, type Schema } from '@wherekit/core';

export type Run = (sql: string, params?: readonly unknown[]) => Promise<Record<string, unknown>[]>;

export const products: Schema = defineSchemas({
  products: {
    naming: 'snake_case',
    fields: {
      id: 'integer',
      sku: 'text',
      category: 'text',
      price: 'decimal',
      createdAt: 'datetime',
      brandId: { type: 'integer', internal: true },
    },
    relations: {
      brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' },
      reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' },
    },
  },
  brands: { fields: { id: 'integer', name: 'text' } },
  reviews: { naming: 'snake_case', fields: { id: 'integer', productId: 'integer', author: 'text' } },
}).products;

/** Products are spread over this many days from the start of 2020. */
export const DAYS = 1000;
export const CATEGORIES = 50;

const BATCH = 10_000;

interface Spelling {
  readonly datetime: string;
  readonly analyze: string;
  numbered(prefix: string, number: string): string;
  secondsInto2020(seconds: string): string;
}

const joined: Spelling['numbered'] = (prefix, number) => `'${prefix}' || (${number})`;

const SPELLINGS: Readonly<Record<Dialect, Spelling>> = {
  sqlite: {
    datetime: 'TEXT',
    analyze: 'ANALYZE',
    numbered: joined,
    secondsInto2020: (seconds) => `strftime('%Y-%m-%dT%H:%M:%fZ', 1577836800 + ${seconds}, 'unixepoch')`,
  },
  postgres: {
    datetime: 'timestamptz',
    analyze: 'VACUUM ANALYZE',
    numbered: joined,
    secondsInto2020: (seconds) => `to_timestamp(1577836800 + ${seconds})`,
  },
  mysql: {
    datetime: 'DATETIME(3)',
    analyze: 'ANALYZE TABLE',
    numbered: (prefix, number) => `CONCAT('${prefix}', ${number})`,
    secondsInto2020: (seconds) => `TIMESTAMP '2020-01-01 00:00:00' + INTERVAL (${seconds}) SECOND`,
  },
};

const INDEXES = {
  products_sku: 'products (sku)',
  products_price: 'products (price, id)',
  products_created: 'products (created_at)',
  products_category: 'products (category, price, id)',
  products_brand: 'products (brand_id)',
  brands_name: 'brands (name)',
  reviews_author: 'reviews (author)',
  reviews_product: 'reviews (product_id)',
};

export type IndexName = keyof typeof INDEXES;

/**
 * Makes `size` products, a brand for every ten and a review for every five, with indexes and statistics.
 * The database computes the rows itself. Ten products share each price, so that a sort has ties.
 */
export async function loadTables(run: Run, dialect: Dialect, size: number): Promise<void> {
  const { datetime, analyze, numbered, secondsInto2020 } = SPELLINGS[dialect];
  // Multiplying by a prime scatters the values, so that no index is in the order of the table.
  const scattered = (prime: number, count: number): string => `(n * ${prime} % ${count})`;
  const tables: Record<string, [rows: number, columns: Record<string, string>]> = {
    products: [
      size,
      {
        'sku VARCHAR(40)': numbered('sku', scattered(1009, size)),
        'category VARCHAR(40)': numbered('category', scattered(7, CATEGORIES)),
        'price DECIMAL(10, 2)': `${scattered(1013, size / 10)} / 100.0`,
        [`created_at ${datetime}`]: secondsInto2020(`${scattered(1019, DAYS)} * 86400 + n % 86400`),
        'brand_id INTEGER': scattered(1021, size / 10),
      },
    ],
    brands: [size / 10, { 'name VARCHAR(40)': numbered('brand', 'n') }],
    reviews: [
      size / 5,
      {
        'product_id INTEGER': scattered(1031, size),
        'author VARCHAR(40)': numbered('author', scattered(1033, size / 50)),
      },
    ],
  };

  await run('CREATE TABLE numbers (i INTEGER PRIMARY KEY)');
  await run(
    `INSERT INTO numbers VALUES ${Array.from({ length: Math.min(size, BATCH) }, (_, i) => `(${i})`)}`,
  );
  for (const [table, [rows, columns]] of Object.entries(tables)) {
    const definitions = Object.keys(columns).map((column) => `${column} NOT NULL`);
    await run(`CREATE TABLE ${table} (id INTEGER PRIMARY KEY, ${definitions})`);
    for (let start = 0; start < rows; start += BATCH) {
      const batch = `SELECT i + ${start} AS n FROM numbers WHERE i < ${rows - start}`;
      await run(`INSERT INTO ${table} SELECT n, ${Object.values(columns)} FROM (${batch}) AS batch`);
    }
  }
  for (const [name, on] of Object.entries(INDEXES)) await run(`CREATE INDEX ${name} ON ${on}`);
  for (const table of Object.keys(tables)) await run(`${analyze} ${table}`);
}
