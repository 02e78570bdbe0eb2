import { defineSchemas, parseRequest } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin } from '@wherekit/mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { versions } from './versions.ts';

const UUID = '123e4567-e89b-42d3-a456-426614174000';
const HEX = '507f1f77bcf86cd799439011';
const MOMENT = '2026-03-01T10:30:00.250Z';

const schemas = defineSchemas({
  things: {
    fields: {
      id: 'integer',
      name: 'text?',
      price: 'decimal?',
      serial: 'bigint?',
      ref: 'objectId?',
      uid: 'uuid?',
      day: 'date?',
      at: 'datetime?',
      place: 'geo?',
      tags: 'text[]?',
      data: 'json?',
      parentId: 'integer?',
    },
    relations: {
      parent: { kind: 'one', schema: 'things', from: 'parentId', to: 'id' },
      friends: {
        kind: 'many',
        schema: 'things',
        from: 'id',
        to: 'id',
        through: { table: 'links', from: 'near', to: 'far' },
      },
    },
  },
});

const first = {
  id: 1,
  name: 'ann',
  price: '12345678901234567890.5',
  serial: '9007199254740993',
  ref: HEX,
  uid: UUID,
  day: '2026-03-01',
  at: MOMENT,
  place: { lat: 52.5, lon: 13.4 },
  tags: ['a'],
  data: { at: MOMENT, empty: {}, list: [null, { ref: HEX, price: '1.50' }], secret: 's' },
  parentId: null,
};
const second = { ...Object.fromEntries(Object.keys(first).map((name) => [name, null])), id: 2, parentId: 1 };

