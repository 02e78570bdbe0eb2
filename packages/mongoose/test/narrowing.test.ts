import { defineSchema, parse, QueryError } from '@wherekit/core';
import { NEVER } from '@wherekit/core/adapter';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { searchPlugin } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { idsOf, versions } from './versions.ts';

const items = defineSchema({
  name: 'items',
  features: { regex: true },
  fields: {
    id: 'integer',
    tenant: 'integer',
    name: 'text',
    price: 'decimal',
    tags: 'text[]',
    extra: { type: 'json', nullable: true, open: true },
    typo: 'text?',
  },
});
const q = (text) => parse(text, items);

const rows = [
  { id: 1, tenant: 1, name: 'pen', price: 1.1, tags: ['Blue'], extra: { old: 'x' } },
  { id: 2, tenant: 1, name: 'ink', price: 5, tags: ['blue'] },
  { id: 3, tenant: 1, name: '$name', price: 9, tags: [] },
  { id: 4, tenant: 2, name: 'pen', price: 1.1, tags: [] },
  { id: 5, tenant: 2, name: 'two\nlines', price: 9, tags: [] },
];

const settings = [{}, { sanitizeFilter: true }, { strictQuery: true }, { strictQuery: 'throw' }];

describe.each(versions.flatMap((version) => settings.map((setting) => ({ ...version, setting }))))(
  'Mongoose $version with $setting',
  ({ mongoose: { Mongoose }, setting }) => {
    const mongoose = new Mongoose(setting);
    let database: MongoDatabase;
    let Item: Model<Record<string, unknown>>;

    beforeAll(async () => {
      database = await openMongoDatabase(mongoose);
      const schema = new mongoose.Schema({
        id: Number,
        tenant: Number,
        name: { type: String, trim: true },
        price: Number,
        tags: [{ type: String, lowercase: true }],
        extra: new mongoose.Schema({ note: String }),
      });
      Item = database.connection.model('Item', schema.plugin(searchPlugin, { schema: items }));
    });
    beforeEach(async () => {
      await Item.collection.deleteMany({});
      await Item.collection.insertMany(structuredClone(rows));
    });
    afterAll(() => database.close());

    it('keeps a tenant condition that comes before or after', async () => {
      const search = q('tenant:2 OR name:pen');
      expect(await idsOf(Item.find({ tenant: 1 }).whereSearch(search))).toEqual([1]);
      expect(await idsOf(Item.find().whereSearch(search).where({ tenant: 1 }))).toEqual([1]);
      expect(
        await idsOf(
          Item.find()
            .whereSearch(search)
            .find({ $and: [{ tenant: 1 }] }),
        ),
      ).toEqual([1]);
      expect(await idsOf(Item.find({ tenant: 1 }).whereSearch(q('tenant:2')))).toEqual([]);
    });

    it('does not join an $or', async () => {
      const mine = [{ id: 1 }, { id: 2 }];
      const search = q('name:pen OR price:9');
      expect(await idsOf(Item.find().or(mine).whereSearch(search))).toEqual([1]);
      expect(await idsOf(Item.find().whereSearch(search).or(mine))).toEqual([1]);
    });

    it('applies twice', async () => {
      expect(await idsOf(Item.find().whereSearch('price:>2').whereSearch('price:<6 OR tenant:2'))).toEqual([
        2, 5,
      ]);
    });

    it('narrows an update and a delete', async () => {
      await Item.updateMany({ tenant: 1 }, { price: 0 }).whereSearch('name:pen OR tenant:2');
      expect(await idsOf(Item.find({ price: 0 }))).toEqual([1]);
      await Item.deleteMany({ tenant: 2 }).whereSearch('price:>2 OR tenant:1');
      expect(await idsOf(Item.find())).toEqual([1, 2, 3, 4]);
    });

    it('deletes nothing by a search that is never true', async () => {
      await Item.deleteMany().whereSearch({ ...q(''), where: NEVER });
      expect(await Item.countDocuments()).toBe(5);
    });

    it('refuses a field that the model lacks', () => {
      expect(() => Item.deleteMany().whereSearch('typo:x')).toThrow('The model Item has no path "typo"');
    });

    it('keeps an open path that the model does not declare', async () => {
      expect(await idsOf(Item.find().whereSearch('extra.old:x'))).toEqual([1]);
    });

    it('runs no setter on a value or a pattern', async () => {
      expect(await idsOf(Item.find().whereSearch('name:"pen "'))).toEqual([]);
      expect(await idsOf(Item.find().whereSearch('tags:/^B/'))).toEqual([1]);
    });

    it('keeps the option that lets a wildcard match a newline', async () => {
      expect(await idsOf(Item.find().whereSearch('name:two?lines'))).toEqual([5]);
    });

    it('reads text that starts with $ as text in an expression', async () => {
      const conditions = ['name:"$name"', 'tenant:1', 'id:0'].map((text) => q(text).where);
      const where = { kind: 'atLeast', count: 2, conditions };
      expect(await idsOf(Item.find().whereSearch({ ...q(''), where }))).toEqual([3]);
    });

    it('changes neither the search nor the filter that it is given', async () => {
      const [search, base] = [q('price:1.1 AND name:(pen OR ink)'), { $and: [{ tenant: 1 }] }];
      const before = structuredClone(search.where);
      expect(await idsOf(Item.find(base).whereSearch(search))).toEqual([1]);
      expect(search.where).toEqual(before);
      expect(base).toEqual({ $and: [{ tenant: 1 }] });
    });

    it('survives clone, merge and toConstructor', async () => {
      const pens = () => Item.find().whereSearch('name:pen');
      expect(await idsOf(pens().clone())).toEqual([1, 4]);
      expect(await idsOf(Item.find({ tenant: 2 }).merge(pens()))).toEqual([4]);
      expect(await Item.countDocuments(pens().getFilter())).toBe(2);
      expect(await idsOf(new (pens().toConstructor())())).toEqual([1, 4]);
    });

    it('prints as its filter, and matches nothing once copied field by field', async () => {
      const filter = Item.find().whereSearch('name:pen').getFilter();
      expect(JSON.stringify(filter)).toContain('{"name":{"$eq":"pen"}}');
      expect(await idsOf(Item.find(structuredClone(filter)))).toEqual([]);
    });

    it("leaves Mongoose's requireFilter to tell an empty search from another", async () => {
      const remove = (text) => Item.deleteMany({}, { requireFilter: true }).whereSearch(text);
      await expect(remove('')).rejects.toThrow('requireFilter');
      expect(await remove('name:pen')).toMatchObject({ deletedCount: 2 });
    });

    it('does not take an object from a request for a parsed query', () => {
      const forged = JSON.parse(JSON.stringify(q('tenant:2')));
      expect(() => Item.find().whereSearch(forged)).toThrow(QueryError);
    });

    it('passes options on to parse', async () => {
      expect(await idsOf(Item.find().whereSearch('name:pen', { scopes: { items: 'tenant:2' } }))).toEqual([
        4,
      ]);
    });
  },
);
