import { createRequire } from 'node:module';
import { parse } from '@wherekit/core';
import * as knexAdapter from '@wherekit/knex';
import * as kyselyAdapter from '@wherekit/kysely';
import * as typeormAdapter from '@wherekit/typeorm';
import type { Knex } from 'knex';
import { CamelCasePlugin, type Kysely } from 'kysely';
import * as typeorm1 from 'typeorm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { connectKysely, type Database } from '../../kysely/test/connect.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { choices, expectEveryCase, status, typesOf } from '../../testkit/test/from-models.ts';
import { connectTypeorm } from '../../typeorm/test/connect.ts';

// The adapter's package installs the older version under another name.
const typeorm03 = createRequire(new URL('../../typeorm/package.json', import.meta.url))('typeorm03');

const FOREIGN_KEYS = [
  ['products', 'brand_id', 'brands'],
  ['reviews', 'product_id', 'products'],
  ['product_stores', 'product_id', 'products'],
  ['product_stores', 'store_id', 'stores'],
  ['shifts', 'parent_id', 'shifts'],
];

async function loadWithForeignKeys({ dialect, query, load }) {
  if (dialect !== 'sqlite') await load(catalog);
  for (const [table, column, target] of FOREIGN_KEYS) {
    const key = `FOREIGN KEY (${column}) REFERENCES ${target}`;
    if (dialect === 'sqlite') {
      await query('PRAGMA foreign_keys = OFF');
      const [{ sql }] = await query('SELECT sql FROM sqlite_master WHERE name = ?', [table]);
      await query(`DROP TABLE ${table}`);
      await query(sql.replace(/\)$/, `, ${key})`));
    } else await query(`ALTER TABLE ${table} ADD ${key} (id)`);
  }
  if (dialect === 'sqlite') await load(catalog);
}

const idsOf = async (rows) => (await rows).map(({ id }) => Number(id));

