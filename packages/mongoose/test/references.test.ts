import { defineSchemas, parse } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { searchPlugin } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { versions } from './versions.ts';

// Linked as Mongoose applications do: by `_id`, with `ref`, and with arrays of references.
const schemas = defineSchemas({
  books: {
    fields: {
      id: 'objectId',
      title: 'text',
      authorId: { type: 'objectId?', property: 'author' },
      shelfId: { type: 'objectId?', property: 'shelves', internal: true },
    },
    relations: {
      author: { kind: 'one', schema: 'authors', from: 'authorId', to: 'id' },
      shelves: { kind: 'many', schema: 'shelves', from: 'shelfId', to: 'id' },
      notes: { kind: 'many', schema: 'notes', from: 'id', to: 'id' },
      lost: { kind: 'one', schema: 'lost', from: 'id', to: 'id' },
    },
  },
  authors: {
    fields: { id: 'objectId', name: 'text' },
    relations: { books: { kind: 'many', schema: 'books', from: 'id', to: 'authorId' } },
  },
  shelves: {
    fields: { id: 'objectId', room: 'text' },
    relations: { books: { kind: 'many', schema: 'books', from: 'id', to: 'shelfId' } },
  },
  notes: {
    fields: { id: 'objectId', stars: 'integer', byId: { type: 'objectId?', property: 'by' } },
    relations: { by: { kind: 'one', schema: 'authors', from: 'byId', to: 'id' } },
  },
  lost: { fields: { id: 'objectId' } },
});

