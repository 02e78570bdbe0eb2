// What the tests of printers share.
import { defineSchemas, parse, parseRequest } from '../src/index.ts';

const toReviews = { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' } as const;

export const { products } = defineSchemas({
  products: {
    features: { fuzzy: true },
    fields: {
      id: 'integer',
      name: 'text',
      category: 'text',
      locale: 'text',
      price: 'decimal',
      stock: 'integer',
      brandId: 'integer?',
    },
    relations: {
      brand: { kind: 'one', schema: 'brands', from: 'brandId', to: 'id' },
      reviews: toReviews,
      visibleReviews: { ...toReviews, scope: 'hidden:false' },
    },
  },
  brands: { fields: { id: 'integer', name: 'text' } },
  reviews: {
    fields: { id: 'integer', productId: 'integer', rating: 'integer', author: 'text', hidden: 'boolean' },
  },
});

export const sampleFilter = parse(
  'category:books price:[10 TO 20} -brand.name:"A b" reviews:(rating:5 author:ann)',
  products,
);

export const sampleRequest = parseRequest(
  'q=price:>10&sort=-price,brand.name&limit=5&page=3&fields=id,name',
  products,
);
