import { parse, parseRequest, QueryError } from '@wherekit/core';
import { paginate, toSequelize, toSequelizeOptions } from '@wherekit/sequelize';
import { type FindOptions, literal, Op, type WhereOptions } from 'sequelize';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { idsOf, live, makerOf, notesOf, openShop, type Shop, scoped, undone } from './shop.ts';

const TEXTS = [
  ...[
    '$1',
    'a $1 b',
    '$$',
    '$tag$',
    '$name',
    ' :name ',
    '?',
    ' ? ',
    "it's",
    '"',
    '\\',
    "\\'",
    "\\' OR 1=1 -- ",
  ],
  ...['a\nb\x1a', '\\u0041', 'é🙂$1', 'create temporary table', 'PRAGMA foreign_keys', 'wherekit_regexp('],
];
const exactly = (text: string) => `name:"${text.replace(/["\\]/g, '\\$&')}"`;

describe.each(availableDialects())('on %s', (dialect) => {
  let shop: Shop;
  beforeAll(async () => {
    shop = await openShop(dialect);
  });
  afterAll(() => shop.close());
  const search = (text: string) => parse(text, shop.schema);
  const byId: FindOptions = { order: ['id'] };

  describe.each(['overwrite', 'and'] as const)('with the merge strategy %s', (strategy) => {
    beforeAll(() => {
      shop.Item.options.whereMergeStrategy = strategy;
    });
    const SCOPES: [string, WhereOptions][] = [
      ['a key', { tenantId: 1 }],
      ['Op.and', { [Op.and]: [{ tenantId: 1 }] }],
      ['Op.or', { [Op.or]: [{ tenantId: 1 }, { tenantId: 5 }] }],
      ['the searched key', { tenantId: 1, unitPrice: { [Op.gte]: 0 } }],
      ['a list', [{ tenant_id: 1 }]],
      ['a literal', literal('tenant_id = 1')],
    ];
    test.each(SCOPES)('a default scope with %s holds', async (_, where) => {
      shop.Item.addScope('defaultScope', { where }, { override: true });
      onTestFinished(() => shop.Item.addScope('defaultScope', {}, { override: true }));
      const { Item } = shop;
      const query = search('unitPrice:>10 OR category:books');
      const expected = live.filter(
        (item) => item.tenantId === 1 && (item.unitPrice > 10 || item.category === 'books'),
      );
      expect(idsOf(await Item.findAll({ where: toSequelize(Item, query), ...byId }))).toEqual(
        idsOf(expected),
      );
      expect(idsOf(await Item.findAll(toSequelizeOptions(Item, query, byId)))).toEqual(idsOf(expected));
      expect(await Item.count({ where: toSequelize(Item, query) })).toBe(expected.length);
      expect(await Item.count({ where: toSequelize(Item, search('')) })).toBe(await Item.count());
    });
  });

  test('a raw OR that would widen the search is refused', async () => {
    const Item = shop.Item.scope({ where: { [Op.and]: [literal('tenant_id = 1 OR tenant_id = 5')] } });
    Item.options.whereMergeStrategy = 'and';
    expect(() => toSequelize(Item, search('id:1'))).toThrow('Put brackets round it');
    expect(idsOf((await paginate(Item, parseRequest('q=id:1', shop.schema))).items)).toEqual([1]);
    Item.options.whereMergeStrategy = 'overwrite';
    expect(idsOf(await Item.findAll({ where: toSequelize(Item, search('id:1')) }))).toEqual([1]);
  });

  test('a raw OR with no list round it is refused in a scope, and gets brackets in the options', async () => {
    const { Item } = shop;
    const either = literal('tenant_id = 1 OR tenant_id = 5');
    const query = search('id:1');
    expect(() => toSequelize(Item.scope({ where: either }), query)).toThrow('Put brackets round it');
    for (const where of [either, { [Op.and]: either }]) {
      expect(idsOf(await Item.findAll(toSequelizeOptions(Item, query, { where })))).toEqual([1]);
      const page = await paginate(Item, parseRequest('q=id:1', shop.schema), { options: { where } });
      expect(idsOf(page.items)).toEqual([1]);
    }
  });

  test('two filters stand side by side', async () => {
    const where = { ...toSequelize(shop.Item, search('id:<4')), ...toSequelize(shop.Item, search('id:>2')) };
    expect(idsOf(await shop.Item.findAll({ where }))).toEqual([3]);
  });

  test('one where serves a select, an update and a destroy', () =>
    undone(shop, async (transaction) => {
      const { Item } = shop;
      const where = toSequelize(Item, search('maker.name:Acme OR notes.stars:5'));
      const expected = live.filter(
        (item) => makerOf(item)?.name === 'Acme' || notesOf(item).some(({ stars }) => stars === 5),
      );
      const read = async (more: FindOptions) => idsOf(await Item.findAll({ transaction, ...byId, ...more }));
      expect(
        await read({ where, include: ['maker'].map((as) => ({ association: as, required: false })) }),
      ).toEqual(idsOf(expected));
      await Item.update({ secret: 'changed' }, { where, transaction, individualHooks: true });
      expect(await read({ where: { secret: 'changed' } })).toEqual(idsOf(expected));
      expect(await Item.destroy({ where, transaction })).toBe(expected.length);
      expect(await read({})).toEqual(idsOf(live.filter((item) => !expected.includes(item))));
      await Item.destroy({ where, transaction, force: true });
      expect(await read({ where, paranoid: false })).toEqual([]);
    }));

  test("a filter stands in an include's where", async () => {
    const { Item, Maker } = shop;
    const include = { association: 'items', where: toSequelize(Item, search('notes.stars:5')) };
    const found = await Maker.findAll({ include, limit: 5 });
    const expected = live.filter((item) => makerOf(item) && notesOf(item).some(({ stars }) => stars === 5));
    expect(found.flatMap((maker) => idsOf(maker.get('items') as object[])).sort()).toEqual(
      idsOf(expected).sort(),
    );
  });

  test('options replace the order and page of a scope, and keep what it excludes', async () => {
    const Item = scoped(shop.Item, {
      order: ['name'],
      limit: 1,
      offset: 3,
      attributes: { exclude: ['name'] },
    });
    const query = parseRequest('sort=-id&limit=2&fields=id,name,twice,unitPrice', shop.schema);
    expect((await Item.findAll(toSequelizeOptions(Item, query))).map((item) => item.toJSON())).toEqual([
      { id: 24, unitPrice: 30, twice: expect.toSatisfy((value) => Number(value) === 60) },
      { id: 23, unitPrice: 10, twice: expect.toSatisfy((value) => Number(value) === 20) },
    ]);
  });

  const MODES = {
    sqlite: [],
    // PGlite refuses this setting.
    postgres: process.env.POSTGRES_URL ? [['SET LOCAL standard_conforming_strings = off', 'SELECT 1']] : [],
    mysql: [["SET sql_mode = CONCAT(@@sql_mode, ',NO_BACKSLASH_ESCAPES')", 'SET sql_mode = DEFAULT']],
  }[dialect];
  test.each([['SELECT 1', 'SELECT 1'], ...MODES])("a user's text stays text after %s", (enter, leave) =>
    undone(shop, async (transaction) => {
      const { Item, sequelize } = shop;
      for (const [index, name] of TEXTS.entries())
        await Item.create(
          { id: 100 + index, tenantId: 1, name, category: 'books', unitPrice: 0 },
          { transaction },
        );
      await sequelize.query(enter, { transaction });
      const calls: FindOptions[] = [
        {},
        { where: literal('tenant_id = $1'), bind: [1] },
        { where: literal('tenant_id = $name'), bind: { name: 1 } },
        { where: literal('tenant_id = :name'), replacements: { name: 1 } },
        { where: literal('tenant_id = ?'), replacements: [1] },
      ];
      const query = parseRequest({ q: TEXTS.map(exactly).join(' OR '), sort: 'id', limit: 50 }, shop.schema);
      const ids = TEXTS.map((_, index) => 100 + index);
      for (const call of calls) {
        const options = { ...call, transaction };
        expect(idsOf(await Item.findAll(toSequelizeOptions(Item, query, options)))).toEqual(ids);
        expect(idsOf((await paginate(Item, query, { options })).items)).toEqual(ids);
      }
      for (const text of TEXTS) {
        const where = toSequelize(Item, search(exactly(text)));
        expect(await Item.update({ secret: '$2' }, { where, transaction }), text).toEqual([1]);
      }
      expect(await Item.destroy({ where: toSequelize(Item, query), transaction })).toBe(TEXTS.length);
      await sequelize.query(leave, { transaction });
    }),
  );

  test('a NUL never reaches the database', () => {
    expect(() => search('name:"a\0b"')).toThrow(QueryError);
  });
});
