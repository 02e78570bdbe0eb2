// No top-level await, since this also compiles to CommonJS.
import createKnex from 'knex';
import { defineSchema, parse, parseRequest, QueryError } from 'wherekit';
import { installSearch, paginate } from 'wherekit/knex';
import { odata } from 'wherekit/syntaxes';

interface Product {
  id: number;
  name: string;
}

const products = defineSchema({
  name: 'products',
  fields: { id: 'integer', name: 'text', price: 'decimal', category: 'text' },
});
const knex = createKnex({ client: 'pg', connection: process.env.DATABASE_URL });
installSearch(knex, [products]);

function isRefused(text: string): boolean {
  try {
    knex('products').whereSearch(text);
    return false;
  } catch (error) {
    return error instanceof QueryError;
  }
}

async function main(): Promise<void> {
  const query = parse('category:electronics AND price:[100 TO 500]', products);
  const request = parseRequest('$filter=price gt 100&$orderby=price desc&$top=2', products, {
    syntax: odata(),
  });
  const rows = await knex<Product>('products').whereSearch(query).orderBy('id');
  const page = await paginate(knex<Product>('products'), request);
  const nameOf = (row: Product): string => row.name;
  console.log(
    JSON.stringify({ rows: rows.map(nameOf), page: page.items.map(nameOf), refusal: isRefused('cost:>1') }),
  );
  await knex.destroy();
}

export function misuse(): void {
  // @ts-expect-error A number is no search, unless the types have decayed to `any`.
  knex('products').whereSearch(1);
}

main();
