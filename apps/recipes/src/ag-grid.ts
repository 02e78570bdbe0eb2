import { fileURLToPath } from 'node:url';
import { parseRequest, QueryError, type Schema, toResponse } from '@wherekit/core';
import { agGrid, agGridColumns } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/knex';
import express, { type Express } from 'express';
import type { Knex } from 'knex';

const syntax = agGrid();
const folder = (path: string) => express.static(fileURLToPath(new URL(path, import.meta.url)));

export function createApp(db: Knex, products: Schema): Express {
  const app = express();
  app.post('/products', express.json(), async (request, response) => {
    try {
      const query = parseRequest(request.body, products, { syntax });
      const page = await paginate(db('products'), query, { plain: true });
      response.json(toResponse(query, page).body);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      response.status(400).type('application/problem+json').json(error.toProblemDetails());
    }
  });
  app.get('/products/columns', (_request, response) => response.json(agGridColumns(products)));
  app.use('/ag-grid', folder('../node_modules/ag-grid-community/dist'));
  return app.use(folder('../public/ag-grid'));
}
