import { defineSchema, defineSchemas, parse, parseRequest } from '@wherekit/core';
import * as onKnex from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import * as inMemory from '@wherekit/memory';
import { adviseIndexes } from '@wherekit/sql';
import * as onTypeorm from '@wherekit/typeorm';
import type { Knex } from 'knex';
import type { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { connectKysely } from '../../kysely/test/connect.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { definitions } from '../../testkit/src/schemas.ts';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { availableDialects, openSqlDatabase } from '../../testkit/src/sql/database.ts';
import { walks } from '../../testkit/test/walks.ts';
import { connectTypeorm } from '../../typeorm/test/connect.ts';

const adding = (name, fields) => ({
  ...definitions[name],
  fields: { ...definitions[name].fields, ...fields },
});

const { products } = defineSchemas({
  ...definitions,
  products: adding('products', {
    cost: { type: 'integer', internal: true },
    margin: { type: 'decimal', computed: 'price - cost' },
    stars: { type: 'float?', computed: 'avg(reviews.rating)' },
  }),
  reviews: adding('reviews', { signed: { type: 'text', computed: "concat(rating, ' by ', author)" } }),
});

const rows = nestCatalog(catalog).products;
const expected = (query, options) => inMemory.paginate(rows, query, { ...options, plain: true }).items;

describe.each(availableDialects())('derived values on %s', (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  let db: ReturnType<typeof connectKysely>;
  let source: DataSource;

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
    [knex, db, source] = [connectKnex(database), connectKysely(database), await connectTypeorm(database)];
  });

  afterAll(async () => {
    await Promise.all([knex.destroy(), db.destroy(), source.destroy()]);
    await database.close();
  });

  const entities = () => source.getRepository('products').createQueryBuilder('p');
  const pagers = {
    knex: (query, options) => onKnex.paginate(knex('products'), query, options),
    kysely: (query, options) => onKysely.paginate(db.selectFrom('products'), query, { ...options, dialect }),
    typeorm: (query, options) => onTypeorm.paginate(entities(), query, options),
    'knex with a join': (query, options) =>
      onKnex.paginate(knex('products').leftJoin('reviews', 'product_id', 'products.id'), query, options),
    'knex with a group': (query, options) =>
      onKnex.paginate(knex('products').groupBy('products.id'), query, options),
    'typeorm with a join': (query, options) =>
      onTypeorm.paginate(entities().leftJoinAndSelect('p.reviews', 'r'), query, options),
  };

  test.each(Object.keys(pagers))('are in the items and includes of %s', async (name) => {
    const shown = ({ margin, stars }) => ({ margin, stars });
    const whole = parseRequest('sort=-stars,margin&limit=7&offset=3', products);
    expect((await pagers[name](whole)).items.map(shown)).toEqual(expected(whole).map(shown));
    const chosen = parseRequest('q=stars:>3&fields=margin,reviews.signed&limit=5', products);
    const { items } = await pagers[name](chosen, { include: true });
    expect(items).toEqual(expected(chosen, { include: true }));
  });

  test('are selected by applySearch', async () => {
    const query = parseRequest('sort=-margin&fields=id,margin&limit=4', products);
    const margins = (found) => found.map(({ margin }) => Number(margin));
    for (const found of [
      await onKnex.applySearch(knex('products'), query),
      await onKysely.applySearch(db.selectFrom('products'), query, { dialect }).execute(),
      await onTypeorm.applySearch(entities(), query).getRawMany(),
    ])
      expect(margins(found)).toEqual(margins(expected(query)));
  });

  test("the application's own SQL is filtered, sorted and read", async () => {
    const fields = {
      id: 'integer',
      level: { type: 'integer', column: 'stock', internal: true },
      rest: { type: 'integer', sql: 'abs({level} % 7) -- of a week' },
      twice: { type: 'integer', computed: 'rest * 2' },
    };
    const schema = defineSchema({ table: 'products', fields });
    const query = parseRequest('q=rest:>3&sort=-twice&limit=100', schema);
    const items = catalog.products
      .map(({ id, stock }) => ({ id, rest: Math.abs(stock % 7), twice: Math.abs(stock % 7) * 2 }))
      .filter(({ rest }) => rest > 3)
      .sort((a, b) => b.rest - a.rest || b.id - a.id);
    expect(items.length).toBeGreaterThan(5);
    for (const name of ['knex', 'kysely', 'typeorm'])
      expect((await pagers[name](query, { plain: true })).items, name).toEqual(items);
  });

  /** A table `samples` with these columns after its key, and a function that gives the values of a field `x`. */
  async function samples(columns, values) {
    await database.query(`CREATE TABLE samples (id integer PRIMARY KEY, ${columns})`);
    onTestFinished(() => database.query('DROP TABLE samples'));
    await database.query(
      `INSERT INTO samples VALUES ${values.map((row, index) => `(${index + 1}, ${row})`)}`,
    );
    return async (fields, options, connection = knex) => {
      const schema = defineSchema({ table: 'samples', fields: { id: 'integer', ...fields } });
      const query = parseRequest('fields=x', schema, options);
      return (await onKnex.paginate(connection('samples'), query)).items.map(({ x }) => x);
    };
  }

  const TIMESTAMP = { postgres: 'timestamp', mysql: 'datetime(6)', sqlite: 'text' }[dialect];
  const partOf = (part) => ({ type: 'integer', computed: `at._${part}` });

  test('the last microsecond of a year is in that year', async () => {
    const valuesOf = await samples(`at ${TIMESTAMP}`, [
      "'2025-12-31 22:59:59.999999'",
      "'2025-12-31 23:00:00'",
    ]);
    const fields = { at: { type: 'datetime', storage: 'sql' }, x: partOf('year') };
    expect(await valuesOf(fields, { timeZone: 'Europe/Berlin' })).toEqual([2025, 2026]);
  });

  test('a column that holds local time has the parts of its moment', async () => {
    // Berlin's clocks show 02:30 twice on 25 October.
    const times = ['01-15 00:30', '07-15 00:30', '10-25 02:30', '10-25 03:00'];
    const valuesOf = await samples(
      `at ${TIMESTAMP}`,
      times.map((time) => `'2026-${time}:00'`),
    );
    const fields = { at: { type: 'datetime', storage: 'sql', timeZone: 'Europe/Berlin' }, x: partOf('hour') };
    expect(await valuesOf(fields, {})).toEqual([23, 22, 0, 2]);
    expect(await valuesOf(fields, { timeZone: 'Europe/Berlin' })).toEqual([0, 0, 2, 3]);
    expect(await valuesOf(fields, { timeZone: 'America/New_York' })).toEqual([18, 18, 20, 22]);
  });

  test('a float of 32 bits counts as the digits that print it', async () => {
    const native = dialect === 'mysql' ? 'float' : 'real';
    const valuesOf = await samples(`size ${native}`, ['0.1']);
    expect(
      await valuesOf({ size: { type: 'float', native }, x: { type: 'float', computed: 'size * 2' } }),
    ).toEqual([0.2]);
  });

  test('no digit of a computed number is lost', async () => {
    const valuesOf = await samples('size double precision, serial bigint', ['1e-7, 9007199254740993']);
    const fields = { size: 'float', serial: 'bigint', x: { type: 'float', computed: 'size / -2147483648' } };
    expect(await valuesOf(fields)).toEqual([1e-7 / -2147483648]);
    const same = { type: 'bigint', computed: 'coalesce(serial, 0)' };
    const schema = defineSchema({ table: 'samples', fields: { ...fields, same } });
    expect(await onKnex.whereSearch(knex('samples'), parse('same:[0 TO 9007199254740992]', schema))).toEqual(
      [],
    );
  });

  if (dialect === 'sqlite')
    test('milliseconds since 1970 have parts', async () => {
      const valuesOf = await samples('at integer', ['-1', '0']);
      const fields = { at: { type: 'datetime', storage: 'unixms' }, x: partOf('weekday') };
      expect(await valuesOf(fields)).toEqual([3, 4]);
    });

  if (dialect === 'postgres')
    test("the session's time zone changes nothing", async () => {
      const valuesOf = await samples('at timestamptz, plain timestamp', [
        "'2026-01-01 05:00Z', NULL",
        "NULL, '2026-01-01 06:00'",
      ]);
      const stored = {
        at: 'datetime?',
        plain: 'datetime?',
        either: { type: 'datetime?', computed: 'coalesce(at, plain)' },
      };
      await knex.transaction(async (transaction) => {
        await transaction.raw("SET LOCAL TIME ZONE 'Asia/Tokyo'");
        const x = { type: 'integer?', computed: 'either._hour' };
        expect(await valuesOf({ ...stored, x }, {}, transaction)).toEqual([5, 6]);
      });
    });

  if (dialect === 'mysql') {
    test('unsigned columns can be subtracted', async () => {
      const valuesOf = await samples('a int unsigned, b bigint unsigned', ['1, 2']);
      expect(
        await valuesOf({ a: 'bigint', b: 'decimal', x: { type: 'decimal', computed: 'a - b' } }),
      ).toEqual(['-1']);
    });

    test('texts of several collations, and long ones, are joined and paged', async () => {
      const long = 'x'.repeat(1500);
      await samples(
        'a text COLLATE utf8mb4_unicode_ci, b varchar(9) COLLATE utf8mb4_general_ci, c char(2) CHARACTER SET latin1',
        [...[...'dbeac'].map((letter) => `'${long}', '${letter}', 'é'`)],
      );
      const read = await onKnex.schemaFromTable(knex, 'samples', { fields: ['id', 'a', 'b', 'c'] });
      const x = { type: 'text', computed: "concat(a, b, ' → ', c)" };
      const schema = defineSchema({ ...read.definition, fields: { ...read.definition.fields, x } });
      const pageAt = (position) =>
        onKnex.paginate(
          knex('samples'),
          parseRequest({ q: 'x:*→*', sort: 'x', limit: 2, ...position }, schema),
        );
      const order = [4, 2, 5, 1, 3];
      expect(await walks(pageAt, 5)).toMatchObject({ forwards: order, backwards: order, offsets: order });
    });
  }

  test('no index is advised for them, but one is for a year', () => {
    const adviceFor = (request) => adviseIndexes(parseRequest(request, products), { dialect });
    expect(adviceFor('q=stars:>3&sort=margin').statements).toEqual([]);
    expect(adviseIndexes(parse('createdAt._year:2026', products), { dialect }).statements.join()).toContain(
      'created_at',
    );
  });
});