describe.each(versions)('references in Mongoose $version', ({ mongoose }) => {
  const { Schema } = mongoose;
  const ref = (name) => ({ type: Schema.Types.ObjectId, ref: name });
  let database: MongoDatabase;
  let Book: Model<Record<string, unknown>>;
  let Author: Model<Record<string, unknown>>;
  let Shelf: Model<Record<string, unknown>>;

  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
    const { connection } = database;
    const author = new Schema({ name: String, deleted: Boolean });
    author.pre('find', function () {
      this.where({ deleted: { $ne: true } });
    });
    const book = new Schema({
      title: String,
      author: ref('Person'),
      shelves: [ref('Shelf')],
      notes: [{ stars: Number, by: ref('Person') }],
    });
    book.pre('find', function () {
      this.populate('author');
    });
    Author = connection.model('Person', author.plugin(searchPlugin, { schema: schemas.authors }));
    Shelf = connection.model(
      'Shelf',
      new Schema({ room: String }).plugin(searchPlugin, { schema: schemas.shelves }),
    );
    Book = connection.model('Book', book.plugin(searchPlugin, { schema: schemas.books, maxRelatedRows: 3 }));
  });
  beforeEach(async () => {
    for (const model of [Book, Author, Shelf]) await model.deleteMany();
    const [ann, bob, eve] = await Author.insertMany([
      { name: 'ann' },
      { name: 'bob' },
      { name: 'eve', deleted: true },
    ]);
    const [hall, attic] = await Shelf.insertMany([{ room: 'hall' }, { room: 'attic' }]);
    await Book.insertMany([
      { title: 'a', author: ann, shelves: [hall, hall, attic], notes: [{ stars: 5, by: bob }] },
      { title: 'b', author: ann, shelves: [attic], notes: [{ stars: 1, by: bob }, { stars: 5 }] },
      { title: 'c', author: bob },
      { title: 'd', author: eve },
      { title: 'e', author: new mongoose.Types.ObjectId() },
      { title: 'f' },
    ]);
  });
  afterAll(() => database.close());

  const titles = async (query) =>
    (await query)
      .map((book) => book.title)
      .sort()
      .join('');

  it.each([
    ['author.name:ann', 'ab'],
    ['NOT author.name:ann', 'cdef'],
    ['author.name:nobody', ''],
    ['_exists_:author', 'abc'],
    ['author.books.title:b', 'ab'],
    ['shelves.room:hall', 'a'],
    ['NOT shelves.room:hall', 'bcdef'],
    ['notes:(stars:5 AND by.name:bob)', 'a'],
    ['notes:(NOT by.name:bob)', 'b'],
  ])('%s', async (text, expected) => {
    expect(await titles(Book.find().whereSearch(text))).toBe(expected);
  });

  it('counts each related document once', async () => {
    expect(await Author.distinct('name').whereSearch('books._count:2')).toEqual(['ann']);
    expect(await Shelf.distinct('room').whereSearch('books._count:<2')).toEqual(['hall']);
  });

  it('refuses to count an array of references', async () => {
    await expect(Book.find().whereSearch('shelves._count:2')).rejects.toMatchObject({
      issues: [{ code: 'unsupported' }],
    });
  });

  it('resolves them for every kind of read', async () => {
    const search = parse('author.name:bob', schemas.books);
    expect(await Book.countDocuments().whereSearch(search)).toBe(1);
    expect(await Book.findOne().whereSearch(search)).toMatchObject({ title: 'c' });
    expect(await Book.distinct('title').whereSearch(search)).toEqual(['c']);
    expect(await titles(Book.find().whereSearch(search).cursor().toArray())).toBe('c');
  });

  it.each(['updateOne', 'updateMany', 'findOneAndUpdate', 'replaceOne', 'findOneAndReplace'])(
    'resolves them for %s',
    async (operation) => {
      await Book[operation]({}, { title: 'x' }).whereSearch('author.name:bob');
      expect(await titles(Book.find())).toBe('abdefx');
    },
  );

  it.each(['deleteOne', 'deleteMany', 'findOneAndDelete'])('resolves them for %s', async (operation) => {
    await Book[operation]().whereSearch('author.name:nobody');
    await Book[operation]().whereSearch('author.name:bob');
    expect(await titles(Book.find())).toBe('abdef');
  });

  it('resolves them anew for a clone', async () => {
    const query = Book.find().whereSearch('author.name:bob');
    const later = query.clone();
    expect(await titles(query)).toBe('c');
    await Author.updateOne({ name: 'ann' }, { name: 'bob' });
    expect(await titles(later)).toBe('abc');
  });

  it('sends nothing where they were not resolved', async () => {
    const filter = Book.find().whereSearch('NOT author.name:bob').getFilter();
    await expect(Book.collection.deleteMany(filter)).rejects.toThrow('has to run in its own query');
    expect(await Book.countDocuments()).toBe(6);
  });

  it('stops at maxRelatedRows, counted over the whole search', async () => {
    expect(await titles(Book.find().whereSearch('_exists_:author AND shelves.room:hall'))).toBe('a');
    await expect(Book.deleteMany().whereSearch('_exists_:author AND _exists_:shelves')).rejects.toMatchObject(
      {
        issues: [{ code: 'limit_exceeded', message: expect.stringContaining('maxRelatedRows') }],
      },
    );
    expect(await Book.countDocuments()).toBe(6);
  });

  it('reads only the related documents that the other conditions leave in play', async () => {
    await Author.insertMany(['w', 'x', 'y', 'z'].map((name) => ({ name })));
    const found = (text: string) => titles(Book.find().whereSearch(text));
    await expect(found('NOT _exists_:author')).rejects.toThrow('maxRelatedRows');
    expect(await found('title:(c OR d OR e OR f) AND NOT _exists_:author')).toBe('def');
    expect(await found('title:(a OR c OR e) AND (title:e OR author.name:>b)')).toBe('ce');
  });

  it("reads in the query's session", async () => {
    const session = await database.connection.startSession();
    const sent = [];
    const record = ({ command }) => sent.push([command.find ?? command.delete, String(command.lsid.id)]);
    const client = database.connection.getClient().on('commandStarted', record);
    await Book.deleteMany().whereSearch('author.name:bob').session(session);
    client.off('commandStarted', record);
    const id = String(session.id.id);
    await session.endSession();
    expect(sent).toEqual([
      ['people', id],
      ['books', id],
    ]);
  });

  it('says when a relation has no model', async () => {
    await expect(Book.find().whereSearch('_exists_:lost')).rejects.toThrow(
      'no model on this connection has the collection "lost"',
    );
  });
});
