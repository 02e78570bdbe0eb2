import { searchPlugin } from '@wherekit/mongoose';
import type { Connection, Model, Mongoose, Schema, SchemaDefinition } from 'mongoose';
import type { Catalog } from '../../testkit/src/catalog.ts';

/**
 * With `embedded`, a product holds its brand, reviews and stores, and a shift its parent and children.
 * What would never end (`brand.products`, `parent.parent`) is a reference from inside the embedded document.
 */
export type Relations = 'references' | 'embedded';
export type Row = Record<string, unknown>;
/** The models by collection. */
export type Models = Record<string, Model<Row>>;

export function defineModels(mongoose: Mongoose, connection: Connection, relations: Relations): Models {
  const { BigInt: Long, Decimal128, Mixed, ObjectId, UUID } = mongoose.Schema.Types;
  const inner = (paths: SchemaDefinition): Schema => new mongoose.Schema(paths, { _id: false, id: false });

  const brands = { id: Number, name: String, country: String };
  const reviews = {
    id: Number,
    productId: Number,
    rating: Number,
    author: String,
    hidden: Boolean,
    body: String,
  };
  const stores = { id: Number, name: String, city: String };
  const shifts = {
    id: Number,
    parentId: Number,
    label: String,
    startsAt: String,
    ref: ObjectId,
    scores: [Number],
  };
  const products = {
    id: Number,
    sku: String,
    name: String,
    description: String,
    category: String,
    status: String,
    price: Decimal128,
    weight: Number,
    stock: Number,
    group: Number,
    flags: Number,
    inStock: Boolean,
    featured: Boolean,
    releasedOn: Date,
    createdAt: Date,
    publishedAt: Date,
    locale: String,
    supplierEmail: String,
    serial: Long,
    uid: relations === 'embedded' ? UUID : String,
    tags: [String],
    metadata: Mixed,
    location: inner({ type: { type: String }, coordinates: [Number] }),
    brandId: Number,
    cost: Number,
  };
  const definitions: Record<string, SchemaDefinition> = {
    products,
    brands,
    reviews,
    stores,
    product_stores: { product_id: Number, store_id: Number },
    shifts,
    ...(relations === 'embedded' && {
      products: { ...products, brand: inner(brands), reviews: [inner(reviews)], stores: [inner(stores)] },
      shifts: { ...shifts, parent: inner(shifts), children: [inner(shifts)] },
    }),
  };
  const options = {
    id: false,
    versionKey: false,
    minimize: false,
    autoCreate: false,
    autoIndex: false,
  } as const;
  return Object.fromEntries(
    Object.entries(definitions).map(([collection, paths]) => {
      const schema = new mongoose.Schema<Row>(paths, options).plugin(searchPlugin);
      return [collection, connection.model<Row>(collection, schema, collection)];
    }),
  );
}

const withoutNulls = (row: object): Row =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));

/** A missing value is null in a row with an odd id, and absent in the others: both occur in real collections. */
const mixingNulls = (row: Row): Row => ((row.id as number) % 2 === 0 ? withoutNulls(row) : row);

/** The catalog as the driver stores it, by collection. A date ends at milliseconds. */
export function documentsOf(
  catalog: Catalog,
  { mongo }: Mongoose,
  relations: Relations,
): Record<string, Row[]> {
  const embeds = relations === 'embedded';
  const date = (text: string | null): Date | null => (text === null ? null : new Date(text));
  const brands = catalog.brands.map((row) => mixingNulls({ ...row }));
  const reviews = catalog.reviews.map((row) => mixingNulls({ ...row }));
  const stores = catalog.stores.map((row): Row => ({ ...row }));
  const shifts = catalog.shifts.map((row) =>
    mixingNulls({ ...row, ref: row.ref && new mongo.ObjectId(row.ref) }),
  );
  const sells = (storeId: unknown, productId: number): boolean =>
    catalog.productStores.some((link) => link.storeId === storeId && link.productId === productId);

  const products = catalog.products.map((row) =>
    mixingNulls({
      ...row,
      price: mongo.Decimal128.fromString(row.price),
      serial: row.serial === null ? null : mongo.Long.fromString(row.serial),
      uid: embeds ? new mongo.UUID(row.uid) : row.uid,
      releasedOn: date(row.releasedOn),
      createdAt: date(row.createdAt),
      publishedAt: date(row.publishedAt),
      location: row.location && { type: 'Point', coordinates: [row.location.lon, row.location.lat] },
      ...(embeds && {
        brand: brands.find((brand) => brand.id === row.brandId) ?? null,
        reviews: reviews.filter((review) => review.productId === row.id),
        stores: stores.filter((store) => sells(store.id, row.id)),
      }),
    }),
  );
  const withFamily = (shift: Row): Row =>
    mixingNulls({
      ...shift,
      parent: shifts.find((other) => other.id === shift.parentId) ?? null,
      children: shifts.filter((other) => other.parentId === shift.id),
    });
  return {
    products,
    brands,
    reviews,
    stores,
    product_stores: catalog.productStores.map((link) => ({
      product_id: link.productId,
      store_id: link.storeId,
    })),
    shifts: embeds ? shifts.map(withFamily) : shifts,
  };
}
