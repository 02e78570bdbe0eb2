// Each request reads few keys and documents, by `explain`. The stand-in has no indexes, so these need a real server.
import { readFileSync } from 'node:fs';
import { parseRequest, type Query } from '@wherekit/core';
import { builderFor } from '@wherekit/core/builder';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { adviseIndexes, paginate } from '@wherekit/mongoose';
import mongoose, { type Model, type mongo } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { defineOrders, loadOrders, orders } from './orders.ts';
import { explain, isRealServer, readsOf } from './server.ts';

/** A tenth of the orders. */
const FEW = 300;

const FILTERS: [string, number][] = [
  ['code:"C-77"', 1],
  ['code:("C-77" OR "C-78")', 2],
  ['code:/^C-277./', 10],
  ['code:/^C-277[0-9]+/', 10],
  ['code:c\\-277*', 11],
  ['note:n277*sent', 11],
  ['email:"zoé.77@EXAMPLE.com"', 1],
  ['email:("zoé.77@EXAMPLE.com" OR "zoé.78@example.com")', 2],
  ['total:[10.5 TO 12.5]', 3],
  ['NOT total:[2 TO 2998]', 4],
  ['NOT total:>2', 2],
  ['paidAt:2026-02-01', 16],
  ['tags:Tag77', 1],
  ['tags:tag277*', 11],
  ['tags:tag277*1', 1],
  ['extra.ref:R77', 1],
  ['extra.ref:r277*', 11],
  ['extra.size:[10 TO 12]', 3],
  ['extra.due:2026-02-01', 24],
  ['extra.free:f77', 1],
  ['extra.items.sku:s77', 1],
  ['extra.years.2026:y77', 1],
  ['lines.sku:L77x', 1],
  ['lines.sku:l277*', 11],
  ['lines.sku:l277*x', 11],
  ['address.zip:Z77', 1],
  ['address.zip:z277*1', 1],
  ['customer.name:Name77', 5],
  ['customer.name:name577*', 5],
  ['code:"C-77" OR tags:Tag78 OR note:n2771*', 3],
];

const SORTS = [
  'sort=paidAt',
  'sort=-paidAt',
  'sort=paidAt asc nulls last',
  'sort=paidAt desc nulls first',
  'sort=rank',
  'sort=-rank',
  'sort=-isGift',
  'sort=-total',
  'sort=state',
  'sort=-state',
  'sort=-extra.size',
  'sort=-customer.name',
  'sort=payer.name',
  'sort=total,customer.name',
  'sort=-paidAt&q=tenant:3',
  'sort=paidAt asc nulls last&q=tenant:3',
];

const o = builderFor(orders);
const NEAR = o.query(o.where('place', 'near', { lat: 50, lon: 10 }, 2000));

/** The rows of the table in the docs. */
const ADVISED: [string, string | Query][] = [
  ['Equality, a list, a range, a missing value', 'q=total:[10 TO 20]'],
  ['Equality or a prefix, with or without case', 'q=note:n277*'],
  ['An array has a value', 'q=tags:Tag77'],
  ['A declared path in `Mixed`', 'q=extra.ref:R77'],
  ['Any path in an open `Mixed`', 'q=extra.free:f77'],
  ['A field of embedded documents', 'q=lines.sku:L77x'],
  ['A field through a reference', 'q=customer.name:Name77'],
  ['Near a place', NEAR],
  ['A sort, also beside an equality', 'q=tenant:3&sort=-paidAt'],
  ['A sort by two fields', 'sort=rank,-total'],
  ["A sort with `order: 'values'`", 'sort=state'],
  ['A sort through a reference', 'sort=-customer.name'],
];

const queryOf = (request: string | Query): Query =>
  typeof request === 'string' ? parseRequest(request, orders) : request;

/** The most keys or documents that any stage of a plan has read. */
function mostExamined(node: unknown): number {
  if (typeof node !== 'object' || node === null) return 0;
  const counts = Object.entries(node).map(([name, value]) =>
    /^total(Keys|Docs)Examined$/.test(name) ? Number(value) : mostExamined(value),
  );
  return Math.max(0, ...counts);
}

