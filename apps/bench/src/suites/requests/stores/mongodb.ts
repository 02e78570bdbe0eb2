import { randomBytes } from 'node:crypto';
import mongoose, { type Connection, type mongo } from 'mongoose';
import type { Store } from '../backend.ts';
import { inBatches, type Rows } from '../rows.ts';

const dbName = `wherekit_${randomBytes(6).toString('hex')}`;

/** Those that the hand-written queries want. None is made for our filters. */
const INDEXES: Readonly<Record<string, readonly mongo.IndexDescription[]>> = {
  customers: [{ key: { name: 1 } }, { key: { email: 1 }, unique: true }],
  orders: [
    { key: { code: 1 }, unique: true },
    { key: { note: 'text' } },
    ...['tenant', 'state', 'total', 'created_at', 'paid_at'].map((path) => ({ key: { [path]: 1, _id: 1 } })),
    ...['customer_id', 'recipient', 'tags', 'label_ids', 'extra.ref'].map((path) => ({ key: { [path]: 1 } })),
  ],
  items: [{ key: { order_id: 1 } }, { key: { sku: 1 } }],
};

export function connectTo(url: string): Promise<Connection> {
  return mongoose.createConnection(url, { dbName, autoCreate: false, autoIndex: false }).asPromise();
}

function documentOf({ id, total, ...rest }: { id: number; total?: string }): object {
  return { _id: id, ...rest, ...(total && { total: mongoose.Types.Decimal128.fromString(total) }) };
}

export const mongodb: Store = {
  variable: 'MONGODB_URL',
  async load(shop, signal) {
    const url = String(process.env.MONGODB_URL);
    const connection = await connectTo(url);
    const close = async (): Promise<void> => {
      await connection.dropDatabase().finally(() => connection.close());
    };
    try {
      for (const [name, rows] of Object.entries<Rows<{ id: number }>>({ ...shop })) {
        const collection = connection.collection(name);
        for (const batch of inBatches(rows, 5000)) {
          signal.throwIfAborted();
          await collection.insertMany(batch.map(documentOf));
        }
        await collection.createIndexes([...(INDEXES[name] ?? [])]);
      }
      const { version } = await connection.getClient().db().admin().serverInfo();
      return { name: `MongoDB ${/\d+\.\d+/.exec(version)}`, url, close };
    } catch (error) {
      await close();
      throw error;
    }
  },
};
