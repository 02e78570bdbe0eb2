import { defineSchemas, parseRequest } from '@wherekit/core';
import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate } from '@wherekit/mongoose';
import mongoose from 'mongoose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pairsOf } from '../../testkit/src/facets.ts';

const id = { type: 'integer', property: '_id' };
const { posts } = defineSchemas({
  posts: {
    fields: { id, topic: 'text', price: 'decimal', authorId: 'integer?', labelIds: { type: 'integer?', internal: true } },
    relations: {
      author: { kind: 'one', schema: 'authors', from: 'authorId', to: 'id' },
      labels: { kind: 'many', schema: 'labels', from: 'labelIds', to: 'id' },
    },
    facets: ['topic', 'price', 'author.name', 'labels.name'],
  },
  authors: { fields: { id, name: 'text' } },
  labels: { fields: { id, name: 'text' } },
});

let [Post, close] = [];

beforeAll(async () => {
  const database = await openMongoDatabase(mongoose);
  close = database.close;
  const model = (name, paths, hidesDeleted) => {
    const schema = new mongoose.Schema({ _id: Number, deleted: Boolean, ...paths });
    if (hidesDeleted)
      schema.pre('find', function () {
        this.where({ deleted: { $ne: true } });
      });
    return database.connection.model(name, schema, name);
  };
  Post = model('posts', { topic: String, price: 'Decimal128', authorId: Number, labelIds: [Number] }, true);
  await model('authors', { name: String }, true).insertMany([{ _id: 1, name: 'Ann' }, { _id: 2, name: 'Bo', deleted: true }]);
  await model('labels', { name: String }, false).insertMany([{ _id: 1, name: 'x' }, { _id: 2, name: 'x' }, { _id: 3, name: 'y' }]);
  await Post.insertMany([
    { _id: 1, topic: 'a', price: '1.0', authorId: 1, labelIds: [1, 2, 3] },
    { _id: 2, topic: 'A', price: '1.00', authorId: 1, labelIds: [1, 1] },
    { _id: 3, topic: 'a', price: '0.5', authorId: 2, labelIds: [] },
    { _id: 4, topic: '$topic', price: '2' },
    { _id: 5, topic: 'gone', price: '2', authorId: 1, labelIds: [3], deleted: true },
  ]);
});

afterAll(() => close?.());

test.each([
  ['topic', [['a', 2], ['$topic', 1], ['A', 1]]],
  ['price', [['1', 2], ['0.5', 1], ['2', 1]]],
  ['author.name', [['Ann', 2], [null, 2]]],
  ['labels.name', [['x', 2], ['y', 1]]],
])("the facet %s keeps to the models' middleware", async (name, expected) => {
  expect(pairsOf(await paginate(Post.find(), parseRequest({ facets: name, limit: 1 }, posts)), name)).toEqual(expected);
});

test("a facet leaves out the user's own filter, and not the application's", async () => {
  const query = parseRequest('q=topic:a&facets=topic', posts);
  const page = await paginate(Post.find({ topic: { $ne: 'A' } }), query, { excludeOwnFilter: true, plain: true });
  expect(page.items.map((item) => item.id)).toEqual([1, 3]);
  expect(pairsOf(page, 'topic')).toEqual([['a', 2], ['$topic', 1]]);
});
