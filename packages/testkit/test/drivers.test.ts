import { createRequire } from 'node:module';
import { defineSchema, defineSchemas, type Page, parse, parseRequest, type Schema } from '@wherekit/core';
import { createEmptyDatabase, type EmptyDatabase } from '@wherekit/empty-databases';
import * as viaKysely from '@wherekit/kysely';
import * as viaTypeorm from '@wherekit/typeorm';
import { Kysely, MysqlDialect, sql as raw, SqliteDialect } from 'kysely';
import { PostgresJSDialect } from 'kysely-postgres-js';
import postgres from 'postgres';
import * as typeorm from 'typeorm';
import { describe, expect, onTestFinished, type TestContext, test } from 'vitest';
import * as viaKnex from '../../knex/src/index.ts';
import { toSql } from '../../sql/src/index.ts';
import type { Row } from '../src/sql/server.ts';

const require = createRequire(import.meta.url);
const requireOfKnex = createRequire(new URL('../../knex/package.json', import.meta.url));
const requireOfTypeorm = createRequire(new URL('../../typeorm/package.json', import.meta.url));

const idsOf = (rows: readonly unknown[]): number[] => rows.map((row) => Number((row as Row).id));
const request = (keys: Record<string, string>, schema: Schema) =>
  parseRequest(new URLSearchParams(keys).toString(), schema);

async function open(dialect: 'postgres' | 'mysql' | 'sqlite'): Promise<EmptyDatabase> {
  const database = await createEmptyDatabase(dialect);
  onTestFinished(() => database.close());
  return database;
}

async function walk(read: (keys: Record<string, string>) => Promise<Page<unknown>>): Promise<number[]> {
  let page = await read({ sort: 'v', limit: '1' });
  const ids = idsOf(page.items);
  while (page.nextCursor && ids.length < 20) {
    page = await read({ sort: 'v', limit: '1', cursor: page.nextCursor });
    ids.push(...idsOf(page.items));
  }
  return ids;
}

