// Each request reads few keys and documents, by `explain`. The stand-in has no indexes, so these need a real server.
import { parseRequest } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate } from '@wherekit/mongoose';
import mongoose, { type Model } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadOrders, orders } from './orders.ts';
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

  async function expectFewReads(request: string, count = false) {
    const read = () => paginate(Order.find().lean(), parseRequest(request, orders), { count });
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
  });
});
