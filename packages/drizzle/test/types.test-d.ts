import { type Item, parse, parseRequest } from '@wherekit/core';
import { applySearch, paginate, schemaFromDrizzle, whereSearch } from '@wherekit/drizzle';
import { eq, type SQL } from 'drizzle-orm';
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import type { MySql2Database } from 'drizzle-orm/mysql2';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { alias } from 'drizzle-orm/pg-core';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { expectTypeOf, test } from 'vitest';
import * as schema from './catalog.ts';

declare const db: NodePgDatabase<typeof schema>;
const { products, brands } = schema;
const searchable = schemaFromDrizzle(products, {
  schema,
  fields: ['id', 'status', 'price', 'createdAt', 'serial', 'tags', 'brand.country', 'reviews.rating'],
});
const query = parseRequest('', searchable);

test('a schema has the types of its columns and relations', async () => {
  type Product = Item<typeof searchable>;
  expectTypeOf<keyof Product>().toEqualTypeOf<'id' | 'status' | 'price' | 'createdAt' | 'serial' | 'tags'>();
  expectTypeOf<Product['id']>().toEqualTypeOf<number>();
  expectTypeOf<Product['serial']>().toEqualTypeOf<string | null>();
  expectTypeOf<Product['status']>().toEqualTypeOf<'active' | 'pending' | 'discontinued' | 'archived'>();
  const [item] = (await paginate(db.select().from(products), query, { plain: true })).items;
  expectTypeOf(item?.brand?.country).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(item?.reviews?.[0]?.rating).toEqualTypeOf<number | undefined>();
});

test("the builder's result type is kept", async () => {
  const joined = db
    .select({ at: products.createdAt, brand: brands.name })
    .from(products)
    .leftJoin(brands, eq(brands.id, products.brandId))
    .where(eq(products.id, 1));
  type Rows = { at: Date; brand: string | null }[];
  expectTypeOf((await paginate(joined, query)).items).toEqualTypeOf<Rows>();
  expectTypeOf(await applySearch(joined, query)).toEqualTypeOf<Rows>();
  expectTypeOf((await paginate(db.select().from(brands).$dynamic(), query)).items).toEqualTypeOf<
    (typeof brands.$inferSelect)[]
  >();
  expectTypeOf(await applySearch(db.delete(brands).returning({ id: brands.id }), query)).toEqualTypeOf<
    { id: number }[]
  >();
});

test('on MySQL and SQLite too', async () => {
  const onMysql = ({} as MySql2Database).select().from(mysqlTable('t', { id: int() }));
  const onSqlite = ({} as BetterSQLite3Database).select().from(sqliteTable('t', { id: integer() }));
  expectTypeOf((await paginate(onMysql, query)).items).toEqualTypeOf<{ id: number | null }[]>();
  expectTypeOf((await paginate(onSqlite, query)).items).toEqualTypeOf<{ id: number | null }[]>();
  expectTypeOf(applySearch(onSqlite, query).all()).toEqualTypeOf<{ id: number | null }[]>();
});

test('whereSearch takes a table, an alias or a subquery', () => {
  const search = parse('', searchable);
  expectTypeOf(whereSearch(alias(products, 'p'), search)).toEqualTypeOf<SQL>();
  expectTypeOf(whereSearch(db.select().from(products).as('rows'), search)).toEqualTypeOf<SQL>();
  // @ts-expect-error The table comes first.
  whereSearch(search, products);
});
