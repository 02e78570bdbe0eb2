import { parse, parseRequest, type Query } from '@wherekit/core';
import { paginate, schemaFromDrizzle, whereSearch } from '@wherekit/drizzle';
import { toSql } from '@wherekit/sql';
import { getTableName, is, sql, Table } from 'drizzle-orm';
import * as my from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { choices, expectEveryCase, typesOf } from '../../testkit/test/from-models.ts';
import * as schema from './catalog.ts';
import { type Connection, connectDrizzle } from './connect.ts';

describe('the catalog on postgres.js, with casing', () => {
  const chosen = choices({}, {}, { schema });
  const products = schemaFromDrizzle(schema.products, chosen.products as never);
  let database: SqlDatabase;
  let connection: Connection;
  beforeAll(async () => {
    database = await openSqlDatabase('postgres');
    await database.load(catalog);
    connection = connectDrizzle(database, { casing: 'snake_case' }, 'postgres.js');
  });
  afterAll(async () => {
    await connection?.close();
    await database?.close();
  });

  test('gets every case right', async () => {
    const { db } = connection;
    const tables = Object.values(schema).filter((each) => is(each, Table)) as pg.PgTable[];
    const tableOf = (query: Query) =>
      tables.find((each) => getTableName(each) === query.schema.table) as pg.PgTable;
    const backend = {
      adapter: 'drizzle',
      database: 'postgres',
      dialect: 'postgres',
      can: EVERYTHING,
      ids: async (query: Query) =>
        idsOfRows(
          await db
            .select({ id: sql`id` })
            .from(tableOf(query))
            .where(whereSearch(tableOf(query), query)),
        ),
      page: (query: Query, options: object) => paginate(db.select().from(tableOf(query)), query, options),
    };
    await expectEveryCase(backend, {
      products,
      shifts: schemaFromDrizzle(schema.shifts, chosen.shifts as never),
    });
  });

  test('items hold what Drizzle gives for the same columns', async () => {
    const { db } = connection;
    const { id, createdAt, publishedAt, serial, tags, metadata, price } = schema.products;
    const fields = { id, createdAt, publishedAt, serial, tags, metadata, price };
    const query = parseRequest({ fields: Object.keys(fields).join(), limit: 20 }, products);
    const { items } = await paginate(db.select().from(schema.products), query);
    expect(items).toStrictEqual(await db.select(fields).from(schema.products).orderBy(id).limit(20));
  });
});

describe('schemaFromDrizzle', () => {
  test("reads PostgreSQL's types", () => {
    const mood = pg.pgEnum('mood', ['sad', 'ok']);
    const columns = {
      id: pg.bigserial({ mode: 'number' }).primaryKey(),
      mood: mood().notNull(),
      moods: mood().array(),
      at: pg.timestamp({ precision: 3, withTimezone: true }),
      span: pg.interval(),
      sizes: pg.real().array(3),
    };
    const read = schemaFromDrizzle(pg.pgTable('t', columns), { fields: Object.keys(columns) });
    expect(typesOf(read)).toEqual({
      id: 'bigint',
      mood: 'enum',
      moods: 'enum[]?',
      at: 'datetime?',
      span: 'text?',
      sizes: 'float[]?',
    });
    expect(read.definition.fields.mood).toMatchObject({ native: 'enum', values: ['sad', 'ok'] });
  });

  test("reads MySQL's types, and takes a unique column as the key", () => {
    const columns = {
      code: my.varchar({ length: 9 }).notNull().unique(),
      n: my.serial(),
      big: my.int({ unsigned: true }),
      on: my.boolean(),
      size: my.mysqlEnum(['s', 'm']),
    };
    const read = schemaFromDrizzle(my.mysqlTable('t', columns), { fields: Object.keys(columns) });
    expect(typesOf(read)).toEqual({
      code: 'text',
      n: 'decimal',
      big: 'bigint?',
      on: 'boolean?',
      size: 'enum?',
    });
    expect([read.dialect, read.key.map(({ name }) => name)]).toEqual(['mysql', ['code']]);
  });

  test('trusts a foreign key only where no row security can hide its row', () => {
    const isEnforced = (owners: pg.PgTable & { id: pg.PgColumn }) => {
      const pets = pg.pgTable('pets', {
        id: pg.integer().primaryKey(),
        ownerId: pg.integer().references(() => owners.id),
      });
      return schemaFromDrizzle(pets, { fields: ['owner.id'] }).definition.relations.owner.enforced;
    };
    const owners = () => pg.pgTable('owners', { id: pg.integer().primaryKey() });
    expect([isEnforced(owners()), isEnforced(owners().enableRLS() as never)]).toEqual([true, undefined]);
  });

  test('with naming, has the names that plain SQL needs', () => {
    const read = schemaFromDrizzle(schema.products, { naming: 'snake_case', fields: ['inStock'] });
    expect(toSql(parse('inStock:true', read)).sql).toContain('"in_stock"');
  });

  test('says what is wrong with a choice', () => {
    const shapes = pg.pgTable('shapes', { id: pg.integer().primaryKey(), at: pg.point() });
    const { brands, brandRelations, products } = schema;
    expect(() => schemaFromDrizzle(shapes, { fields: ['at'] })).toThrow(/no type fits "at"/);
    expect(() => schemaFromDrizzle(pg.alias(shapes, 's'), { fields: ['id'] })).toThrow(/not an alias/);
    expect(() =>
      schemaFromDrizzle(brands, { schema: { brands, brandRelations, products }, fields: ['products.id'] }),
    ).toThrow(/not complete in relations\(\)/);
  });
});
