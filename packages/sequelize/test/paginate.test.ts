import { AsyncLocalStorage } from 'node:async_hooks';
import { defineSchema, defineSchemas, type Page, parse, parseRequest } from '@wherekit/core';
import { paginate, toSequelize, toSequelizeOptions } from '@wherekit/sequelize';
import { col, type FindOptions, fn, literal, type Model, Op, Sequelize } from 'sequelize';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { idsOf, items, live, makerOf, notesOf, openShop, type Shop, scoped, tagsOf, undone } from './shop.ts';

const jsonOf = (rows: readonly Model[]) => rows.map((row) => row.toJSON());

describe.each(availableDialects())('on %s', (dialect) => {
  let shop: Shop;
  beforeAll(async () => {
    // SQLite takes no zone.
    shop = await openShop(
      dialect,
      dialect === 'sqlite' ? {} : { timezone: '+09:00', minifyAliases: dialect === 'postgres' },
    );
  });
  afterAll(() => shop.close());
  const request = (text: string) => parseRequest(text, shop.schema);
  function hook(
    model: Shop['Item'],
    name: 'beforeFind' | 'beforeCount' | 'afterFind',
    run: (first: never) => void,
  ) {
    model.addHook(name, 'test', run as never);
    onTestFinished(() => void model.removeHook(name, 'test'));
  }

  test.each([{}, { required: true }, { separate: true }])(
    'a scope holds where an include %j reads the table again',
    async (kind) => {
      const query = parseRequest('sort=id', shop.schema, {
        scopes: { [shop.schema.name]: 'category:books' },
      });
      const again = {
        association: 'items',
        where: { unitPrice: { [Op.gte]: 10 } },
        required: false,
        ...kind,
      };
      const options = { include: [{ association: 'maker', required: false, include: [again] }] };
      const books = live.filter(({ category }) => category === 'books');

      const page = await paginate(shop.Item, query, { options, count: true });
      expect([idsOf(page.items), page.total]).toEqual([idsOf(books), books.length]);
      const found = jsonOf(page.items).map(({ maker }) => idsOf(maker?.items ?? []).sort((a, b) => a - b));
      const siblingsOf = (item: (typeof books)[0]) =>
        books.filter(({ makerId, unitPrice }) => makerId === makerOf(item)?.id && unitPrice >= 10);
      expect(found).toEqual(books.map((item) => idsOf(siblingsOf(item))));
      expect(found.flat()).not.toEqual([]);

      expect(() => toSequelizeOptions(shop.Item, query, options)).toThrow("outside the query's scopes");
      expect(() => toSequelizeOptions(shop.Item, request('sort=id'), options)).not.toThrow();
      expect(() => toSequelizeOptions(shop.Item, query, { include: 'maker' })).not.toThrow();
    },
  );

  test("items are instances with the schema's fields, and can be saved", () =>
    undone(shop, async (transaction) => {
      const [item] = (await paginate(shop.Item, request('q=id:1'), { options: { transaction } })).items as [
        Model,
      ];
      expect(item).toBeInstanceOf(shop.Item);
      const { id, name, category, unitPrice, soldAt } = items[0] as (typeof items)[0];
      expect(item.toJSON()).toEqual({
        id,
        name,
        title: name,
        category,
        unitPrice,
        soldAt,
        twice: 2 * unitPrice,
      });
      expect(item).toMatchObject({ title: name, twice: 2 * unitPrice });
      expect(item.changed()).toBe(false);
      await item.update({ name: 'new' }, { transaction });
      expect((await item.reload({ transaction })).get('name')).toBe('new');
    }));

  test.each([{}, { raw: true }])('fields and includes are nested under %o', async (options) => {
    const query = request('sort=id&limit=6&fields=title,unitPrice&include=maker,notes,tags');
    const page = await paginate(shop.Item, query, { include: true, options });
    const expected = live.slice(0, 6).map((item) => ({
      title: item.name,
      unitPrice: item.unitPrice,
      maker: makerOf(item) ? { id: item.makerId, name: makerOf(item)?.name } : null,
      notes: notesOf(item).map(({ id, stars }) => ({ id, stars })),
      tags: tagsOf(item),
    }));
    expect(options.raw ? page.items : jsonOf(page.items)).toStrictEqual(expected);
    if (!options.raw) expect(page.items[0]?.get('maker')).toBeInstanceOf(shop.Maker);
  });

  test("the caller's attributes and includes stay, and what a scope excludes stays out", async () => {
    const read = async (options: FindOptions, model = shop.Item) =>
      jsonOf((await paginate(model, request('q=id:6'), { options })).items)[0];
    expect(await read({ attributes: ['secret', ['cents', 'price']] })).toEqual({
      secret: 'hidden',
      price: 20,
    });
    const added = await read({ attributes: { include: [[literal("'x'"), 'mark']] } });
    expect(added).toMatchObject({ mark: 'x', name: 'item 6' });
    expect(added).not.toHaveProperty('secret');
    expect(await read({}, scoped(shop.Item, { attributes: { exclude: ['name'] } }))).not.toHaveProperty(
      'name',
    );
    const { notes } = await read({ include: { association: 'notes', separate: true, order: ['id'] } });
    expect(idsOf(notes)).toEqual(idsOf(notesOf(items[5] as never)));
  });

  test('a hook that replaces the where narrows items, totals and facets', async () => {
    hook(shop.Item, 'beforeFind', (options: FindOptions & { tenant: number }) => {
      options.where = { [Op.and]: [{ tenantId: options.tenant }] };
    });
    const options = { tenant: 2 } as FindOptions;
    const page = await paginate(shop.Item, request('q=category:books&limit=2&facets=category'), {
      options,
      count: true,
    });
    expect(page).toMatchObject({ total: 4, facets: { category: [{ value: 'books', count: 4 }] } });
    expect(idsOf(page.items)).toEqual([6, 12]);
  });

  test('beforeCount narrows totals and facets, unless hooks are off', async () => {
    hook(shop.Item, 'beforeCount', (options: FindOptions) => {
      options.where = { tenantId: 2 };
    });
    const query = request('q=category:books&limit=50&facets=category');
    const page = await paginate(shop.Item, query, { count: true });
    expect(page).toMatchObject({ total: 4, facets: { category: [{ value: 'books', count: 4 }] } });
    const options = { hooks: false } as FindOptions;
    expect((await paginate(shop.Item, query, { count: true, options })).total).toBe(11);
  });

  test('afterFind sees only items, with none of our columns', async () => {
    const seen: unknown[] = [];
    hook(shop.Item, 'afterFind', (found: Model[]) => void seen.push(jsonOf(found)));
    await paginate(shop.Item, request('q=id:1&fields=id&sort=name&facets=category'), { count: true });
    expect(seen).toEqual([[{ id: 1 }]]);
  });

  test("a related model's scope may need an include of its own", async () => {
    const { Maker, Item } = shop;
    const { defaultScope = {} } = Maker.options;
    Maker.addScope(
      'defaultScope',
      { include: [{ association: 'items', where: { id: [2, 17] } }] },
      { override: true },
    );
    onTestFinished(() => Maker.addScope('defaultScope', defaultScope, { override: true }));
    const page = await paginate(Item, request('q=maker.id:*&include=maker&fields=id'), { include: true });
    const expected = live.filter(({ makerId }) => makerId === 2);
    expect(jsonOf(page.items)).toEqual(expected.map(({ id }) => ({ id, maker: { id: 2, name: 'Bolt' } })));
  });

  test('every statement runs in the transaction of the continuation', async () => {
    const storage = new AsyncLocalStorage<Map<string, unknown>>();
    const run = (steps: (context: object) => void) => storage.run(new Map(), () => steps({}));
    const get = (key: string) => storage.getStore()?.get(key);
    Sequelize.useCLS({
      run,
      get,
      set: (key: string, value: unknown) => storage.getStore()?.set(key, value),
      bind() {},
    });
    const rollback = new Error('rollback');
    const steps = shop.sequelize.transaction(async () => {
      await shop.Maker.update({ name: 'Zed' }, { where: { id: 1 } });
      const query = request('q=maker.name:Zed&limit=1&include=maker&facets=maker.name');
      const page = await paginate(shop.Item, query, {
        include: true,
        count: true,
        plain: true,
        options: { lock: true },
      });
      expect(page).toMatchObject({ total: 4, items: [{ maker: { name: 'Zed' } }] });
      expect(page.facets).toEqual({ 'maker.name': [{ value: 'Zed', count: 4 }] });
      throw rollback;
    });
    // Test files share a process, and Sequelize has no call that turns it off.
    await expect(steps.finally(() => Reflect.deleteProperty(Sequelize, '_cls'))).rejects.toBe(rollback);
  });

  test('times that Sequelize wrote are found, read and walked', async () => {
    const at = '2026-03-01T23:00:00.000Z';
    const read = async (q: string) =>
      (await paginate(shop.Item, request(`q=${q}&limit=50`), { plain: true })).items;
    const having = (test: (time: string) => boolean) =>
      idsOf(live.filter(({ soldAt }) => test(soldAt.toJSON())));
    expect(idsOf(await read(`soldAt:"${at}"`))).toEqual(having((time) => time === at));
    expect(idsOf(await read(`soldAt:>"${at}"`))).toEqual(having((time) => time > at));
    expect(idsOf(await read(`soldAt:<="${at}"`))).toEqual(having((time) => time <= at));
    expect(idsOf(await read('soldAt:2026-03-02'))).toEqual(having((time) => time > '2026-03-02'));
    expect(await read('id:3')).toMatchObject([{ soldAt: at }]);
    const walked: number[] = [];
    for (let next: string | undefined = ''; next !== undefined && walked.length < 30; ) {
      const page: Page<Model> = await paginate(
        shop.Item,
        request(`sort=soldAt&limit=3${next && `&cursor=${next}`}`),
      );
      walked.push(...idsOf(page.items));
      next = page.nextCursor;
    }
    expect(walked).toEqual(idsOf(live.toSorted((a, b) => +a.soldAt - +b.soldAt)));
  });

  test.runIf(dialect === 'mysql')('a written schema must state the zone', () => {
    const schema = defineSchema({ name: 'items', fields: { id: 'integer', soldAt: 'datetime' } });
    expect(() => toSequelize(shop.Item, parse('', schema))).toThrow('Give "soldAt" of "items" its timeZone');
  });

  test("a tenant's model reads that tenant's related tables", async () => {
    const { sequelize, Item, Maker, Tag, Tagging } = shop;
    if (dialect === 'postgres') await sequelize.createSchema('b', {});
    for (const model of [Item, Maker, Tag, Tagging]) await model.schema('b').sync({ force: true });
    await Item.schema('b').create({ ...items[0], name: 'theirs' });
    await Maker.schema('b').create({ id: 1, name: 'Other', isActive: true });
    await Tag.schema('b').create({ id: 2, label: 'own' });
    await Tagging.schema('b').create({ id: 1, itemId: 1, tagId: 2, kind: 'live' });
    const Tenant = Item.schema('b');
    const query = request(
      'q=maker.name:Other tags.label:own&include=maker,tags&fields=name&facets=tags.label',
    );
    expect(await paginate(Tenant, query, { include: true, plain: true })).toMatchObject({
      items: [{ name: 'theirs', maker: { name: 'Other' }, tags: [{ label: 'own' }] }],
      facets: { 'tags.label': [{ value: 'own', count: 1 }] },
    });
    expect(await Item.count({ where: toSequelize(Item, query) })).toBe(0);
    expect(await Tenant.update({ name: 'changed' }, { where: toSequelize(Tenant, query) })).toEqual([1]);
  });

  test('a join that only narrows repeats no raw row', async () => {
    const include = { association: 'notes', attributes: [], required: true };
    const options: FindOptions = { attributes: ['name'], include, raw: true };
    const page = await paginate(shop.Item, request('limit=4'), { options });
    const expected = live.filter((item) => notesOf(item).length > 0).slice(0, 4);
    expect(page.items).toEqual(expected.map(({ name }) => ({ name })));
  });

  test("a written schema finds attributes and associations, and an association's scoped target holds", async () => {
    const { Item, Note } = shop;
    const best = Note.scope({ where: { stars: 5 } });
    Item.hasMany(best, {
      as: 'best',
      foreignKey: 'ownerId',
      scope: { ownerKind: 'item' },
      constraints: false,
    });
    const { items: written } = defineSchemas({
      items: {
        fields: { id: 'integer', unitPrice: 'integer' },
        relations: { top: { kind: 'many', schema: 'notes', from: 'id', to: 'ownerId', property: 'best' } },
      },
      notes: { fields: { id: 'integer', ownerId: 'integer' } },
    });
    const page = await paginate(Item, parseRequest('q=unitPrice:>0 top.id:*', written));
    const expected = live.filter(
      (item) => item.unitPrice > 0 && notesOf(item).some(({ stars }) => stars === 5),
    );
    expect(expected).not.toEqual([]);
    expect(jsonOf(page.items)).toEqual(expected.map(({ id, unitPrice }) => ({ id, unitPrice })));
  });

  test('a findAll that the model overrides narrows the page', async () => {
    const Own = shop.Item.unscoped();
    const { findAll } = Own;
    Own.findAll = function (this: typeof Own, options: FindOptions) {
      return findAll.call(this, { ...options, where: { tenantId: 2 } });
    } as never;
    const page = await paginate(Own, request('q=category:books&limit=2'), { count: true });
    expect([idsOf(page.items), page.total]).toEqual([[6, 12], 4]);
  });

  test('groups without the key are paged and counted', async () => {
    const options: FindOptions = {
      attributes: ['category', [fn('COUNT', col('id')), 'n']],
      group: ['category'],
    };
    const page = await paginate(shop.Item, request('q=id:<6&sort=-category&limit=1'), {
      options,
      count: true,
    });
    expect(jsonOf(page.items).map(({ category, n }) => [category, Number(n)])).toEqual([['games', 3]]);
    expect(page.total).toBe(2);
  });

  test.each<[FindOptions, string]>([
    [{ attributes: [[fn('DISTINCT', col('name')), 'name']] }, 'Use "group" instead'],
    [{ include: 'notes', group: ['Item.id', 'notes.id'] }, 'Give it attributes: []'],
    [{ include: 'notes', replacements: [1] }, 'replacements by name'],
    [{ include: 'notes', raw: true }, 'Leave out "raw"'],
    [{ tableAs: 'i' } as FindOptions, 'cannot take "tableAs"'],
  ])('what cannot be paged is refused: %#', async (options, message) => {
    await expect(paginate(shop.Item, request(''), { options })).rejects.toThrow(message);
  });
});
