import type { Query } from '@wherekit/core';
import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate } from '@wherekit/mongoose';
import defaultMongoose, { type Mongoose } from 'mongoose';
import { type Adapter, type Backend, EVERYTHING, type Store } from '../../testkit/src/backend.ts';
import type { Catalog } from '../../testkit/src/catalog.ts';
import { exceptionsOf } from './exceptions.ts';
import { defineModels, documentsOf, type Models, type Relations, type Row } from './models.ts';
import { isCluster, isRealServer, shard, usualIndexes } from './server.ts';

export interface MongoCatalog extends Pick<Store, 'load' | 'close'> {
  readonly models: Models;
  readonly backend: Backend;
}

/** The catalog's collections, laid out in one of the two ways, in a database of their own. */
export async function openMongoCatalog(
  relations: Relations,
  mongoose: Mongoose = defaultMongoose,
): Promise<MongoCatalog> {
  const { connection, close } = await openMongoDatabase(mongoose);
  const models = defineModels(mongoose, connection, relations);
  const isSharded = await isCluster(connection);
  for (const [name, { schema }] of Object.entries(isRealServer ? models : {})) {
    await connection.collection(name).createIndexes(usualIndexes(schema));
    if (isSharded) await shard(connection, name, '_id');
  }
  const idsOf = (rows: Row[]): number[] => rows.map((row) => row.id as number);

  function find({ schema: { table } }: Query) {
    const model = models[table];
    if (!model) throw new Error(`The catalog has no collection "${table}".`);
    return model.find().lean<Row[]>();
  }

  return {
    models,
    backend: {
      adapter: 'mongoose',
      database: `mongodb (${relations})`,
      can: { ...EVERYTHING, applyEverySort: false, holdMicroseconds: false },
      exceptions: exceptionsOf(relations),
      ids: async (query) => idsOf(await find(query).whereSearch(query).select('id')),
      page: (query, options) => paginate(find(query), query, options),
      applied: async (query) => idsOf(await find(query).applySearch(query)),
    },
    async load(catalog: Catalog) {
      for (const [name, rows] of Object.entries(documentsOf(catalog, mongoose, relations))) {
        await connection.collection(name).deleteMany({});
        // The driver writes `_id` into what it is given, and some rows are also embedded in others.
        if (rows.length > 0) await connection.collection(name).insertMany(rows.map((row) => ({ ...row })));
      }
    },
    close,
  };
}

export async function openMongoStore(mongoose: Mongoose = defaultMongoose): Promise<Store> {
  const catalogs = [
    await openMongoCatalog('references', mongoose),
    await openMongoCatalog('embedded', mongoose),
  ];
  return {
    name: 'mongodb',
    backends: catalogs.map((each) => each.backend),
    async load(catalog) {
      await Promise.all(catalogs.map((each) => each.load(catalog)));
    },
    async close() {
      await Promise.all(catalogs.map((each) => each.close()));
    },
  };
}

export const adapter: Adapter = { name: 'mongoose', openStore: () => openMongoStore() };
