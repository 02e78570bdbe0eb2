import { defineSchema, parse, QueryError } from '@wherekit/core';
import { installSearch, whereSearch } from '@wherekit/knex';
import knexModule, { type Knex } from 'knex';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { idsOf, idsWhere, isBookOrPhone, isWide, search, wide } from '../../testkit/src/sql/narrowing.ts';
import { connectKnex } from './connect.ts';

describe.each(availableDialects())('Knex on %s', (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  const products = () => knex('products').select('id');

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
    knex = connectKnex(database);
    installSearch(knex, schemas);
  });

  afterAll(async () => {
    await knex.destroy();
    await database.close();
  });

  test('narrows after an orWhere, and after a raw OR', async () => {
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    expect(
      idsOf(await products().where('category', 'books').orWhere('category', 'phones').whereSearch(wide)),
    ).toEqual(expected);
    expect(
      idsOf(await products().whereRaw("category = 'books' OR category = 'phones'").whereSearch(wide)),
    ).toEqual(expected);
  });

  test('keeps a tenant condition set before and after', async () => {
    const rows = await products().where('locale', 'en').whereSearch(wide).where('group', 3);
    expect(idsOf(rows)).toEqual(idsWhere((p) => p.locale === 'en' && p.group === 3 && isWide(p)));
  });

  test('keeps a later tenant condition when the search is empty', async () => {
    const rows = await products()
      .where('category', 'books')
      .orWhere('category', 'phones')
      .whereSearch('')
      .where('locale', 'en');
    expect(idsOf(rows)).toEqual(idsWhere((p) => isBookOrPhone(p) && p.locale === 'en'));
  });

  test('applies twice', async () => {
    const rows = await products()
      .whereSearch(wide)
      .whereSearch('category:books OR category:phones OR brand.name:nobody');
    expect(idsOf(rows)).toEqual(idsWhere((p) => isBookOrPhone(p) && isWide(p)));
  });

  test('narrows an update and a delete', async () => {
    onTestFinished(() => database.load(catalog));
    const expected = idsWhere((p) => isBookOrPhone(p) && isWide(p));
    const targets = () =>
      knex('products').where('category', 'books').orWhere('category', 'phones').whereSearch(wide);
    await targets().update({ cost: -1 });
    expect(idsOf(await products().where('cost', -1))).toEqual(expected);
    await targets().delete();
    expect(idsOf(await products())).toEqual(idsWhere(({ id }) => !expected.includes(id)));
  });

  test('tests an array in a joined subquery, an update and a delete', async () => {
    onTestFinished(() => database.load(catalog));
    const isOnSale = (p: (typeof catalog.products)[number]) => p.tags?.includes('sale') === true;
    const onSale = () => knex('products').whereSearch('tags:sale');
    const joined = knex('brands').join(onSale().as('p'), 'p.brand_id', 'brands.id').select('p.id');
    expect(idsOf(await joined)).toEqual(idsWhere((p) => isOnSale(p) && p.brandId !== null));
    await onSale().update({ cost: -1 });
    expect(idsOf(await products().where('cost', -1))).toEqual(idsWhere(isOnSale));
    await onSale().delete();
    expect(idsOf(await products())).toEqual(idsWhere((p) => !isOnSale(p)));
  });

  test('updates through a relation to the same table, where the database allows it', async () => {
    onTestFinished(() => database.load(catalog));
    const [server] = dialect === 'mysql' ? await database.query('SELECT VERSION() AS version') : [];
    const isRefused = server !== undefined && !String(server.version).includes('MariaDB');
    const update = knex('shifts').whereSearch('parent.label:day').update({ label: 'day' });
    if (isRefused) await expect(update).rejects.toMatchObject({ code: 'ER_UPDATE_TABLE_USED' });
    else await update;
    expect(idsOf(await knex('shifts').where('label', 'day'))).toEqual(isRefused ? [1] : [1, 2, 3]);
  });

  test('finds its table under an alias, beside a join with the same column names', async () => {
    const query = search('id:<20 AND name:*a* AND reviews.id:>0');
    const expected = idsOf(await products().whereSearch(query).whereNotNull('brand_id'));
    expect(expected.length).toBeGreaterThan(3);
    const builders = [
      knex('products as p').join('brands as b', 'b.id', 'p.brand_id').select('p.id'),
      knex({ p: 'products' }).join({ b: 'brands' }, 'b.id', 'p.brand_id').select('p.id'),
      knex('products').join('brands', 'brands.id', 'products.brand_id').select('products.id'),
      knex('brands').join('products as p', 'brands.id', 'p.brand_id').select('p.id'),
      knex.from(knex('products').as('p')).join('brands', 'brands.id', 'p.brand_id').select('p.id'),
    ];
    for (const builder of builders) expect(idsOf(await whereSearch(builder, query))).toEqual(expected);
  });

  test('takes an alias inside a callback', async () => {
    const rows = await knex('products as p')
      .select('id')
      .where((inner) => inner.whereSearch(wide, { alias: 'p' }));
    expect(idsOf(rows)).toEqual(idsWhere(isWide));
  });

  test('works on a schema-qualified table', async () => {
    const name = {
      postgres: 'public',
      sqlite: 'main',
      mysql: new URL(database.url, 'file:').pathname.slice(1),
    }[dialect];
    expect(idsOf(await knex(`${name}.products`).select('id').whereSearch(wide))).toEqual(idsWhere(isWide));
    const qualified = products().withSchema(name).whereSearch(wide);
    expect(qualified.toString().replace(/["`]/g, '')).toContain(`${name}.brands`);
    expect(idsOf(await qualified)).toEqual(idsWhere(isWide));
  });

  test('passes every identifier through wrapIdentifier, with the query context', async () => {
    const mapped = connectKnex(database, {
      wrapIdentifier: (name, wrap, context) =>
        wrap(context === 'snake' ? name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) : name),
    });
    onTestFinished(() => mapped.destroy());
    const camel = defineSchema({
      name: 'products',
      fields: { id: 'integer', inStock: 'boolean', supplierEmail: 'text?', brandId: 'integer?' },
      relations: { sibling: { kind: 'many', schema: 'products', from: 'brandId', to: 'brandId' } },
    });
    const query = parse('inStock:true AND supplierEmail:PARTS* AND sibling.supplierEmail:sales*', camel);
    const rows = await whereSearch(mapped('products').queryContext('snake').select('id'), query);
    expect(idsOf(rows)).toEqual([16, 40]);
  });

  test('reads text in a transaction, and never takes an object for a query', async () => {
    expect(idsOf(await knex.transaction((trx) => trx('products').whereSearch('price:>1000')))).toEqual([4]);
    const forged = JSON.parse(JSON.stringify(search('id:1')));
    expect(() => products().whereSearch(forged)).toThrow(QueryError);
    expect(() => knex('product_stores').whereSearch('id:1')).toThrow(/pass its schema/);
  });

  test('is installed on every instance by the knex module', async () => {
    const other = connectKnex(database);
    onTestFinished(() => other.destroy());
    installSearch(knexModule, schemas.brands);
    installSearch(await import('knex'), schemas.stores);
    expect(idsOf(await other('brands').whereSearch('id:1'))).toEqual([1]);
    expect(idsOf(await other('stores').whereSearch('id:2'))).toEqual([2]);
    expect(() => installSearch({} as Knex)).toThrow(
      'installSearch takes a Knex instance, or the knex module.',
    );
  });

  test('leaves a question mark in a value alone', async () => {
    expect(idsOf(await products().whereSearch('name:*\\?* AND id:>1'))).toEqual([29]);
  });
});
