import { pageLinks, parseRequest, QueryError, type Schema } from '@wherekit/core';
import { paginate } from '@wherekit/knex';
import fastify, { type FastifyInstance } from 'fastify';
import type { Knex } from 'knex';

export function createApp(db: Knex, products: Schema): FastifyInstance {
  const app = fastify();
  app.get('/products', async (request) => {
    const query = parseRequest(request.url, products);
    const page = await paginate(db('products'), query, { plain: true });
    return { ...page, links: pageLinks(query, page) };
  });
  app.setErrorHandler((error, _request, reply) => {
    if (!(error instanceof QueryError)) throw error;
    return reply.code(400).type('application/problem+json').send(error.toProblemDetails());
  });
  return app;
}
