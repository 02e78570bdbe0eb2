import { defineSchemas } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin } from '@wherekit/mongoose';
import mongoose from 'mongoose';
import { afterAll, beforeAll, expect, it } from 'vitest';

const { orders } = defineSchemas({
  orders: {
    fields: { id: 'integer', tenant: 'integer' },
    relations: { lines: { kind: 'many', schema: 'lines', from: 'id', to: 'orderId' } },
  },
  lines: { fields: { id: 'integer', orderId: 'integer' } },
});

const ids = Array.from({ length: 90 }, (_, index) => index + 1);
// No order from 20 to 70 lacks a line, which is more than a page tries first.
const hasLine = (id: number): boolean => id % 2 === 0 || (id >= 20 && id <= 70);

let database: MongoDatabase;
let Order: mongoose.Model<{ _id: number }>;

beforeAll(async () => {
  database = await openMongoDatabase(mongoose);
  const { connection } = database;
  const line = new mongoose.Schema({ _id: Number, orderId: Number, deleted: Boolean });
  line.pre('find', function () {
    this.where({ deleted: false });
  });
  const order = new mongoose.Schema({ _id: Number, tenant: Number });
  Order = connection.model<{ _id: number }>('Order', order.plugin(searchPlugin, { schema: orders }));
  await Order.insertMany(ids.map((_id) => ({ _id, tenant: _id % 3 })));
  await connection
    .model('Line', line)
    .insertMany(ids.map((_id) => ({ _id, orderId: _id, deleted: !hasLine(_id) })));
});
afterAll(() => database.close());

it.each([
  ['-lines:*', (id: number) => !hasLine(id)],
  ['lines:* AND tenant:1', (id: number) => hasLine(id) && id % 3 === 1],
  ['lines._count:<1 AND id:>60', (id: number) => !hasLine(id) && id > 60],
])('pages of %s have each document once, by cursor and by offset', async (q, matches) => {
  const [byCursor, byOffset]: [unknown[], unknown[]] = [[], []];
  const pageAt = (position: object) => paginate(Order.find(), { q, limit: 3, ...position }, { plain: true });
  for (let cursor: string | undefined, offset = 0; offset === 0 || cursor; offset += 3) {
    const page = await pageAt(cursor ? { cursor } : {});
    byCursor.push(...page.items.map(({ id }) => id));
    byOffset.push(...(await pageAt({ offset })).items.map(({ id }) => id));
    cursor = page.nextCursor ?? undefined;
  }
  expect([byCursor, byOffset]).toEqual([ids.filter(matches), ids.filter(matches)]);
});
