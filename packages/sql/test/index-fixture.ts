import { type Dialect, defineSchemas, type Schema, type SchemaDefinition } from '@wherekit/core';
import type { EmptyDatabase } from '@wherekit/empty-databases';
import { introspect } from '@wherekit/sql/introspection';

const DOCUMENT = `'color', 'color' || i, 'weight', i, 'labels'`;
const NAME = `CASE i % 2 WHEN 1 THEN 'item' || i ELSE 'été' || (i + 1) END`;

/** Each column of `products`, and its value in row `i`. `||` joins text on MySQL too, by the session's mode. */
const COLUMNS: Record<Dialect, Record<string, string>> = {
  postgres: {
    'name text': NAME,
    'email citext': `'User' || i || '@example.com'`,
    'code char(12)': `'C' || i`,
    'address inet': `inet '10.0.0.0' + i`,
    'tags text[]': `ARRAY['tag' || i]`,
    'labels varchar(20)[]': `ARRAY['label' || i]`,
    'sizes integer[]': 'ARRAY[i, 100000 + i]',
    'ranks smallint[]': 'ARRAY[i]',
    'owners uuid[]': `ARRAY[CAST(lpad(CAST(i AS text), 32, '0') AS uuid)]`,
    'metadata jsonb': `jsonb_build_object(${DOCUMENT}, ARRAY['label' || i])`,
  },
  mysql: {
    'name varchar(40)': NAME,
    'email varchar(40) COLLATE utf8mb4_unicode_ci': `'User' || i || '@example.com'`,
    'code varchar(12) COLLATE utf8mb4_bin': `'C' || i`,
    'note text': `'Note' || i`,
    'tags json': `JSON_ARRAY('tag' || i)`,
    'sizes json': 'JSON_ARRAY(i)',
    'metadata json': `JSON_OBJECT(${DOCUMENT}, JSON_ARRAY('label' || i))`,
  },
  sqlite: {
    'name text': NAME,
    'email text COLLATE NOCASE': `'User' || i || '@example.com'`,
    'tags json': `json_array('tag' || i)`,
    'sizes json': 'json_array(i)',
    'metadata json': `json_object(${DOCUMENT}, json_array('label' || i))`,
  },
};

const COMMON = { 'category int': 'i % 500', 'price int': 'i % 997', 'brand_id int': 'i' };
const PATHS = { color: 'text', weight: 'float', labels: 'text[]' } as const;

/** 6,000 products, each with a brand of its own, and no index but the keys. */
export async function loadProducts(database: EmptyDatabase, dialect: Dialect): Promise<void> {
  const columns = { ...COMMON, ...COLUMNS[dialect] };
  const setup = {
    postgres: ['CREATE EXTENSION citext', 'CREATE EXTENSION pg_trgm'],
    mysql: [`SET sql_mode = 'PIPES_AS_CONCAT'`],
    sqlite: [],
  };
  const numbers = `WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 99)
    SELECT a.i * 100 + b.i AS i FROM n a, n b WHERE a.i < 60`;
  for (const statement of [
    ...setup[dialect],
    'CREATE TABLE brands (id integer PRIMARY KEY, name varchar(40) NOT NULL)',
    `CREATE TABLE products (id integer PRIMARY KEY, ${Object.keys(columns).map((each) => `${each} NOT NULL`)})`,
    `INSERT INTO brands SELECT i, 'brand' || i FROM (${numbers}) AS numbers`,
    `INSERT INTO products SELECT i, ${Object.values(columns)} FROM (${numbers}) AS numbers`,
    ...(dialect === 'mysql' ? ['SET sql_mode = DEFAULT'] : []),
  ])
    await database.query(statement);
}

const RELATIONS = { brand: { kind: 'one', schema: 'brands', from: 'brand_id', to: 'id' } } as const;

function withBrands(fields: SchemaDefinition['fields']): Schema {
  return defineSchemas({
    products: { fields, relations: RELATIONS, defaultFields: ['name'], features: { regex: true } },
    brands: { fields: { id: 'integer', name: 'text' } },
  }).products;
}

/** As one writes it, with no column's own type. */
export const written: Schema = withBrands({
  id: 'integer',
  category: 'integer',
  price: 'integer',
  brand_id: 'integer',
  name: 'text',
  email: 'text',
  tags: 'text[]',
  sizes: 'integer[]',
  metadata: { type: 'json', paths: PATHS },
});

export async function readSchema(database: EmptyDatabase, dialect: Dialect): Promise<Schema> {
  const names = [
    'id',
    ...Object.keys({ ...COMMON, ...COLUMNS[dialect] }).map((each) => each.split(' ')[0] ?? ''),
  ];
  const arrays = dialect === 'postgres' ? {} : { tags: { type: 'text[]' }, sizes: { type: 'integer[]' } };
  const { definition } = await introspect(database.query as never, dialect, 'products', {
    fields: names,
    overrides: { ...arrays, metadata: { paths: PATHS, open: true } } as never,
  });
  return withBrands(definition.fields);
}
