import { readFileSync } from 'node:fs';
import { parse } from '@wherekit/core';
import { applySearch, paginate, whereSearch } from '@wherekit/drizzle';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { alias, customType, integer, pgSchema } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { schemas } from '../../testkit/src/schemas.ts';
import { declaredOn, inlinesParameters, isConverting, isReference, namesOf } from '../src/internals.ts';
import { HANDLED, HARMLESS } from '../src/members.ts';

// The other reaches into Drizzle are on the path of every statement, so the tests on databases cover them.

const cents = customType<{ data: number }>({ dataType: () => 'integer', toDriver: (value) => value * 100 });
const shop = pgSchema('shop');
const products = shop.table('products', { id: integer(), price: cents() });
const db = drizzle.mock({ schema: { products } });
const query = parse('', schemas.products);

function membersOf(file: string): string[] {
  const text = readFileSync(new URL(`../node_modules/drizzle-orm/${file}.d.ts`, import.meta.url), 'utf8');
  const [, body = ''] = /interface \w+(?:Select|Update|Delete)Config \{(.*?)^\}/ms.exec(text) ?? [];
  return [...body.matchAll(/^ {4}(\w+)\??:/gm)].map(([, member = '']) => member);
}

test("each member of Drizzle's builders is in exactly one list", () => {
  const files = ['pg', 'mysql', 'sqlite'].flatMap((core) =>
    ['select.types', 'update', 'delete'].map((name) => `${core}-core/query-builders/${name}`),
  );
  // Only `db.query` sets `fieldsFlat`, and never on a builder.
  expect([...HANDLED, ...HARMLESS, 'fieldsFlat'].sort()).toEqual(
    [...new Set(files.flatMap(membersOf))].sort(),
  );
});

test('a member that is in no list stops a search', () => {
  const builder = db.select().from(products);
  Object.assign(Reflect.get(builder, 'config'), { asOf: 'yesterday' });
  expect(() => applySearch(builder, query)).toThrow(/"asOf"/);
});

test("Drizzle's private state is where the adapter looks for it", () => {
  const view = shop.view('cheap', { id: integer() }).existing();
  const rows = db
    .select({ one: sql`1`.as('one') })
    .from(products)
    .as('rows');
  expect(namesOf(alias(products, 'p'))).toEqual({ table: 'products', databaseSchema: 'shop', alias: 'p' });
  expect(namesOf(view)).toEqual({ table: 'cheap', databaseSchema: 'shop', alias: undefined });
  expect([rows.one, sql`1`.as('one')].map(isReference)).toEqual([true, false]);
  expect([sql`1`.inlineParams(), sql`1`].map(inlinesParameters)).toEqual([true, false]);
  expect([products.price, products.id].map(isConverting)).toEqual([true, false]);
  expect(declaredOn(db.select().from(products) as never)).toEqual({ products });
});

test('what is no builder or table is refused, with advice', async () => {
  expect(() => applySearch(db.insert(products).values({ id: 1 }), query)).toThrow(/needs a Drizzle builder/);
  await expect(paginate(db.query.products.findMany() as never, query)).rejects.toThrow(/In db.query, use/);
  expect(() => whereSearch({ id: products.id } as never, query)).toThrow(/pass the table itself/);
});
