import { defineSchema, defineSchemas, parseRequest } from '@wherekit/core';
import * as onKnex from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import * as inMemory from '@wherekit/memory';
import * as onTypeorm from '@wherekit/typeorm';
import { CamelCasePlugin } from 'kysely';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { connectKysely } from '../../kysely/test/connect.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { pairsOf, productsWith } from '../../testkit/src/facets.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { availableDialects, openSqlDatabase } from '../../testkit/src/sql/database.ts';
import { connectTypeorm } from '../../typeorm/test/connect.ts';

const FACETS = ['category', 'tags', 'brand.country', 'reviews.rating', 'stores.city'];
const products = productsWith(FACETS);
const rows = nestCatalog(catalog).products;

const queryOf = (q, options = {}, schema = products) =>
  parseRequest({ q, facets: FACETS, limit: 2 }, schema, options);
const expected = (query, options = {}) => inMemory.paginate(rows, query, options).facets;

describe.each(availableDialects())('facets on %s', (dialect) => {
  let [database, knex, db, source] = [];

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
    [knex, db, source] = [connectKnex(database), connectKysely(database), await connectTypeorm(database)];
  });

  afterAll(async () => {
    await Promise.all([knex.destroy(), db.destroy(), source.destroy()]);
    await database.close();
  });

  const entities = (manager = source) => manager.getRepository('products').createQueryBuilder('p');
  const kyselyPage = (builder, query, options) => onKysely.paginate(builder, query, { ...options, dialect });
  const reviewed = () => knex('products').join('reviews', 'product_id', 'products.id');
  const kyselyReviewed = () => db.selectFrom('products').innerJoin('reviews', 'product_id', 'products.id');

  /** Each builder, with the scope that selects the same rows. */
  const builders = {
    'a condition with an OR': [
      'stock:>20 OR id:1',
      onKnex.paginate,
      () => knex('products').where('stock', '>', 20).orWhere('id', 1),
    ],
    'a join': ['reviews:*', onKnex.paginate, reviewed],
    'a DISTINCT': ['reviews:*', onKnex.paginate, () => reviewed().distinct('products.id')],
    'a HAVING': [
      'reviews._count:2',
      onKnex.paginate,
      () => reviewed().select('products.id').groupBy('products.id').havingRaw('count(*) = 2'),
    ],
    'a subquery': ['id:>4', onKnex.paginate, () => knex.from(knex('products').where('id', '>', 4).as('p'))],
    'a common table': [
      'id:>4',
      onKnex.paginate,
      () => knex.with('later', knex('products').where('id', '>', 4)).from('later'),
    ],
    'an order, a limit and a lock': [
      '',
      onKnex.paginate,
      () => knex('products').orderBy('name').limit(1).forUpdate(),
    ],
    "Kysely's join": ['reviews:*', kyselyPage, () => kyselyReviewed().select('rating')],
    "Kysely's DISTINCT": ['reviews:*', kyselyPage, () => kyselyReviewed().select('products.id').distinct()],
    "Kysely's HAVING": [
      'reviews._count:2',
      kyselyPage,
      () => kyselyReviewed().select('products.id').groupBy('products.id').having(db.fn.countAll(), '=', 2),
    ],
    "Kysely's common table": [
      'id:>4',
      kyselyPage,
      () =>
        db
          .with('later', (each) => each.selectFrom('products').selectAll().where('id', '>', 4))
          .selectFrom('later'),
    ],
    "TypeORM's join": [
      'reviews.rating:>2',
      onTypeorm.paginate,
      () => entities().innerJoinAndSelect('p.reviews', 'r').where('r.rating > :least', { least: 2 }).take(1),
    ],
    "TypeORM's HAVING": [
      'reviews._count:2',
      onTypeorm.paginate,
      () => entities().innerJoin('p.reviews', 'r').groupBy('p.id').having('COUNT(*) = 2'),
    ],
  };

  test.each(Object.keys(builders))('count the main rows of %s', async (name) => {
    const [scope, paginate, builder] = builders[name];
    const q = 'category:(electronics OR books) -tags:eco';
    for (const excludeOwnFilter of [false, true]) {
      const { facets } = await paginate(builder(), queryOf(q), { excludeOwnFilter });
      expect(facets.category.length).toBeGreaterThan(0);
      expect(facets).toEqual(expected(queryOf(q, { scopes: { products: scope } }), { excludeOwnFilter }));
    }
  });

  test('take one statement each, and follow the transaction', async () => {
    const statements = [];
    const transaction = await knex.transaction();
    onTestFinished(() => transaction.rollback());
    await transaction('products').where('id', '>', 3).delete();
    transaction.on('query', ({ sql }) => statements.push(sql));
    const { facets } = await onKnex.paginate(transaction('products'), queryOf(''));
    expect(facets).toEqual(expected(queryOf('id:<=3')));
    expect(statements.slice(1).map((sql) => /GROUP BY .* LIMIT 100/.test(sql))).toEqual(
      FACETS.map(() => true),
    );
  });

  test('refuse a list whose rows are not those of the schema', async () => {
    const page = onKnex.paginate(knex('products').distinct('category'), queryOf(''));
    await expect(page).rejects.toMatchObject({ issues: [{ code: 'unsupported' }] });
  });

  test('read a common table that stands in for a related one', async () => {
    const scopes = { brands: 'id:<3' };
    const { group } = products;
    const schema = defineSchemas({ ...group, brands: { ...group.brands, table: 'few' } }).products;
    const query = queryOf('', {}, schema);
    const few = source
      .createQueryBuilder()
      .select('*')
      .from('brands', 'b')
      .where('b.id < :below', { below: 3 });
    const raw = source
      .createQueryBuilder()
      .addCommonTableExpression(few, 'few')
      .from('(SELECT * FROM products)', 'p');
    for (const page of [
      await onKnex.paginate(knex.with('few', knex('brands').where('id', '<', 3)).from('products'), query),
      await kyselyPage(
        db
          .with('few', (each) => each.selectFrom('brands').selectAll().where('id', '<', 3))
          .selectFrom('products'),
        query,
      ),
      await onTypeorm.paginate(raw, query, { plain: true }),
    ])
      expect(page.facets).toEqual(expected(queryOf('', { scopes })));
  });

  test("pass through Kysely's plugins", async () => {
    const camel = Object.entries(products.group).map(([name, { naming, ...definition }]) => [
      name,
      definition,
    ]);
    const schema = defineSchemas(Object.fromEntries(camel)).products;
    const query = parseRequest({ facets: FACETS, fields: 'id' }, schema);
    const builder = db
      .withPlugin(new CamelCasePlugin({ underscoreBeforeDigits: true }))
      .selectFrom('products');
    expect((await kyselyPage(builder, query)).facets).toEqual(expected(queryOf('')));
  });

  async function table(name, columns, values) {
    await database.query(`CREATE TABLE ${name} (${columns})`);
    onTestFinished(() => database.query(`DROP TABLE ${name}`));
    await database.query(`INSERT INTO ${name} VALUES ${values.map((each) => `(${each})`)}`);
  }

  async function facetOf(x, settings = {}) {
    const schema = defineSchema({ table: 'samples', key: [], fields: { x }, facets: ['x'], ...settings });
    return pairsOf(
      await onKnex.paginate(
        knex('samples'),
        parseRequest('facets=x', schema, { limits: { facetValues: 3 } }),
      ),
      'x',
    );
  }

  test('group text exactly, unless the schema leaves that to the database', async () => {
    if (dialect === 'postgres') await database.query('CREATE EXTENSION IF NOT EXISTS citext');
    const type = {
      postgres: 'citext',
      mysql: 'varchar(9) COLLATE utf8mb4_general_ci',
      sqlite: 'text COLLATE NOCASE',
    }[dialect];
    await table('samples', `x ${type}`, ["'b '", "'b'", "'a'", "'B'", "'c'", "'c'", "'é'"]);
    expect(await facetOf('text')).toEqual([
      ['c', 2],
      ['B', 1],
      ['a', 1],
    ]);
    const [[value, count]] = await facetOf('text', { collation: 'database' });
    expect([value.trim().toLowerCase(), count]).toEqual(['b', dialect === 'mysql' ? 3 : 2]);
  });

  test('count a row once for each element, with no key to tell rows apart', async () => {
    await table('samples', 'x json', [
      "'[1, 1, 2]'",
      "'[1, 1, 2]'",
      `'[2, null, "3", [4]]'`,
      `'{"a": 1}'`,
      "'1'",
      'NULL',
    ]);
    expect(await facetOf({ type: 'integer[]?', native: 'json' })).toEqual([
      [2, 3],
      [1, 2],
    ]);
  });

  test('look into arrays of objects', async () => {
    await table('samples', 'x json', [
      `'{"items":[{"sku":"a"},{"sku":["a","b"]},{}]}'`,
      `'{"items":{"sku":"a"}}'`,
      `'{"items":[{"sku":"b"}]}'`,
    ]);
    const fields = { x: { type: 'json', paths: { 'items.sku': 'text[]' } } };
    const schema = defineSchema({ table: 'samples', key: [], fields, facets: ['x.items.sku'] });
    const page = await onKnex.paginate(knex('samples'), parseRequest('facets=x.items.sku', schema));
    expect(pairsOf(page, 'x.items.sku')).toEqual([
      ['b', 2],
      ['a', 1],
    ]);
  });

  test('group a moment however it is written, and keep its microseconds', async () => {
    const type = { postgres: 'timestamp', mysql: 'datetime(6)', sqlite: 'text' }[dialect];
    const times = ['10.000001', '10', '10.000', '10.000000', '20.5', '20.500', '10.000002', '00'];
    await table(
      'samples',
      `x ${type}`,
      times.map((seconds) => `'2026-03-01 10:30:${seconds}'`),
    );
    expect(await facetOf({ type: 'datetime', storage: 'sql' })).toEqual([
      ['2026-03-01T10:30:10.000Z', 3],
      ['2026-03-01T10:30:20.500Z', 2],
      ['2026-03-01T10:30:00.000Z', 1],
    ]);
  });

  test("leave out TypeORM's soft-deleted rows, here and in relations", async () => {
    const columns = 'id integer PRIMARY KEY, parent integer, x varchar(9), gone date';
    await table('nodes', columns, [
      "1, NULL, 'a', '2026-01-01'",
      "2, 1, 'b', NULL",
      "3, 2, 'c', NULL",
      "4, 2, 'd', '2026-01-01'",
    ]);
    const nodes = new EntitySchema({
      name: 'nodes',
      columns: {
        id: { type: Number, primary: true },
        parent: { type: Number },
        x: { type: String },
        gone: { type: 'date', deleteDate: true },
      },
    });
    const own = await new DataSource({ ...source.options, entities: [nodes] }).initialize();
    onTestFinished(() => own.destroy());
    const { schema } = defineSchemas({
      schema: {
        table: 'nodes',
        fields: { id: 'integer', parent: 'integer?', x: 'text' },
        relations: {
          up: { kind: 'one', schema: 'schema', from: 'parent', to: 'id' },
          down: { kind: 'many', schema: 'schema', from: 'id', to: 'parent' },
        },
        facets: ['x', 'up.x', 'down.x'],
      },
    });
    async function valuesOf(builder) {
      const { facets } = await onTypeorm.paginate(builder, parseRequest('facets=x,up.x,down.x', schema));
      return Object.values(facets).map((values) => values.map(({ value }) => value));
    }
    const builder = () => own.createQueryBuilder(nodes, 'n');
    expect(await valuesOf(builder())).toEqual([['b', 'c'], ['b', null], ['c']]);
    expect(await valuesOf(builder().withDeleted())).toEqual([
      ['a', 'b', 'c', 'd'],
      ['b', 'a', null],
      ['b', 'c', 'd'],
    ]);
  });
});
