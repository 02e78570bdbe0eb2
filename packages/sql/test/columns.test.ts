import { readFileSync } from 'node:fs';
import { type Dialect, parse, parseRequest, QueryError, type Schema } from '@wherekit/core';
import { applySearch, paginate, schemaFromTable, whereSearch } from '@wherekit/knex';
import { describe, expect, onTestFinished, test } from 'vitest';
import { encodeCursor } from '../../core/src/paging/cursor.ts';
import { connectKnex } from '../../knex/test/connect.ts';
import { availableDialects, openSqlDatabase } from '../../testkit/src/sql/database.ts';
import { idsOf } from '../../testkit/src/sql/narrowing.ts';

// What the table of every column type does not cover: settings, keys, ranges and forged cursors.

const hasMysql = availableDialects().includes('mysql');

async function open(dialect: Dialect, ...statements: string[]) {
  const database = await openSqlDatabase(dialect);
  const knex = connectKnex(database);
  onTestFinished(() => knex.destroy().then(() => database.close()));
  for (const statement of statements) await knex.raw(statement);
  return knex;
}

/** The table `t`, whose rows have these values of `v`, with ids from 1. */
async function withColumn(
  dialect: Dialect,
  type: string,
  literals: readonly string[],
  override?: object | string,
) {
  const tuples = literals.map((literal, index) => `(${index + 1}, ${literal})`);
  const knex = await open(
    dialect,
    `CREATE TABLE t (id integer PRIMARY KEY, v ${type})`,
    `INSERT INTO t VALUES ${tuples}`,
  );
  const choice = { fields: ['id', 'v'], overrides: override ? { v: override } : {}, dateStorage: 'sql' };
  const schema = await schemaFromTable(knex, 't', choice as never);
  const find = async (text: string) => idsOf(await whereSearch(knex('t').select('id'), parse(text, schema)));
  return { knex, schema, find };
}

async function walk(knex, schema: Schema, request: string) {
  const items: Record<string, unknown>[] = [];
  for (let start = '', turns = 0; turns < 50; turns++) {
    const page = await paginate(knex(schema.table), parseRequest(request + start, schema), { plain: true });
    items.push(...page.items);
    if (!page.hasNext) break;
    start = schema.key.length > 0 ? `&cursor=${page.nextCursor}` : `&offset=${items.length}`;
  }
  return items;
}

describe('on PostgreSQL', () => {
  test('a range on an interval or an address is in its own order, and a bound that is none is refused', async () => {
    const spans = await withColumn('postgres', 'interval', [
      "'2 days'",
      "'10 days'",
      "'1 year'",
      "'01:30:00'",
    ]);
    expect(await spans.find('v:>"3 days"')).toEqual([2, 3]);
    expect(await spans.find('v:["1 hour" TO "2 days 00:00:01"]')).toEqual([1, 4]);
    await expect(spans.find('v:>soon')).rejects.toMatchObject({ issues: [{ code: 'invalid_value' }] });
    const hosts = await withColumn('postgres', 'inet', ["'10.0.0.2'", "'10.0.0.10'", "'::1'"]);
    expect(await hosts.find('v:>"10.0.0.9"')).toEqual([2, 3]);
    expect(await hosts.find('v:10.0.0.1*')).toEqual([2]);
    expect(await hosts.find('v:nonsense')).toEqual([]);
    await expect(hosts.find('v:>"10.0.0.256"')).rejects.toThrow(QueryError);
  });

  test('a bit is written as 0 or 1', async () => {
    const { find } = await withColumn('postgres', 'bit(1)', ["'0'", "'1'"]);
    expect([await find('v:0'), await find('v:1')]).toEqual([[1], [2]]);
  });

  test('jsonb that holds an array is an array', async () => {
    const { knex, schema, find } = await withColumn(
      'postgres',
      'jsonb',
      [`'["a","b"]'`, `'["c"]'`, `'{}'`],
      'text[]',
    );
    expect([await find('v:a'), await find('v._count:2'), await find('NOT v:a')]).toEqual([[1], [1], [2, 3]]);
    expect((await walk(knex, schema, 'sort=id')).map(({ v }) => v)).toEqual([['a', 'b'], ['c'], null]);
  });

  test('floats are read whole, however few digits the session prints', async () => {
    const values = [0.3, 0.30000000000000004, 0.30000000000000004, 0.30000000000000004, 0.4];
    const { knex, schema } = await withColumn(
      'postgres',
      'double precision',
      values.map((each) => `'${each}'`),
    );
    await knex.raw('SET extra_float_digits = 0');
    expect((await walk(knex, schema, 'sort=v&limit=2')).map(({ v }) => v)).toEqual(values);
  });

  test('a column that no type fits is named, with advice that works', async () => {
    const knex = await open('postgres', 'CREATE TABLE t (id integer, spot point, spots point[])');
    await expect(schemaFromTable(knex, 't', { fields: ['spot'] })).rejects.toThrow(
      /"spot", which is point.*'text' reads/,
    );
    await expect(schemaFromTable(knex, 't', { fields: ['spots'] })).rejects.toThrow(/'text\[\]' reads/);
  });

  test('the catalog is read by statements too cheap for the JIT, and no setting is changed', async () => {
    const knex = await open('postgres');
    const sent: string[] = [];
    knex.on('query', ({ sql }) => sent.push(sql));
    await schemaFromTable(knex, 'products', { fields: ['id'] });
    const [{ jit_above_cost: threshold }] = (await knex.raw('SHOW jit_above_cost')).rows;
    for (const statement of sent.slice(0, -1)) {
      const [{ 'QUERY PLAN': plans }] = (await knex.raw(`EXPLAIN (FORMAT JSON) ${statement}`)).rows;
      expect(plans[0].Plan['Total Cost']).toBeLessThan(Number(threshold));
    }
  });
});

