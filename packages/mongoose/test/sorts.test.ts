// The sorts that are read in turns, or computed, beside the memory adapter's order.
import { defineSchemas, parseRequest } from '@wherekit/core';
import { paginate as paginateInMemory } from '@wherekit/memory';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin } from '@wherekit/mongoose';
import mongoose, { type Model } from 'mongoose';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { walks } from '../../testkit/test/walks.ts';
import { isCluster, shard } from './server.ts';

const STATES = ['new', '$paid', 'done'];
const MANY = Array.from({ length: 30 }, (_, index) => `v${30 - index}`);
const state = { type: 'enum?', values: STATES, order: 'values' } as const;
const { tasks } = defineSchemas({
  tasks: {
    fields: {
      id: 'integer',
      ownerId: 'integer?',
      authorId: 'integer?',
      rank: 'float?',
      state,
      required: { ...state, type: 'enum', property: 'state' },
      grade: { type: 'enum?', values: MANY, order: 'values' },
      title: { type: 'text?', order: 'ignoreCase' },
      extra: { type: 'json?', paths: { size: 'integer' } },
    },
    relations: {
      owner: { kind: 'one', schema: 'owners', from: 'ownerId', to: 'id' },
      author: { kind: 'one', schema: 'owners', from: 'authorId', to: 'id', enforced: true },
      senior: { kind: 'one', schema: 'owners', from: 'ownerId', to: 'id', scope: 'id:<30' },
    },
  },
  owners: { fields: { id: 'integer', name: 'text?', team: 'integer?', state } },
});

const TITLES = [
  'b',
  'É',
  'B',
  'é',
  'a',
  'Z',
  '_',
  'Чай',
  'чАЙ',
  'чаж',
  'İ',
  'ß',
  'ẞ',
  '𐐀a',
  '𐐨B',
  '$x',
  '',
  null,
];
const cycle = <T>(values: readonly T[], index: number): T => values[index % values.length] as T;
const owners = Array.from({ length: 45 }, (_, id) => ({
  id,
  name: id % 11 === 0 ? null : `n${(id * 7) % 20}`,
  team: id % 2,
  state: cycle([...STATES, 'lost', null], id),
}));
const rows = Array.from({ length: 40 }, (_, id) => ({
  id,
  // Some owners do not exist.
  ownerId: id % 9 === 0 ? null : (id * 13) % 50,
  authorId: id % 7 === 0 ? null : (id * 11) % 45,
  rank: cycle([1, null, 2.5, -1], id),
  state: cycle(['done', 'lost', 'new', null, 'gone', '$paid', 'new'], id),
  grade: cycle([...MANY.slice(5, 14), 'a', 'v', null], id),
  title: cycle(TITLES, id),
  extra: cycle(
    [{ size: 2 }, { size: '1' }, null, { size: 10 }, [{ size: 3 }], { size: [4] }, { size: -1 }],
    id,
  ),
}));
const joined = rows.map((row) => {
  const owner = owners.find(({ id }) => id === row.ownerId) ?? null;
  return { ...row, owner, senior: owner, author: owners.find(({ id }) => id === row.authorId) ?? null };
});

let database: MongoDatabase;
let Task: Model<object>;

beforeAll(async () => {
  database = await openMongoDatabase(mongoose);
  const { connection } = database;
  async function load(name: string, paths: object, documents: { id: number }[]): Promise<Model<object>> {
    const schema = new mongoose.Schema({ _id: Number, ...paths }, { autoCreate: false }).plugin(searchPlugin);
    const model = connection.model(name, schema, name) as Model<object>;
    if (await isCluster(connection)) await shard(connection, name, '_id');
    await model.collection.insertMany(documents.map(({ id, ...rest }) => ({ _id: id, ...rest })) as object[]);
    return model;
  }
  await load('owners', { name: String, team: Number, state: String }, owners);
  Task = await load(
    'tasks',
    {
      ownerId: Number,
      authorId: Number,
      rank: Number,
      state: String,
      grade: String,
      title: String,
      extra: Object,
    },
    rows,
  );
});
afterAll(() => database.close());

it.each([
  'rank',
  'state',
  'required',
  'grade',
  'title',
  'extra.size',
  'owner.name',
  'owner.team',
  'owner.state',
  'senior.name',
  'author.name',
  'author.team',
  'state,-rank',
  'rank,title',
  'rank,owner.name',
  'owner.team,-state',
])('%s gives the same order by cursors and by offsets', async (fields) => {
  // The way back by cursors reads each order reversed. The option `nulls` is about fields that may be missing.
  const orders = [
    [fields, 'smallest'],
    [`-${fields}`, fields === 'required' ? 'smallest' : 'largest'],
  ] as const;
  for (const [sort, nulls] of orders) {
    const request = (rest: object) =>
      parseRequest({ sort, limit: 9, fields: 'id', ...rest }, tasks, { nulls });
    const expected = paginateInMemory(joined, request({ limit: 50 })).items.map(({ id }) => id);
    const found = await walks((rest) => paginate(Task.find().lean(), request(rest)), rows.length);
    expect(found, sort).toMatchObject({ forwards: expected, backwards: expected, offsets: expected });
  }
});

it.each(['state', 'title'])('applySearch refuses the order of %s', (sort) => {
  expect(() => Task.find().applySearch(parseRequest({ sort }, tasks))).toThrow(`Sorting by "${sort}"`);
});
