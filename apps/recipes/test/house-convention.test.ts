import { pageLinks, parseRequest, safeParseRequest } from '@wherekit/core';
import { paginate } from '@wherekit/knex';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { house } from '../src/house-convention.ts';
import { openShop, schemas } from './serving.ts';
import { manualPage, recipeBlock } from './shown.ts';

let shop: Awaited<ReturnType<typeof openShop>>;
beforeAll(async () => {
  shop = await openShop();
});
afterAll(() => shop.close());

async function list(request: string | object) {
  const query = parseRequest(request, schemas.products, { syntax: house });
  const page = await paginate(shop.db('products'), query);
  return { ids: page.items.map(({ id }) => id), links: pageLinks(query, page) };
}

test.each([
  ['F=AND:F:EQ:category:phones', [13, 31, 39]],
  ['F=AND:F:EQ:name:C:\\temp drive', [13]],
  ['F=AND:F:LI:name:LAPTOP&F=AND:T:IN:id:1:2', [3, 4, 5]],
  ['F=AND:F:RA:price:500:600', [2, 5]],
  ['F=AND:F:EQ:category:phones&F=AND:F:RA:price:0:100&F=OR:F:EQ:id:1', [1, 13]],
  ['F=AND:F:IN:id:1:2:7&O=2:DESC:id&O=1:ASC:price', [7, 1, 2]],
  ['P=2:2:3', [3, 4, 5, 6]],
  [{ F: ['AND:F:EQ:category:phones', 'OR:F:EQ:id:2'], O: '1:DESC:id' }, [39, 31, 13, 2]],
])('%j', async (request, ids) => {
  expect((await list(request)).ids).toEqual(ids);
});

test('the link to the next page goes on from there', async () => {
  const { links } = await list('P=2:2:3');
  expect((await list(links.next ?? '')).ids).toEqual([7, 8, 9, 10]);
});

test.each([
  ['F=price', 'invalid_value'],
  ['F[a]=1', 'invalid_value'],
  ['F=AND:F:XX:id:1', 'unknown_operator'],
  ['F=AND:F:EQ:cost:1', 'unknown_field'],
  ['F=AND:F:RA:price:1', 'invalid_value'],
  ['O=ASC:id', 'invalid_value'],
  ['P=10:3:2', 'invalid_value'],
  ['P=10:99999999999:99999999999', 'limit_exceeded'],
])('%s is refused', (request, code) => {
  const result = safeParseRequest(request, schemas.products, { syntax: house });
  expect(result).toMatchObject({ error: { issues: [{ code }] } });
});

test('is what the docs show', () => {
  expect(manualPage('house-conventions.md')).toContain(recipeBlock('house-convention'));
});
