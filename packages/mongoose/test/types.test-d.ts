import { defineSchema, parse } from '@wherekit/core';
import { paginate, searchPlugin, toMongo } from '@wherekit/mongoose';
import { type HydratedDocument, model, mongo, Schema } from 'mongoose';
import { expectTypeOf, test } from 'vitest';

const products = defineSchema({
  name: 'products',
  fields: { id: 'integer', name: 'text', price: 'decimal', category: 'text' },
  defaultFields: ['name'],
});
const q = parse('category:electronics AND price:[100 TO 500]', products);

const productSchema = new Schema({ name: { type: String, required: true }, price: Number });
productSchema.plugin(searchPlugin, { schema: products });
const Product = model('Product', productSchema);

interface Brand {
  name: string;
  tenantId: number;
}
const Brand = model<Brand>(
  'Brand',
  new Schema<Brand>({ name: String, tenantId: Number }).plugin(searchPlugin),
);

test("whereSearch keeps Mongoose's result types", async () => {
  expectTypeOf(await Product.find().whereSearch(q)).toEqualTypeOf(await Product.find());
  expectTypeOf(await Product.findOne().whereSearch('pen').lean()).toEqualTypeOf(
    await Product.findOne().lean(),
  );
  expectTypeOf((await Product.find().lean().whereSearch(q))[0]?.name).toEqualTypeOf<string | undefined>();
  expectTypeOf(await Product.countDocuments().whereSearch(q)).toEqualTypeOf<number>();
  expectTypeOf(await Product.deleteMany().whereSearch(q)).toEqualTypeOf<mongo.DeleteResult>();
  expectTypeOf(await Brand.find().whereSearch(q).sort('name')).toExtend<HydratedDocument<Brand>[]>();
});

test('whereSearch takes a query or text', () => {
  // @ts-expect-error A filter object is not a search.
  Product.find().whereSearch({ name: 'pen' });
});

test('toMongo fits the filter types of the driver and of Mongoose', async () => {
  const brands = new mongo.MongoClient('mongodb://127.0.0.1').db().collection<Brand>('brands');
  const rows = await brands.find({ tenantId: 1, ...toMongo(q, { bson: mongo.BSON }) }).toArray();
  expectTypeOf(rows).toEqualTypeOf<mongo.WithId<Brand>[]>();
  await Brand.find(toMongo(q));
  await Product.aggregate([{ $match: toMongo(q, { model: Product }) }]);
  await Brand.aggregate([{ $match: toMongo(q, { model: Brand }) }]);
});

test("applySearch keeps Mongoose's result types", async () => {
  expectTypeOf(await Product.find().applySearch(q)).toEqualTypeOf(await Product.find());
  expectTypeOf(await Brand.find().applySearch('sort=name').lean()).toEqualTypeOf(await Brand.find().lean());
});

test("paginate's items have the type of the query's results", async () => {
  expectTypeOf((await paginate(Product.find(), q)).items).toEqualTypeOf(await Product.find());
  const page = await paginate(Brand.find({ tenantId: 1 }).lean(), { sort: 'name' }, { count: true });
  expectTypeOf(page.items).toEqualTypeOf(await Brand.find().lean());
  expectTypeOf(page.items[0]?.name).toEqualTypeOf<string | undefined>();
  // @ts-expect-error One document is not a list.
  paginate(Brand.findOne(), q);
  // @ts-expect-error A model is not a query.
  paginate(Brand, q);
});
