// Run with `--no-experimental-require-module`, so that `require` gives the CommonJS copy.
import { createRequire } from 'node:module';
import createKnex from 'knex';
import { parseRequest, QueryError } from 'wherekit';

const require = createRequire(import.meta.url);
const other = require('wherekit');
const { paginate } = require('wherekit/knex');
const { odata } = require('wherekit/syntaxes');

const products = other.defineSchema(require('./products.json'));
const knex = createKnex({ client: 'pg', connection: process.env.DATABASE_URL });
const request = parseRequest('$filter=price gt 100&$orderby=price desc&$top=2', products, {
  syntax: odata(),
});
const { items } = await paginate(knex('products'), request);
await knex.destroy();

console.log(
  JSON.stringify({
    copies: new Set([QueryError, other.QueryError]).size,
    page: items.map((row) => row.name),
    refusal: other.safeParse('cost:>1', products).error instanceof QueryError,
  }),
);
