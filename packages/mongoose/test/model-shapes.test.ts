import { parse, parseRequest, type Schema as SearchSchema } from '@wherekit/core';
import { applySearch } from '@wherekit/memory';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, schemaFromModel, searchPlugin } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { versions } from './versions.ts';

type AnyModel = Model<Record<string, unknown>>;

describe.each(versions)('models in Mongoose $version', ({ mongoose }) => {
  const { Mixed } = mongoose.Schema.Types;
  const ref = (to: unknown) => ({ type: Number, ref: to });
  const schemaOf = (paths: object) =>
    new mongoose.Schema({ _id: Number, ...paths }, { autoCreate: false, autoIndex: false });
  let database: MongoDatabase;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  const modelOf = (name: string, paths: object, options = {}, connection = database.connection) =>
    connection.model(name, schemaOf(paths).plugin(searchPlugin, options)) as unknown as AnyModel;
  const insert = (model: AnyModel, documents: object[]) =>
    model.collection.insertMany(
      documents.map((document, index) => ({ _id: index + 1, ...document })) as object[],
    );
  const items = async (model: AnyModel, schema: SearchSchema, request: string) =>
    JSON.parse(
      JSON.stringify((await paginate(model.find(), parseRequest(request, schema), { include: true })).items),
    );
  const sorted = async (model: AnyModel, schema: SearchSchema, sort: string) =>
    (await items(model, schema, `sort=${sort}`)).map(({ id }: { id: number }) => id);
  const found = async (model: AnyModel, schema: SearchSchema, text: string) =>
    (await model.find().sort('_id').whereSearch(parse(text, schema))).map(({ _id }) => _id);

  describe('discriminators', () => {
    let Animal: AnyModel;
    let Keeper: AnyModel;
    beforeAll(async () => {
      Animal = modelOf('Animal', { name: String });
      const coat = (...values: string[]) => ({ type: String, enum: values });
      Animal.discriminator(
        'Dog',
        schemaOf({
          breed: { type: String, required: true },
          size: Number,
          coat: coat('wiry'),
          keeper: ref('Keeper'),
          friend: ref('Dog'),
        }),
      );
      Animal.discriminator(
        'Cat',
        schemaOf({
          toys: [{ kind: String }],
          size: String,
          coat: coat('silky'),
          keeper: ref('Keeper'),
          friend: ref('Cat'),
        }),
      );
      Keeper = modelOf('Keeper', { name: String, dog: ref('Dog'), cats: [ref('Cat')] });
      await insert(Animal, [
        { __t: 'Dog', name: 'rex', breed: 'pug', coat: 'wiry', keeper: 1 },
        { __t: 'Cat', name: 'rex', toys: [{ kind: 'ball' }], coat: 'silky', keeper: 2 },
        { name: 'nemo' },
      ]);
      await insert(Keeper, [
        { name: 'ann', dog: 1, cats: [1] },
        { name: 'bob', dog: 2, cats: [2] },
      ]);
    });

    it('a ref to one reaches only its documents', async () => {
      const keepers = schemaFromModel(Keeper, { fields: ['id', 'dog.name', 'dog.breed', 'cats.name'] });
      expect(await found(Keeper, keepers, 'dog.name:rex')).toEqual([1]);
      expect(await found(Keeper, keepers, 'NOT _exists_:dog')).toEqual([2]);
      expect(await found(Keeper, keepers, 'cats.name:rex')).toEqual([2]);
      expect(await sorted(Keeper, keepers, 'dog.name')).toEqual([2, 1]);
      expect(await items(Keeper, keepers, 'include=dog,cats')).toEqual([
        { id: 1, dog: { name: 'rex', breed: 'pug' }, cats: [] },
        { id: 2, dog: null, cats: [{ name: 'rex', breed: null }] },
      ]);
    });

    it('the base model has their paths and relations', async () => {
      const animals = schemaFromModel(Animal, {
        fields: ['id', 'breed', 'coat', 'toys.kind', 'keeper.name'],
      });
      expect(await found(Animal, animals, 'breed:pug')).toEqual([1]);
      expect(await found(Animal, animals, 'NOT _exists_:breed')).toEqual([2, 3]);
      expect(await found(Animal, animals, 'coat:(wiry OR silky)')).toEqual([1, 2]);
      expect(await found(Animal, animals, 'toys.kind:ball AND keeper.name:bob')).toEqual([2]);
      expect(await items(Animal, animals, 'sort=-breed&fields=breed')).toEqual([
        { breed: 'pug' },
        { breed: null },
        { breed: null },
      ]);
    });

    it('a path on which they disagree is refused', () => {
      expect(() => schemaFromModel(Animal, { fields: ['size'] })).toThrow(
        /Number in one discriminator and String in another/,
      );
      expect(() => schemaFromModel(Animal, { fields: ['friend.name'] })).toThrow(/leads to different models/);
    });

    it('subdocuments have the paths of theirs', async () => {
      const schema = schemaOf({ events: [new mongoose.Schema({}, { discriminatorKey: 'kind' })] });
      (schema.path('events') as unknown as AnyModel).discriminator(
        'Click',
        new mongoose.Schema({ x: Number }),
      );
      const Visit = database.connection.model('Visit', schema.plugin(searchPlugin)) as unknown as AnyModel;
      await insert(Visit, [{ events: [{}] }, { events: [{ kind: 'Click', x: 3 }] }]);
      expect(await found(Visit, schemaFromModel(Visit, { fields: ['events.x'] }), 'events.x:3')).toEqual([2]);
    });
  });

  it('a ref to a model of another database reads that one, and its own refs', async () => {
    const other = database.connection.useDb(`${database.connection.name}_other`);
    onTestFinished(async () => void (await other.dropDatabase()));
    for (const [connection, names] of [
      [database.connection, ['y', 'x']],
      [other, ['x', 'y']],
    ] as const) {
      await insert(
        modelOf('Plan', { name: String }, {}, connection),
        names.map((name) => ({ name })),
      );
      await insert(
        modelOf('Account', { name: String, plan: ref('Plan') }, {}, connection),
        names.map((name, index) => ({ name, plan: index + 1 })),
      );
    }
    const Bill = modelOf('Bill', { account: ref(other.models.Account) });
    await insert(Bill, [{ account: 1 }, { account: 2 }]);
    const bills = schemaFromModel(Bill, { fields: ['id', 'account.name', 'account.plan.name'] });
    expect(await found(Bill, bills, 'account.name:x')).toEqual([1]);
    expect(await found(Bill, bills, 'account.plan.name:x')).toEqual([1]);
    expect(await items(Bill, bills, 'include=account.plan&limit=1')).toEqual([
      { id: 1, account: { name: 'x', plan: { name: 'x' } } },
    ]);
    await expect(sorted(Bill, bills, 'account.name')).rejects.toMatchObject({
      issues: [{ code: 'unsupported' }],
    });
  });

  it('a reference inside a nested object is listed both as its keys and with a field beyond', async () => {
    await insert(modelOf('Rower', { name: String }), [{ name: 'zoe' }, { name: 'al' }]);
    const Boat = modelOf('Boat', { crew: { rowers: [ref('Rower')] } });
    await insert(Boat, [{ crew: { rowers: [1] } }, { crew: { rowers: [1, 2] } }, {}]);
    const boats = schemaFromModel(Boat, { fields: ['id', 'crew.rowers', 'crew.rowers.name'] });
    expect(await found(Boat, boats, 'crew.rowers:1')).toEqual([1, 2]);
    expect(await found(Boat, boats, 'crew.rowers.name:al')).toEqual([2]);
  });

  it('a relation inside a nested object is followed, and the other paths stay fields', async () => {
    await insert(modelOf('Driver', { name: String }), [{ name: 'zoe' }, { name: 'al' }]);
    const Trip = modelOf('Trip', {
      route: { name: String, stops: [{ city: String }], crew: { driver: ref('Driver') } },
    });
    await insert(Trip, [
      { route: { name: 'north', stops: [{ city: 'Oslo' }, { city: 'Bergen' }], crew: { driver: 1 } } },
      { route: { name: 'south', stops: [{ city: 'Rome' }], crew: { driver: 2 } } },
      {},
    ]);
    const trips = schemaFromModel(Trip, {
      fields: ['id', 'route.name', 'route.stops.city', 'route.crew.driver.name'],
    });
    expect(await found(Trip, trips, 'route.stops.city:Oslo AND route.name:north')).toEqual([1]);
    expect(await found(Trip, trips, 'NOT route.stops.city:Oslo')).toEqual([2, 3]);
    expect(await found(Trip, trips, 'route.stops._count:2')).toEqual([1]);
    expect(await found(Trip, trips, 'route.crew.driver.name:al')).toEqual([2]);
    expect(await sorted(Trip, trips, 'route.crew.driver.name')).toEqual([3, 2, 1]);
    expect(await items(Trip, trips, 'q=id:2&include=route.stops,route.crew.driver')).toEqual([
      {
        id: 2,
        'route.name': 'south',
        route: { stops: [{ city: 'Rome' }], crew: { driver: { name: 'al' } } },
      },
    ]);
    const flat = schemaFromModel(Trip, {
      fields: ['route.crew.driver', 'route.stops'],
      overrides: { 'route.stops': 'json' },
    });
    expect(flat.relations.size).toBe(0);
    expect(await found(Trip, flat, 'route.crew.driver:2 AND _exists_:route.stops')).toEqual([2]);
  });

  it('a date inside Mixed may be a Date or text, as in memory', async () => {
    const Log = modelOf('Log', { meta: Mixed });
    const values = [
      new Date('2026-03-01'),
      '2026-03-01T00:00:00.000Z',
      new Date('2025-01-01T10:00:00Z'),
      '2027-01-01T00:00:00.000Z',
      5,
      null,
      new Date(3e14),
    ];
    const days = [new Date('2026-03-01'), '2026-03-01', new Date('2025-01-01')];
    const documents = values.map((at, index) => ({ meta: { at, all: [at], day: days[index] ?? null } }));
    await insert(Log, documents);
    const paths = { at: 'datetime', all: 'datetime[]', day: 'date' } as const;
    const logs = schemaFromModel(Log, { fields: ['id', 'meta'], overrides: { meta: { paths } } });
    const rows = documents.map((document, index) => ({ _id: index + 1, ...document }));
    const inMemory = (request: object) =>
      applySearch(rows, parseRequest(request, logs)).map(({ _id }) => _id);
    for (const [q, ids] of Object.entries({
      'meta.at:>2026-01-01': [1, 2, 4, 7],
      'NOT meta.at:>2026-01-01': [3, 5, 6],
      'meta.at:null': [5, 6],
      'meta.at:"2026-03-01T00:00:00Z"': [1, 2],
      'meta.all:<2026-06-01': [1, 2, 3],
      'meta.day:2026-03-01': [1, 2],
      'meta.day:<2026-03-01': [3],
    })) {
      expect(await found(Log, logs, q), q).toEqual(ids);
      expect(inMemory({ q }), q).toEqual(ids);
    }
    for (const [sort, ids] of Object.entries({
      'meta.at': [5, 6, 3, 1, 2, 4, 7],
      'meta.day': [4, 5, 6, 7, 3, 1, 2],
    })) {
      expect(await sorted(Log, logs, sort)).toEqual(ids);
      expect(inMemory({ sort })).toEqual(ids);
    }
  });

  it('a search that many related documents meet reads those that are referred to', async () => {
    await insert(
      modelOf('User', { name: String }),
      Array.from({ length: 30 }, () => ({ name: 'user' })),
    );
    const Post = modelOf(
      'Post',
      { owner: ref('User'), readers: [ref('User')], notes: [{ by: ref('User') }] },
      { maxRelatedRows: 10 },
    );
    await insert(Post, [
      { owner: 30, readers: [99, 29], notes: [{ by: 99 }, { by: 28 }] },
      { owner: 99, readers: [99], notes: [{ by: 27 }] },
      {},
    ]);
    const posts = schemaFromModel(Post, { fields: ['id', 'owner', 'readers', 'notes.by'] });
    expect(await found(Post, posts, 'owner:null')).toEqual([2, 3]);
    expect(await found(Post, posts, '_exists_:readers')).toEqual([1]);
    expect(await found(Post, posts, 'notes:(by:null)')).toEqual([1]);
    await Post.insertMany(Array.from({ length: 12 }, (_, index) => ({ _id: index + 10, owner: index + 1 })));
    await expect(found(Post, posts, 'owner:null')).rejects.toThrow(/maxRelatedRows/);
  });
});
