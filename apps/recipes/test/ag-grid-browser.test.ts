import { createServer } from 'node:http';
import { defineSchema } from '@wherekit/core';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { Product } from '../../../packages/testkit/src/catalog.ts';
import { BROWSER_FLAGS, findBrowser } from '../../../scripts/browser.mjs';
import { createApp } from '../src/ag-grid.ts';
import { catalog, listen, openShop } from './serving.ts';

const executablePath = findBrowser();

const schema = defineSchema({
  name: 'products',
  naming: 'snake_case',
  fields: {
    id: 'integer',
    name: 'text',
    category: 'text',
    price: 'decimal',
    stock: 'integer',
    inStock: 'boolean',
    releasedOn: 'date?',
    cost: { type: 'float', internal: true },
  },
});

// Enough rows for several of the grid's blocks, which hold 100 each.
const products = Array.from({ length: 350 }, (_, index): Product => {
  const product = catalog.products[index % catalog.products.length] as Product;
  return { ...product, id: index + 1, sku: `P-${index}`, stock: (index * 37) % 353 };
});

let shop: Awaited<ReturnType<typeof openShop>>;
let server: Awaited<ReturnType<typeof listen>>;

beforeAll(async () => {
  shop = await openShop({ ...catalog, products });
  server = await listen(createServer(createApp(shop.db, schema)));
});

afterAll(async () => {
  await server?.close();
  await shop?.close();
});

test('the endpoint answers a block, and refuses a hidden column', async () => {
  const headers = { 'Content-Type': 'application/json' };
  const post = (body: object) =>
    fetch(`${server.origin}/products`, { method: 'POST', headers, body: JSON.stringify(body) });
  expect(await (await post({ startRow: 348, endRow: 400 })).json()).toMatchObject({
    rowData: [{ id: 349 }, { id: 350 }],
    rowCount: 350,
  });
  const refused = await post({ sortModel: [{ colId: 'cost', sort: 'asc' }] });
  expect(refused.status).toBe(400);
  expect(await refused.text()).toContain('unknown_field');
});

describe.skipIf(!executablePath)('in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
  });
  afterAll(() => browser?.close());

  const idsFrom = (page: Page, first: number) =>
    expect.poll(
      async () => {
        const cellAt = (row: number) => page.locator(`[row-index="${first + row}"] [col-id=id]`);
        const texts = await Promise.all([0, 1, 2, 3, 4].map((row) => cellAt(row).allTextContents()));
        return texts.flat().map(Number);
      },
      { timeout: 15_000 },
    );
  const firstIds = (rows: readonly Product[]) => rows.slice(0, 5).map(({ id }) => id);

  test('the grid scrolls, filters and sorts', async () => {
    const page = await browser.newPage({ viewport: { width: 1180, height: 520 }, locale: 'en-GB' });
    const faults: string[] = [];
    const starts: number[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(server.origin)) faults.push(request.url());
      if (request.method() === 'POST') starts.push(request.postDataJSON().startRow);
    });
    onTestFinished(() => page.close());

    await page.goto(server.origin);
    await idsFrom(page, 0).toEqual([1, 2, 3, 4, 5]);
    expect(await page.locator('.ag-header-cell-text').allTextContents()).toEqual([
      'Id',
      'Name',
      'Category',
      'Price',
      'Stock',
      'In Stock',
      'Released On',
    ]);
    expect(starts).toEqual([0]);

    await page.mouse.move(500, 300);
    await page.mouse.wheel(0, 100_000);
    await idsFrom(page, 345).toEqual([346, 347, 348, 349, 350]);
    expect(starts).toContain(300);

    await page.getByLabel('Name Filter Input').fill('LAP');
    const laptops = products.filter(({ name }) => /lap/i.test(name));
    await idsFrom(page, 0).toEqual(firstIds(laptops));

    const header = page.locator('.ag-header-cell-text', { hasText: /^Stock$/ });
    const byStock = laptops.toSorted((a, b) => a.stock - b.stock);
    await header.click();
    await idsFrom(page, 0).toEqual(firstIds(byStock));
    await header.click();
    await idsFrom(page, 0).toEqual(firstIds(byStock.toReversed()));

    await page.locator('.ag-floating-filter[col-id=price] .ag-floating-filter-button-button').click();
    await page.locator('.ag-filter-select').first().click();
    await page.getByRole('option', { name: 'Greater than', exact: true }).click();
    await page.locator('.ag-filter-body input').first().fill('100');
    const dear = byStock.toReversed().filter(({ price }) => Number(price) > 100);
    expect(firstIds(dear)).not.toEqual(firstIds(byStock.toReversed()));
    await idsFrom(page, 0).toEqual(firstIds(dear));
    expect(faults).toEqual([]);

    const path = process.env.AG_GRID_PICTURE;
    if (path) await page.screenshot({ path, animations: 'disabled' });
  });
});
