import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineSchemas, parse, parseRequest } from '@wherekit/core';
import { applySearch, paginate, whereSearch } from '@wherekit/knex';
import type { Knex } from 'knex';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { itemsSchema, openShop, type Shop } from '../../testkit/src/shapes/shop.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { idsOf } from '../../testkit/src/sql/narrowing.ts';
import { FIELDS, GROUPINGS, METHODS, SINGLES } from '../src/members.ts';
import { connectKnex } from './connect.ts';

const { version } = createRequire(import.meta.url)('knex/package.json');
const isKnexFrom = (oldest: string) => version.localeCompare(oldest, 'en', { numeric: true }) >= 0;

test("every member in Knex's source is handled, harmless or refused", () => {
  const lib = join(dirname(createRequire(import.meta.url).resolve('knex')), 'lib');
  const files = readdirSync(lib, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?:querybuilder|joinclause|analytic|builder-interface-augmenter)\.js$/.test(name),
  );
  const source = files.map((name) => readFileSync(join(lib, name), 'utf8')).join('\n');
  const builder = files.filter((name) => !/joinclause|analytic/.test(name));
  const found = (pattern: RegExp, text = source) =>
    [...text.matchAll(pattern)].map(([, name]) => name as string);
  const own = builder.map(
    (name) => readFileSync(join(lib, name), 'utf8').split('class OnConflictBuilder')[0],
  );
  for (const [names, { handled, harmless, refused }] of [
    [found(/grouping(?::| =) '(\w+)'/g), GROUPINGS],
    [found(/_single\.(\w+)/g), SINGLES],
    [found(/_method = '(\w+)'/g), METHODS],
    [found(/this\.(\w+) = /g, own.join('\n')), FIELDS],
  ] as const) {
    const listed = [...handled, ...harmless, ...Object.keys(refused)];
    expect(names.length).toBeGreaterThan(listed.length / 2);
    expect(names.filter((name) => !listed.includes(name))).toEqual([]);
  }
});