describe.each(availableDialects())('on %s', (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  let kysely: Kysely<Database>;
  let source: typeorm1.DataSource;

  beforeAll(async () => {
    database = await openSqlDatabase(dialect, {
      nativeEnum: true,
      ...(dialect === 'sqlite' && { dateStorage: 'sql' }),
    });
    await loadWithForeignKeys(database);
    [knex, kysely, source] = [connectKnex(database), connectKysely(database), await connectTypeorm(database)];
  });

  afterAll(async () => {
    for (const each of [knex, kysely, source]) await each?.destroy();
    await database.close();
  });

  // These columns are plain text or JSON, except on PostgreSQL.
  const untyped = dialect !== 'postgres' && {
    uid: 'uuid',
    tags: 'text[]',
    ...(dialect === 'sqlite' && { status }),
  };
  const scores = dialect !== 'postgres' && { scores: 'integer[]' };

  async function fromTables(read) {
    const settings = { naming: 'snake_case', ...(dialect === 'sqlite' && { dateStorage: 'sql' }) };
    const { products, shifts } = choices(
      { ...untyped },
      { ...scores, children: { property: 'shifts' } },
      settings,
    );
    if (dialect === 'sqlite') products.overrides.metadata = { ...products.overrides.metadata, type: 'json' };
    const found = { products: await read('products', products), shifts: await read('shifts', shifts) };
    expectWrittenTypes(found);
    return found;
  }

  function expectWrittenTypes(found) {
    expect(found.products.dialect).toBe(dialect);
    for (const name of ['products', 'shifts']) expect(typesOf(found[name])).toEqual(typesOf(schemas[name]));
  }

  test('tables read through Knex pass every case', async () => {
    const backend = {
      adapter: 'knex',
      ids: (query) => idsOf(knexAdapter.whereSearch(knex(query.schema.table).select('id'), query)),
      page: (query, options) => knexAdapter.paginate(knex(query.schema.table), query, options),
    };
    await expectEveryCase(
      backend,
      await fromTables((...given) => knexAdapter.schemaFromTable(knex, ...given)),
    );
  });

  test('tables read through Kysely pass every case, with no dialect given', async () => {
    const from = (query) => kysely.selectFrom(query.schema.table);
    const backend = {
      adapter: 'kysely',
      ids: (query) => idsOf(from(query).select('id').where(kyselyAdapter.whereSearch(query)).execute()),
      page: (query, options) => kyselyAdapter.paginate(from(query), query, options),
    };
    const mapping = kysely.withPlugin(new CamelCasePlugin());
    await expectEveryCase(
      backend,
      await fromTables((...given) => kyselyAdapter.schemaFromTable(mapping, ...given)),
    );
  });

  test.each([
    ['1', typeorm1],
    ['0.3', typeorm03],
  ])('entities of TypeORM %s pass every case', async (_, { DataSource, EntitySchema }) => {
    const entities = source.options.entities.map(({ options }) => new EntitySchema(options));
    const own = await new DataSource({ ...source.options, entities }).initialize();
    onTestFinished(() => own.destroy());
    const { products, shifts } = choices({ ...untyped }, { ...scores });
    const found = {
      products: typeormAdapter.schemaFromEntity(own.getRepository('products'), products),
      shifts: typeormAdapter.schemaFromEntity(own.getRepository('shifts'), shifts),
    };
    expectWrittenTypes(found);
    const from = (query) => own.getRepository(query.schema.table).createQueryBuilder('row');
    const backend = {
      adapter: 'typeorm',
      ids: (query) =>
        idsOf(typeormAdapter.whereSearch(from(query).select('row.id', 'id'), query).getRawMany()),
      page: (query, options) => typeormAdapter.paginate(from(query), query, options),
    };
    await expectEveryCase(backend, found);
  });

  test('TypeORM: a foreign key with no property, an embedded object, and what has no type', async () => {
    const Place = new typeorm1.EntitySchema({
      name: 'Place',
      columns: { city: { type: String, name: 'city' } },
    });
    const Shop = new typeorm1.EntitySchema({
      name: 'Shop',
      tableName: 'stores',
      columns: { id: { type: Number, primary: true }, words: { type: 'simple-array', name: 'name' } },
      embeddeds: { place: { schema: Place, prefix: false } },
    });
    const Remark = new typeorm1.EntitySchema({
      name: 'Remark',
      tableName: 'reviews',
      columns: { id: { type: Number, primary: true }, author: { type: String, select: false } },
      relations: { about: { type: 'many-to-one', target: 'Item', joinColumn: { name: 'product_id' } } },
    });
    const Item = new typeorm1.EntitySchema({
      name: 'Item',
      tableName: 'products',
      columns: { id: { type: Number, primary: true }, sku: { type: String } },
    });
    const own = await new typeorm1.DataSource({
      ...source.options,
      entities: [Shop, Remark, Item],
    }).initialize();
    onTestFinished(() => own.destroy());
    const find = async (entity, fields, text) => {
      const repository = own.getRepository(entity);
      const query = parse(text, typeormAdapter.schemaFromEntity(repository, { fields }));
      return idsOf(
        typeormAdapter.whereSearch(repository.createQueryBuilder('row'), query).orderBy('row.id').getMany(),
      );
    };
    const [{ productId }] = catalog.reviews;
    const { sku } = catalog.products.find(({ id }) => id === productId);
    const about = await idsOf(catalog.reviews.filter((review) => review.productId === productId));
    expect(await find(Remark, ['about.sku'], `about.sku:"${sku}"`)).toEqual(about);
    expect(await find(Remark, ['aboutId'], `aboutId:${productId}`)).toEqual(about);
    const [{ city }] = catalog.stores;
    expect(await find(Shop, ['place.city'], `place.city:"${city}"`)).toEqual(
      await idsOf(catalog.stores.filter((store) => store.city === city)),
    );
    await expect(find(Shop, ['words'], '')).rejects.toThrow(/"words", which is simple-array/);
    const remarks = typeormAdapter.schemaFromEntity(own.getRepository(Remark), { fields: ['author'] });
    expect(remarks.fields.get('author').selectable).toBe(false);
  });

  test('relations are named after keys and tables, and never guessed', async () => {
    for (const sql of [
      'CREATE TABLE people (id INT PRIMARY KEY, nick VARCHAR(9) NOT NULL, photo BYTES)',
      'CREATE TABLE cards (id INT PRIMARY KEY, owner_id INT NOT NULL UNIQUE, FOREIGN KEY (owner_id) REFERENCES people (id))',
      `CREATE TABLE follows (fan_id INT NOT NULL, idol_id INT NOT NULL, PRIMARY KEY (fan_id, idol_id),
        FOREIGN KEY (fan_id) REFERENCES people (id), FOREIGN KEY (idol_id) REFERENCES people (id))`,
      'CREATE VIEW nicks AS SELECT id, nick FROM people',
      "INSERT INTO people (id, nick) VALUES (1, 'a'), (2, 'b'), (3, 'c')",
      'INSERT INTO follows VALUES (1, 2), (3, 1)',
    ]) {
      await database.query(sql.replace('BYTES', dialect === 'postgres' ? 'bytea' : 'BLOB'));
    }
    const read = (table, ...fields) => knexAdapter.schemaFromTable(knex, table, { fields });
    const people = await read('people', 'nick', 'cards', 'follows_to_idol', 'follows_to_fan');
    const find = (text) => idsOf(knexAdapter.whereSearch(knex('people'), parse(text, people)));
    expect(await find('follows_to_idol.nick:a')).toEqual([3]);
    expect(await find('follows_to_fan.nick:a')).toEqual([2]);
    expect(people.relations.get('cards').ref.many).toBe(false);
    expect((await read('follows')).key.map(({ name }) => name)).toEqual(['fan_id', 'idol_id']);
    expect((await read('nicks', 'nick')).key).toEqual([]);
    await expect(read('people', 'follows')).rejects.toThrow(/could be "follows_by_\w+" or "follows_by_\w+"/);
    await expect(read('people', 'photo')).rejects.toThrow(/no type fits "photo"/);
    await expect(read('peeple')).rejects.toThrow(/no table or view "peeple"/);
  });

  test('what is particular to the database', async () => {
    const read = (table, ...fields) => kyselyAdapter.schemaFromTable(kysely, table, { fields });
    if (dialect === 'sqlite') {
      await expect(read('products', 'created_at')).rejects.toThrow(/Set dateStorage/);
    } else if (dialect === 'mysql') {
      await database.query(
        "CREATE TABLE odd (a INT UNSIGNED, b BIGINT UNSIGNED, c TINYINT, d ENUM('it''s', 'a,b', 'c\\\\d'))",
      );
      const odd = await read('odd', 'a', 'b', 'c', 'd');
      expect(typesOf(odd)).toEqual({ a: 'bigint?', b: 'decimal?', c: 'integer?', d: 'enum?' });
      expect(odd.fields.get('d').values).toEqual(["it's", 'a,b', 'c\\d']);
    } else {
      await database.query(`CREATE SCHEMA other; CREATE DOMAIN code AS varchar(3);
        CREATE TABLE other.odd (a code, b status[], c smallint NOT NULL, brand_id int REFERENCES brands)`);
      const odd = await read('other.odd', 'a', 'b', 'c', 'brand.name');
      expect(typesOf(odd)).toEqual({ a: 'text?', b: 'enum[]?', c: 'integer', brand_id: 'integer?' });
      expect(odd.fields.get('b').values).toEqual(status.values);
      expect([odd.table, (await read('public.brands')).table]).toEqual(['other.odd', 'brands']);
    }
  });
});
