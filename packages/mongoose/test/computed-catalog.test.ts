import { defineSchemas, parseRequest } from '@wherekit/core';
import { lucene, odata } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/memory';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Store } from '../../testkit/src/backend.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { definitions } from '../../testkit/src/schemas.ts';
import { openMongoStore } from './adapter.ts';

const withFields = (name, fields, relations = {}) => ({
  ...definitions[name],
  fields: { ...definitions[name].fields, ...fields },
  relations: { ...definitions[name].relations, ...relations },
});

// Computed fields on the far side of each kind of relation.
const { products } = defineSchemas({
  ...definitions,
  products: withFields('products', {
    stars: { type: 'float?', computed: 'avg(reviews.rating)' },
    shops: { type: 'integer', computed: 'count(stores)' },
    label: { type: 'text', computed: "concat(brand.name, ' ', name)", order: 'ignoreCase' },
  }),
  brands: withFields('brands', { worth: { type: 'decimal', computed: 'sum(products.price)' } }),
  reviews: withFields('reviews', { points: { type: 'integer', computed: 'rating * 2 + length(author)' } }),
  stores: withFields('stores', { place: { type: 'text', computed: "concat(name, ', ', city)" } }),
});

const tables = nestCatalog(catalog);
let store: Store;
beforeAll(async () => {
  store = await openMongoStore();
  await store.load(catalog);
});
afterAll(() => store.close());

it.each([
  ['q=reviews:(points:>11 AND hidden:false)'],
  ['q=NOT reviews.points:[5 TO 12]'],
  ['q=brand.worth:>2000 OR stores.place:*berlin'],
  ['q=NOT brand.worth:>2000 AND shops:1'],
  ['q=label:/^acme.*p$/ OR label:"Acme laptop"~1'],
  ['q=stock:>0 AND (stars:<3 OR shops:>1)'],
  ['sort=-brand.worth,label'],
  ['sort=shops,-stars'],
  ['fields=id,brand.worth,reviews.points,stores.place'],
  ['fields=id,brand.products.stars,brand.products.shops&limit=5'],
  ['$filter=stars gt shops', odata()],
  ['$filter=not (group le shops)', odata()],
])("%s gives memory's page", async (request, syntax = lucene()) => {
  const options = { syntax, scopes: { reviews: 'rating:>1', stores: 'id:>1' } };
  const query = { ...parseRequest(request, products, options), limit: 40 };
  const { items } = paginate(tables.products, query, { plain: true, include: true });
  expect(items).not.toEqual([]);
  for (const backend of store.backends)
    expect((await backend.page(query, { plain: true, include: true })).items, backend.database).toEqual(
      items,
    );
});
