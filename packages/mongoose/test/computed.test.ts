import { defineSchemas, parse, parseRequest } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { adviseIndexes, paginate, searchPlugin, toMongo } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { walks } from '../../testkit/test/walks.ts';
import { isRealServer } from './server.ts';
import { versions } from './versions.ts';

const { books, authors, shelves } = defineSchemas({
  books: {
    fields: {
      id: 'objectId',
      title: 'text',
      price: 'decimal',
      cost: { type: 'decimal', internal: true },
      copies: 'integer',
      soldAt: 'datetime?',
      printedOn: 'date?',
      authorId: { type: 'objectId?', property: 'author', internal: true },
      shelfId: { type: 'objectId?', property: 'shelves', internal: true },
      margin: { type: 'decimal', computed: 'price - cost' },
      each: { type: 'float?', computed: 'price / copies' },
      squared: { type: 'bigint', computed: 'copies * copies' },
      tag: { type: 'text', computed: "concat('$title', ' ', price * 0.0000001, ' ', printedOn)" },
      letters: { type: 'integer', computed: 'length(title)' },
      writer: { type: 'text?', computed: 'author.name' },
      credit: { type: 'text', computed: "concat(title, ' by ', author.name)" },
      places: { type: 'integer', computed: 'count(shelves)' },
      stars: { type: 'float?', computed: 'avg(notes.stars)' },
      firstCritic: { type: 'text?', computed: 'min(notes.by.name)' },
      sound: { type: 'text?', sql: 'soundex({title})', property: 'soundex' },
    },
    relations: {
      author: { kind: 'one', schema: 'authors', from: 'authorId', to: 'id' },
      shelves: { kind: 'many', schema: 'shelves', from: 'shelfId', to: 'id' },
      notes: { kind: 'many', schema: 'notes', from: 'id', to: 'id' },
    },
  },
  authors: {
    table: 'people',
    fields: { id: 'objectId', name: 'text', takings: { type: 'decimal', computed: 'sum(books.margin)' } },
    relations: { books: { kind: 'many', schema: 'books', from: 'id', to: 'authorId' } },
  },
  shelves: {
    fields: {
      id: 'objectId',
      room: 'text',
      size: { type: 'integer', computed: 'count(books)' },
      code: { type: 'text', sql: 'upper({room})', selectable: false },
    },
    relations: { books: { kind: 'many', schema: 'books', from: 'id', to: 'shelfId' } },
  },
  notes: {
    fields: {
      id: 'objectId',
      stars: 'integer',
      byId: { type: 'objectId?', property: 'by', internal: true },
      critic: { type: 'text?', computed: 'by.name' },
    },
    relations: { by: { kind: 'one', schema: 'authors', from: 'byId', to: 'id' } },
  },
});

type AnyModel = Model<Record<string, unknown>>;

