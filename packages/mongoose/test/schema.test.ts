import { parse, parseRequest } from '@wherekit/core';
import { openMongoDatabase } from '@wherekit/mongo-stand-in';
import { paginate, schemaFromModel, searchPlugin } from '@wherekit/mongoose';
import { describe, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { choices, expectEveryCase, status, typesOf } from '../../testkit/test/from-models.ts';
import { openMongoCatalog } from './adapter.ts';
import { versions } from './versions.ts';

// The catalog's models say only Number, String and Date.
const whole = (...names) => Object.fromEntries(names.map((name) => [name, 'integer']));
const PRODUCT_TYPES = {
  ...whole('id', 'stock', 'group', 'flags', 'brandId', 'brand.id', 'stores.id'),
  ...whole('reviews.id', 'reviews.productId', 'reviews.rating'),
  status,
  releasedOn: 'date',
  uid: 'uuid',
  location: 'geo',
};
const SHIFT_TYPES = { ...whole('id', 'parentId'), startsAt: 'time', scores: 'integer[]' };

/** These models do not require `id`, so a `find` cannot put the rows that lack one last. */
function withOptionalId(backend) {
  const exception = { id: 'syntax-theApi-8', outcome: 'refused', reason: 'The id may be missing.' };
  return { ...backend, exceptions: [...backend.exceptions, exception] };
}

// These run every case, which is too slow to repeat on Mongoose 8.
describe.each(versions.slice(-1))('Mongoose $version', ({ mongoose }) => {
  test('models with virtual populates pass every case', async () => {
    const { models, backend, load, close } = await openMongoCatalog('references', mongoose);
    onTestFinished(close);
    await load(catalog);
    const populate = (model, name, ref, localField, foreignField, justOne = false) =>
      models[model].schema.virtual(name, { ref, localField, foreignField, justOne });
    populate('products', 'brand', 'brands', 'brandId', 'id', true);
    populate('products', 'reviews', 'reviews', 'id', 'productId');
    populate('brands', 'products', 'products', 'id', 'brandId');
    populate('shifts', 'parent', 'shifts', 'parentId', 'id', true);
    populate('shifts', 'children', 'shifts', 'id', 'parentId');
    const through = { table: 'product_stores', from: 'product_id', to: 'store_id' };
    // These documents have an `id` of their own beside `_id`.
    const byId = { lookup: 'id' };
    const { products, shifts } = choices(
      {
        ...PRODUCT_TYPES,
        brand: byId,
        reviews: byId,
        stores: { ...byId, kind: 'many', schema: 'stores', from: 'id', to: 'id', through },
      },
      SHIFT_TYPES,
      { key: 'id' },
    );
    await expectEveryCase(withOptionalId(backend), {
      products: schemaFromModel(models.products, products),
      shifts: schemaFromModel(models.shifts, shifts),
    });
  });

  test('a model with embedded documents passes every case', async () => {
    const { models, backend, load, close } = await openMongoCatalog('embedded', mongoose);
    onTestFinished(close);
    await load(catalog);
    const { schema } = models.products;
    schema
      .path('brand')
      .schema.virtual('products', { ref: 'products', localField: 'id', foreignField: 'brandId' });
    const byId = { lookup: 'id' };
    const overrides = { ...PRODUCT_TYPES, brand: byId, reviews: byId, stores: byId };
    // The cases' scopes use these names.
    const related = {
      'products.reviews': { name: 'reviews' },
      'products.brand': { name: 'brands' },
      'products.stores': { name: 'stores' },
    };
    // An embedded shift has no family of its own, so these relations lead back to the collection.
    const family = {
      parent: { schema: 'shifts', from: 'parentId', to: 'id' },
      children: { schema: 'shifts', from: 'id', to: 'parentId' },
    };
    const { products, shifts } = choices(overrides, { ...SHIFT_TYPES, ...family }, { key: 'id' });
    await expectEveryCase(withOptionalId(backend), {
      products: schemaFromModel(models.products, { ...products, related }),
      shifts: schemaFromModel(models.shifts, shifts),
    });
  });

  test('references, lists of them, nested paths and points need no overrides', async () => {
    const { connection, close } = await openMongoDatabase(mongoose);
    onTestFinished(close);
    const { ObjectId } = mongoose.Schema.Types;
    const authors = new mongoose.Schema({ name: String }).plugin(searchPlugin);
    authors.virtual('books', { ref: 'Book', localField: '_id', foreignField: 'author' });
    authors.virtual('drafts', {
      ref: 'Book',
      localField: '_id',
      foreignField: 'author',
      match: { state: 'draft' },
    });
    const Author = connection.model('Author', authors);
    const paths = {
      title: { type: String, required: true },
      state: { type: String, enum: ['draft', 'out'], required: () => false },
      secret: { type: String, select: false },
      cover: Buffer,
      size: { pages: Number },
      place: { type: { type: String, enum: ['Point'] }, coordinates: [Number] },
      author: { type: ObjectId, ref: 'Author' },
      editors: [{ type: ObjectId, ref: Author }],
    };
    const Book = connection.model('Book', new mongoose.Schema(paths).plugin(searchPlugin));
    const [ann, bo] = await Author.create([{ name: 'Ann' }, { name: 'Bo' }]);
    await Book.create({ title: 'a', state: 'out', author: ann, editors: [bo], size: { pages: 10 } });
    await Book.create({ title: 'b', state: 'draft', author: bo, editors: [] });

    const fields = [
      'title',
      'state',
      'secret',
      'size.pages',
      'place',
      'author',
      'author.name',
      'author.books',
      'editors.name',
    ];
    const books = schemaFromModel(Book, { fields });
    expect(books.name).toBe('books');
    expect(typesOf(books)).toMatchObject({
      title: 'text',
      state: 'enum?',
      'size.pages': 'float?',
      place: 'geo?',
    });
    expect(books.fields.get('secret').selectable).toBe(false);
    const titles = async (text) =>
      (await Book.find().whereSearch(parse(text, books))).map(({ title }) => title);
    expect(await titles(`author:${bo.id}`)).toEqual(['b']);
    expect(await titles('author.name:Ann AND size.pages:>5')).toEqual(['a']);
    expect(await titles('NOT editors.name:Bo')).toEqual(['b']);
    expect(await titles('author.books.state:out')).toEqual(['a']);

    const byOwnName = schemaFromModel(Book, { fields: ['_id', 'title'] });
    const pageAt = (cursor) => paginate(Book.find(), parseRequest({ limit: 1, cursor }, byOwnName));
    const { nextCursor } = await pageAt(undefined);
    expect((await pageAt(nextCursor)).items.map(({ title }) => title)).toEqual(['b']);

    expect(() => schemaFromModel(Book, { fields: ['cover'] })).toThrow(/"cover", which is Buffer/);
    expect(() => schemaFromModel(Author, { fields: ['drafts'] })).toThrow(/"scope"/);
    expect(() => schemaFromModel(Book.schema, { fields: ['author.name'] })).toThrow(/needs the model/);
    expect(
      schemaFromModel(Book.schema, { name: 'books', fields: ['editors.name'] }).group.authors,
    ).toBeDefined();
  });
});
