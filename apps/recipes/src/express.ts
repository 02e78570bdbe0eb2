import { pageLinks, parseRequest, QueryError, type Schema } from '@wherekit/core';
import { paginate } from '@wherekit/knex';
import express, { type ErrorRequestHandler, type Express } from 'express';
import type { Knex } from 'knex';

const answerBadQuery: ErrorRequestHandler = (error, _request, response, next) => {
  if (!(error instanceof QueryError)) return next(error);
  response.status(400).type('application/problem+json').json(error.toProblemDetails());
};

export function createApp(db: Knex, products: Schema): Express {
  const app = express();
  app.get('/products', async (request, response) => {
    const query = parseRequest(request.query, products);
    const page = await paginate(db('products'), query, { plain: true });
    response.json({ ...page, links: pageLinks(query, page, { base: '/products' }) });
  });
  return app.use(answerBadQuery);
}
