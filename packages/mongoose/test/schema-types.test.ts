// Two rules for every schema type. Round trip: a document's value finds it, and NOT finds exactly the others.
// Walk: under a sort, cursors forwards and back and offsets give each document once, in order, and end.
import { parse, parseRequest, QueryError, type Schema as SearchSchema } from '@wherekit/core';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, schemaFromModel, searchPlugin } from '@wherekit/mongoose';
import type { Model, Mongoose } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { forgedCursor, walks } from '../../testkit/test/walks.ts';
import { versions } from './versions.ts';

interface Case {
  readonly path: unknown;
  /** In ascending order. */
  readonly values: readonly unknown[];
  /** The values, as a plain item spells them, that a cursor can hold but a filter refuses. */
  readonly unnamed?: readonly string[];
  readonly override?: object | string;
  readonly field?: string;
}

const NOT_FINITE = ['NaN', '-Infinity', 'Infinity'];
const DOUBLES = [
  Number.NaN,
  -Infinity,
  -Number.MAX_VALUE,
  -0.1,
  -0,
  5e-324,
  0.1 + 0.2,
  2 ** 60,
  1e300,
  Infinity,
];
const FAR_DATES = [
  '-271821-04-20T00:00:00.000Z',
  '-000001-06-01T00:00:00.000Z',
  '0000-06-01T00:00:00.000Z',
  '+010000-01-01T00:00:00.000Z',
  '+275760-09-13T00:00:00.000Z',
];
const DATES = [...FAR_DATES, '0001-01-01T00:00:00Z', '1969-12-31T23:59:59.999Z', '9999-12-31T23:59:59.999Z']
  .map((text) => new Date(text))
  .sort((a, b) => Number(a) - Number(b));

function casesFor({ Schema: { Types }, mongo }: Mongoose): Record<string, Case> {
  const decimals = (...texts: string[]) => texts.map((text) => mongo.Decimal128.fromString(text));
  const longs = (...texts: string[]) => texts.map((text) => mongo.Long.fromString(text));
  const uuids = ['0', '7', 'f'].map((digit) => new mongo.UUID(digit.repeat(32)));
  const inside = (type: string) => ({ override: { paths: { x: type } }, field: 'v.x' });
  const wrapped = (values: readonly unknown[]) => values.map((x) => ({ x }));
  return {
    String: {
      path: String,
      values: ['', ' ', '$v', 'A', 'a', 'a\0', 'a\0b', 'a ', 'missing', 'é', '\uffff', '😀'],
      unnamed: ['a\0', 'a\0b'],
    },
    'String with enum': { path: { type: String, enum: ['a', 'b'] }, values: ['a', 'b'] },
    'String, required': { path: { type: String, required: true }, values: ['a', 'missing'] },
    Number: { path: Number, values: DOUBLES, unnamed: NOT_FINITE },
    'Number, required': { path: { type: Number, required: true }, values: [Number.NaN, 1], unnamed: ['NaN'] },
    Double: { path: Types.Double, values: DOUBLES, unnamed: NOT_FINITE },
    Int32: { path: Types.Int32, values: [-(2 ** 31), 0, 2 ** 31 - 1] },
    BigInt: {
      path: BigInt,
      values: longs(
        '-9223372036854775808',
        '0',
        '9007199254740992',
        '9007199254740993',
        '9223372036854775807',
      ),
    },
    Decimal128: {
      path: Types.Decimal128,
      values: decimals(
        'NaN',
        '-Infinity',
        `-${'9'.repeat(34)}`,
        '-0',
        '1E-6176',
        '0.10',
        `0.${'3'.repeat(34)}`,
        `1234.${'5'.repeat(29)}6`,
        `1234.${'5'.repeat(29)}7`,
        '9'.repeat(34),
        '1E+6000',
        'Infinity',
      ),
      unnamed: [...NOT_FINITE, '1E-6176', `0.${'3'.repeat(34)}`, '1E+6000'],
    },
    Date: { path: Date, values: DATES, unnamed: FAR_DATES },
    Boolean: { path: Boolean, values: [false, true] },
    ObjectId: {
      path: Types.ObjectId,
      values: ['0', '7', 'f'].map((digit) => new mongo.ObjectId(digit.repeat(24))),
    },
    UUID: { path: Types.UUID, values: uuids },
    'Buffer of a UUID': { path: { type: Buffer, subtype: 4 }, values: uuids },
    'Mixed, with numbers': {
      path: Types.Mixed,
      values: wrapped(DOUBLES),
      unnamed: NOT_FINITE,
      ...inside('float'),
    },
    'Mixed, with text': {
      path: Types.Mixed,
      values: wrapped(['', 'a', 'a\0']),
      unnamed: ['a\0'],
      ...inside('text'),
    },
    'Mixed, with dates': {
      path: Types.Mixed,
      values: wrapped(DATES),
      unnamed: FAR_DATES,
      ...inside('datetime'),
    },
    'Map of numbers': {
      path: { type: Map, of: Number },
      values: wrapped(DOUBLES),
      unnamed: NOT_FINITE,
      ...inside('float'),
    },
    'Map of dates': {
      path: { type: Map, of: Date },
      values: wrapped(DATES),
      unnamed: FAR_DATES,
      ...inside('datetime'),
    },
  };
}

