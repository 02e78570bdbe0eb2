import { defineSchema, parse, QueryError } from '@wherekit/core';
import { sqliteModule, toSequelize } from '@wherekit/sequelize';
import BetterSqlite from 'better-sqlite3';
import { DataTypes, UniqueConstraintError } from 'sequelize';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SEED } from '../../testkit/src/random/runs.ts';
import { SeededRandom } from '../../testkit/src/random/seeded-random.ts';
import { connectSequelize } from './connect.ts';
import { idsOf, openShop, type Shop } from './shop.ts';

let shop: Shop;
beforeAll(async () => {
  shop = await openShop('sqlite', { dialectModule: sqliteModule(BetterSqlite) });
});
afterAll(() => shop.close());

test('new rows get their ids, and a broken constraint its kind of error', async () => {
  const Words = shop.sequelize.define('Word', { text: { type: DataTypes.STRING, unique: true } });
  await Words.sync();
  expect(idsOf([await Words.create({ text: 'a' })])).toEqual([1]);
  expect(idsOf(await Words.bulkCreate([{ text: 'b' }, { text: 'c' }]))).toEqual([2, 3]);
  const failure = await Words.create({ text: 'a' }).catch((error) => error);
  expect(failure).toBeInstanceOf(UniqueConstraintError);
  expect(failure.fields).toEqual(['text']);
  expect((await Words.findOrCreate({ where: { text: 'c' } }))[1]).toBe(false);
});

test('a write waits for a transaction without blocking it', async () => {
  const transaction = await shop.sequelize.transaction();
  await shop.Item.update({ name: 'first' }, { where: { id: 1 }, transaction });
  const waiting = shop.Item.update({ secret: 'second' }, { where: { id: 1 }, retry: { max: 0 } } as never);
  await new Promise(setImmediate);
  await transaction.commit();
  await waiting;
  expect(await shop.Item.findByPk(1)).toMatchObject({ name: 'first', secret: 'second' });
});

test('a written float is exactly the bound one', async () => {
  const Size = shop.sequelize.define('Size', { value: DataTypes.DOUBLE });
  await Size.sync();
  const schema = defineSchema({ name: 'Sizes', fields: { id: 'integer', value: 'float' } });
  const random = new SeededRandom(SEED);
  const drawn = Array.from(
    { length: 30 },
    () => (random.below(2 ** 30) / 7) * 10 ** (random.below(590) - 300),
  );
  for (const value of [0.1, -19.99, 0.1 + 0.2, 5e-324, -Number.MAX_VALUE, 2 ** 63, ...drawn]) {
    const stored = await Size.create({ value });
    const where = toSequelize(Size, parse(`value:"${value}"`, schema));
    expect(idsOf(await Size.findAll({ where })), String(value)).toEqual(idsOf([stored]));
  }
});

test('with a driver that has no functions, only the searches that need one are refused', async () => {
  // As sqlite3 is to us: a module without our mark.
  const dialectModule = Object.fromEntries(Object.entries(sqliteModule(BetterSqlite)));
  const sequelize = connectSequelize({ dialect: 'sqlite', url: shop.database.url }, { dialectModule });
  onTestFinished(() => sequelize.close());
  const Item = sequelize.define(
    'Item',
    { name: DataTypes.STRING },
    { tableName: 'items', timestamps: false },
  );
  const whereOf = (text: string) => toSequelize(Item, parse(text, shop.schema));
  expect(() => whereOf('name:/i.*[23]/')).toThrow(QueryError);
  expect(() => whereOf('name:/i.*[23]/')).toThrow('not supported by the sqlite3 driver');
  expect(await Item.count({ where: whereOf('name:"wherekit_regexp(" OR name:*24') })).toBe(1);
});
