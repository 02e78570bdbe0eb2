import { defineSchema, parseRequest } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin, searchSchemaOf } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Row } from './models.ts';
import { versions } from './versions.ts';

const namesOf = (rows: readonly Row[]) => rows.map(({ name }) => name).join('');
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const issue = (code: string) => expect.objectContaining({ issues: [expect.objectContaining({ code })] });

describe.each(versions)('Mongoose $version pages, with only the fields named', ({ mongoose }) => {
  const { Schema } = mongoose;
  const commands: string[] = [];
  let database: MongoDatabase;
  let Item: Model<Row>;

  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
    const { connection } = database;
    const options = { autoCreate: false, autoIndex: false };
    const schema = new Schema<Row>(
      {
        tenant: Number,
        name: { type: String, required: true },
        price: Number,
        cost: Number,
        deleted: Boolean,
        maker: { type: Schema.Types.ObjectId, ref: 'Maker' },
        notes: [new Schema({ text: String, draft: Boolean })],
      },
      options,
    );
    schema.plugin(searchPlugin, { fields: ['id', 'name', 'price', 'maker.name', 'notes.text'] });
    schema.pre('find', function () {
      this.where({ deleted: { $ne: true } });
    });
    Item = connection.model<Row>('Item', schema);
    const Maker = connection.model('Maker', new Schema({ name: String, margin: Number }, options));
    const [y, x] = await Maker.insertMany([
      { name: 'y', margin: 1 },
      { name: 'x', margin: 2 },
    ]);
    const id = (number: number) => String(number).padStart(24, '0');
    const notes = [{ text: 'open' }, { text: 'secret', draft: true }];
    await Item.insertMany(
      [
        { tenant: 1, name: 'a', price: 30, maker: y, notes },
        { tenant: 2, name: 'b', price: 25, maker: y },
        { tenant: 1, name: 'c', price: 20, maker: x },
        { tenant: 1, name: 'd', price: 20 },
        { tenant: 2, name: 'e', price: 15, maker: x },
        { tenant: 1, name: 'f', maker: y },
        { tenant: 1, name: 'g', price: 22, deleted: true },
      ].map((row, index) => ({ ...row, _id: id(index + 1), cost: 1 })),
    );
    connection.getClient().on('commandStarted', ({ commandName }) => commands.push(commandName));
  });
  afterAll(() => database.close());

  const own = () => Item.find({ tenant: 1 });

  it.each([
    ['price', 'fcda'],
    ['price desc nulls first', 'fadc'],
    ['maker.name', 'dcaf'],
  ])("a sort by %s keeps to the query's conditions and the middleware's", async (sort, names) => {
    const first = await paginate(own(), { sort, limit: 3, count: true });
    const second = await paginate(own(), { sort, limit: 3, cursor: first.nextCursor, count: true });
    expect([namesOf([...first.items, ...second.items]), first.total, second.total]).toEqual([names, 4, 4]);
    expect(namesOf((await paginate(own(), { sort, limit: 2, page: 2 })).items)).toBe(names.slice(2));
  });

  it("the query's own $or survives a search's", async () => {
    const query = () => Item.find({ $or: [{ name: 'a' }, { name: 'b' }] });
    const request = { q: 'name:b OR maker.name:x', count: true };
    const { items, total } = await paginate(query(), request);
    expect([namesOf(items), total]).toEqual(['b', 1]);
    expect(namesOf(await query().applySearch(request))).toBe('b');
  });

  it("another tenant's cursor leads only to this tenant's documents", async () => {
    const { nextCursor: cursor } = await paginate(Item.find({ tenant: 2 }), 'sort=-price&limit=1');
    expect(namesOf((await paginate(own(), { sort: '-price', cursor })).items)).toBe('dcf');
    expect(namesOf(await own().applySearch({ sort: '-price', cursor }))).toBe('dcf');
  });

  it("the search replaces the query's order and page, and the query does not change", async () => {
    const build = () => own().select('name maker').sort('-name').skip(1).limit(1).populate('maker', 'name');
    const stateOf = (query: ReturnType<typeof build>) =>
      asJson([query.getFilter(), query.getOptions(), query.projection(), query.mongooseOptions()]);
    const query = build();
    const request = 'q=price:>0&sort=-price&limit=2&count=true';
    const { items, total } = await paginate(query, request);
    expect([namesOf(items), total]).toEqual(['ad', 3]);
    await paginate(query, 'fields=price');
    expect(stateOf(query)).toEqual(stateOf(build()));
    expect(namesOf(await query)).toBe('d');
    expect(namesOf(await build().applySearch(request))).toBe('ad');
  });

  it.each(['name -_id', '-_id -tenant -price -cost -maker -notes -__v'])(
    'items hold the selection "%s", though cursors need more',
    async (selection) => {
      const query = own().select(selection).lean<Row[]>();
      const first = await paginate(query, 'sort=-price&limit=2');
      const second = await paginate(query, { sort: '-price', cursor: first.nextCursor });
      expect([...first.items, ...second.items]).toEqual([...'adcf'].map((name) => ({ name })));
    },
  );

  it('the fields asked for replace a selection, and leave what is populated', async () => {
    const query = own().select('cost').populate('maker', 'margin -_id').lean();
    expect((await paginate(query, 'fields=name&limit=1')).items).toEqual([
      { name: 'a', maker: { margin: 1 } },
    ]);
  });

  it('with no selection, items have the named fields and never the hidden cost', async () => {
    const expected = [{ id: '000000000000000000000001', name: 'a', price: 30 }];
    const { items } = await paginate(own(), 'limit=1');
    expect(items[0]).toBeInstanceOf(Item);
    expect(items[0]?.get('cost')).toBeUndefined();
    expect(asJson(items)).toEqual(expected);
    expect(asJson((await paginate(own().lean(), 'limit=1')).items)).toEqual(expected);
    expect(asJson(await own().lean().applySearch('limit=1'))).toEqual([
      { _id: '000000000000000000000001', name: 'a', price: 30 },
    ]);
    for (const request of ['fields=cost', 'sort=cost', 'q=cost:1'])
      await expect(paginate(own(), request)).rejects.toEqual(issue('unknown_field'));
  });

  it('no count is run unless one is asked for', async () => {
    const run = async (request: string, count?: boolean) => {
      commands.length = 0;
      return [(await paginate(own(), request, { count })).total, [...commands]];
    };
    expect(await run('limit=2')).toEqual([undefined, ['find']]);
    expect(await run('limit=2&count=true')).toEqual([4, ['find', 'aggregate']]);
    expect(await run('limit=2', true)).toEqual([4, ['find', 'aggregate']]);
  });

  it('includes keep to their scopes, referenced or embedded', async () => {
    const schema = searchSchemaOf(Item);
    const nameOf = (relation: string) => schema.relations.get(relation)?.schema.name as string;
    const query = parseRequest('fields=name,maker.name,notes.text&limit=2', schema, {
      scopes: { [nameOf('maker')]: 'name:y', [nameOf('notes')]: 'text:open' },
    });
    for (const find of [own(), own().lean()]) {
      expect(asJson((await paginate<unknown>(find, query, { include: true })).items)).toEqual([
        { name: 'a', maker: { name: 'y' }, notes: [{ text: 'open' }] },
        { name: 'c', maker: null, notes: [] },
      ]);
    }
  });

  it('applySearch refuses what only paginate can do', async () => {
    const { nextCursor } = await paginate(own(), 'limit=1');
    const { previousCursor } = await paginate(own(), { limit: 1, cursor: nextCursor });
    for (const request of [{ cursor: previousCursor }, 'sort=maker.name', 'sort=price asc nulls last'])
      expect(() => own().applySearch(request)).toThrow(issue('unsupported'));
  });

  it('a find that a plugin answers without the database is a TypeError', async () => {
    const schema = new Schema<Row>({ name: String }, { autoCreate: false, autoIndex: false });
    schema.plugin(searchPlugin, { fields: ['id', 'name'] });
    const Cached = database.connection.model<Row>('Cached', schema);
    // As cache plugins do, but for this model alone.
    (Cached as unknown as { Query: { prototype: { exec: unknown } } }).Query.prototype.exec = async () => [
      { name: 'cached' },
    ];
    expect(namesOf(await Cached.find())).toBe('cached');
    const page = paginate(Cached.find(), 'q=name:a');
    await expect(page).rejects.toThrow(TypeError);
    await expect(page).rejects.toThrow(/model Cached answered a find without the database/);
  });

  it('a cursor goes on from a date that holds a time of day', async () => {
    const days = defineSchema({ name: 'days', key: 'name', fields: { name: 'text', day: 'date' } });
    const Day = database.connection.model<Row>(
      'Day',
      new Schema<Row>({ name: String, day: Date }, { autoCreate: false, autoIndex: false }),
    );
    await Day.insertMany([
      { name: 'a', day: '2026-03-01T00:00:00Z' },
      { name: 'b', day: '2026-03-02T09:30:00Z' },
      { name: 'c', day: '2026-03-03T00:00:00Z' },
    ]);
    const pageOf = (input: object) =>
      paginate(Day.find(), parseRequest({ sort: 'day', limit: 1, ...input }, days));
    const second = await pageOf({ cursor: (await pageOf({})).nextCursor });
    expect([namesOf(second.items), second.hasNext]).toEqual(['b', true]);
    expect(namesOf((await pageOf({ cursor: second.nextCursor })).items)).toBe('c');
    expect(namesOf((await pageOf({ cursor: second.previousCursor })).items)).toBe('a');
    expect(namesOf((await pageOf({ page: 3 })).items)).toBe('c');
  });
});