describe.each(versions)('schema types in Mongoose $version', ({ mongoose }) => {
  const cases = casesFor(mongoose);
  let database: MongoDatabase;
  let models = 0;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  /** Each value is stored twice. Document 0 lacks the path and 1 has null, and the ids are the ascending order. */
  async function load(path: unknown, values: readonly unknown[], override: object | string = {}) {
    const schema = new mongoose.Schema({ _id: Number, v: path }, { autoCreate: false, autoIndex: false });
    const model = database.connection.model(`Type${models++}`, schema.plugin(searchPlugin)) as Model<object>;
    const documents = [{}, { v: null }, ...values.flatMap((v) => [{ v }, { v }])];
    await model.collection.insertMany(documents.map((document, _id) => ({ _id, ...document })) as object[]);
    const search = schemaFromModel(model, { fields: ['id', 'v'], overrides: { v: override } });
    return { model, search, ids: documents.map((_, id) => id) };
  }

  async function find(model: Model<object>, search: SearchSchema, text: string): Promise<unknown[]> {
    return (await model.find().sort('_id').whereSearch(parse(text, search)).lean()).map(({ _id }) => _id);
  }

  async function expectWalks({ model, search, ids }: Awaited<ReturnType<typeof load>>, field: string) {
    for (const [sort, expected] of [
      [field, ids],
      [`-${field}`, ids.toReversed()],
    ] as const) {
      const request = (rest: object) => parseRequest({ sort, limit: 3, fields: 'id', ...rest }, search);
      const found = await walks((rest) => paginate(model.find().lean(), request(rest)), ids.length);
      expect(found).toMatchObject({ forwards: expected, backwards: expected, offsets: expected });
      if (field !== 'v') continue;
      const rests = await Promise.all(
        found.cursors.map((cursor) => model.find().applySearch(request({ cursor })).lean()),
      );
      expect(rests.flat().map(({ _id }) => _id)).toEqual(expected.slice(3));
    }
  }

  it.each(Object.keys(cases))('%s', async (name) => {
    const { path, values, unnamed = [], override, field = 'v' } = cases[name] as Case;
    const loaded = await load(path, values, override);
    const { model, search, ids } = loaded;
    await expectWalks(loaded, field);

    const { items } = await paginate(model.find().lean(), parseRequest('sort=id&limit=50', search), {
      plain: true,
    });
    const refused: string[] = [];
    for (const [index] of values.entries()) {
      const own = [2 * index + 2, 2 * index + 3];
      const { v } = items[2 * index + 2] as unknown as { v: { x: unknown } };
      const value = String(field === 'v' ? v : v.x);
      const text = `${field}:"${value}"`;
      try {
        parse(text, search);
      } catch (error) {
        expect(error).toBeInstanceOf(QueryError);
        refused.push(value);
        continue;
      }
      expect(await find(model, search, text), text).toEqual(own);
      expect(await find(model, search, `NOT ${text}`), text).toEqual(ids.filter((id) => !own.includes(id)));
    }
    expect(refused.sort()).toEqual(unnamed.toSorted());
    if (!name.endsWith('required'))
      expect(await find(model, search, `NOT _exists_:${field}`)).toEqual([0, 1]);
  });

  it.each([
    'String',
    'Number',
    'Double',
    'Int32',
    'BigInt',
    'Decimal128',
    'Date',
    'Boolean',
    'ObjectId',
    'UUID',
  ])('an array of %s', async (name) => {
    const { path, values, unnamed = [] } = cases[name] as Case;
    const { model, search, ids } = await load(
      [path],
      values.map((value) => [value]),
    );
    const { items } = await paginate(model.find().lean(), parseRequest('sort=id&limit=50', search), {
      plain: true,
    });
    for (const [index] of values.entries()) {
      const own = [2 * index + 2, 2 * index + 3];
      const value = String((items[2 * index + 2] as unknown as { v: unknown[] }).v[0]);
      if (unnamed.includes(value)) continue;
      expect(await find(model, search, `v:"${value}"`), value).toEqual(own);
      expect(await find(model, search, `NOT v:"${value}"`)).toEqual(ids.filter((id) => !own.includes(id)));
    }
    await expectWalks({ model, search, ids }, 'v._count');
  });

  it.each([
    ['Array', Array, [1, 'a']],
    ['[[Number]]', [[Number]], [[1], [2]]],
    ['[Mixed]', [mongoose.Schema.Types.Mixed], [{ a: 1 }]],
  ])('%s is JSON', async (_, path, value) => {
    const { model, search } = await load(path, [value]);
    expect(await find(model, search, '_exists_:v')).toEqual([2, 3]);
  });

  it.runIf('Union' in mongoose.Schema.Types)(
    'a Union is JSON, or the one type that it is given',
    async () => {
      const path = { type: 'Union', of: [String, Number] };
      const untyped = await load(path, ['a', 1]);
      expect(await find(untyped.model, untyped.search, '_exists_:v')).toEqual([2, 3, 4, 5]);
      const asText = await load(path, ['1', 1], 'text');
      expect(await find(asText.model, asText.search, 'v:1')).toEqual([2, 3]);
    },
  );

  it('a Buffer with a type can be sorted, and is never compared as text', async () => {
    const loaded = await load(
      Buffer,
      ['', '00', '61', 'ff', '0000'].map((hex) => Buffer.from(hex, 'hex')),
      'text',
    );
    await expectWalks(loaded, 'v');
    expect(await find(loaded.model, loaded.search, 'NOT _exists_:v')).toEqual([0, 1]);
    for (const text of ['v:a', 'v:a*', 'v:a*b*c'])
      await expect(find(loaded.model, loaded.search, text)).rejects.toMatchObject({
        issues: [{ code: 'unsupported' }],
      });
  });

  it('a field that is narrower than its stored values is walked by those', async () => {
    const { Decimal128, Long } = mongoose.mongo;
    await expectWalks(await load(Number, [1, 1.25, 1.5, 1e30], 'integer'), 'v');
    await expectWalks(
      await load(
        Date,
        [1, 2, 86_400_000].map((time) => new Date(time)),
        'date',
      ),
      'v',
    );
    const numbers = [Decimal128.fromString('0.1'), 0.1, 2 ** 53, Long.fromString('9007199254740993')];
    await expectWalks(await load(Number, numbers), 'v');
  });

  it('a cursor with a text that the path could not have given is refused', async () => {
    const { model, search } = await load(Number, [1]);
    const request = (text: string) =>
      parseRequest({ sort: 'v', cursor: forgedCursor([[text], 0], 'sort=v', search) }, search);
    expect((await paginate(model.find(), request('double:NaN'))).items).toHaveLength(2);
    for (const text of [
      '',
      'NaN',
      'double:x',
      'double:',
      'string:a',
      'date:1',
      'long:1.5',
      'long:9223372036854775808',
      'decimal:1E+9999',
      'binary:0:00',
      '{"$ne":1}',
    ]) {
      await expect(paginate(model.find(), request(text)), text).rejects.toThrow(/cursor is damaged/);
      expect(() => model.find().applySearch(request(text))).toThrow(/cursor is damaged/);
    }
  });

  it('ties are broken by the other fields where the schema has no key', async () => {
    const { model } = await load(Number, [1, 2]);
    const request = parseRequest('sort=-v&limit=3', schemaFromModel(model, { fields: ['id', 'v'], key: [] }));
    expect((await model.find().applySearch(request).lean()).map(({ _id }) => _id)).toEqual([5, 4, 3]);
    expect((await paginate(model.find().lean(), request)).items).toMatchObject([
      { id: 5 },
      { id: 4 },
      { id: 3 },
    ]);
  });
});
