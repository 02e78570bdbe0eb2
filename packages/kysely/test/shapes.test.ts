import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineSchema, parse, parseRequest } from '@wherekit/core';
import { and } from '@wherekit/core/builder';
import { applySearch, paginate, searchPlugin, whereSearch } from '@wherekit/kysely';
import { toSql } from '@wherekit/sql';
import { CamelCasePlugin, type Kysely, sql } from 'kysely';
import * as postgres from 'kysely/helpers/postgres';
import * as sqlite from 'kysely/helpers/sqlite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { itemsSchema, openShop, type Shop } from '../../testkit/src/shapes/shop.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { idsOf } from '../../testkit/src/sql/narrowing.ts';
import { JOINS, STATEMENTS } from '../src/members.ts';
import { connectKysely } from './connect.ts';

test("every member of Kysely's statements is handled, harmless or refused", () => {
  const nodes = join(dirname(createRequire(import.meta.url).resolve('kysely')), 'operation-node');
  const declared = (name: string, pattern: RegExp) =>
    readFileSync(join(nodes, `${name}-node.d.ts`), 'utf8')
      .replaceAll(/\/\*\*.*?\*\//gs, '')
      .match(pattern)?.[1] as string;
  const kinds = declared('query', /type QueryNode = (.*);/).split(' | ');
  expect(kinds.toSorted()).toEqual(Object.keys(STATEMENTS).toSorted());
  for (const [kind, { handled, harmless, refused }] of Object.entries(STATEMENTS)) {
    const body = declared(
      kind.replace('QueryNode', '-query').toLowerCase(),
      /export interface \w+ [^{]*{([^}]*)}/,
    );
    const names = [...body.matchAll(/readonly (\w+)/g)].map(([, name]) => name);
    // Kysely 0.28 still declares `ignore`, but sets `orAction` in its place.
    const members = names.filter((name) => name !== 'ignore');
    expect(members.toSorted()).toEqual([...handled, ...harmless, ...Object.keys(refused)].toSorted());
  }
  const joins = declared('join', /type JoinType = (.*);/).replaceAll("'", '');
  expect(joins.split(' | ').toSorted()).toEqual(Object.keys(JOINS).toSorted());
});

type Db = Kysely<Record<string, Record<string, number | string | null>>>;

describe.each(availableDialects())('Kysely builder shapes on %s', (dialect) => {
  const items = itemsSchema(dialect);
  const scopes = { items: 'tenantId:1' };
  const search = (text = '') => parse(text, items, { scopes });
  const request = (text: string) => parseRequest(text, items, { scopes });
  const plugin = (text = '') => searchPlugin(search(text), { required: true });
  const hasLocks = dialect === 'mysql' || (dialect === 'postgres' && !!process.env.POSTGRES_URL);
  let shop: Shop;
  let db: Db;

  beforeAll(async () => {
    shop = await openShop(dialect);
    await shop.query('CREATE VIEW listed AS SELECT * FROM items');
    db = connectKysely(shop);
    if (shop.attach) await sql.raw(shop.attach).execute(db);
  });

  afterAll(async () => {
    await db.destroy();
    await shop.close();
  });

  async function undone(work: (trx: Db) => Promise<void>) {
    const trx = await db.startTransaction().execute();
    await work(trx).finally(() => trx.rollback().execute());
  }

  const priced = (price: number) => db.selectFrom('items').select('id').where('price', '=', price);

  describe('a required plugin', () => {
    const guarded = parse('price:10', items, { requireFilter: true });

    test('throws where there is no table to filter, even with an empty filter', () => {
      const plugins = [
        plugin('price:10'),
        searchPlugin(parse('', items), { required: true }),
        searchPlugin(guarded),
        searchPlugin(and(parse('id:>0', items), guarded)),
      ];
      for (const each of plugins)
        expect(() => db.deleteFrom('listed').withPlugin(each).compile()).toThrow(TypeError);
    });

    test('takes a view by its alias, and can be turned off', async () => {
      const listed = db.selectFrom('listed').select('id');
      expect(idsOf(await listed.withPlugin(searchPlugin(guarded, { alias: 'listed' })).execute())).toEqual([
        1, 7,
      ]);
      expect(await listed.withPlugin(searchPlugin(guarded, { required: false })).execute()).toHaveLength(8);
    });
  });

  describe('the plugin finds the table', () => {
    test('on both sides of a self-join, with the filter on the first', async () => {
      const pairs = db
        .selectFrom('items as i')
        .innerJoin('items as parent', 'parent.id', 'i.parent_id')
        .select('i.id');
      expect(idsOf(await pairs.withPlugin(plugin('price:>15')).execute())).toEqual([3, 4]);
    });

    // MariaDB cannot run Kysely's helper.
    test.runIf(dialect !== 'mysql')('in a selected subquery', async () => {
      const { jsonArrayFrom } = dialect === 'postgres' ? postgres : sqlite;
      const made = db
        .selectFrom('makers')
        .where('id', '=', 1)
        .select((eb) => jsonArrayFrom(eb.selectFrom('items').select('id')).as('made'));
      const row = await made.withPlugin(plugin()).executeTakeFirstOrThrow();
      expect(idsOf(typeof row.made === 'string' ? JSON.parse(row.made) : row.made)).toEqual([1, 2, 3, 4, 8]);
    });

    test('in raw SQL', async () => {
      const builders = [
        db.selectFrom(sql.table('items').as('i')).selectAll(),
        db.selectFrom(sql`items`.as('i')).selectAll(),
        db.selectFrom(sql`(select * from ${sql.id('items')} where id > ${0})`.as('i')).selectAll(),
        db
          .selectFrom(sql`(select id from items union select id from ${priced(10).as('cheap')})`.as('i'))
          .selectAll(),
      ];
      for (const builder of builders)
        expect(idsOf(await builder.withPlugin(plugin('price:10')).execute())).toEqual([1]);
      const whole = await sql<{ id: number }>`select id from items`
        .withPlugin(plugin('price:10'))
        .execute(db);
      expect(idsOf(whole.rows)).toEqual([1]);
      expect(() => sql`delete from items`.withPlugin(plugin()).compile(db)).toThrow(/cannot be narrowed/);
    });

    test('in the select of an insert', () =>
      undone(async (trx) => {
        const rows = trx.selectFrom('items').select([sql`id + 10`.as('id'), 'category']);
        await trx
          .insertInto('makers')
          .columns(['id', 'name'])
          .expression(rows)
          .withPlugin(plugin('price:10'))
          .execute();
        expect(idsOf(await trx.selectFrom('makers').select('id').where('id', '>', 10).execute())).toEqual([
          11,
        ]);
      }));

    test.runIf(dialect === 'mysql')('in an update of several tables', () =>
      undone(async (trx) => {
        await trx.updateTable(['items', 'makers']).set('items.price', 0).withPlugin(plugin()).execute();
        expect(idsOf(await trx.selectFrom('items').select('id').where('price', '=', 0).execute())).toEqual([
          1, 2, 3, 4, 8,
        ]);
      }),
    );

    test.runIf(dialect !== 'mysql')('in an upsert', () =>
      undone(async (trx) => {
        const insert = trx.insertInto('items').values([{ id: 1 }, { id: 5 }]);
        await insert
          .onConflict((on) => on.column('id').doUpdateSet({ price: 7 }))
          .withPlugin(plugin())
          .execute();
        expect(idsOf(await trx.selectFrom('items').select('id').where('price', '=', 7).execute())).toEqual([
          1,
        ]);
      }),
    );
  });

  test('the plugin refuses a write that takes no condition, and lets a plain insert through', () => {
    const scoped = db.withPlugin(searchPlugin(search()));
    const writes = [
      scoped.insertInto('items').values({ id: 5 }).onDuplicateKeyUpdate({ price: 0 }),
      scoped.insertInto('items').orReplace().values({ id: 5 }),
      scoped.replaceInto('items').values({ id: 5 }),
      scoped.mergeInto('items').using('makers', 'makers.id', 'items.id').whenMatched().thenDelete(),
    ];
    for (const write of writes) expect(() => write.compile()).toThrow(/with no condition/);
    const insert = db.insertInto('items').values({ id: 9 });
    expect(insert.withPlugin(searchPlugin(search())).compile().sql).toBe(insert.compile().sql);
  });

  describe('applySearch', () => {
    test('brackets a raw OR, whatever the user typed', async () => {
      const either = db.selectFrom('items').select('id').where(sql<boolean>`price = 10 or price = 50`);
      expect(idsOf(await applySearch(either, parse('', items)).where('tenant_id', '=', 2).execute())).toEqual(
        [5, 7],
      );
    });

    test('narrows each arm of a union, but not one that comes later with its own search', async () => {
      const union = applySearch(priced(10).union(priced(50)), search());
      expect(idsOf(await union.execute())).toEqual([1]);
      expect(idsOf(await union.union(applySearch(priced(60), parse('', items))).execute())).toEqual([1, 6]);
      await expect(paginate(priced(10).union(priced(50)), request(''))).rejects.toThrow(/union\.as/);
    });

    test('shows the names in a nested scope to CamelCasePlugin', async () => {
      const camel = defineSchema({ name: 'items', dialect, fields: { id: 'integer', tenantId: 'integer' } });
      const pairs = db
        .withPlugin(new CamelCasePlugin())
        .selectFrom('items as i')
        .innerJoin('items as up', 'up.id', 'i.parentId');
      expect(idsOf(await applySearch(pairs.select('i.id'), parse('', camel, { scopes })).execute())).toEqual([
        3, 4,
      ]);
    });
  });

  test('a qualified alias says where related tables are, in an expression and in plain SQL', async () => {
    const [query, alias] = [search('maker.name:Acme'), `${shop.away}.items`];
    expect(
      idsOf(await db.selectFrom(alias).select('id').where(whereSearch(query, { alias })).execute()),
    ).toEqual([2]);
    const { sql: where, params } = toSql(query, { alias });
    expect(idsOf(await shop.query(`SELECT id FROM ${alias} WHERE ${where}`, params))).toEqual([2]);
  });

  describe('paginate', () => {
    const categories = ['books', 'games', 'tools'].map((category) => ({ category }));
    const options = { count: true, include: true };

    test('gives each value of a DISTINCT or a GROUP BY once', async () => {
      const selected = db.selectFrom('items').select('category');
      for (const builder of [
        selected.distinct(),
        selected.groupBy('category'),
        selected.modifyFront(sql`distinct`),
      ]) {
        expect(await paginate(builder, request('sort=category'), options)).toMatchObject({
          items: categories,
          total: 3,
        });
        expect(await applySearch(builder, request('sort=-price')).execute()).toEqual(categories.toReversed());
      }
    });

    test('a DISTINCT of whole rows undoes a join, and merges no two rows', async () => {
      const once = db.selectFrom('items').crossJoin('makers').selectAll('items').distinct();
      for (const text of ['sort=category', 'sort=category&fields=category']) {
        const rows = await applySearch(once, request(text)).execute();
        expect(rows.map(({ category }) => category)).toEqual(['books', 'books', 'games', 'games', 'tools']);
      }
    });

    test.runIf(dialect === 'postgres')(
      "keeps the row that a DISTINCT ON's order picks, and replaces FETCH",
      async () => {
        const latest = db
          .selectFrom('items')
          .crossJoin('makers')
          .distinctOn('items.id')
          .select(['items.id', 'makers.name'])
          .orderBy('items.id')
          .orderBy('makers.id', 'desc')
          .fetch(1);
        const expected = [4, 8].map((id) => ({ id, name: 'Idle' }));
        expect(await paginate(latest, request('sort=-price&limit=2'), options)).toMatchObject({
          items: expected,
          total: 5,
        });
      },
    );

    test.runIf(hasLocks)('locks only the rows that it reads for the page', () =>
      undone(async (trx) => {
        const page = await paginate(
          trx.selectFrom('items').forUpdate(),
          request('sort=id&limit=1&page=3'),
          options,
        );
        expect([idsOf(page.items), page.total]).toEqual([[3], 5]);
        expect(idsOf(await shop.query('SELECT id FROM items FOR UPDATE SKIP LOCKED'))).toEqual([
          1, 2, 5, 6, 7, 8,
        ]);
      }),
    );

    test('loads includes beside a plugin that narrows the main table', async () => {
      const builder = db.selectFrom('items').withPlugin(plugin('price:30'));
      const page = await paginate(builder, parseRequest('include=maker,parent', items), options);
      expect(page.items).toMatchObject([
        { id: 3, maker: { name: 'Acme' }, parent: { id: 1 } },
        { id: 8, maker: { name: 'Bolt' }, parent: null },
      ]);
    });

    test('puts a hint on the outermost select of every statement', async () => {
      const sent: string[] = [];
      const logged: Db = connectKysely(shop, { log: ({ query }) => void sent.push(query.sql) });
      onTestFinished(() => logged.destroy());
      const hinted = logged.selectFrom('items').modifyFront(sql`/*+ MAX_EXECUTION_TIME(9000) */`);
      await paginate(hinted, request('include=maker&limit=1'), options);
      expect(sent.map((text) => text.slice(0, 29))).toEqual(Array(3).fill('select /*+ MAX_EXECUTION_TIME'));
    });
  });
});
