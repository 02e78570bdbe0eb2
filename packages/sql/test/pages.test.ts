import { defineSchema, type Page, parseRequest, type Query } from '@wherekit/core';
import * as onKnex from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import * as onTypeorm from '@wherekit/typeorm';
import type { Knex } from 'knex';
import { CamelCasePlugin, type Kysely, sql } from 'kysely';
import type { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { connectKysely, type Database } from '../../kysely/test/connect.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { connectTypeorm, type ProductEntity } from '../../typeorm/test/connect.ts';

const request = (input: string) => parseRequest(input, schemas.products);
const reviewsOf = (id: number) => catalog.reviews.filter(({ productId }) => productId === id);
const byStock = catalog.products.toSorted((a, b) => b.stock - a.stock || b.id - a.id);
const idsOf = (rows: readonly { id?: unknown }[]) => rows.map(({ id }) => Number(id));
const english = byStock.filter(({ locale, price }) => locale === 'en' && Number(price) > 10);
const reviewed = english.filter(({ id }) => reviewsOf(id).length > 0);
const SEARCH = 'q=price:>10&sort=-stock&limit=3&count=true';

type Pager = (query: Query) => Promise<Page<{ id?: unknown }>>;

/** Walks by offset and by cursor, and gives all the items. */
async function expectPages(pageOf: Pager, expected: readonly { id: number }[]) {
  const items = [];
  let cursor = '';
  for (let offset = 0; offset < expected.length; offset += 3) {
    const page = await pageOf(request(`${SEARCH}&offset=${offset}`));
    expect([...new Set(idsOf(page.items))]).toEqual(idsOf(expected.slice(offset, offset + 3)));
    expect(page).toMatchObject({ total: expected.length, hasNext: offset + 3 < expected.length });
    const byCursor = await pageOf(request(`${SEARCH}&cursor=${cursor}`));
    expect(idsOf(byCursor.items)).toEqual(idsOf(page.items));
    cursor = byCursor.nextCursor ?? '';
    items.push(...page.items);
  }
  return items as Record<string, unknown>[];
}

describe.each(availableDialects())("the caller's builder on %s", (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  let db: Kysely<Database>;
  let source: DataSource;
  const entities = () =>
    source.getRepository<ProductEntity>('products').createQueryBuilder('p').where({ locale: 'en' });
  const knexPages =
    (builder: Knex.QueryBuilder): Pager =>
    (query) =>
      onKnex.paginate(builder, query) as never;
  const kyselyPages =
    (builder: unknown): Pager =>
    (query) =>
      onKysely.paginate(builder as never, query, { dialect });

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
    [knex, db, source] = [connectKnex(database), connectKysely(database), await connectTypeorm(database)];
  });

  afterAll(async () => {
    await Promise.all([knex.destroy(), db.destroy(), source.destroy()]);
    await database.close();
  });

  test('keeps its tenant and selection, loses its order and limit, and is not changed', async () => {
    const builder = knex('products')
      .select('id', 'cost')
      .where('locale', 'en')
      .orderBy('name')
      .limit(1)
      .offset(5);
    const entity = entities().select(['p.id', 'p.cost']).orderBy('p.name').take(1).skip(5);
    const before = [builder.toString(), entity.getQueryAndParameters()];
    const pagers: Pager[] = [
      knexPages(builder),
      kyselyPages(
        db
          .selectFrom('products')
          .select(['id', 'cost'])
          .where(sql<boolean>`locale = 'en' or 1 = 0`)
          .orderBy('name')
          .limit(1),
      ),
      (query) => onTypeorm.paginate(entity, query),
    ];
    for (const pager of pagers) {
      expect(await expectPages(pager, english)).toEqual(english.map(({ id, cost }) => ({ id, cost })));
      expect((await pager(request('fields=inStock&limit=1'))).items.map(Object.keys)).toEqual([['inStock']]);
    }
    expect([builder.toString(), entity.getQueryAndParameters()]).toEqual(before);
  });

  test('counts and returns each row once under a to-many join', async () => {
    const builder = knex('products as p').join('reviews as r', 'r.product_id', 'p.id').where('locale', 'en');
    const joined = db
      .selectFrom('products as p')
      .innerJoin('reviews as r', 'r.product_id', 'p.id')
      .where('locale', '=', 'en');
    const pagers: Pager[] = [
      knexPages(builder),
      knexPages(builder.clone().select('p.*')),
      knexPages(builder.clone().distinct('p.id')),
      kyselyPages(joined),
      kyselyPages(joined.selectAll('p')),
      kyselyPages(joined.select('p.id').distinct()),
      (query) => onTypeorm.paginate(entities().innerJoin('p.reviews', 'r'), query),
    ];
    for (const pager of pagers) {
      expect(idsOf(await expectPages(pager, reviewed))).toEqual(idsOf(reviewed));
      expect((await pager(request('q=price:>10&sort=random()'))).items).toHaveLength(reviewed.length);
    }
  });

  test('keeps all the joined rows that it selects, and its own groups', async () => {
    const builder = knex('products as p')
      .join('reviews as r', 'r.product_id', 'p.id')
      .where('locale', 'en')
      .select('p.id');
    const pairs = await expectPages(knexPages(builder.clone().select('r.id as review')), reviewed);
    expect(pairs).toHaveLength(reviewed.flatMap(({ id }) => reviewsOf(id)).length);
    const counts = await expectPages(
      knexPages(builder.clone().count({ n: 'r.id' }).groupBy('p.id')),
      reviewed,
    );
    expect(counts.map(({ n }) => Number(n))).toEqual(reviewed.map(({ id }) => reviewsOf(id).length));
  });

  test("pages TypeORM's leftJoinAndSelect by entity, each with all its related rows", async () => {
    const builder = () => entities().leftJoinAndSelect('p.reviews', 'r').leftJoinAndSelect('p.brand', 'b');
    const items = await expectPages((query) => onTypeorm.paginate(builder(), query), english);
    expect(items.map(({ reviews }) => (reviews as []).length)).toEqual(
      english.map(({ id }) => reviewsOf(id).length),
    );
    expect(items.map(({ brand }) => (brand as { id: number } | null)?.id ?? null)).toEqual(
      english.map(({ brandId }) => brandId),
    );
    expect(items.filter((item) => 'cost' in item)).toEqual([]);

    const query = request('q=price:>10&sort=-reviews._count,weight nulls last&limit=4&offset=1');
    const applied = await onTypeorm.applySearch(builder(), query).getMany();
    expect(idsOf(applied)).toEqual(idsOf((await onTypeorm.paginate(entities(), query)).items));
    expect(applied.map(({ reviews }) => reviews.length)).toEqual(
      applied.map(({ id }) => reviewsOf(id).length),
    );
  });

  test('counts only when asked, and stays in its transaction', async () => {
    const statements: string[] = [];
    const trx = await knex.transaction();
    try {
      await trx('products').where('id', 1).delete();
      trx.on('query', (event) => statements.push(event.sql));
      await onKnex.paginate(trx('products'), request(''));
      expect(statements).toHaveLength(1);
      const page = await onKnex.paginate(trx('products'), request('include=brand'), {
        count: true,
        include: true,
      });
      expect(page.total).toBe(39);
    } finally {
      await trx.rollback();
    }
  });

  test('pages by a composite key, with names mapped by CamelCasePlugin', async () => {
    const links = defineSchema({
      name: 'productStores',
      dialect,
      key: ['storeId', 'productId'],
      fields: { productId: 'integer', storeId: 'integer' },
    });
    const builder = (db as Kysely<unknown> as Kysely<{ productStores: object }>)
      .withPlugin(new CamelCasePlugin())
      .selectFrom('productStores');
    const items = [];
    for (let cursor: string | undefined = ''; cursor !== undefined; ) {
      const page: Page<unknown> = await onKysely.paginate(
        builder,
        parseRequest({ limit: 7, cursor, count: true }, links),
      );
      expect(page.total).toBe(catalog.productStores.length);
      items.push(...page.items);
      cursor = page.nextCursor;
    }
    expect(items).toEqual(
      catalog.productStores.toSorted((a, b) => a.storeId - b.storeId || a.productId - b.productId),
    );
  });
});
