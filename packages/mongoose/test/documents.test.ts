// How values are stored: embedded documents, JSON of any shape, and the types that a model gives its paths.
import { defineSchema, defineSchemas, parse } from '@wherekit/core';
import { negate } from '@wherekit/core/adapter';
import { type MongoDatabase, openMongoDatabase } from '@wherekit/mongo-stand-in';
import { searchPlugin, toMongo } from '@wherekit/mongoose';
import type { Model } from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { idsOf, versions } from './versions.ts';

describe.each(versions)('Mongoose $version', ({ mongoose }) => {
  const { Schema, mongo } = mongoose;
  const { Types } = Schema;
  let database: MongoDatabase;
  let count = 0;
  beforeAll(async () => {
    database = await openMongoDatabase(mongoose);
  });
  afterAll(() => database.close());

  /** A model over the rows, which get their positions as ids. */
  async function modelOf(paths, rows) {
    const model = database.connection.model(
      `Thing${count++}`,
      new Schema({ id: Number, ...paths }).plugin(searchPlugin),
    );
    await model.collection.insertMany(rows.map((row, id) => ({ id, ...row })));
    return model;
  }

  /** Checks a condition and its negation, as query operators and as an expression. */
  async function expectRows(model, schema, search, ids) {
    const query = parse(typeof search === 'string' ? search : '', schema);
    const where = typeof search === 'string' ? query.where : search;
    const others = (await idsOf(model.find())).filter((id) => !ids.includes(id));
    for (const form of [where, { kind: 'atLeast', count: 2, conditions: [where, where, negate(where)] }]) {
      expect(
        await idsOf(
          model
            .find()
            .whereSearch({ ...query, where: form })
            .lean(),
        ),
      ).toEqual(ids);
      expect(
        await idsOf(
          model
            .find()
            .whereSearch({ ...query, where: negate(form) })
            .lean(),
        ),
      ).toEqual(others);
    }
  }

  describe('JSON', () => {
    const paths = { color: 'text', 'sale.price': 'float', sizes: 'text[]' };
    const schema = defineSchema({ name: 'things', fields: { data: { type: 'json?', open: true, paths } } });

    it.each([
      ['data.color:red', [{ color: 'red' }, { color: ['red'] }, [{ color: 'red' }], 'red', null], [0]],
      ['data.color:r*', [{ color: 'red' }, { color: ['red'] }, { color: 5 }], [0]],
      ['_exists_:data.color', [{ color: '' }, { color: ['red'] }, { color: 5 }, { color: null }], [0]],
      [
        'data.sale.price:>1',
        [{ sale: { price: 2 } }, { sale: [{ price: 2 }] }, { sale: { price: '2' } }],
        [0],
      ],
      ['data.sizes:s', [{ sizes: [1, 's'] }, { sizes: 's' }, { sizes: [['s']] }, [{ sizes: ['s'] }]], [0, 3]],
      [
        'data.sizes._count:1',
        [{ sizes: ['s'] }, { sizes: 's' }, { sizes: { 0: 's' } }, [{ sizes: 's' }]],
        [0, 3],
      ],
      ['data.list.0:x', [{ list: { 0: 'x' } }, { list: ['x'] }, { list: [{ 0: 'x' }] }], [0]],
      [
        '_exists_:data.any',
        [{ any: [null] }, { any: {} }, { any: false }, { any: [] }, { any: null }, {}],
        [0, 1, 2],
      ],
      ['_exists_:data.constructor', [{ constructor: 1 }, {}], [0]],
    ])('%s', async (text, values, ids) => {
      await expectRows(
        await modelOf(
          { data: Types.Mixed },
          values.map((data) => ({ data })),
        ),
        schema,
        text,
        ids,
      );
    });
  });

  describe('the type of a path', () => {
    const uuid = '6c8dc06a-fb22-4ad8-a6f7-4611119008c3';
    const decimal = (digits) => mongo.Decimal128.fromString(digits);

    it.each([
      ['decimal', Number, [19.99, 20], 'v:19.99', [0]],
      ['decimal', Number, [0.1], 'v:0.10000000000000000000001', []],
      ['decimal', Number, [0.1, 0.2], 'v:>=0.10000000000000000000001', [1]],
      ['decimal', Number, [0.1, 0.2], 'v:<0.10000000000000000000001', [0]],
      ['decimal', Types.Decimal128, [decimal('0.1'), decimal('0.10000000000000000000001')], 'v:>0.1', [1]],
      ['float', Types.Decimal128, [decimal('0.1')], 'v:0.1', [0]],
      ['bigint', Number, [9007199254740992], 'v:9007199254740993', []],
      ['uuid', Types.UUID, [new mongo.UUID(uuid), new mongo.UUID()], `v:${uuid}`, [0]],
      ['date', String, ['2026-03-01', '2026-04-01'], 'v:2026-03', [0]],
      ['datetime', Date, [new Date(0), new Date(1)], 'v:>="1970-01-01T00:00:00.0005Z"', [1]],
    ])('%s, case %#', async (type, path, values, text, ids) => {
      const model = await modelOf(
        { v: path },
        values.map((v) => ({ v })),
      );
      await expectRows(model, defineSchema({ name: 'things', fields: { v: type } }), text, ids);
    });

    it('is read for a declared JSON path too', async () => {
      const model = await modelOf({ sale: { starts: Date } }, [
        { sale: { starts: new Date('2026-03-05') } },
        {},
      ]);
      const schema = defineSchema({
        name: 'things',
        fields: { sale: { type: 'json', paths: { starts: 'datetime' } } },
      });
      await expectRows(model, schema, 'sale.starts:2026-03', [0]);
    });

    it.each([
      ['text', Number, 'cannot be read from "v", of type number'],
      ['text', [String], 'is an array'],
      ['text[]', String, 'is an array'],
    ])('must be able to hold %s, case %#', async (type, path, message) => {
      const model = await modelOf({ v: path }, [{}]);
      const query = parse('v:1', defineSchema({ name: 'things', fields: { v: type } }));
      expect(() => model.find().whereSearch(query)).toThrow(message);
    });
  });

  describe('embedded documents', () => {
    const { orders, lines } = defineSchemas({
      orders: {
        fields: { id: 'integer' },
        relations: {
          lines: { kind: 'many', schema: 'lines', from: 'id', to: 'id' },
          first: { kind: 'one', schema: 'lines', from: 'id', to: 'id' },
        },
      },
      lines: { fields: { id: 'integer', paid: 'float?', due: 'decimal?', flags: 'bigint?', at: 'geo?' } },
    });
    const field = (name) => lines.fields.get(name).ref;
    const through = (name, where) => ({
      kind: 'related',
      relation: orders.relations.get(name).ref,
      where,
      negated: false,
    });
    const bit = (position) => ({ kind: 'bit', field: field('flags'), position, negated: false });
    const settled = {
      kind: 'compare',
      field: field('paid'),
      operator: 'eq',
      other: field('due'),
      negated: false,
    };
    const near = {
      kind: 'near',
      field: field('at'),
      center: { lat: 0, lon: 179.95 },
      meters: 20_000,
      negated: false,
    };
    let Order: Model<Record<string, unknown>>;

    beforeAll(async () => {
      const due = mongo.Decimal128.fromString('0.1');
      const at = (lon) => ({ type: 'Point', coordinates: [lon, 0] });
      const a = { paid: 0.1, due, flags: mongo.Long.fromString('9007199254740993'), at: at(-179.95) };
      const b = { paid: 2, due, flags: -2, at: at(0) };
      const line = { paid: Number, due: Types.Decimal128, flags: Types.BigInt, at: Types.Mixed };
      const rows = [
        { lines: [a, a], first: a },
        { lines: [b, a], first: b },
        { lines: [{}], first: {} },
        { lines: [] },
        {},
      ];
      Order = await modelOf({ lines: [line], first: line }, rows);
    });

    it.each([
      ['one line meets a group', 'lines:(paid:>1 AND flags:>0)', []],
      ['each condition finds its line', 'lines.paid:>1 AND lines.flags:>0', [1]],
      ['NOT inside a group', 'lines:(NOT paid:0.1)', [1, 2]],
      ['a to-one relation exists', '_exists_:first', [0, 1, 2]],
      ['a count', 'lines._count:<2', [2, 3, 4]],
      ['two fields of a line', through('lines', settled), [0, 1]],
      ['two fields of a to-one relation', through('first', negate(settled)), [1, 2]],
      ['a count with a condition', { ...through('lines', settled), kind: 'count', min: 1, max: 1 }, [1]],
      ['bit 0', through('first', bit(0)), [0]],
      ['bit 53', through('first', bit(53)), [0, 1]],
      ['bit 62', through('first', bit(62)), [1]],
      ['bit 63', through('first', bit(63)), [1]],
      ['distance', through('first', near), [0]],
    ])('%s', async (_, search, ids) => {
      await expectRows(Order, orders, search, ids);
    });

    it('need no model where toMongo is told of them', async () => {
      const filter = toMongo(parse('lines.paid:>1', orders), { embedded: ['lines'] });
      expect(await idsOf(Order.collection.find(filter).toArray())).toEqual([1]);
    });
  });
});