describe.runIf(isRealServer)('indexes', () => {
  let database: MongoDatabase;
  let Order: Model<object>;

  async function expectFewReads(request: string | Query, count = false) {
    const query = queryOf(request);
    const read = () => paginate(Order.find().lean(), query, { count });
    const reads = await readsOf(database.connection, read);
    expect(reads).not.toEqual([]);
    for (const command of reads)
      expect(mostExamined(await explain(database.connection, command)), JSON.stringify(command)).toBeLessThan(
        FEW,
      );
  }

  /** The first page, and those on both sides of places near the start and in the middle. */
  async function expectPagesReadFew(request: string) {
    await expectFewReads(request);
    for (const offset of request.includes('tenant') ? [300, 500] : [400, 1400, 2400]) {
      const page = await paginate(Order.find().lean(), parseRequest(`${request}&offset=${offset}`, orders));
      for (const cursor of [page.nextCursor, page.previousCursor])
        await expectFewReads(`${request}&cursor=${cursor}`);
    }
  }

  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
    Order = await loadOrders(database.connection);
  });
  afterAll(() => database.close());

  describe('that an application has', () => {
    beforeAll(async () => {
      const plain = ['code', 'email', 'note', 'customerId', 'tags', 'extra.$**', 'lines.sku', 'address.zip'];
      const sorted = ['paidAt', 'rank', 'isGift', 'total', 'state', 'extra.size'];
      await Order.collection.createIndexes([
        ...plain.map((path) => ({ key: { [path]: 1 } })),
        ...sorted.map((path) => ({ key: { [path]: 1, _id: 1 } })),
        { key: { tenant: 1, paidAt: 1, _id: 1 } },
        { key: { place: '2dsphere' } },
      ]);
      await database.connection.collection('customers').createIndex({ name: 1 });
    });

    it.each(FILTERS)('serve %s', async (q, total) => {
      const request = new URLSearchParams({ q }).toString();
      expect(await paginate(Order.find(), parseRequest(request, orders), { count: true })).toMatchObject({
        total,
      });
      await expectFewReads(request, true);
    });

    it.each(SORTS)('serve %s, from any cursor', expectPagesReadFew);

    it('serve a place, and at least two of three', async () => {
      await expectFewReads(NEAR, true);
      const tests = ['Tag7', 'all7', 'Tag8'].map((tag) => o.where('tags', 'eq', tag));
      await expectFewReads(o.query(o.atLeast(2, ...tests)), true);
    });

    it('serve a missing related document beside a narrow filter', () =>
      expectFewReads('q=total:[10 TO 20] AND NOT customer:*', true));
  });

  describe('that are advised', () => {
    async function createOnly(statements: readonly string[]): Promise<void> {
      const { connection } = database;
      for (const name of ['orders', 'customers']) await connection.collection(name).dropIndexes();
      const db = {
        getCollection: (name: string): mongo.Collection => (connection.db as mongo.Db).collection(name),
      };
      for (const statement of statements) await new Function('db', `return ${statement}`)(db);
    }

    it.each(ADVISED)('serve: %s', async (_, request) => {
      const query = queryOf(request);
      const { statements, unserved } = adviseIndexes(query, { model: Order });
      expect(unserved).toEqual([]);
      await createOnly(statements);
      await expectFewReads(query, query.sort.length < 2);
    });

    it('for the schema serve its fields, sorts and relations', async () => {
      await createOnly(adviseIndexes(orders, { model: Order }).statements);
      for (const request of [
        'q=tags:Tag7',
        'q=lines.sku:L7x',
        'q=customer.name:Name7',
        'sort=-paidAt',
        'sort=state',
      ])
        await expectFewReads(request);
    });
  });
});

describe('adviseIndexes', () => {
  const model = defineOrders(mongoose.createConnection());

  it('writes the table in the docs', async () => {
    const rows = ADVISED.map(([title, request]) => {
      const { statements } = adviseIndexes(queryOf(request), { model });
      const cells = statements.map((text) =>
        text.replace(/^.*?"(\w+)".*?Index\((.*)\)$/, '`$2` on `$1`').replace(' on `orders`', ''),
      );
      return `| ${title} | ${cells.join(' and ')} |\n`;
    });
    const path = new URL('../../../docs/mongoose.md', import.meta.url);
    const head = '| Search | Index |\n| --- | --- |\n';
    const page = readFileSync(path, 'utf8').replace(
      /\| Search \| Index \|.*?\n\n/s,
      () => `${head}${rows.join('')}\n`,
    );
    expect(page).toContain(head);
    await expect(page).toMatchFileSnapshot(path.pathname);
  });

  it('names what no index serves', () => {
    const query = parseRequest('q=note:*sent AND NOT extra.ref:*&sort=lines._count', orders);
    const { statements, unserved } = adviseIndexes(query, { model });
    expect(statements).toEqual([]);
    expect(unserved.map(({ name }) => name)).toEqual(['note', 'extra.ref', 'lines._count']);
  });

  it('takes the layout of toMongo, or none, and no other dialect', () => {
    const query = parseRequest('q=lines.sku:a&sort=total', orders);
    expect(adviseIndexes(query, { dialect: 'mongodb', embedded: ['lines'] }).statements).toEqual([
      'db.getCollection("orders").createIndex({ "lines.sku": 1 })',
      'db.getCollection("orders").createIndex({ "total": 1, "id": 1 })',
    ]);
    expect(adviseIndexes(query).statements).toContain('db.getCollection("lines").createIndex({ "sku": 1 })');
    expect(() => adviseIndexes(query, { dialect: 'postgres' as 'mongodb' })).toThrow('the SQL adapter');
  });
});
