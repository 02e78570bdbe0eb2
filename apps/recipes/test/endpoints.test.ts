import { createServer, type Server } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import type { Knex } from 'knex';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import * as onExpress from '../src/express.ts';
import * as onFastify from '../src/fastify.ts';
import * as onHono from '../src/hono.ts';
import { listen, openShop, schemas } from './serving.ts';
import { manualPage, recipeBlock } from './shown.ts';

const servers: Record<string, (db: Knex) => Promise<Server>> = {
  express: async (db) => createServer(onExpress.createApp(db, schemas.products)),
  fastify: async (db) => (await onFastify.createApp(db, schemas.products).ready()).server,
  hono: async (db) => createAdaptorServer(onHono.createApp(db, schemas.products)) as Server,
};

describe.each(Object.entries(servers))('the %s recipe', (name, serverFor) => {
  let shop: Awaited<ReturnType<typeof openShop>>;
  let server: Awaited<ReturnType<typeof listen>>;
  const get = (link: string) => fetch(new URL(link, server.origin));

  beforeAll(async () => {
    shop = await openShop();
    server = await listen(await serverFor(shop.db));
  });

  afterAll(async () => {
    await server.close();
    await shop.close();
  });

  test('answers a page, whose link leads to the next', async () => {
    const first = await (
      await get('/products?q=category:electronics+price:>=500&sort=-price&limit=3&fields=id&count=true')
    ).json();
    expect(first).toMatchObject({ items: [{ id: 4 }, { id: 32 }, { id: 5 }], total: 4, hasNext: true });
    expect(await (await get(first.links.next)).json()).toMatchObject({ items: [{ id: 2 }], hasNext: false });
  });

  test('answers a bad filter with 400 and the issues', async () => {
    const response = await get('/products?q=prise:>10&limit=ten');
    expect(response.status).toBe(400);
    expect(response.headers.get('content-type')).toContain('application/problem+json');
    expect((await response.json()).issues).toMatchObject([
      { code: 'invalid_value', param: 'limit' },
      { code: 'unknown_field', param: 'q', start: 0, end: 5, suggestion: 'price' },
    ]);
  });

  test('is what the docs show', () => {
    expect(manualPage('recipes.md')).toContain(recipeBlock(name));
  });
});