describe.each(availableDialects())('Knex builder shapes on %s', (dialect) => {
  const items = itemsSchema(dialect);
  const scopes = { items: 'tenantId:1' };
  const search = (text = '') => parse(text, items, { scopes });
  const request = (text: string) => parseRequest(text, items, { scopes });
  const hasLocks = dialect === 'mysql' || (dialect === 'postgres' && !!process.env.POSTGRES_URL);
  let shop: Shop;
  let knex: Knex;

  beforeAll(async () => {
    shop = await openShop(dialect);
    knex = connectKnex(shop);
    if (shop.attach) await knex.raw(shop.attach);
  });

  afterAll(async () => {
    await knex.destroy();
    await shop.close();
  });

  async function undone(work: (trx: Knex.Transaction) => Promise<void>) {
    const trx = await knex.transaction();
    await work(trx).finally(() => trx.rollback());
  }

  function sentBy(instance: Knex) {
    const sent: { sql: string; timeout: unknown }[] = [];
    const note = (statement: (typeof sent)[number]) => sent.push(statement);
    instance.on('query', note);
    onTestFinished(() => void instance.removeListener('query', note));
    return sent;
  }

  describe('unions', () => {
    const priced = (price: number) => knex('items').select('id').where('price', price);

    test('narrows each arm, however it is given', async () => {
      const arms = [
        priced(50),
        (arm: Knex.QueryBuilder) => void arm.from('items').select('id').where('price', 50),
      ];
      for (const arm of [...arms, knex.raw('select id from items where price = ?', [50])]) {
        expect(idsOf(await whereSearch(priced(10).union(arm as Knex.Raw), search()))).toEqual([1]);
        expect(
          idsOf(await whereSearch(knex.union([priced(30), arm as Knex.Raw]), search('category:games'))),
        ).toEqual([8]);
      }
    });

    test('leaves an arm that is also used elsewhere as it was', async () => {
      const arm = priced(50);
      await whereSearch(priced(10).union(arm), search());
      expect(idsOf(await arm)).toEqual([5]);
    });

    test('leaves an arm on another table alone', async () => {
      const both = knex('makers').select('id').where('id', 4).unionAll(priced(10));
      expect(idsOf(await whereSearch(both, search()))).toEqual([1, 4]);
    });

    test('keeps the order of values, in a union whose selection and FROM both have a scope', async () => {
      const rows = knex('items').select('id').as('i');
      const counted = knex.from(rows).select(knex('items').count().where('price', '>', 0).as('n'));
      const found = await whereSearch(counted.unionAll(priced(0)), search('price:40'));
      expect(found.map(({ n }) => Number(n))).toEqual([5]);
    });

    test('pages a union only as a subquery', async () => {
      const union = () =>
        knex('items')
          .where('price', 10)
          .union(knex('items').where('price', '>', 30));
      await expect(paginate(union(), request(''))).rejects.toThrow(/knex\.from\(union\.as/);
      expect(() => applySearch(union(), request(''))).toThrow(TypeError);
      const page = await paginate(knex.from(union().as('u')), request('sort=-price'), { count: true });
      expect([page.items.map(({ id }) => id), page.total]).toEqual([[4, 1], 2]);
    });
  });

  describe('database schemas', () => {
    const acme = () => search('maker.name:Acme');

    test('reads relations from where the table is', async () => {
      const { away } = shop;
      const builders = [
        whereSearch(knex(`${away}.items`), acme()),
        whereSearch(knex('items').withSchema(away), acme()),
        whereSearch(knex('items'), acme()).withSchema(away),
        whereSearch(whereSearch(knex('items'), acme()).orWhere('id', 0), search())
          .clone()
          .withSchema(away),
        knex('items')
          .withSchema(away)
          .where((inner) => whereSearch(inner, acme(), { alias: `${away}.items` })),
        whereSearch(knex({ i: `${away}.items` }), acme()),
      ];
      for (const builder of builders) expect(idsOf(await builder)).toEqual([2]);
    });

    test("a clone's database schema does not move the original", async () => {
      const original = whereSearch(knex('items'), acme());
      original.clone().withSchema(shop.away);
      expect(idsOf(await original)).toEqual([1, 3]);
    });

    test('computes from there too', async () => {
      const { group } = itemsSchema(dialect);
      const fields = { ...group.items.fields, made: { type: 'text?', computed: 'maker.name' } };
      const { items } = defineSchemas({ ...group, items: { ...group.items, fields } });
      const query = parseRequest('q=made:Acme&fields=id,made', items);
      const later = await applySearch(knex('items'), query).withSchema(shop.away);
      expect(later).toEqual([2, 6, 7].map((id) => ({ id, made: 'Acme' })));
    });

    test('sorts and includes from there too', async () => {
      const query = request('q=makerId:*&sort=maker.name&include=maker');
      const later = await applySearch(knex('items'), query).withSchema(shop.away);
      expect(later.map(({ id }) => id)).toEqual([2, 1, 3]);
      const page = await paginate(knex(`${shop.away}.items`), query, { include: true });
      expect(page.items.map(({ maker }) => maker.name)).toEqual(['Acme', 'Bolt', 'Bolt']);
    });
  });

  describe('other uses of the table', () => {
    const pairs = () =>
      knex('items as i')
        .leftJoin('items as parent', 'parent.id', 'i.parent_id')
        .select('i.id', 'parent.id as parent');

    test('a self-join has the scope on both sides, and the filter on the first', async () => {
      expect(await whereSearch(pairs(), search('price:>15')).orderBy('i.id')).toEqual([
        { id: 2, parent: null },
        { id: 3, parent: 1 },
        { id: 4, parent: 3 },
        { id: 8, parent: null },
      ]);
    });

    test('an alias narrows that use alone', async () => {
      expect(await whereSearch(pairs(), search('id:2'), { alias: 'i' })).toEqual([{ id: 2, parent: 5 }]);
    });

    test('raw SQL is read, and its strings and comments are not', async () => {
      const dearest = knex('items')
        .select('id')
        .whereRaw("'from items' <> ? and price = /* from items */ (select max(price) from ?? where id > ?)", [
          'x',
          'items',
          0,
        ]);
      expect(idsOf(await whereSearch(dearest, search()))).toEqual([4]);
    });

    test('a raw table is found under its alias', async () => {
      expect(idsOf(await whereSearch(knex.fromRaw('items i').select('i.id'), search('price:10')))).toEqual([
        1,
      ]);
      const joined = knex('makers').joinRaw('join items as i on i.maker_id = makers.id').select('i.id');
      expect(idsOf(await whereSearch(joined, search('price:10')))).toEqual([1]);
    });

    test('the filter goes inside a subquery that hides its columns', async () => {
      const totals = knex('items').select('category').sum({ total: 'price' }).groupBy('category').as('t');
      const rows = await whereSearch(knex.from(totals), search('price:>15')).orderBy('category');
      expect(rows.map(({ total }) => Number(total))).toEqual([30, 50, 40]);
    });

    test('an insert copies only the allowed rows', () =>
      undone(async (trx) => {
        const copies = trx
          .insert(trx('items').select(trx.raw('id + 10'), 'category'))
          .into(trx.raw('makers (id, name)'));
        await whereSearch(copies, search('price:10'));
        expect(idsOf(await trx('makers').where('id', '>', 10))).toEqual([11]);
      }));

    test('an update reads only the allowed rows', () =>
      undone(async (trx) => {
        const count = trx('items').count().where('maker_id', trx.ref('makers.id'));
        await whereSearch(trx('makers').where('id', 1).update({ name: count }), search());
        expect(await trx('makers').where('id', 1).pluck('name')).toEqual(['2']);
      }));
  });

  test('refuses what a condition would not hold on', () => {
    const hasUpsert = isKnexFrom('3.1.0');
    const builders = [
      knex('items').truncate(),
      knex('items').insert({ id: 9 }),
      knex('items').columnInfo(),
      knex('items').where('id', 5).or,
      knex('items').not,
      knex('makers'),
      knex('makers').whereRaw('id in (select id from items tablesample system (5))'),
      Object.assign(knex('items'), { _single: { table: 'items', novelty: true } }),
      ...(dialect === 'mysql' ? [knex('items').insert({ id: 5 }).onConflict().merge()] : []),
      // Knex before 3.1 has no upsert for MySQL.
      ...(dialect === 'mysql' && hasUpsert ? [knex('items').upsert({ id: 5 })] : []),
    ];
    for (const builder of builders)
      expect(() => whereSearch(builder as Knex.QueryBuilder, search())).toThrow(TypeError);
    expect(() => applySearch(knex('items').delete(), request('limit=1'))).toThrow(/Use whereSearch/);
  });

  test.runIf(dialect !== 'mysql')("a merge leaves another tenant's row alone", () =>
    undone(async (trx) => {
      const merge = (price: number, ...ids: number[]) => {
        const rows = ids.map((id) => ({ id, price }));
        return whereSearch(trx('items').insert(rows).onConflict('id').merge(), search());
      };
      await merge(7, 1);
      await merge(7, 5);
      expect(idsOf(await trx('items').where('price', 7))).toEqual([1]);

      if (dialect === 'sqlite' && !isKnexFrom('3.3.0')) {
        expect(() => merge(8, 1, 5)).toThrow(/Merge one row at a time/);
        return;
      }
      await merge(8, 1, 5);
      expect(idsOf(await trx('items').where('price', 8))).toEqual([1]);
    }),
  );

  test("an empty search keeps Knex's refusal of an undefined value", async () => {
    const builder = whereSearch(
      knex('items')
        .where('id', 1)
        .orWhere('id', undefined as never),
      parse('', items),
    );
    await expect(builder.delete()).rejects.toThrow(/Undefined binding/);
  });

  describe('paginate with merged rows', () => {
    const pageOf = (builder: Knex.QueryBuilder, text: string) =>
      paginate(builder, request(text), { count: true, include: true });
    const categories = ['books', 'games', 'tools'].map((category) => ({ category }));

    test('a DISTINCT gives each value once', async () => {
      const plain = () => knex('items').distinct('category');
      for (const builder of [plain(), knex('items').select(knex.raw('distinct category'))])
        expect(await pageOf(builder, 'sort=category')).toMatchObject({ items: categories, total: 3 });
      expect(await applySearch(plain(), request('sort=-price'))).toEqual(categories.toReversed());
      const first = await pageOf(knex('items').distinct('category'), 'sort=category&limit=2');
      expect(first).toEqual({ items: categories.slice(0, 2), total: 3, limit: 2, offset: 0, hasNext: true });
    });

    test('a GROUP BY gives each group once', async () => {
      const counts = () => knex('items').select('category').count({ n: '*' }).groupBy('category');
      const page = await pageOf(counts(), 'sort=category');
      expect([page.items.map(({ n }) => Number(n)), page.total]).toEqual([[2, 2, 1], 3]);
      expect((await pageOf(counts(), 'sort=category&fields=category')).items).toEqual(categories);
      expect(
        (await applySearch(counts(), request('sort=category'))).map(({ category }) => ({ category })),
      ).toEqual(categories);
      for (const text of ['fields=price', 'include=maker'])
        await expect(pageOf(counts(), text)).rejects.toMatchObject({ issues: [{ code: 'unsupported' }] });
    });

    test('a DISTINCT of whole rows undoes a join, whatever the sort and the fields', async () => {
      const once = () => knex('items').distinct('items.*').crossJoin(knex.raw('makers'));
      for (const text of ['sort=category', 'sort=category&fields=id'])
        expect((await applySearch(once(), request(text))).map(({ id }) => id)).toEqual([1, 3, 2, 8, 4]);
    });

    test.runIf(dialect === 'postgres')(
      "a DISTINCT ON the key keeps the row that the builder's order picks",
      async () => {
        const latest = () =>
          knex('items')
            .crossJoin(knex.raw('makers'))
            .distinctOn('items.id')
            .select('items.id', 'makers.name')
            .orderBy('items.id')
            .orderBy('makers.id', 'desc');
        const expected = [4, 8].map((id) => ({ id, name: 'Idle' }));
        expect(await pageOf(latest(), 'sort=-price&limit=2')).toMatchObject({ items: expected, total: 5 });
        expect(await applySearch(latest(), request('sort=-price&limit=2'))).toEqual(expected);
        await expect(
          pageOf(knex('items').distinctOn('category').select('category'), 'sort=category'),
        ).rejects.toThrow(TypeError);
      },
    );

    test('refuses a builder that gives no list of rows', async () => {
      for (const builder of [
        knex('items').first(),
        knex('items').pluck('id'),
        knex('items').delete(),
        knex('items').options({ nestTables: true }),
      ])
        await expect(pageOf(builder, '')).rejects.toThrow(TypeError);
    });
  });

  describe.runIf(hasLocks)('paginate with a lock', () => {
    const free = async () => idsOf(await shop.query('SELECT id FROM items FOR UPDATE SKIP LOCKED'));

    test('locks only the rows that it reads for the page', async () => {
      for (const [text, expected] of [
        ['limit=1', [3, 4, 5, 6, 7, 8]],
        ['limit=1&page=3', [1, 2, 5, 6, 7, 8]],
      ] as const) {
        await undone(async (trx) => {
          const page = await paginate(trx('items').forUpdate(), request(`sort=id&${text}`), { count: true });
          expect(page.total).toBe(5);
          expect(await free()).toEqual(expected);
        });
      }
    });

    test('pages a join', () =>
      undone(async (trx) => {
        const joined = trx('items').join('makers', 'makers.id', '>', 'items.maker_id').forUpdate();
        const page = await paginate(joined, request('sort=category&limit=2&page=2'), { count: true });
        expect([idsOf(page.items), page.total]).toEqual([[2, 8], 4]);
      }));
  });

  describe('what the application set reaches every statement', () => {
    const joined = () => knex('items').join('makers', 'makers.id', '>', 'items.maker_id');
    const everything = (builder: Knex.QueryBuilder) =>
      paginate(builder, request('include=maker&limit=1&page=2'), { count: true, include: true });

    test('a time limit, a hint, a comment and a listener', async () => {
      const sent = sentBy(knex);
      let heard = 0;
      const builder = joined().timeout(9000).hintComment('MAX_EXECUTION_TIME(9000)').comment('list');
      await everything(builder.on('query', () => heard++));
      expect([sent.length, heard]).toEqual([4, 4]);
      for (const { sql, timeout } of sent) {
        expect(sql).toMatch(/^\/\* list \*\/ select \/\*\+ MAX_EXECUTION_TIME\(9000\)/);
        expect(timeout).toBe(9000);
      }
    });

    test.runIf(hasLocks)('a statement that is too slow is cancelled', async () => {
      const own = connectKnex(shop, { pool: { min: 0, max: 2 } });
      onTestFinished(() => own.destroy());
      const slow = own('items').whereRaw(dialect === 'mysql' ? 'sleep(5) = 0' : 'pg_sleep(5) is not null');
      await expect(paginate(slow.timeout(50, { cancel: true }), request(''))).rejects.toMatchObject({
        name: 'KnexTimeoutError',
      });
    });

    test('a common table expression that stands in for a related table', async () => {
      const renamed = knex.with('makers', knex.select(knex.raw("1 as id, 'Shadow' as name"))).from('items');
      const page = await paginate(renamed, request('q=maker.name:Shadow&include=maker'), {
        count: true,
        include: true,
      });
      expect([page.items.map(({ maker }) => maker.name), page.total]).toEqual([['Shadow', 'Shadow'], 2]);
    });
  });
});
