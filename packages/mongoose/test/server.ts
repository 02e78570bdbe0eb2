// What only a real MongoDB has: indexes, shards and plans.
import type { Connection, mongo, Schema } from 'mongoose';

export const isRealServer = Boolean(process.env.MONGODB_URL);

export async function isCluster(connection: Connection): Promise<boolean> {
  const { msg } = await connection.getClient().db('admin').command({ hello: 1 });
  return msg === 'isdbgrid';
}

/** A hashed key spreads an empty collection over all the shards at once. */
export async function shard(connection: Connection, collection: string, path: string): Promise<void> {
  const shardCollection = `${connection.name}.${collection}`;
  await connection
    .getClient()
    .db('admin')
    .command({ shardCollection, key: { [path]: 'hashed' } });
}

/** An index of the usual kind on every path, so that a test which an index serves wrongly loses rows. */
export function usualIndexes(schema: Schema, prefix = ''): mongo.IndexDescription[] {
  const hasKey = !prefix && schema.path('id');
  return Object.entries(schema.paths).flatMap(([name, type]): mongo.IndexDescription[] => {
    const path = prefix + name;
    if (path === '_id') return [];
    if (path === 'location') return [{ key: { location: '2dsphere' } }];
    if (type.schema) return usualIndexes(type.schema, `${path}.`);
    if (type.instance === 'Mixed') return [{ key: { [`${path}.$**`]: 1 } }];
    return [{ key: { [path]: 1, ...(hasKey && { id: 1 }) } }];
  });
}

/** The commands that read, of those that `run` sends. */
export async function readsOf(
  connection: Connection,
  run: () => Promise<unknown>,
): Promise<mongo.Document[]> {
  const reads: mongo.Document[] = [];
  const record = ({ command }: mongo.CommandStartedEvent): void => {
    const { lsid: _session, $db: _database, $clusterTime: _time, ...read } = command;
    if (read.find || read.aggregate) reads.push(read);
  };
  const client = connection.getClient().on('commandStarted', record);
  await run().finally(() => client.off('commandStarted', record));
  return reads;
}

export function explain(connection: Connection, read: mongo.Document): Promise<mongo.Document> {
  return (connection.db as mongo.Db).command({ explain: read, verbosity: 'executionStats' });
}
