import { pageLinks, parseRequest, QueryError, type Schema } from '@wherekit/core';
import { paginate } from '@wherekit/knex';
import { Hono } from 'hono';
import type { Knex } from 'knex';

export function createApp(db: Knex, products: Schema): Hono {
  const app = new Hono();
  app.get('/products', async (c) => {
    try {
      const query = parseRequest(c.req.raw, products);
      const page = await paginate(db('products'), query, { plain: true });
      return c.json({ ...page, links: pageLinks(query, page) });
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      return c.json(error.toProblemDetails(), 400, { 'Content-Type': 'application/problem+json' });
    }
  });
  return app;
}
