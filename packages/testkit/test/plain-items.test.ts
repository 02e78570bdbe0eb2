import { parseRequest, toResponse } from '@wherekit/core';
import { openApiResponse } from '@wherekit/core/openapi';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { type Catalog, catalog, type Product } from '../src/catalog.ts';
import { schemas } from '../src/schemas.ts';
import { availableDialects } from '../src/sql/database.ts';
import { openSqlStore } from '../src/sql/store.ts';
import { closeStores, openStores } from '../src/stores.ts';

// What each item should be is worked out here from the data, with no code of ours.

/** The catalog, with values that drivers and plugins are known to change. */
const data: Catalog = structuredClone(catalog);
Object.assign(data.products[0] as Product, {
  name: '[1, 2]',
  description: '{"looks": "like JSON"}',
  price: '1234567890123.50',
  weight: 0.1 + 0.2,
  serial: '-9223372036854775807',
  createdAt: '2026-03-29T01:30:00.123456Z',
  publishedAt: '1969-12-31T23:59:59.000001Z',
  tags: ['a "quoted", {odd} one', '12', 'NULL', ''],
  metadata: { nested: [1, null, { deep: 'é🙂' }], text: '2026-03-01' },
});

function expectedItems(hasMicroseconds: boolean) {
  const time = (text: string | null) => (text && !hasMicroseconds ? `${text.slice(0, 23)}Z` : text);
  const product = ({ cost: _hidden, ...row }: Product) => ({
    ...row,
    price: row.price.replace(/\.?0+$/, '') || '0',
    createdAt: time(row.createdAt),
    publishedAt: time(row.publishedAt),
  });
  const byId = <Row extends { id: number }>(rows: Row[]) => rows.toSorted((a, b) => a.id - b.id);
  const products = byId(data.products).map((row) => {
    const brand = data.brands.find(({ id }) => id === row.brandId);
    const reviews = byId(data.reviews).filter(({ productId }) => productId === row.id);
    const sells = (storeId: number) =>
      data.productStores.some((link) => link.productId === row.id && link.storeId === storeId);
    const siblings = byId(data.products).filter(({ brandId }) => brandId === row.brandId);
    return {
      ...product(row),
      brand: brand ? { ...brand, products: siblings.map(product) } : null,
      reviews,
      visibleReviews: reviews.filter(({ hidden }) => !hidden),
      stores: byId(data.stores).filter(({ id }) => sells(id)),
    };
  });
  const shifts = data.shifts.map((row) => ({
    ...row,
    parent: data.shifts.find(({ id }) => id === row.parentId) ?? null,
    children: data.shifts.filter(({ parentId }) => parentId === row.id),
  }));
  return { products, shifts };
}

const REQUESTS = {
  products: parseRequest(
    'sort=id&limit=100&include=brand.products,reviews,visibleReviews,stores',
    schemas.products,
  ),
  shifts: parseRequest('sort=id&include=parent,children', schemas.shifts),
};
const PLAIN = { plain: true, include: true };
const fitsDocument = new Ajv2020({ validateFormats: false, strictTypes: false }).compile(
  openApiResponse(schemas.products, { depth: 2 }),
);

async function expectPlainItems(store: Store) {
  for (const backend of store.backends.filter((each): each is Required<Backend> => !!each.page)) {
    const expected = expectedItems(backend.can.holdMicroseconds);
    const where = `${backend.adapter} on ${backend.database}`;
    const page = await backend.page(REQUESTS.products, PLAIN);
    expect(page.items, where).toStrictEqual(expected.products);
    expect((await backend.page(REQUESTS.shifts, PLAIN)).items, where).toStrictEqual(expected.shifts);

    const body = JSON.parse(JSON.stringify(toResponse(REQUESTS.products, page).body));
    expect(body.items, where).toEqual(expected.products);
    expect(fitsDocument(body), JSON.stringify(fitsDocument.errors)).toBe(true);

    const [{ createdAt, serial }] = page.items as [Record<string, unknown>];
    const own = parseRequest(
      { q: `createdAt:"${createdAt}" AND serial:"${serial}"`, fields: 'inStock,price' },
      schemas.products,
    );
    expect((await backend.page(own, PLAIN)).items, where).toStrictEqual([
      { inStock: false, price: '1234567890123.5' },
    ]);
  }
}

describe.each(['UTC', 'Pacific/Kiritimati'])('in a process whose time zone is %s', (zone) => {
  function enterZone() {
    vi.stubEnv('TZ', zone);
    // The driver passes this on as the session's zone.
    if (zone !== 'UTC') vi.stubEnv('PGOPTIONS', '-c TimeZone=America/Los_Angeles');
    expect(new Date('2026-01-01T00:00:00Z').getHours()).toBe(zone === 'UTC' ? 0 : 14);
  }
  afterAll(() => void vi.unstubAllEnvs());

  test('every backend gives the data as it is', async () => {
    enterZone();
    const stores = await openStores(data);
    onTestFinished(() => closeStores(stores));
    for (const store of stores) await expectPlainItems(store);
  });

  const settings = availableDialects().flatMap((dialect) =>
    (['untouched', 'altered'] as const).map((driver) => [dialect, driver] as const),
  );
  test.each(settings)('so does %s, with a driver whose settings are %s', async (dialect, driver) => {
    enterZone();
    const store = await openSqlStore(dialect, { driver });
    onTestFinished(() => store.close());
    await store.load(data);
    await expectPlainItems(store);
  });
});