describe.each(versions)('plain items in Mongoose $version', ({ mongoose }) => {
  const { Schema, mongo } = mongoose;
  const { Types } = Schema;
  let database: MongoDatabase;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
    const ref = new mongo.ObjectId(HEX);
    const at = new Date(MOMENT);
    await database.connection.collection('things').insertMany([
      {
        _id: 1,
        name: 'ann',
        price: mongo.Decimal128.fromString('12345678901234567890.500'),
        serial: mongo.Long.fromString(first.serial),
        ref,
        uid: new mongo.UUID(UUID),
        day: new Date(first.day),
        at,
        place: { type: 'Point', coordinates: [13.4, 52.5] },
        tags: ['a'],
        data: { ...first.data, at, list: [null, { ref, price: mongo.Decimal128.fromString('1.50') }] },
        private: true,
      },
      { _id: 2, price: null, parentId: 1 },
    ]);
    const links = [2, 1, 2, 7].map((far) => ({ near: 1, far, isOld: far === 1 }));
    await database.connection.collection('links').insertMany([...links, { near: 2, far: 1 }, { near: 2 }]);
  });
  afterAll(() => database.close());

  function model(change = (_schema) => {}, changeLink = (_schema) => {}) {
    const { connection } = database;
    const options = { autoCreate: false, autoIndex: false };
    const schema = new Schema(
      {
        _id: Number,
        name: { type: String, default: 'unnamed' },
        price: Types.Decimal128,
        serial: Types.BigInt,
        ref: Types.ObjectId,
        uid: Types.UUID,
        day: Date,
        at: Date,
        place: { type: { type: String }, coordinates: [Number] },
        tags: [String],
        data: Types.Mixed,
        parentId: { type: Number, ref: 'Thing' },
        private: Boolean,
      },
      options,
    ).plugin(searchPlugin, { schema: schemas.things });
    const link = new Schema({ near: Number, far: Number, isOld: Boolean }, options);
    change(schema);
    changeLink(link);
    connection.deleteModel(/./);
    connection.model('Link', link, 'links');
    return connection.model('Thing', schema, 'things');
  }

  const itemsOf = async (query, request) =>
    (await paginate(query, request, { plain: true, include: true })).items;
  const transforming = (transform) => (schema) =>
    schema.set('toJSON', { transform: (_, json) => transform(json) });

  it('hold the stored values, whatever the query selects', async () => {
    const Thing = model();
    const queries = [
      Thing.find(),
      Thing.find().lean(),
      Thing.find().select('name private').populate('parentId'),
      Thing.find().select('-name').populate('parentId').lean(),
      Thing.find().setOptions({ useBigInt64: true, promoteBuffers: true }).lean(),
    ];
    for (const query of queries) {
      expect(await itemsOf(query, 'include=parent')).toStrictEqual([
        { ...first, parent: null },
        { ...second, parent: first },
      ]);
    }
    expect(await itemsOf(Thing.find({ private: true }), 'fields=name')).toStrictEqual([{ name: 'ann' }]);
  });

  it.each([
    ['removes', ({ name: _, ...json }) => json],
    ['masks', (json) => ({ ...json, name: json.private ? 'a**' : json.name })],
  ])('have null for what toJSON %s, unless the query is lean', async (_, transform) => {
    const Thing = model(transforming(transform));
    const request = 'fields=name,parent.name';
    const items = (name) => [
      { name, parent: null },
      { name: null, parent: { name } },
    ];
    expect(await itemsOf(Thing.find(), request)).toStrictEqual(items(null));
    expect(await itemsOf(Thing.find().lean(), request)).toStrictEqual(items('ann'));
  });

  it('keep a value that toJSON only converts, and the parts of JSON that it shows', async () => {
    const Thing = model(
      transforming(({ _id, price, at, data, ...json }) => ({
        ...json,
        id: String(_id),
        price: price && Number(String(price)),
        at: at?.getTime(),
        data: data && { ...data, secret: undefined },
      })),
    );
    const { secret: _, ...data } = first.data;
    expect(await itemsOf(Thing.find(), 'include=parent')).toStrictEqual([
      { ...first, data, parent: null },
      { ...second, parent: { ...first, data } },
    ]);
  });

  it('have null for what middleware hides, also with lean, and follow its order', async () => {
    const Thing = model((schema) => {
      schema.pre('find', function () {
        this.select('-serial');
      });
      schema.post('find', (things) => {
        for (const thing of things.reverse()) if (thing.private) thing.name = undefined;
      });
    });
    const hidden = { id: 1, name: null, serial: null };
    for (const query of [Thing.find(), Thing.find().lean()]) {
      expect(await itemsOf(query, 'fields=id,name,serial,parent.id,parent.name,parent.serial')).toStrictEqual(
        [
          { ...hidden, id: 2, parent: hidden },
          { ...hidden, parent: null },
        ],
      );
    }
  });

  describe('through a link collection', () => {
    async function friendsIn(Thing, scopes = {}) {
      const commands: string[] = [];
      const note = ({ commandName }) => commands.push(commandName);
      const client = database.connection.getClient().on('commandStarted', note);
      const items = await itemsOf(
        Thing.find().lean(),
        parseRequest('fields=friends.id', schemas.things, { scopes }),
      );
      client.off('commandStarted', note);
      return { ids: items.map(({ friends }) => friends.map(({ id }) => id)), commands };
    }
    const finding = (change) => (schema) =>
      schema.pre('find', function () {
        change(this);
      });

    it("take one read, within the scope and both models' middleware", async () => {
      const commands = ['find', 'aggregate'];
      expect(await friendsIn(model())).toEqual({ ids: [[1, 2], [1]], commands });
      expect(await friendsIn(model(), { things: 'name:ann' })).toEqual({ ids: [[1]], commands });
      const current = finding((query) => query.where({ isOld: { $ne: true } }));
      expect(await friendsIn(model(undefined, current))).toEqual({ ids: [[2], [1]], commands });
      const secret = finding((query) => query.where({ private: true }));
      expect(await friendsIn(model(secret))).toEqual({ ids: [[1]], commands });
    });

    it('take two where the models have options of their own', async () => {
      const commented = finding((query) => query.comment('links'));
      expect(await friendsIn(model(undefined, commented))).toEqual({
        ids: [[1, 2], [1]],
        commands: ['find', 'find', 'find'],
      });
    });
  });
});
