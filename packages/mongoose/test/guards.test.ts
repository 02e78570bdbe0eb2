// The application's options and middleware hold in every read made for its query.

import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, searchPlugin } from '@wherekit/mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { versions } from './versions.ts';

const idsOf = (posts) => posts.map((post) => post._id ?? post.id);
const byTenant = (schema) =>
  schema.pre(['find', 'countDocuments', 'updateMany', 'deleteMany'], function () {
    const { tenant } = this.getOptions();
    if (tenant) this.where({ tenant });
  });

describe.each(versions)("the application's guards in Mongoose $version", ({ mongoose, version }) => {
  const { Schema } = mongoose;
  const options = { autoCreate: false, autoIndex: false };
  let database: MongoDatabase;
  let count = 0;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  /** Post 2 is tenant 1's, but its owner is tenant 2's. The changes come before the plugin. */
  async function models(change: { post?: (schema) => unknown; user?: (schema) => unknown } = {}) {
    const suffix = count++;
    const person = { type: Number, ref: `User${suffix}` };
    const user = new Schema({ _id: Number, tenant: Number, name: String, boss: person }, options);
    const post = new Schema({ _id: Number, tenant: Number, title: String, owner: person }, options);
    change.user?.(user);
    change.post?.(post);
    post.plugin(searchPlugin, { fields: ['id', 'title', 'owner.name', 'owner.boss.name'] });
    const User = database.connection.model(`User${suffix}`, user);
    const Post = database.connection.model(`Post${suffix}`, post);
    await User.insertMany([
      { _id: 1, tenant: 1, name: 'x', boss: 2 },
      { _id: 2, tenant: 2, name: 'x' },
      { _id: 3, tenant: 1, name: 'y', boss: 1 },
    ]);
    await Post.insertMany([
      { _id: 1, tenant: 1, title: 'a', owner: 1 },
      { _id: 2, tenant: 1, title: 'b', owner: 2 },
      { _id: 3, tenant: 1, title: 'c', owner: 3 },
      { _id: 4, tenant: 2, title: 'd', owner: 2 },
    ]);
    return { User, Post };
  }

  async function commandsOf(run: () => PromiseLike<unknown>) {
    const commands = [];
    const record = ({ command }) => commands.push(command);
    const client = database.connection.getClient().on('commandStarted', record);
    await run();
    client.off('commandStarted', record);
    return commands;
  }

  describe('options', () => {
    it('its own reach the reads for a search, in reads and writes', async () => {
      const { Post } = await models({ post: byTenant, user: byTenant });
      const own = () => Post.find().setOptions({ tenant: 1 });
      expect(idsOf(await own().whereSearch('owner.name:x'))).toEqual([1]);
      expect(idsOf(await own().whereSearch('owner.boss.name:x'))).toEqual([3]);
      expect(idsOf(await own().applySearch('q=NOT owner.name:x'))).toEqual([2, 3]);
      expect(await own().countDocuments().whereSearch('owner.name:x')).toBe(1);
      await Post.updateMany({}, { title: 'z' }, { tenant: 1, upsert: true }).whereSearch('owner.name:x');
      expect(idsOf(await Post.find({ title: 'z' }))).toEqual([1]);
      await Post.deleteMany({}, { tenant: 1 }).whereSearch('owner.name:x');
      expect(idsOf(await Post.find())).toEqual([2, 3, 4]);
    });

    it.each([true, false])('its own reach the total, a sort and includes, with lean %s', async (lean) => {
      const { Post } = await models({ post: byTenant, user: byTenant });
      const pageOf = (request) =>
        paginate(Post.find().setOptions({ tenant: 1, lean }), request, { include: true });
      expect((await pageOf('q=owner.name:x&count=true')).total).toBe(1);
      const { items } = await pageOf('sort=owner.name&fields=id,owner.name,owner.boss.name');
      expect(JSON.parse(JSON.stringify(items))).toEqual([
        { id: 2, owner: null },
        { id: 1, owner: { name: 'x', boss: null } },
        { id: 3, owner: { name: 'y', boss: { name: 'x' } } },
      ]);
    });

    it('each statement has the session, the time limit and the comment, and only its own collection the hint', async () => {
      const { Post } = await models();
      const session = await database.connection.startSession();
      const query = Post.find().session(session).maxTimeMS(9000).comment('mine').hint({ _id: 1 });
      const commands = await commandsOf(async () => {
        await paginate(query, 'q=owner.name:x&include=owner&count=true', { include: true });
        // A computed sort reads whole documents again, by their ids.
        await paginate(query, 'sort=random()');
      });
      const id = String(session.id.id);
      await session.endSession();
      const sent = commands.map((command) => {
        expect([String(command.lsid.id), command.maxTimeMS, command.comment]).toEqual([id, 9000, 'mine']);
        return `${(command.find ?? command.aggregate).slice(0, 4)}${command.hint ? ' hinted' : ''}`;
      });
      expect(sent).toEqual(['user', 'post hinted', 'post hinted', 'user', 'user', 'post hinted', 'post']);
    });

    // The stand-in has no collations.
    it.runIf(process.env.MONGODB_URL)(
      "the query's collation reaches related reads, and the schema's does not",
      async () => {
        const collation = { locale: 'en', strength: 2 };
        const { Post } = await models();
        expect(idsOf(await Post.find().collation(collation).whereSearch('owner.name:Y'))).toEqual([3]);
        expect(idsOf(await Post.find().whereSearch('owner.name:Y'))).toEqual([]);
        const collated = await models({ post: (schema) => schema.set('collation', collation) });
        expect(idsOf(await collated.Post.find().whereSearch('owner.name:Y'))).toEqual([]);
      },
    );

    // Older versions have no `middleware` option.
    it.runIf(version.localeCompare('9.2.0', 'en', { numeric: true }) >= 0)(
      'a search runs with middleware turned off, also for related reads',
      async () => {
        const user = (schema) =>
          schema.pre('find', function () {
            this.where({ tenant: 1 });
          });
        const { Post } = await models({ user });
        expect(idsOf(await Post.find().whereSearch('owner.name:x'))).toEqual([1]);
        expect(
          idsOf(await Post.find().setOptions({ middleware: false }).whereSearch('owner.name:x')),
        ).toEqual([1, 2, 4]);
      },
    );

    it("paginate keeps a query helper's property, the query's hooks and orFail", async () => {
      const { Post } = await models({
        post(schema) {
          schema.query.inTenant = function (tenant) {
            return Object.assign(this, { tenant });
          };
          schema.pre('find', function () {
            if (this.tenant) this.where({ tenant: this.tenant });
          });
        },
      });
      expect(idsOf((await paginate(Post.find().inTenant(2), '')).items)).toEqual([4]);
      const hooked = Post.find().pre(function () {
        this.where({ tenant: 2 });
      });
      expect(idsOf((await paginate(hooked, '')).items)).toEqual([4]);
      await expect(paginate(Post.find().orFail(), 'q=title:z')).rejects.toThrow('No document found');
    });

    it("a limit in the related model's middleware loses no key", async () => {
      const { Post } = await models({
        user: (schema) =>
          schema.pre('find', function () {
            this.limit(1);
          }),
      });
      expect(idsOf(await Post.find().whereSearch('NOT owner.name:x'))).toEqual([3]);
    });
  });

  describe('middleware that moves the search', () => {
    it.each([
      ['$and', (filter) => ({ $and: [filter, { tenant: 1 }] }), [1, 2]],
      ['$or', (filter) => ({ $or: [{ ...filter, tenant: 2 }, { $and: [filter, { title: 'a' }] }] }), [1, 4]],
      ['$nor', (filter) => ({ $nor: [{ $nor: [filter] }, { tenant: 2 }] }), [1, 2]],
    ])('into %s', async (_, wrap, ids) => {
      const post = (schema) =>
        schema.pre(['find', 'countDocuments', 'deleteMany'], function () {
          this.setQuery(wrap(this.getFilter()));
        });
      const { Post } = await models({ post });
      const query = Post.find().whereSearch('owner.name:x');
      expect(idsOf(await query.clone())).toEqual(ids);
      expect(idsOf(await query.cursor().toArray())).toEqual(ids);
      expect(await Post.countDocuments().whereSearch('owner.name:x')).toBe(2);
      await Post.deleteMany().whereSearch('owner.name:x');
      expect(idsOf(await Post.collection.find().toArray())).toEqual(
        [1, 2, 3, 4].filter((id) => !ids.includes(id)),
      );
    });

    it("leaves a shared filter to be resolved under each query's options", async () => {
      const { Post } = await models({ user: byTenant });
      const filter = { $or: [Post.find().whereSearch('owner.name:x').getFilter()] };
      expect(idsOf(await Post.find(filter, null, { tenant: 1 }))).toEqual([1]);
      expect(idsOf(await Post.find(filter, null, { tenant: 2 }))).toEqual([2, 4]);
    });

    it('into an aggregation is refused', async () => {
      const { Post } = await models();
      const $match = Post.find().whereSearch('owner.name:x').getFilter();
      await expect(Post.aggregate([{ $match }])).rejects.toThrow(/Call whereSearch on that query/);
    });
  });

  describe('refusals', () => {
    const refusal = (message: RegExp) =>
      expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(message) });

    it('an estimated count takes only an empty search', async () => {
      const { Post } = await models();
      await expect(Post.estimatedDocumentCount().whereSearch('title:a')).rejects.toEqual(
        refusal(/Use countDocuments/),
      );
      expect(await Post.estimatedDocumentCount().whereSearch('')).toBe(4);
    });

    it('a write that would reach beyond the page changes nothing', async () => {
      const { Post } = await models();
      for (const query of [
        Post.deleteMany().applySearch('limit=1'),
        Post.find().applySearch('limit=1').updateMany({}, { title: 'z' }),
        Post.deleteOne().applySearch('offset=1'),
      ]) {
        await expect(query).rejects.toEqual(refusal(/would ignore the page.*Use whereSearch/));
      }
      expect(await Post.distinct('title')).toEqual(['a', 'b', 'c', 'd']);
      expect((await Post.findOne().applySearch('sort=-title&fields=title')).toJSON()).toEqual({
        title: 'd',
      });
    });

    it.each(['explain', 'tailable', 'returnKey', 'raw'])('paginate refuses %s', async (name) => {
      const { Post } = await models();
      await expect(paginate(Post.find().setOptions({ [name]: true }), '')).rejects.toEqual(
        refusal(new RegExp(`"${name}". Use`)),
      );
    });

    it("paginate refuses a total that would pass an index's bound", async () => {
      const { Post } = await models();
      const query = Post.find()
        .hint({ _id: 1 })
        .setOptions({ min: { _id: 3 } });
      await expect(paginate(query, 'count=true')).rejects.toEqual(refusal(/"min". Write the bound/));
    });

    it('paginate refuses a transform that gives no list', async () => {
      const { Post } = await models();
      const query = Post.find().transform((posts) => posts.length);
      await expect(paginate(query, '')).rejects.toEqual(refusal(/Transform the page's items/));
    });
  });
});
