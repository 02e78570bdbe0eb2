import { searchPlugin } from '@wherekit/mongoose';
import mongoose, { type Connection, type Model, type SchemaDefinition } from 'mongoose';
import { STATES } from '../rows.ts';

export type Stored = { _id: number } & Record<string, unknown>;
export type Models = Readonly<Record<'Order' | 'Customer' | 'Item', Model<Stored>>>;

const required = (type: unknown): object => ({ type, required: true });

export function defineModels(connection: Connection): Models {
  const schemaOf = (paths: SchemaDefinition): mongoose.Schema<Stored> =>
    new mongoose.Schema<Stored>({ _id: Number, ...paths }, { versionKey: false }).plugin(searchPlugin);
  const orders = schemaOf({
    tenant: required(Number),
    code: required(String),
    state: { ...required(String), enum: STATES },
    total: required(mongoose.Schema.Types.Decimal128),
    created_at: required(Date),
    paid_at: Date,
    recipient: required(String),
    note: required(String),
    tags: [String],
    label_ids: [Number],
    extra: Object,
    customer_id: required(Number),
  });
  orders.virtual('customer', {
    ref: 'Customer',
    localField: 'customer_id',
    foreignField: '_id',
    justOne: true,
  });
  orders.virtual('items', { ref: 'Item', localField: '_id', foreignField: 'order_id' });
  const customers = schemaOf({ name: required(String), email: required(String) });
  const items = schemaOf({ order_id: required(Number), sku: required(String), quantity: required(Number) });
  return {
    Order: connection.model<Stored>('Order', orders),
    Customer: connection.model<Stored>('Customer', customers),
    Item: connection.model<Stored>('Item', items),
  };
}
