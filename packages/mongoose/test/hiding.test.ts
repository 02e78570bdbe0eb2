// What a model hides, by `toJSON` or by middleware, stays hidden whatever a request selects or includes.
import { parseRequest } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin, searchSchemaOf } from '@wherekit/mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { versions } from './versions.ts';

const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const transforming = (transform) => (schema) =>
  schema.set('toJSON', { transform: (_, json) => transform(json) });
const hideEmail = transforming((json) => {
  if (json.hidden) delete json.email;
});
const hideEmailAfterFind = (schema) =>
  schema.post('find', (users) => {
    for (const user of users) if (user.hidden) user.email = undefined;
  });
const maskEmail = (schema) => {
  schema.set('toJSON', { getters: true });
  schema.path('email').get(function (email) {
    return this.hidden ? null : email;
  });
};
const overrideToJSON = (schema) =>
  schema.method('toJSON', function () {
    const { email, ...others } = this.toObject();
    return this.hidden ? others : { email, ...others };
  });
const hiders = [
  ['a transform', hideEmail],
  ['a getter', maskEmail],
  ['its own toJSON method', overrideToJSON],
  ['post middleware', hideEmailAfterFind],
] as const;

describe.each(versions)('what a model hides in Mongoose $version', ({ mongoose }) => {
  const { Schema } = mongoose;
  const options = { autoCreate: false, autoIndex: false };
  let database: MongoDatabase;
  let count = 0;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  /** Ann is hidden and Bob, her boss, is not. Each has a post, and hers has notes. */
  async function models(change: Record<string, (schema) => unknown> = {}) {
    const suffix = count++;
    const person = { type: Number, ref: `User${suffix}` };
    const note = new Schema({ _id: Number, text: String, draft: Boolean, by: person });
    const schemas = {
      note,
      user: new Schema(
        {
          _id: Number,
          name: String,
          email: String,
          hidden: Boolean,
          salary: { type: Number, required: true },
          banned: { type: Boolean, select: false },
          boss: person,
        },
        options,
      ).plugin(searchPlugin, { fields: ['id', 'name', 'email'] }),
      post: new Schema(
        { _id: Number, title: String, anonymous: Boolean, owner: person, readers: [person] },
        options,
      ),
    };
    for (const [name, apply] of Object.entries(change)) apply(schemas[name]);
    schemas.post.add({ notes: [note] }).plugin(searchPlugin, {
      fields: [
        'id',
        'title',
        'owner.name',
        'owner.email',
        'owner.boss.email',
        'readers.email',
        'notes.text',
        'notes.by.email',
      ],
    });
    const User = database.connection.model(`User${suffix}`, schemas.user);
    const Post = database.connection.model(`Post${suffix}`, schemas.post);
    await User.insertMany([
      { _id: 1, name: 'ann', email: 'ann@x', hidden: true, salary: 5, banned: true, boss: 2 },
      { _id: 2, name: 'bob', email: 'bob@x', salary: 6, boss: 1 },
    ]);
    const notes = [
      { _id: 3, text: 'last', by: 2 },
      { _id: 1, text: 'secret', draft: true, by: 2 },
      { _id: 2, text: 'open', by: 1 },
    ];
    await Post.insertMany([
      { _id: 1, title: 'a', owner: 1, readers: [2, 1], notes },
      { _id: 2, title: 'b', owner: 2, anonymous: true },
    ]);
    return { User, Post };
  }

  const itemsOf = async (query, request) => asJson((await paginate(query, request, { include: true })).items);
  const emails = [{ email: null }, { email: 'bob@x' }];

  describe('in fields', () => {
    it.each(hiders)('by %s that reads another path', async (_, user) => {
      const { User } = await models({ user });
      expect(await itemsOf(User.find(), 'fields=email')).toEqual(emails);
      expect(await itemsOf(User.find(), 'fields=email&sort=name asc nulls last')).toEqual(emails);
      expect(await itemsOf(User.find(), 'limit=1')).toEqual([{ id: 1, name: 'ann', email: null }]);
    });

    it('by what sees lean results', async () => {
      const { User } = await models({ user: hideEmailAfterFind });
      expect(await itemsOf(User.find().lean(), 'fields=email')).toEqual(emails);
      const plain = await models();
      const hide = (users) => users.map((user) => (user.hidden ? { ...user, email: undefined } : user));
      expect(await itemsOf(plain.User.find().lean().transform(hide), 'fields=email')).toEqual(emails);
    });

    it.each(hiders.slice(0, 3))('by %s, under applySearch', async (_, user) => {
      const { User } = await models({ user });
      const query = () => User.find().applySearch('fields=email');
      const ran = query();
      const results = [await ran, await ran.clone(), await query().cursor().toArray()];
      results.push([await User.findOne().applySearch('fields=email'), results[0][1]]);
      for (const users of results) {
        expect(asJson(users).map((json) => ({ email: null, ...json }))).toEqual(emails);
        expect(users[0].get('salary')).toBeUndefined();
      }
      expect(await ran.clone().lean()).toEqual([{ email: 'ann@x' }, { email: 'bob@x' }]);
    });

    it('a transform may need the _id', async () => {
      const user = transforming(({ _id, ...json }) => ({ ...json, id: _id.toString() }));
      const { User } = await models({ user });
      expect(await itemsOf(User.find(), 'fields=name&limit=1')).toEqual([{ name: 'ann' }]);
      expect(await itemsOf(User.find(), 'fields=id&limit=1')).toEqual([{ id: '1' }]);
      expect(asJson(await User.find().applySearch('fields=name&limit=1'))).toEqual([{ name: 'ann' }]);
      expect(asJson(await User.find().applySearch('fields=id&limit=1'))).toEqual([{ id: '1' }]);
    });

    it('a virtual stays under applySearch, unless it tells of another path', async () => {
      const { User } = await models({
        user(schema) {
          schema.set('toJSON', { virtuals: true });
          schema.virtual('shout').get((_, __, user) => user.name.toUpperCase());
          schema.virtual('isRich').get((_, __, user) => user.salary > 1);
        },
      });
      expect(asJson(await User.find().applySearch('fields=name&limit=1'))).toEqual([
        { name: 'ann', shout: 'ANN' },
      ]);
    });

    it('a transform sees a path with select: false only where the query asks for it', async () => {
      const { User } = await models({ user: transforming((json) => (json.banned ? {} : json)) });
      expect(await itemsOf(User.find(), 'fields=name&limit=1')).toEqual([{ name: 'ann' }]);
      expect(await itemsOf(User.find().select('+banned'), 'fields=name&limit=1')).toEqual([{ name: null }]);
      expect(asJson(await User.find().select('+banned').applySearch('fields=name&limit=1'))).toEqual([{}]);
    });

    it("by a discriminator's transform", async () => {
      const { User } = await models();
      const Spy = User.discriminator(`Spy${count}`, hideEmail(new Schema({}, options)));
      await Spy.create({ _id: 3, email: 'spy@x', hidden: true, salary: 1 });
      expect(await itemsOf(User.find(), 'fields=email&offset=1')).toEqual(emails.toReversed());
    });

    it('a path that is populated inside a list does not bring the rest of the list', async () => {
      const { Post } = await models();
      const query = () => Post.find().populate('notes.by', 'name -_id');
      const expected = [{ title: 'a', notes: ['bob', 'bob', 'ann'].map((name) => ({ by: { name } })) }];
      expect(await itemsOf(query(), 'fields=title&limit=1')).toEqual(expected);
      expect(await itemsOf(query().lean({}), 'fields=title&limit=1')).toEqual(expected);
      expect(asJson(await query().applySearch('fields=title&limit=1'))).toEqual(expected);
    });

    it('an item holds only its fields, and saving it keeps the rest', async () => {
      const { User } = await models({
        user(schema) {
          hideEmail(schema);
          schema.post('init', (user) => user.set('boss', 9));
        },
      });
      const [ann] = (await paginate(User.find(), 'limit=1')).items;
      ann.name = 'anne';
      expect(asJson(ann)).toEqual({ id: 1, name: 'anne', email: null });
      expect(ann.toObject()).toEqual({ _id: 1, name: 'anne', email: 'ann@x' });
      expect([ann.salary, ann.isSelected('salary')]).toEqual([undefined, false]);
      ann.hidden = false;
      expect(asJson(ann).email).toBe('ann@x');
      await ann.save();
      expect(await User.collection.findOne({ _id: 1 })).toMatchObject({
        name: 'anne',
        hidden: false,
        salary: 5,
        boss: 2,
      });
    });
  });

  describe('in includes', () => {
    it('as populate does', async () => {
      const { Post } = await models({ user: transforming(({ email: _, ...json }) => json) });
      expect(JSON.stringify(await Post.find().populate('owner'))).not.toContain('@x');
      expect((await itemsOf(Post.find(), 'include=owner')).map(({ owner }) => owner)).toEqual([
        { name: 'ann', email: null },
        { name: 'bob', email: null },
      ]);
      expect((await itemsOf(Post.find().lean(), 'include=owner'))[0].owner.email).toBe('ann@x');
    });

    it.each(hiders)('by %s, in lists and at any depth', async (_, user) => {
      const { Post } = await models({ user });
      const request = 'fields=owner.email,owner.boss.email,readers.email,notes.by.email';
      expect(await itemsOf(Post.find(), request)).toMatchObject([
        {
          owner: { email: null, boss: { email: 'bob@x' } },
          readers: emails,
          notes: [{ by: emails[1] }, { by: emails[0] }, { by: emails[1] }],
        },
        { owner: { email: 'bob@x', boss: { email: null } }, readers: [], notes: [] },
      ]);
    });

    it.each([
      [
        'selects',
        (schema) =>
          schema.pre('find', function () {
            this.select('-email');
          }),
        [null, null],
      ],
      ['changes', hideEmailAfterFind, [null, 'bob@x']],
    ])('by middleware that %s, also with lean', async (_, user, expected) => {
      const { Post } = await models({ user });
      for (const query of [Post.find(), Post.find().lean()]) {
        expect((await itemsOf(query, 'include=owner')).map(({ owner }) => owner.email)).toEqual(expected);
      }
    });

    it("by the parent's transform", async () => {
      const post = transforming((json) => {
        if (json.anonymous) delete json.owner;
        delete json.owner?.boss?.email;
      });
      const { Post } = await models({ post });
      for (const query of [Post.find(), Post.find().select('title')]) {
        expect(await itemsOf(query, 'include=owner.boss')).toMatchObject([
          { owner: { name: 'ann', email: 'ann@x', boss: { email: null } } },
          { owner: null },
        ]);
      }
    });

    it('a transform may expect a key where a document is included', async () => {
      const post = transforming((json) => ({ ...json, owner: json.owner.toFixed() }));
      const { Post } = await models({ post, user: hideEmail });
      expect((await itemsOf(Post.find(), 'include=owner')).map(({ owner }) => owner.email)).toEqual([
        null,
        'bob@x',
      ]);
    });

    const withoutDrafts = (change) =>
      transforming((json) => ({ ...json, notes: json.notes?.filter(({ draft }) => !draft).map(change) }));

    it.each([
      ['their own transform', { note: transforming((json) => (json.draft ? {} : json)) }, [null, 'open']],
      ["the parent's", { post: withoutDrafts((note) => ({ ...note, text: `${note.text}!` })) }, ['open!']],
      [
        'both, with no ids',
        { note: transforming(({ _id, ...json }) => json), post: withoutDrafts((note) => note) },
        ['open'],
      ],
    ])('embedded documents, by %s, within their scope', async (_, change, texts) => {
      const { Post } = await models(change);
      const schema = searchSchemaOf(Post);
      const scopes = { [schema.relations.get('notes')?.schema.name as string]: 'NOT text:last' };
      // Mongoose 8.22 and 9.0 give null for an empty document in a list, which hides all of it.
      const keepsEmpty = !asJson(await Post.findById(1)).notes.includes(null);
      const expected = texts.filter((text) => keepsEmpty || text !== null);
      for (const query of [Post.find(), Post.find().select('title -_id')]) {
        const [{ notes }] = await itemsOf(query, parseRequest('include=notes', schema, { scopes }));
        expect(notes.map(({ text }) => text)).toEqual(expected);
      }
    });

    it('embedded documents that cannot be told apart are refused', async () => {
      const { Post } = await models({ post: withoutDrafts(({ text }) => ({ text })) });
      await expect(itemsOf(Post.find(), 'include=notes')).rejects.toThrow(/Keep "_id" or "id" in their JSON/);
    });

    it('they follow their documents where middleware reorders those', async () => {
      const { Post } = await models({
        post: (schema) => schema.post('find', (posts) => void posts.reverse()),
      });
      for (const query of [Post.find(), Post.find().lean()]) {
        expect(await itemsOf(query, 'fields=title,owner.name')).toEqual([
          { title: 'b', owner: { name: 'bob' } },
          { title: 'a', owner: { name: 'ann' } },
        ]);
      }
    });
  });
});
