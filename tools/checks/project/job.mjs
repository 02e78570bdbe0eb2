import createKnex from 'knex';
import { defineSchema, parse, parseRequest, QueryError } from 'wherekit';
import { installSearch, paginate } from 'wherekit/knex';
import { odata } from 'wherekit/syntaxes';
import definition from './products.json' with { type: 'json' };

const products = defineSchema(definition);
const knex = createKnex({ client: 'pg', connection: process.env.DATABASE_URL });
installSearch(knex, [products]);

const query = parse('category:electronics AND price:[100 TO 500]', products);
const request = parseRequest('$filter=price gt 100&$orderby=price desc&$top=2', products, {
  syntax: odata(),
});
const rows = await knex('products').whereSearch(query).orderBy('id');
const page = await paginate(knex('products'), request);

let refusal;
try {
  knex('products').whereSearch('cost:>1');
} catch (error) {
  // The adapter throws it, so this holds only while the entry points share one core.
  refusal = error instanceof QueryError;
}

console.log(
  JSON.stringify({ rows: rows.map((row) => row.name), page: page.items.map((row) => row.name), refusal }),
);
await knex.destroy();