describe.runIf(hasMysql)('on MySQL', () => {
  test('whatever is not 0 is true', async () => {
    const { find } = await withColumn('mysql', 'tinyint(1)', ['0', '1', '2', 'NULL']);
    expect([await find('v:true'), await find('v:false'), await find('NOT v:true')]).toEqual([
      [2, 3],
      [1],
      [1, 4],
    ]);
  });

  test('a year is a plain number', async () => {
    const { find } = await withColumn('mysql', 'year', ['1999', '2026']);
    expect([await find('v:26'), await find('v:>50')]).toEqual([[], [1, 2]]);
  });

  test('a FLOAT is found by the six digits that a driver gives', async () => {
    const { find } = await withColumn('mysql', 'float', ['1.2345678', '0.1']);
    expect([await find('v:1.23457'), await find('v:1.2345678'), await find('v:<=0.1')]).toEqual([
      [1],
      [1],
      [2],
    ]);
  });
});

describe.each(availableDialects())('on %s', (dialect) => {
  test('a column may hold the local time of a zone', async () => {
    const type = dialect === 'postgres' ? 'timestamp' : 'datetime';
    // Berlin's clocks went back from 03:00 to 02:00 on 25 October 2026, at 01:00 UTC.
    const local = [
      '2026-03-01 11:00:00',
      '2026-07-01 12:00:00',
      '2026-10-25 02:30:00',
      '2026-10-25 03:00:00',
    ];
    const { knex, schema, find } = await withColumn(
      dialect,
      type,
      local.map((text) => `'${text}'`),
      { timeZone: 'Europe/Berlin' },
    );
    const moments = ['2026-03-01T10:00', '2026-07-01T10:00', '2026-10-25T00:30', '2026-10-25T02:00'].map(
      (text) => `${text}:00.000Z`,
    );
    expect((await walk(knex, schema, 'sort=v&limit=1')).map(({ v }) => v)).toEqual(moments);
    for (const [index, moment] of moments.entries()) expect(await find(`v:"${moment}"`)).toEqual([index + 1]);
    expect(await find('v:"2026-10-25T01:30:00.000Z"')).toEqual([]);
    expect([
      await find('v:>"2026-10-25T01:10:00.000Z"'),
      await find('v:<"2026-10-25T01:10:00.000Z"'),
    ]).toEqual([[4], [1, 2, 3]]);
  });

  test('a table or view with no key gives each row once, and a unique key serves as the key', async () => {
    const rows = Array.from(
      { length: 40 },
      (_, index) => `(${index % 3}, '${'aA'[index % 2]}${index % 10}', ${index}, '[${index}]')`,
    );
    const knex = await open(
      dialect,
      'CREATE TABLE t (v integer, code varchar(9), n integer NOT NULL UNIQUE, data json)',
      `INSERT INTO t VALUES ${rows}`,
      'CREATE VIEW listed AS SELECT v, code, data FROM t',
    );
    const view = await schemaFromTable(knex, 'listed', {
      fields: ['v', 'code', 'data'],
      overrides: { data: 'json' },
    });
    const numbers = Array.from({ length: 40 }, (_, index) => index);
    const sorted = (items: Record<string, unknown>[]) =>
      items.map(({ data }) => (data as number[])[0] as number).sort((a, b) => a - b);
    expect(sorted(await walk(knex, view, 'sort=v&limit=5'))).toEqual(numbers);
    const pages = [1, 2, 3, 4, 5, 6, 7, 8].map((page) =>
      applySearch(knex('listed'), parseRequest(`sort=v&limit=5&page=${page}`, view)),
    );
    expect(new Set((await Promise.all(pages)).flat().map(({ data }) => JSON.stringify(data))).size).toBe(40);
    const table = await schemaFromTable(knex, 't', { fields: ['v', 'n', 'data'] });
    expect(table.key.map(({ name }) => name)).toEqual(['n']);
    expect(sorted(await walk(knex, table, 'sort=v&limit=5'))).toEqual(numbers);
  });

  test('a forged cursor is refused or is another position, and never an error of the database', async () => {
    const types = [
      'integer',
      'float',
      'decimal(9,2)',
      'date',
      'time',
      'text',
      'boolean',
      dialect === 'postgres' ? 'timestamptz' : 'datetime',
    ];
    if (dialect === 'postgres') types.push('interval', 'inet', 'uuid');
    const columns = types.map((type, index) => `c${index} ${type}`);
    const knex = await open(
      dialect,
      `CREATE TABLE t (id integer PRIMARY KEY, ${columns})`,
      'INSERT INTO t (id) VALUES (1)',
    );
    const fields = types.map((_, index) => `c${index}`);
    const schema = await schemaFromTable(knex, 't', { fields: ['id', ...fields], dateStorage: 'sql' });
    const texts = [
      '',
      "'",
      '\0',
      '=\0',
      'xFF',
      'bZ',
      'text',
      'i1.5',
      'rNaN',
      'NaN',
      '1e999',
      '9'.repeat(80),
      'infinity',
      '24:00:00',
      '99:99:99',
      '2026-02-30',
      '0004-02-29 BC',
      '9999999-01-01',
      '0000-00-00',
    ];
    const outcomes = new Set<string>();
    for (const sort of fields) {
      for (const text of texts) {
        const cursor = encodeCursor(
          { direction: 'after', values: [[text] as never, 1] },
          parseRequest({ sort }, schema).sort,
        );
        const page = paginate(knex('t'), parseRequest({ sort, cursor }, schema));
        outcomes.add(
          await page.then(
            () => 'a page',
            (error) => (error instanceof QueryError ? 'refused' : String(error)),
          ),
        );
      }
    }
    expect([...outcomes].sort()).toEqual(['a page', 'refused']);
  });
});

