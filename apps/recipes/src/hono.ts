import { pageLinks, type Schema, safeParseRequest } from '@wherekit/core';
import { paginate } from '@wherekit/knex';
import { Hono } from 'hono';
import type { Knex } from 'knex';

export function createApp(db: Knex, products: Schema): Hono {
  return new Hono().get('/products', async (c) => {
    const result = safeParseRequest(c.req.raw, products);
    if (!result.success)
      return c.json(result.error.toProblemDetails(), 400, { 'Content-Type': 'application/problem+json' });
    const page = await paginate(db('products'), result.query, { plain: true });
    return c.json({ ...page, links: pageLinks(result.query, page) });
  });
}
