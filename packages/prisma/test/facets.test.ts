import { parseRequest } from '@wherekit/core';
import { paginate } from '@wherekit/prisma';
import { describe, expect, test } from 'vitest';
import { pairsOf, productsWith } from '../../testkit/src/facets.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { usePrisma, withProducts } from './fixture.ts';

const FACETS = ['category', 'price', 'flags', 'tags', 'brand.name', 'metadata.color', 'createdAt._year'];
const REFUSED = { issues: [{ code: 'unsupported' }] };

describe.each(availableDialects())('facets on %s', (dialect) => {
  const database = usePrisma(dialect);

  async function facet(name, { q = '', facetValues = 100, settings = {}, ...options } = {}) {
    const query = parseRequest({ q, facets: name }, productsWith(FACETS, settings), {
      limits: { facetValues },
    });
    return pairsOf(await paginate(database.prisma.product, query, { ...options, dialect }), name);
  }

  test("count within the application's where, and can leave out their own filter", async () => {
    const prices = ['10.50', '9.00', '10.50', '9.00', '7.00', '1.00'];
    await database.load(
      withProducts(prices.map((price, index) => ({ price, flags: index < 2 ? null : index % 2 }))),
    );
    const options = { q: 'price:>8', args: { where: { id: { lt: 6 } } } };
    expect(await facet('price', options)).toEqual([
      ['9', 2],
      ['10.5', 2],
    ]);
    expect(await facet('price', { ...options, excludeOwnFilter: true })).toEqual([
      ['9', 2],
      ['10.5', 2],
      ['7', 1],
    ]);
    expect(await facet('flags', { facetValues: 2 })).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  test('cut tied texts by code point, however many tie', async () => {
    const categories = [...Array.from({ length: 450 }, (_, index) => `a${index}`), 'Z', 'b', 'b'];
    await database.load(withProducts(categories.map((category) => ({ category }))));
    const settings = dialect === 'mysql' ? { collation: 'database' } : {};
    expect(await facet('category', { facetValues: 3, settings })).toEqual([
      ['b', 2],
      ['Z', 1],
      ['a0', 1],
    ]);
  });

  test('refuse what groupBy cannot say', async () => {
    for (const name of [...FACETS.slice(3), ...(dialect === 'mysql' ? ['category'] : [])])
      await expect(facet(name), name).rejects.toMatchObject(REFUSED);
  });
});
