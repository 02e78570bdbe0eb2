import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromModel } from '@wherekit/mongoose';
import type { PipelineStage } from 'mongoose';
import type { Answer, Backend, Connection } from '../backend.ts';
import { pageOf, TAKE, withItems } from '../by-hand.ts';
import { CHOICE, withFullText } from '../catalog.ts';
import { MOST_VALUES, withFacets } from '../facets-by-hand.ts';
import { type Item, STATES } from '../rows.ts';
import { connectTo, mongodb } from '../stores/mongodb.ts';
import type { Values } from '../values.ts';
import { defineModels, type Models, type Stored } from './mongoose-models.ts';

type Filter = Record<string, unknown>;
type Row = { id: number } & Record<string, unknown>;

const named = (documents: readonly Stored[]): Row[] =>
  documents.map(({ _id, ...rest }) => ({ id: _id, ...rest }));

function byHand({ Order, Customer, Item }: Models): Connection['byHand'] {
  const find = async (filter: Filter, sort: string, options: object = {}): Promise<Row[]> =>
    named(await Order.find(filter, null, options).sort(sort).limit(TAKE).lean());
  const page = async (filter: Filter, sort = '_id'): Promise<Answer> => pageOf(await find(filter, sort));
  const before = (path: string, time: Date | null, id: number): Promise<Answer> =>
    page({ $or: [{ [path]: { $lt: time } }, { [path]: time, _id: { $lt: id } }] }, `-${path} -_id`);

  async function inTurns(filters: readonly Filter[]): Promise<Answer> {
    const rows: Row[] = [];
    for (const filter of filters) if (rows.length < TAKE) rows.push(...(await find(filter, '_id')));
    return pageOf(rows);
  }

  /** Each facet has the stages that lead to its values, and their path. */
  function withCounts({ month }: Values, facets: Record<string, [PipelineStage[], string]>): Promise<Answer> {
    const filter = { created_at: { $gte: month[0], $lt: month[1] } };
    const counters = Object.entries(facets).map(([name, [stages, path]]) => [
      name,
      () =>
        Order.aggregate([{ $match: filter }, ...stages])
          .group({ _id: path, count: { $sum: 1 } })
          .sort('-count _id')
          .limit(MOST_VALUES)
          .project({ value: '$_id', count: 1 }),
    ]);
    return withFacets(page(filter, '-created_at -_id'), Object.fromEntries(counters));
  }

  const customerOfOrder = { from: 'customers', localField: 'customer_id', foreignField: '_id' };
  const ordersOfCustomer = { from: 'orders', localField: '_id', foreignField: 'customer_id' };
  const itemsOfOrder = { from: 'items', localField: '_id', foreignField: 'order_id' };
  async function withUnitsOver(filter: { tenant?: number }, units: number): Promise<Answer> {
    const orders = Order.aggregate<Stored>()
      .match(filter)
      .sort('_id')
      .lookup({ ...itemsOfOrder, as: 'items' })
      .match({ $expr: { $gt: [{ $sum: '$items.quantity' }, units] } });
    return pageOf(named(await orders.limit(TAKE).project({ items: 0 })));
  }
  async function bestFirst(word: string): Promise<Answer> {
    const found = Order.find({ $text: { $search: word } }).sort({ rank: { $meta: 'textScore' }, _id: -1 });
    return pageOf(named(await found.limit(TAKE).lean()));
  }
  return {
    equality: (v) => page({ tenant: v.order.tenant }),
    code: (v) => page({ code: v.order.code }),
    enum: (v) => page({ state: v.order.state }, '-_id'),
    list: (v) => page({ code: { $in: v.codes } }),
    range: ({ totals: [low, high] }) => page({ total: { $gte: low, $lte: high } }, 'total _id'),
    day: ({ day: [start, end] }) => page({ created_at: { $gte: start, $lt: end } }, '-created_at -_id'),
    negation: (v) => page({ tenant: v.order.tenant, state: { $ne: 'cancelled' } }),
    missing: () => page({ paid_at: null }),
    either: (v) => page({ $or: [{ code: v.order.code }, { total: v.order.total }] }),
    anyCase: (v) => page({ recipient: new RegExp(`^${v.recipient}$`, 'i') }),
    prefix: (v) => page({ recipient: new RegExp(`^${v.prefix}`, 'i') }),
    word: (v) => page({ note: new RegExp(v.word, 'i') }),
    fullText: (v) => bestFirst(v.word),
    commonWord: (v) => bestFirst(v.gate),
    tag: (v) => page({ tags: v.tag }),
    label: (v) => page({ label_ids: v.label }),
    json: (v) => page({ 'extra.ref': v.order.extra.ref }),
    toOne: async (v) =>
      page({ customer_id: (await Customer.findOne({ email: v.email }, '_id').lean())?._id }),
    toMany: async (v) => page({ _id: { $in: await Item.distinct('order_id', { sku: v.sku }) } }),
    aggregate: ({ order: { tenant } }) => withUnitsOver({ tenant }, 3),
    rareSum: () => withUnitsOver({}, 15),
    async noItems({ order: { tenant } }) {
      const orders = Order.aggregate<Stored>()
        .match({ tenant })
        .sort('_id')
        .lookup({ ...itemsOfOrder, as: 'items' });
      return pageOf(named(await orders.match({ items: [] }).limit(TAKE).project({ items: 0 })));
    },
    newest: () => page({}, '-created_at -_id'),
    newestCursor: ({ order }) => before('created_at', order.created_at, order.id),
    offset: async (v) => pageOf(await find({}, '-created_at -_id', { skip: v.offset })),
    nullable: () => page({}, '-paid_at -_id'),
    nullableCursor: ({ order }) => before('paid_at', order.paid_at, order.id),
    byEnum: () => inTurns(STATES.map((state) => ({ state }))),
    byEnumCursor: ({ order, laterStates }) =>
      inTurns([{ state: order.state, _id: { $gt: order.id } }, ...laterStates.map((state) => ({ state }))]),
    async byRelation() {
      const customers = Customer.aggregate<Stored>().sort('name');
      const joined = customers.lookup({
        ...ordersOfCustomer,
        pipeline: [{ $sort: { _id: 1 } }],
        as: 'order',
      });
      return pageOf(named(await joined.unwind('order').limit(TAKE).replaceRoot('order')));
    },
    total: async ({ order: { tenant } }) => ({
      ...(await page({ tenant })),
      total: await Order.countDocuments({ tenant }),
    }),
    facets: (v) =>
      withCounts(v, { state: [[], '$state'], tenant: [[], '$tenant'], recipient: [[], '$recipient'] }),
    facetsAcross: (v) =>
      withCounts(v, {
        tags: [[{ $unwind: '$tags' }], '$tags'],
        'customer.name': [
          [{ $lookup: { ...customerOfOrder, as: 'customer' } }, { $unwind: '$customer' }],
          '$customer.name',
        ],
        'items.quantity': [
          [
            { $lookup: { ...itemsOfOrder, as: 'items' } },
            { $project: { quantity: { $setUnion: '$items.quantity' } } },
            { $unwind: '$quantity' },
          ],
          '$quantity',
        ],
      }),
    fields: async ({ order: { tenant } }) =>
      pageOf(named(await Order.find({ tenant }, 'code total').sort('_id').limit(TAKE).lean())),
    async includeOne({ order: { tenant } }) {
      const { items, hasNext } = pageOf(await find({ tenant }, '_id'));
      const customers = named(
        await Customer.find({ _id: { $in: items.map((order) => order.customer_id as number) } }).lean(),
      );
      const customerOf = (order: Row): Row | undefined =>
        customers.find(({ id }) => id === order.customer_id);
      return { items: items.map((order) => Object.assign(order, { customer: customerOf(order) })), hasNext };
    },
    includeMany: async ({ order: { tenant } }) =>
      withItems(
        await find({ tenant }, '_id'),
        async (ids) =>
          named(
            await Item.find({ order_id: { $in: ids } })
              .sort('_id')
              .lean(),
          ) as unknown as Item[],
      ),
  };
}

export const mongoose: Backend = {
  orm: 'Mongoose',
  store: mongodb,
  async connect({ url }) {
    const connection = await connectTo(url);
    const models = defineModels(connection);
    const overrides = { ...CHOICE.overrides, customer: { enforced: true }, items: {} };
    const schema = schemaFromModel(models.Order, { ...CHOICE, overrides });
    const indexed = withFullText(schema);
    return {
      paginate: (search, isFullText) =>
        paginate(models.Order.find().lean(), parseRequest(search, isFullText ? indexed : schema), {
          include: true,
        }),
      byHand: byHand(models),
      close: () => connection.close(),
    };
  },
};
