// These run on a cluster only: `npm run test:servers -- --sharded`.
import { defineSchema, parseRequest } from '@wherekit/core';
import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin } from '@wherekit/mongoose';
import mongoose from 'mongoose';
import { afterAll, describe, expect, it } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { openMongoCatalog } from './adapter.ts';
import { explain, isCluster, readsOf, shard } from './server.ts';

const { connection, close } = await openMongoDatabase(mongoose);
const isSharded = await isCluster(connection);
if (!isSharded) await close();

const notes = defineSchema({
  name: 'notes',
  fields: { id: 'integer', tenant: 'integer', rank: 'integer?', title: 'text' },
});

/** How many shards each read of `run` goes to. */
async function shardsOf(run: () => Promise<unknown>): Promise<number[]> {
  const plans = await Promise.all((await readsOf(connection, run)).map((read) => explain(connection, read)));
  return plans.map((plan) => Object.keys(plan.shards ?? plan.queryPlanner.winningPlan.shards).length);
}

describe.runIf(isSharded)('a cluster', () => {
  afterAll(close);

  it('holds the products of the other tests on both shards', async () => {
    const database = await openMongoCatalog('references');
    try {
      await database.load(catalog);
      const shards = await database.models.products.collection
        .aggregate([{ $collStats: { count: {} } }])
        .toArray();
      expect(shards.map(({ count }) => count > 0)).toEqual([true, true]);
    } finally {
      await database.close();
    }
  });

  it('sends a scope on the shard key to one shard: for the page, a cursor and the total', async () => {
    const paths = { _id: Number, tenant: Number, rank: Number, title: String };
    const Note = connection.model(
      'Note',
      new mongoose.Schema(paths, { autoCreate: false }).plugin(searchPlugin),
    );
    await shard(connection, 'notes', 'tenant');
    await Note.insertMany(
      Array.from({ length: 200 }, (_, id) => ({
        _id: id,
        tenant: id % 20,
        rank: id % 3 || null,
        title: `Note ${id}`,
      })),
    );

    for (const sort of ['-rank', 'rank asc nulls last']) {
      const request = { q: 'title:note* OR rank:2', sort, limit: 4 };
      const read = (more: object, options = {}) =>
        paginate(Note.find().lean(), parseRequest({ ...request, ...more }, notes, options), { count: true });
      const scoped = { scopes: { notes: 'tenant:7' } };
      const { nextCursor: cursor, total } = await read({}, scoped);
      expect(total).toBe(10);
      for (const page of [{}, { cursor }]) {
        expect(new Set(await shardsOf(() => read(page, scoped)))).toEqual(new Set([1]));
        expect(new Set(await shardsOf(() => read(page)))).toEqual(new Set([2]));
      }
    }
  });
});