test("SQLite's primary key may hold NULL, in several rows", async () => {
  const knex = await open(
    'sqlite',
    'CREATE TABLE t (v text PRIMARY KEY, n integer)',
    "INSERT INTO t VALUES ('a', 1), (NULL, 4), (NULL, 2), (NULL, 3), ('b', 5)",
  );
  const schema = await schemaFromTable(knex, 't', { fields: ['v', 'n'] });
  expect(await whereSearch(knex('t'), parse('NOT v:a', schema))).toHaveLength(4);
  expect((await walk(knex, schema, 'sort=v&limit=1')).map(({ n }) => n)).toEqual([2, 3, 4, 1, 5]);
});

describe('a stored cursor of format 2', () => {
  const stored = JSON.parse(
    readFileSync(new URL('../../testkit/fixtures/v2/cursors.json', import.meta.url), 'utf8'),
  );

  test.for(stored)(
    'on $dialect leads to its page: $type',
    async ({ dialect, type, values, cursor, ids }, { skip }) => {
      skip(dialect === 'mysql' && !hasMysql, 'MYSQL_URL is not set.');
      const { knex, schema } = await withColumn(dialect, type, values);
      const { items } = await paginate(knex('t'), parseRequest({ sort: 'v', cursor }, schema));
      expect(items.map(({ id }) => id)).toEqual(ids);
    },
  );
});
