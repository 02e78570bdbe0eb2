import { parse } from '@wherekit/core';
import { toMongo } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { type MongoCatalog, openMongoCatalog } from './adapter.ts';
import { idsOf, versions } from './versions.ts';

const q = (text) => parse(text, schemas.products);
const idsWhere = (test) => catalog.products.filter(test).map((product) => product.id);

describe.each(versions)('toMongo, with the driver of Mongoose $version', ({ mongoose }) => {
  const bson = mongoose.mongo.BSON;
  let database: MongoCatalog;
  let Product: Model<Record<string, unknown>>;
  const find = (filter, model = Product) => idsOf(model.collection.find(filter).toArray());

  beforeAll(async () => {
    database = await openMongoCatalog('embedded', mongoose);
    await database.load(catalog);
    Product = database.models.products;
  });
  afterAll(() => database.close());

  it.each(['', 'group:2', 'group:2 OR id:1', 'group:2 AND id:3'])('has one key for "%s"', (text) => {
    expect(Object.keys(toMongo(q(text)))).toEqual(['$and']);
  });

  it('keeps a condition that it is spread beside', async () => {
    expect(await find({ group: 1, ...toMongo(q('group:2 OR id:1')) })).toEqual([1]);
    expect(await find({ group: 1, ...toMongo(q('')) })).toEqual(idsWhere(({ group }) => group === 1));
  });

  it.each([{}, { bson }])('loses no digit, case %#', async (options) => {
    expect(await find(toMongo(q('serial:9007199254740993 AND id:<4'), options))).toEqual([1]);
    expect(await find(toMongo(q('price:99.99'), options))).toEqual(
      idsWhere(({ price }) => price === '99.99'),
    );
    expect(await find(toMongo(q('price:99.9900000000000000000001'), options))).toEqual([]);
    const byRef = parse('ref:65f1a2b3c4d5e6f708192a3c', schemas.shifts);
    expect(await find(toMongo(byRef, options), database.models.shifts)).toEqual([2]);
  });

  it('writes operators that can use an index', () => {
    const price = { $gte: 100, $lte: bson.Decimal128.fromString('499.99') };
    expect(toMongo(q('category:books AND price:[100 TO 499.99] AND NOT sku:(a OR b)'), { bson })).toEqual({
      $and: [{ category: { $eq: 'books' } }, { price }, { sku: { $nin: ['a', 'b'] } }],
    });
  });

  it('is told how a path is stored', async () => {
    const query = q(`uid:${catalog.products[0].uid}`);
    expect(await find(toMongo(query, { bson, stored: { uid: 'uuid' } }))).toEqual([1]);
    expect(() => toMongo(query, { stored: { uid: 'uuid' } })).toThrow('needs the "bson" option');
  });

  it('reads the layout from a model, for a $match stage', async () => {
    const $match = toMongo(q(`brand.name:Acme AND uid:${catalog.products[0].uid}`), { model: Product });
    expect(await idsOf(Product.aggregate([{ $match }]))).toEqual([1]);
  });

  it.each([
    ['brand.name:Acme', {}, 'brand'],
    ['reviews._count:2', { embedded: ['brand'] }, 'reviews'],
    ['brand.products.id:1', { embedded: ['brand'] }, 'products'],
  ])('refuses the reference in %s', (text, options, name) => {
    const issue = { code: 'unsupported', message: expect.stringContaining(`"${name}"`) };
    expect(() => toMongo(q(text), options)).toThrow(expect.objectContaining({ issues: [issue] }));
  });

  it('runs the deepest nesting that parse allows, and refuses what MongoDB could not read', async () => {
    const nested = (depth) =>
      Array.from({ length: depth }).reduce(
        (inner, _, i) => (i % 2 ? `id:<0 OR (${inner})` : `id:>0 AND (${inner})`),
        'id:7',
      );
    expect(await find(toMongo(q(nested(63))))).toEqual([7]);
    const deeper = parse(nested(120), schemas.products, { limits: { depth: 200 } });
    expect(() => toMongo(deeper)).toThrow('nested this deeply');
  });
});