describe.each(versions)('computed fields in Mongoose $version', ({ mongoose }) => {
  const { Schema } = mongoose;
  const ref = (name: string) => ({ type: Schema.Types.ObjectId, ref: name });
  let database: MongoDatabase;
  let [Book, Narrow, Author, Shelf] = [] as AnyModel[] as [AnyModel, AnyModel, AnyModel, AnyModel];

  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
    const { connection } = database;
    const author = new Schema({ name: String, deleted: Boolean });
    author.pre('find', function () {
      this.where({ deleted: { $ne: true } });
      if (this.getOptions().script) this.where({ $where: 'this.name !== "Bo"' });
    });
    const paths = {
      ...{ title: String, price: Number, cost: Schema.Types.Decimal128, copies: Number, soundex: String },
      ...{ soldAt: Date, printedOn: String, author: ref('Person'), shelves: [ref('Shelf')] },
      notes: [{ stars: Number, by: ref('Person') }],
    };
    Author = connection.model('Person', author.plugin(searchPlugin, { schema: authors }));
    Shelf = connection.model('Shelf', new Schema({ room: String }).plugin(searchPlugin, { schema: shelves }));
    Book = connection.model('Book', new Schema(paths).plugin(searchPlugin, { schema: books }));
    const narrow = new Schema(paths).plugin(searchPlugin, { schema: books, maxRelatedRows: 1 });
    Narrow = connection.model('Narrow', narrow, 'narrow');
    const [ann, bo, gone] = await Author.create([
      { name: 'Ann' },
      { name: 'Bo' },
      { name: 'Al', deleted: true },
    ]);
    const [hall, den] = await Shelf.create([{ room: 'hall' }, { room: 'den' }, { room: 'loft' }]);
    const rows = [
      {
        ...{ title: 'A😀', price: 0.3, cost: '0.1', copies: 0, soundex: 'A000', printedOn: '2026-03-01' },
        ...{ soldAt: '2026-03-29T00:59:59Z', author: ann, shelves: [hall, den, hall] },
        notes: [
          { stars: 5, by: bo },
          { stars: 2, by: gone },
        ],
      },
      {
        title: 'B',
        price: 0.1 + 0.2,
        cost: '0',
        copies: 3_000_000_001,
        soldAt: '2026-03-29T01:00:00Z',
        author: bo,
        shelves: [hall],
      },
      { title: 'C', price: -20, cost: '1.50', copies: 8, soldAt: '2426-07-01T01:00:00Z', author: gone },
    ];
    await Book.insertMany(rows);
    await Narrow.insertMany(rows);
  });
  afterAll(() => database.close());

  const titles = async (text: string, options = {}, model = Book) =>
    (await model.find().whereSearch(text, options).sort('title').lean()).map(({ title }) => title);
  const column = async (name: string, model = Book, sort = 'title') => {
    const { items } = await paginate(model.find().lean(), `sort=${sort}&fields=${name}`);
    return items.map((item) => item[name]);
  };

  it('keeps every digit, and reads a double as the digits that it prints as', async () => {
    expect(await column('margin')).toEqual(['0.2', '0.30000000000000004', '-21.5']);
    expect(await column('squared')).toEqual(['0', '9000000006000000001', '64']);
    expect(await titles('margin:0.2 OR squared:9000000006000000001')).toEqual(['A😀', 'B']);
  });

  it('has no value for a division by zero', async () => {
    expect(await titles('NOT each:>=-2.5')).toEqual(['A😀']);
  });

  it('takes text that starts with $ as text, and counts code points', async () => {
    expect(await column('tag')).toEqual([
      '$title 0.00000003 2026-03-01',
      '$title 0.000000030000000000000004 ',
      '$title -0.000002 ',
    ]);
    expect(await titles('tag:$title* AND letters:2')).toEqual(['A😀']);
  });

  it('follows a clock change, also centuries ahead', async () => {
    const inBerlin = { timeZone: 'Europe/Berlin' };
    expect(await titles('soldAt._hour:1', inBerlin)).toEqual(['A😀']);
    expect(await titles('soldAt._hour:3', inBerlin)).toEqual(['B', 'C']);
    expect(await titles('printedOn._weekday:7', { timeZone: 'America/New_York' })).toEqual(['A😀']);
  });

  it("keeps out what the related model's middleware hides", async () => {
    expect(await column('writer')).toEqual(['Ann', 'Bo', null]);
    expect(await column('firstCritic')).toEqual(['Bo', null, null]);
    expect(await column('title', Book, '-writer')).toEqual(['B', 'A😀', 'C']);
    expect(await titles('writer:Al OR credit:*Al OR firstCritic:Al OR notes.critic:Al')).toEqual([]);
    expect(await titles('NOT _exists_:writer')).toEqual(['C']);
    expect(await titles('credit:*Ann AND notes.critic:Bo')).toEqual(['A😀']);
  });

  it.runIf(isRealServer)('keeps a guard that only a find can say', async () => {
    const found = await Book.find({}, null, { script: true }).whereSearch('_exists_:writer');
    expect(found.map(({ title }) => title)).toEqual(['A😀']);
  });

  it('counts each document in an array of references once', async () => {
    expect(await column('places')).toEqual([2, 1, 0]);
    expect(await column('title', Book, 'places')).toEqual(['C', 'B', 'A😀']);
    expect(await titles('places:2')).toEqual(['A😀']);
    expect(await column('size', Shelf, 'size')).toEqual([0, 1, 2]);
    expect(await Shelf.find().whereSearch('size:<2').distinct('room')).toEqual(['den', 'loft']);
  });

  it('reads only the related documents that it needs, within the limit', async () => {
    expect(await titles('writer:Bo', {}, Narrow)).toEqual(['B']);
    expect(await titles('title:B AND credit:*Bo', {}, Narrow)).toEqual(['B']);
    const { items } = await paginate(Narrow.find({ title: 'B' }).lean(), 'fields=credit');
    expect(items).toEqual([{ credit: 'B by Bo' }]);
    await expect(titles('credit:*Bo', {}, Narrow)).rejects.toThrow(/more than 1 related/);
  });

  it('gives the values in documents, plain items and includes, in the order of the fields', async () => {
    const request = 'q=stars:3.5&fields=margin,title,sound,author.takings,author.name,notes.critic';
    const expected = JSON.stringify([
      {
        ...{ margin: '0.2', title: 'A😀', sound: 'A000' },
        ...{ author: { takings: '0.2', name: 'Ann' }, notes: [{ critic: 'Bo' }, { critic: null }] },
      },
    ]);
    for (const lean of [true, false]) {
      for (const plain of [true, false]) {
        const { items } = await paginate(Book.find().lean(lean), request, { include: true, plain });
        expect(JSON.stringify(items)).toBe(expected);
      }
    }
    const [document] = (await paginate(Book.find(), 'q=stars:3.5')).items;
    expect(document?.credit).toBe('A😀 by Ann');
    expect(document?.isModified()).toBe(false);
  });

  it('reads an sql field from its property, or refuses it', async () => {
    expect(await Book.find().applySearch('q=sound:A000&sort=sound&fields=sound').lean()).toEqual([
      { soundex: 'A000' },
    ]);
    expect(() => Shelf.find().whereSearch('code:DEN')).toThrow(/not supported/);
  });

  it('refuses what a find or a lone filter cannot say', async () => {
    const refusal = /not supported/;
    expect(() => Book.find().applySearch('sort=margin')).toThrow(refusal);
    expect(() => Book.find().applySearch('fields=margin')).toThrow(refusal);
    expect(() => toMongo(parse('writer:Ann', books), { model: Book })).toThrow(refusal);
    expect(await Book.find().applySearch('q=margin:<0')).toMatchObject([{ title: 'C' }]);
    expect(await Book.collection.countDocuments(toMongo(parse('stars:>3', books), { model: Book }))).toBe(1);
    const { unserved } = adviseIndexes(parseRequest('q=margin:1&sort=stars', books), { model: Book });
    expect(unserved.map(({ name }) => name)).toEqual(['margin', 'stars']);
  });
});

