// What MongoDB's manual says, where mingo alone would say otherwise. With MONGODB_URL these run on that server.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { idsOf, versions } from '../../mongoose/test/versions.ts';
import { type MongoDatabase, openMongoDatabase } from '../src/database.ts';

describe.each(versions)('the MongoDB server, through the driver of Mongoose $version', ({ mongoose }) => {
  const { Decimal128, Long } = mongoose.mongo;
  let database: MongoDatabase;
  let count = 0;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  /** One document for each value, with its position as `id`. */
  async function holding(values) {
    const collection = database.connection.db.collection(`values${count++}`);
    await collection.insertMany(values.map((v, id) => (v === undefined ? { id } : { id, v })));
    return collection;
  }

  const decimal = (digits) => Decimal128.fromString(digits);
  const big = [Long.fromString('9007199254740993'), 9007199254740992];
  const point = (lon, lat) => ({ type: 'Point', coordinates: [lon, lat] });

  it.each([
    ['numbers compare across types', [5, Long.fromInt(5), decimal('5.00'), '5'], { v: 5 }, [0, 1, 2]],
    ['a double is not the decimal that it prints as', [9.99, decimal('9.99')], { v: decimal('9.990') }, [1]],
    ['decimals are ordered as numbers', [decimal('9'), decimal('100')], { v: { $gt: decimal('10') } }, [1]],
    ['a long keeps its last digit', big, { v: { $gt: 9007199254740992 } }, [0]],
    ['a bound keeps to its type', [1, 'a', null, new Date(0)], { v: { $gte: 0 } }, [0]],
    ['text is ordered by code point', ['\uffff', '😀'], { v: { $gt: '\uffff' } }, [1]],
    ['null finds a subdocument without the key', [[{ a: 1 }, {}], [{ a: 1 }], []], { 'v.a': null }, [0]],
    ['an array is entered one level deep', [[1], [[1]], 1], { v: 1 }, [0, 2]],
    ['digits are a position and a key', [['x'], { 0: 'x' }, [{ 0: 'x' }], ['y']], { 'v.0': 'x' }, [0, 1, 2]],
    ['$type sees an array and its elements', [['a'], 'a', [1]], { v: { $type: 'string' } }, [0, 1]],
    ['$elemMatch does not enter a nested array', [[1], [[1]], 1], { v: { $elemMatch: { $eq: 1 } } }, [0]],
    ['$nor of an empty filter is false', [1], { $nor: [{}] }, []],
    ['a dot is one code point', ['😀', 'ab'], { v: { $regex: '^.$', $options: 's' } }, [0]],
    ['no text ends inside a code point', ['é😀', ''], { v: { $regex: '^$' } }, [1]],
    ['a dot takes a newline under s only', ['\n', '\r'], { v: { $regex: '.' } }, [1]],
    ['$ allows a last newline', ['a\n', 'a\nb'], { v: { $regex: 'a$' } }, [0]],
    ['negative numbers are sign-extended', [-1, 1, 1.5, big[0]], { v: { $bitsAllSet: [0, 53] } }, [0, 3]],
    [
      '$geoWithin crosses the antimeridian',
      [point(-179.9, 0), point(170, 0), null],
      { v: { $geoWithin: { $centerSphere: [[179.9, 0], 0.01] } } },
      [0],
    ],
    ['an expression orders all types', [null, 1, 'a', undefined], { $expr: { $lt: ['$v', 5] } }, [0, 1, 3]],
    ['an expression does not enter an array', [[1], 1], { $expr: { $eq: ['$v', 1] } }, [1]],
    ['an expression tells missing from null', [null, undefined], { $expr: { $eq: ['$v', null] } }, [0]],
  ])('%s', async (_, values, filter, ids) => {
    expect(await idsOf((await holding(values)).find(filter).toArray())).toEqual(ids);
  });

  it.each([
    [{ v: { $elemMatch: { $expr: true } } }, /\$expr/],
    [{ v: { $elemMatch: { $or: [{ $expr: true }] } } }, /\$expr/],
    [{ $and: [] }, /\$and/],
    [{ $or: [] }, /\$or/],
    [{ v: { $not: 1 } }, /\$not/],
    [{ v: { $not: { a: 1 } } }, /\$not|unknown operator/],
    [{ $not: { v: 1 } }, /\$not/],
    [{ v: { $in: 1 } }, /\$in/],
    [{ v: { $regex: 'a'.repeat(40_000) } }, /too long|invalid/],
    [{ $expr: { $size: '$missing' } }, /\$size/],
    [{ $expr: { $regexMatch: { input: '$v', regex: 'a' } } }, /\$regexMatch/],
  ])('refuses bad filter %#', async (filter, message) => {
    await expect((await holding([1])).find(filter).toArray()).rejects.toThrow(message);
  });

  it('sorts missing and null alike, before numbers of any type', async () => {
    const collection = await holding([decimal('10'), null, 9, undefined, null]);
    const rows = await collection.find().sort({ v: 1, id: 1 }).skip(1).limit(3).toArray();
    expect(rows.map((row) => row.id)).toEqual([3, 4, 2]);
  });

  it('counts, lists and aggregates', async () => {
    const collection = await holding([1, [2, 1], 3, 3]);
    expect(await collection.countDocuments({ v: 1 })).toBe(2);
    expect(await collection.estimatedDocumentCount()).toBe(4);
    expect((await collection.distinct('v')).sort()).toEqual([1, 2, 3]);
    const pipeline = [
      { $match: { v: 3 } },
      { $set: { v: 4 } },
      { $group: { _id: '$v', ids: { $sum: '$id' } } },
    ];
    expect(await collection.aggregate(pipeline).toArray()).toEqual([{ _id: 4, ids: 5 }]);
    expect(await collection.countDocuments({ v: 3 })).toBe(2);
  });

  it('updates, upserts and deletes', async () => {
    const collection = await holding([1, 2, 2]);
    const options = { projection: { _id: 0 }, returnDocument: 'after' };
    expect(await collection.updateMany({}, { $set: { v: 2 } })).toMatchObject({
      matchedCount: 3,
      modifiedCount: 1,
    });
    expect(await collection.findOneAndUpdate({ id: 1 }, { $inc: { v: 5 } }, options)).toEqual({
      id: 1,
      v: 7,
    });
    expect(await collection.updateOne({ id: 9 }, { $set: { v: 9 } }, { upsert: true })).toMatchObject({
      upsertedCount: 1,
    });
    expect(await collection.deleteOne({ v: 2 })).toMatchObject({ deletedCount: 1 });
    expect(await collection.findOneAndDelete({ v: 2 })).toMatchObject({ v: 2 });
    expect(await collection.find({}, options).sort({ id: 1 }).toArray()).toEqual([
      { id: 1, v: 7 },
      { id: 9, v: 9 },
    ]);
    await expect(collection.insertOne(await collection.findOne())).rejects.toMatchObject({ code: 11000 });
  });
});
