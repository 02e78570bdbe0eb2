// A shop with enough documents that a read of them all stands out from a read by an index.
import { defineSchemas } from '@wherekit/core';
import { searchPlugin } from '@wherekit/mongoose';
import mongoose, { type Connection, type Model } from 'mongoose';

const ORDERS = 3000;
const CUSTOMERS = 600;
const STATES = ['new', 'paid', 'done'];

export const { orders } = defineSchemas({
  orders: {
    features: { regex: true },
    fields: {
      id: 'integer',
      tenant: 'integer',
      customerId: 'integer',
      code: 'text',
      email: { type: 'text', ignoreCase: true },
      note: 'text',
      state: { type: 'enum', values: STATES, order: 'values' },
      isGift: 'boolean',
      total: 'decimal',
      rank: 'integer?',
      paidAt: 'datetime?',
      tags: 'text[]',
      place: 'geo',
      extra: {
        type: 'json',
        open: true,
        paths: {
          ref: 'text',
          size: 'integer',
          due: 'datetime',
          'items.sku': 'text[]',
          'years.2026': 'text[]',
        },
      },
    },
    relations: {
      customer: { kind: 'one', schema: 'customers', from: 'customerId', to: 'id' },
      payer: { kind: 'one', schema: 'customers', from: 'customerId', to: 'id', enforced: true },
      lines: { kind: 'many', schema: 'lines', from: 'id', to: 'id' },
      address: { kind: 'one', schema: 'addresses', from: 'id', to: 'id' },
    },
  },
  customers: {
    fields: { id: 'integer', name: 'text' },
    relations: { orders: { kind: 'many', schema: 'orders', from: 'id', to: 'customerId' } },
  },
  lines: { fields: { id: { type: 'integer', internal: true }, sku: 'text' } },
  addresses: { fields: { id: { type: 'integer', internal: true }, zip: 'text' } },
});

const hour = (count: number): Date => new Date(Date.UTC(2026, 0, 1, count));

function orderOf(id: number): object {
  return {
    _id: id,
    tenant: id % 5,
    customerId: (id * 7) % CUSTOMERS,
    code: `C-${id}`,
    email: `${id % 2 ? 'Zoé' : 'ZOÉ'}.${id}@example.com`,
    note: `N${id} was sent`,
    state: STATES[id % 3],
    isGift: id % 2 === 0,
    total: mongoose.mongo.Decimal128.fromString(`${id}.50`),
    rank: id % 4 || null,
    paidAt: id % 3 === 0 ? null : hour(id),
    tags: ['all', `Tag${id}`],
    place: { type: 'Point', coordinates: [id / 100, 50] },
    extra: {
      ref: `R${id}`,
      size: id,
      due: hour(id),
      free: `f${id}`,
      items: [{ sku: `s${id}` }],
      years: { 2026: [`y${id}`] },
    },
    lines: [{ sku: `L${id}x` }],
    address: { zip: `Z${id}` },
  };
}

export function defineOrders(connection: Connection): Model<object> {
  const modelOf = (name: string, paths: object): Model<object> => {
    const schema = new mongoose.Schema(
      { _id: Number, ...paths },
      { autoCreate: false, autoIndex: false },
    ).plugin(searchPlugin);
    return connection.model(name, schema, name) as Model<object>;
  };
  modelOf('customers', { name: String });
  return modelOf('orders', {
    tenant: Number,
    customerId: Number,
    code: String,
    email: String,
    note: String,
    state: String,
    isGift: Boolean,
    total: mongoose.Schema.Types.Decimal128,
    rank: Number,
    paidAt: Date,
    tags: [String],
    place: { type: { type: String }, coordinates: [Number] },
    extra: Object,
    lines: [{ sku: String }],
    address: { zip: String },
  });
}

/** Fills the collections, which get no index. */
export async function loadOrders(connection: Connection): Promise<Model<object>> {
  const Order = defineOrders(connection);
  await Order.collection.insertMany(Array.from({ length: ORDERS }, (_, id) => orderOf(id)));
  const customers = Array.from({ length: CUSTOMERS }, (_, id) => ({
    _id: id,
    name: `Name${(id * 11) % CUSTOMERS}`,
  }));
  await connection.collection('customers').insertMany(customers as object[]);
  return Order;
}
