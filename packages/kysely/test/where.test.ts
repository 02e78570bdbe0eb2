import { defineSchema, parse } from '@wherekit/core';
import { searchPlugin, whereSearch } from '@wherekit/kysely';
import { CamelCasePlugin, type Kysely, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { idsOf, idsWhere, isBookOrPhone, isWide, search, wide } from '../../testkit/src/sql/narrowing.ts';
import { connectKysely, type Database } from './connect.ts';

test('Kysely needs a dialect, and says so at once', () => {
  expect(() => searchPlugin(wide)).toThrow(/needs a dialect/);
  expect(() => whereSearch(wide)).toThrow(/needs a dialect/);
});

describe.each(availableDialects())('Kysely on %s', (dialect) => {
  let database: SqlDatabase;
  let db: Kysely<Database>;
  const plugin = searchPlugin(wide, { dialect });
  const expression = whereSearch(wide, { dialect });
  const products = () => db.selectFrom('products').select('id');
  const bookOrPhone = sql<boolean>`category = 'books' or category = 'phones'`;

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
    db = connectKysely(database);
  });

  afterAll(async () => {
    await db.destroy();
    await database.close();
  });

  test('narrows after an OR, built or raw', async () => {
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    const either = products().where((eb) => eb('category', '=', 'books').or('category', '=', 'phones'));
    expect(idsOf(await either.withPlugin(plugin).execute())).toEqual(expected);
    expect(idsOf(await either.where(expression).execute())).toEqual(expected);
    expect(idsOf(await products().where(bookOrPhone).withPlugin(plugin).execute())).toEqual(expected);
  });

  test('keeps a tenant condition set before and after', async () => {
    const expected = idsWhere((p) => p.locale === 'en' && p.group === 3 && isWide(p));
    const english = products().where('locale', '=', 'en');
    expect(idsOf(await english.withPlugin(plugin).where('group', '=', 3).execute())).toEqual(expected);
    expect(idsOf(await english.where(expression).where('group', '=', 3).execute())).toEqual(expected);
  });

  test('applies twice', async () => {
    const second = searchPlugin(search('category:books OR category:phones OR brand.name:nobody'), {
      dialect,
    });
    const rows = await products().withPlugin(plugin).withPlugin(second).execute();
    expect(idsOf(rows)).toEqual(idsWhere((p) => isBookOrPhone(p) && isWide(p)));
  });

  test('narrows an update and a delete', async () => {
    onTestFinished(() => database.load(catalog));
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    await db.updateTable('products').set({ cost: -1 }).where(bookOrPhone).withPlugin(plugin).execute();
    expect(idsOf(await products().where('cost', '=', -1).execute())).toEqual(expected);
    await db.deleteFrom('products').where(bookOrPhone).withPlugin(plugin).execute();
    expect(idsOf(await products().execute())).toEqual(idsWhere(({ id }) => !expected.includes(id)));
    await db.deleteFrom('products').where(expression).execute();
    expect(idsOf(await products().execute())).toEqual(idsWhere((p) => !isWide(p)));
  });

  test('finds its table under an alias, beside a join with the same column names', async () => {
    const query = search('id:<20 AND name:*a* AND reviews.id:>0');
    const narrow = searchPlugin(query, { dialect });
    const expected = idsOf(await products().where('brand_id', 'is not', null).withPlugin(narrow).execute());
    expect(expected.length).toBeGreaterThan(3);
    const aliased = db
      .selectFrom('products as p')
      .innerJoin('brands as b', 'b.id', 'p.brand_id')
      .select('p.id');
    const joined = db
      .selectFrom('brands')
      .innerJoin('products', 'brands.id', 'products.brand_id')
      .select('products.id');
    expect(idsOf(await aliased.withPlugin(narrow).execute())).toEqual(expected);
    expect(idsOf(await aliased.where(whereSearch(query, { dialect, alias: 'p' })).execute())).toEqual(
      expected,
    );
    expect(idsOf(await joined.withPlugin(narrow).execute())).toEqual(expected);
  });

  test('on a left join, filters the joined rows and keeps the others', async () => {
    const rows = await db
      .selectFrom('brands')
      .leftJoin('products', 'brands.id', 'products.brand_id')
      .select(['brands.id as brand', 'products.id'])
      .orderBy('brands.id')
      .withPlugin(searchPlugin(search('id:4'), { dialect }))
      .execute();
    expect(rows.map(({ id }) => id)).toEqual([null, 4, null, null, null]);
  });

  test('reaches the table in a subquery, a common table expression and a union', async () => {
    const builders = [
      db.selectFrom(products().as('inner')).select('id'),
      db.with('chosen', products).selectFrom('chosen').select('id'),
      products()
        .where('id', '<', 20)
        .union(products().where('id', '>=', 20)),
    ];
    for (const builder of builders)
      expect(idsOf(await builder.withPlugin(plugin).execute())).toEqual(idsWhere(isWide));
  });

  test('set on the instance, leaves other tables alone', async () => {
    const scoped = db.withPlugin(searchPlugin(search('id:4'), { dialect }));
    expect(await scoped.selectFrom('brands').select('id').execute()).toHaveLength(5);
    const withProduct = scoped
      .selectFrom('brands')
      .select('id')
      .where('id', 'in', scoped.selectFrom('products').select('brand_id'));
    expect(idsOf(await withProduct.execute())).toEqual([2]);
  });

  test('works on a schema-qualified table', async () => {
    const name = {
      postgres: 'public',
      sqlite: 'main',
      mysql: new URL(database.url, 'file:').pathname.slice(1),
    }[dialect];
    const qualified = db.withSchema(name).selectFrom('products').select('id');
    for (const builder of [qualified.withPlugin(plugin), qualified.where(expression)]) {
      expect(builder.compile().sql.replace(/["`]/g, '')).toContain(`${name}.brands`);
      expect(idsOf(await builder.execute())).toEqual(idsWhere(isWide));
    }
  });

  test('works under CamelCasePlugin', async () => {
    const camelDb = (
      db as Kysely<unknown> as Kysely<{ products: { id: number }; productStores: { storeId: number } }>
    ).withPlugin(new CamelCasePlugin());
    const all = camelDb.selectFrom('products').select('id');
    const query = search('inStock:true AND supplierEmail:PARTS* AND stores.id:>0 AND brandId:1');
    const expected = idsOf(await products().withPlugin(searchPlugin(query, { dialect })).execute());
    expect(expected.length).toBeGreaterThan(0);
    expect(idsOf(await all.withPlugin(searchPlugin(query, { dialect })).execute())).toEqual(expected);
    expect(idsOf(await all.where(whereSearch(query, { dialect })).execute())).toEqual(expected);

    // With no `naming`, the names are CamelCasePlugin's to map.
    const links = defineSchema({ name: 'productStores', dialect, fields: { storeId: 'integer' } });
    const second = parse('storeId:2', links);
    const count = catalog.productStores.filter(({ storeId }) => storeId === 2).length;
    const rows = camelDb.selectFrom('productStores').selectAll();
    expect(await rows.where(whereSearch(second)).execute()).toHaveLength(count);
    const named = defineSchema({ ...links.definition, naming: 'snake_case' });
    expect(await rows.withPlugin(searchPlugin(parse('storeId:2', named))).execute()).toHaveLength(count);
  });
});
