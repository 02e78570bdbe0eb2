import { catalog, type Product } from '../../src/catalog.ts';
import type { Body } from './input.ts';

const of = (type: string): Body => ({ type });
const keyword = { type: 'keyword', fields: { keyword: of('keyword') } };
const nested = (properties: Body): Body => ({ type: 'nested', include_in_parent: true, properties });
const all = (mapping: Body, names: string): Body =>
  Object.fromEntries(names.split(' ').map((name) => [name, mapping]));

// Text is a keyword, unless the schema says `match: 'contains'`.
const INDEX = {
  settings: { number_of_replicas: 0, 'query.default_field': ['name', 'description'] },
  mappings: {
    dynamic: false,
    properties: {
      ...all(keyword, 'sku name category status locale uid tags'),
      ...all(of('long'), 'id stock group flags serial brandId'),
      ...all(of('double'), 'price weight'),
      ...all(of('boolean'), 'inStock featured'),
      ...all(of('date'), 'releasedOn createdAt publishedAt'),
      description: { ...keyword, type: 'text' },
      supplierEmail: { type: 'keyword', normalizer: 'lowercase' },
      location: of('geo_point'),
      metadata: {
        properties: {
          ...all(keyword, 'color sizes code note'),
          length: { type: 'long', ignore_malformed: true },
          sale: { properties: { price: of('double'), starts: of('date') } },
        },
      },
      brand: { properties: { id: of('long'), ...all(keyword, 'name country') } },
      reviews: nested({ rating: of('long'), author: keyword, hidden: of('boolean') }),
      stores: nested({ id: of('long'), ...all(keyword, 'name city') }),
    },
  },
};

function documentOf(product: Product): Body {
  const links = catalog.productStores.filter(({ productId }) => productId === product.id);
  return {
    ...product,
    brand: catalog.brands.find(({ id }) => id === product.brandId),
    reviews: catalog.reviews.filter(({ productId }) => productId === product.id),
    stores: catalog.stores.filter(({ id }) => links.some(({ storeId }) => storeId === id)),
  };
}

function send(url: string, method: string, body: unknown): Promise<Response> {
  return fetch(url, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
}

async function put(url: string, body: Body): Promise<void> {
  const response = await send(url, 'PUT', body);
  const text = await response.text();
  if (!response.ok) throw new Error(`OpenSearch answered ${response.status}: ${text}`);
}

/** Gives the keys of the rows that a body finds, or undefined where OpenSearch rejects it. */
export type Search = (body: Body) => Promise<number[] | undefined>;

export async function loadCatalog(server: string): Promise<Search> {
  const index = `${server}/products-${Date.now()}`;
  await (await fetch(`${server}/_cluster/health?wait_for_status=yellow&timeout=60s`)).text();
  await put(index, INDEX);
  for (const product of catalog.products) {
    const isLast = product === catalog.products.at(-1);
    await put(`${index}/_doc/${product.id}?refresh=${isLast}`, documentOf(product));
  }
  return async (body) => {
    const response = await send(`${index}/_search`, 'POST', body);
    const answer = (await response.json()) as { hits: { hits: { _id: string }[] } };
    if (response.status === 400) return undefined;
    if (!response.ok)
      throw new Error(`OpenSearch failed on ${JSON.stringify(body)}: ${JSON.stringify(answer)}`);
    return answer.hits.hits.map(({ _id }) => Number(_id));
  };
}