describe.runIf(process.env.MYSQL_URL)('NO_BACKSLASH_ESCAPES', () => {
  const texts = ["a'b", 'b\\c', 'c"é', 'd\ne', 'e', "f~7~0'"];
  const schema = defineSchema({ name: 't', dialect: 'mysql', fields: { id: 'integer', v: 'text' } });
  const exactly = (text: string) => parse(`v:"${text.replace(/["\\]/g, '\\$&')}"`, schema);
  const MODE = "SET sql_mode = 'NO_BACKSLASH_ESCAPES'";

  async function filled(): Promise<string> {
    const database = await open('mysql');
    await database.query('CREATE TABLE t (id int PRIMARY KEY, v varchar(20) CHARACTER SET latin1)');
    await database.query('INSERT INTO t VALUES ?', [texts.map((text, id) => [id, text])]);
    return database.url;
  }

  async function needsLogin(name: string, { skip }: TestContext): Promise<void> {
    const [server] = await (await open('mysql')).query('SELECT version() AS version');
    skip(
      name === 'mysql' && !/MariaDB/.test(String(server?.version)),
      'The mysql package cannot log in to MySQL 8.4.',
    );
  }

  const drivers = [
    { name: 'mysql', driver: require('mysql'), isAtRisk: true },
    { name: 'older mysql2', driver: require('mysql2-old'), isAtRisk: true },
    { name: 'mysql2', driver: requireOfKnex('mysql2'), isAtRisk: false },
  ];

  test.for(drivers)('Knex on $name', async ({ name, driver, isAtRisk }, context) => {
    await needsLogin(name, context);
    const client = name === 'mysql' ? 'mysql' : 'mysql2';
    class Client extends requireOfKnex(`knex/lib/dialects/${client}/index.js`) {
      _driver() {
        return driver;
      }
    }
    const knex = requireOfKnex('knex')({
      client: Client,
      connection: await filled(),
      pool: { min: 1, max: 1 },
    });
    onTestFinished(() => knex.destroy());
    await knex.raw(MODE);
    for (const [id, text] of texts.entries())
      expect(idsOf(await viaKnex.whereSearch(knex('t'), exactly(text)))).toEqual([id]);
    expect(idsOf(await viaKnex.whereSearch(knex('t'), parse("v:*'*", schema)))).toEqual([0, 5]);
    expect(await walk((keys) => viaKnex.paginate(knex('t'), request(keys, schema)))).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
    expect(viaKnex.whereSearch(knex('t'), exactly("'")).toSQL().bindings.includes("'")).toBe(!isAtRisk);
  });

  test.for(drivers)('TypeORM on $name', async ({ name, driver }, context) => {
    await needsLogin(name, context);
    // Only TypeORM 0.3 runs on the mysql package.
    const { DataSource, EntitySchema }: typeof typeorm =
      name === 'mysql' ? requireOfTypeorm('typeorm03') : typeorm;
    const columns = { id: { type: Number, primary: true }, v: { type: String } };
    const entities = [new EntitySchema<Row>({ name: 't', columns })];
    const source = new DataSource({ type: 'mysql', url: await filled(), driver, poolSize: 1, entities });
    await source.initialize();
    onTestFinished(() => source.destroy());
    await source.query(MODE);
    const rows = () => source.getRepository<Row>('t').createQueryBuilder('t');
    for (const [id, text] of texts.entries())
      expect(idsOf(await viaTypeorm.whereSearch(rows(), exactly(text)).getMany())).toEqual([id]);
    expect(await walk((keys) => viaTypeorm.paginate(rows(), request(keys, schema)))).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
  });

  test.for(drivers.slice(1))('Kysely on $name', async ({ driver }) => {
    const pool = driver.createPool({ uri: await filled(), connectionLimit: 1 });
    const db = new Kysely<{ t: Row }>({ dialect: new MysqlDialect({ pool }) });
    onTestFinished(() => db.destroy());
    await raw.raw(MODE).execute(db);
    const found = async (query: ReturnType<typeof exactly>) =>
      idsOf(await db.selectFrom('t').select('id').where(viaKysely.whereSearch(query)).execute());
    for (const [id, text] of texts.entries()) expect(await found(exactly(text))).toEqual([id]);
    expect(await found(parse(`v:("a'b" OR e)`, schema))).toEqual([0, 4]);
    expect(await found(parse("v:*'*", schema))).toEqual([0, 5]);
    const walked = await walk((keys) => viaKysely.paginate(db.selectFrom('t'), request(keys, schema)));
    expect(walked).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("toSql through an older mysql2's execute", async () => {
    const connection = await require('mysql2-old/promise').createConnection(await filled());
    onTestFinished(() => connection.end());
    await connection.query(MODE);
    for (const [id, text] of texts.entries()) {
      const { sql, params } = toSql(exactly(text));
      expect(idsOf((await connection.execute(`SELECT id FROM t WHERE ${sql}`, params))[0])).toEqual([id]);
    }
  });
});

// It needs a real server, as postgres.js hangs on the test kit's PGlite.
test.runIf(process.env.POSTGRES_URL).each(['timestamp', 'timestamptz'])(
  'postgres.js keeps the microseconds of a %s',
  async (type) => {
    const database = await open('postgres');
    const sql = postgres(database.url, { max: 1 });
    onTestFinished(() => sql.end());
    const moments = ['.123', '.123001', '.123456', '.124'].map((end) => `2026-03-01T10:00:00${end}Z`);
    const values = ['-infinity', ...moments, '12026-03-01 10:00:00.000001', 'infinity', 'infinity'];
    await sql.unsafe(`CREATE TABLE t (id int PRIMARY KEY, v ${type}); CREATE INDEX by_v ON t (v)`);
    await sql.unsafe(`INSERT INTO t VALUES ${values.map((value, id) => `(${id}, '${value}')`).join()}`);
    await sql.unsafe("SET TIME ZONE 'Asia/Tokyo'; SET enable_seqscan = off");
    const schema = defineSchema({ name: 't', dialect: 'postgres', fields: { id: 'integer', v: 'datetime' } });
    const run = (start: string, text: string) => {
      const clause = toSql(parse(text, schema));
      return sql.unsafe(`${start} FROM t WHERE ${clause.sql}`, clause.params);
    };
    expect(idsOf(await run('SELECT id', `v:"${moments[2]}"`))).toEqual([3]);
    expect(idsOf(await run('SELECT id', `v:{"${moments[1]}" TO "${moments[3]}"}`))).toEqual([3]);
    expect(JSON.stringify(await run('EXPLAIN SELECT id', `v:"${moments[2]}"`))).toContain('Index Cond');
    const db = new Kysely<{ t: Row }>({ dialect: new PostgresJSDialect({ postgres: sql }) });
    const walked = await walk((keys) => viaKysely.paginate(db.selectFrom('t'), request(keys, schema)));
    expect(walked).toEqual(values.map((_, id) => id));
  },
);

describe("SQLite with Cloudflare D1's limit of 100 parameters", () => {
  const all = Array.from({ length: 300 }, (_, id) => id);
  const even = all.filter((id) => id % 2 === 0);
  const VALUES = {
    id: (id: number) => id,
    name: (id: number) => `n'é${id}`,
    big: (id: number) => String(2n ** 62n + BigInt(id)),
    ratio: (id: number) => id / 7,
    at: (id: number) => new Date(id * 1001).toISOString(),
  };
  const fields = { id: 'integer', name: 'text', big: 'bigint', ratio: 'float', at: 'datetime' } as const;
  const { t, pairs } = defineSchemas({
    t: {
      dialect: 'sqlite',
      fields,
      relations: { same: { kind: 'many', schema: 't', from: 'big', to: 'big' } },
    },
    pairs: { dialect: 'sqlite', table: 't', key: ['name', 'id'], fields },
  });

  function connect() {
    const sqlite = new (requireOfKnex('better-sqlite3'))(':memory:');
    sqlite.exec('CREATE TABLE t (id int, name text, big bigint, ratio real, at text)');
    for (const name of Object.keys(VALUES)) sqlite.exec(`CREATE INDEX by_${name} ON t (${name})`);
    const insert = sqlite.prepare('INSERT INTO t VALUES (?, ?, ?, ?, ?)');
    for (const id of all) insert.run(Object.values(VALUES).map((valueAt) => valueAt(id)));
    const prepare = (text: string) => {
      if (text.split('?').length > 101) throw new Error('too many SQL variables');
      return sqlite.prepare(text);
    };
    const database = { prepare, close: () => sqlite.close() };
    const db = new Kysely<{ t: Row }>({ dialect: new SqliteDialect({ database }) });
    onTestFinished(() => db.destroy());
    return { db, prepare };
  }

  test.each(Object.entries(VALUES))('a long list of %s is exact, and uses the index', (name, valueAt) => {
    const { prepare } = connect();
    const list = `${name}:(${even.map((id) => `"${valueAt(id)}"`).join(' OR ')})`;
    const run = (start: string, text: string): Row[] => {
      const { sql, params } = toSql(parse(text, t));
      return prepare(`${start} FROM t WHERE ${sql} ORDER BY +id`).all(params);
    };
    expect(idsOf(run('SELECT id', list))).toEqual(even);
    expect(idsOf(run('SELECT id', `NOT ${list}`))).toEqual(even.map((id) => id + 1));
    expect(JSON.stringify(run('EXPLAIN QUERY PLAN SELECT id', list))).toContain(
      `INDEX by_${name} (${name}=?)`,
    );
  });

  test('a large page loads its includes', async () => {
    const query = request({ limit: '300', include: 'same' }, t);
    const { items } = await viaKysely.paginate(connect().db.selectFrom('t'), query, { include: true });
    expect(items.map((item) => idsOf((item as Row).same as Row[]))).toEqual(all.map((id) => [id]));
  });

  test('a large joined page is read by its composite keys', async () => {
    const joined = connect().db.selectFrom('t').innerJoin('t as u', 'u.id', 't.id');
    const query = request({ sort: 'id', limit: '200', offset: '5' }, pairs);
    expect(idsOf((await viaKysely.paginate(joined, query)).items)).toEqual(all.slice(5, 205));
  });
});

test('Knex filters, sorts and pages by a column with a dot in its name', async () => {
  const knex = requireOfKnex('knex')({
    client: 'better-sqlite3',
    connection: { filename: ':memory:' },
    useNullAsDefault: true,
  });
  onTestFinished(() => knex.destroy());
  await knex.raw(
    `CREATE TABLE t AS SELECT column1 AS id, column2 AS "a.b" FROM (VALUES (1, 9), (2, 8), (3, 0))`,
  );
  const schema = defineSchema({
    name: 't',
    fields: { id: 'integer', v: { type: 'integer', column: 'a.b' } },
  });
  expect(await walk((keys) => viaKnex.paginate(knex('t'), request({ ...keys, q: 'v:>0' }, schema)))).toEqual([
    2, 1,
  ]);
});