describe('a computed field through a link of several text keys', () => {
  const { mongoose } = versions.at(-1) as (typeof versions)[number];
  const keys = { tenant: 'text?', code: 'text?' } as const;
  const { orders } = defineSchemas({
    orders: {
      fields: {
        ...{ id: 'integer', ...keys },
        units: { type: 'integer', computed: 'sum(lines.quantity)' },
        weighted: { type: 'integer', computed: 'id * sum(lines.quantity)' },
      },
      relations: {
        lines: { kind: 'many', schema: 'lines', from: ['tenant', 'code'], to: ['tenant', 'code'] },
      },
    },
    lines: { fields: { id: 'objectId', ...keys, quantity: 'integer' } },
  });
  let database: MongoDatabase;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  it('pairs whole keys, and none with a missing part', async () => {
    const paths = { tenant: String, code: String };
    const order = new mongoose.Schema({ _id: Number, ...paths }).plugin(searchPlugin, { schema: orders });
    const Order = database.connection.model('Order', order);
    const Line = database.connection.model('Line', new mongoose.Schema({ ...paths, quantity: Number }));
    const links = [{ tenant: 'a', code: '$x' }, { tenant: 'b', code: '$x' }, { code: '$x' }];
    await Order.insertMany(links.map((link, index) => ({ _id: index + 1, ...link })));
    await Line.insertMany([...links, links[0]].map((link) => ({ ...link, quantity: 5 })));
    const { items } = await paginate(Order.find().lean(), 'sort=units&fields=id,units');
    expect(items).toEqual([
      { id: 3, units: 0 },
      { id: 2, units: 5 },
      { id: 1, units: 10 },
    ]);
    expect(await Order.find().whereSearch('units:<10').distinct('_id')).toEqual([2, 3]);
    expect(await Order.find().whereSearch('weighted:10').distinct('_id')).toEqual([1, 2]);
  });

  it('fills pages whose matches lie far into the sort', async () => {
    const { Order, Line } = database.connection.models;
    const link = (id: number) => ({ tenant: 'far', code: String(id) });
    await Order.insertMany(
      Array.from({ length: 150 }, (_, index) => ({ _id: index + 10, ...link(index + 10) })),
    );
    const ids = [11, 40, 41, 95, 159];
    await Line.insertMany(ids.map((id) => ({ ...link(id), quantity: 20 })));
    const pageAt = (position: object) =>
      paginate(Order.find().lean(), parseRequest({ q: 'units:>10', limit: 2, ...position }, orders));
    expect(await walks(pageAt, 5)).toMatchObject({ forwards: ids, backwards: ids, offsets: ids });
  });
});
