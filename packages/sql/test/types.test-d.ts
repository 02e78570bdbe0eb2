import { defineSchema, parse } from '@wherekit/core';
import * as onKnex from '@wherekit/knex';
import { whereSearch as knexSearch } from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import { whereSearch as kyselySearch, searchPlugin } from '@wherekit/kysely';
import * as onTypeorm from '@wherekit/typeorm';
import { whereSearch } from '@wherekit/typeorm';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';
import type { DeleteResult, Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';

interface Product {
  id: number;
  name: string;
  price: string;
  category: string;
}

const products = defineSchema({
  name: 'products',
  dialect: 'postgres',
  fields: { id: 'integer', name: 'text', price: 'decimal', category: 'text' },
  defaultFields: ['name'],
});
const q = parse('category:electronics AND price:[100 TO 500]', products);

declare const knex: Knex;
declare const db: Kysely<{ products: Product }>;
declare const repository: Repository<Product>;

test('Knex keeps its result type', async () => {
  expectTypeOf(await knex<Product>('products').whereSearch(q)).toEqualTypeOf<Product[]>();
  expectTypeOf(await knex<Product>('products').select('id').whereSearch(q)).toEqualTypeOf<
    Pick<Product, 'id'>[]
  >();
  expectTypeOf(await knexSearch(knex<Product>('products'), q)).toEqualTypeOf<Product[]>();
  expectTypeOf(await knexSearch(knex<Product>('products').delete(), q)).toEqualTypeOf<number>();
});

test('Kysely keeps its result type', async () => {
  const rows = await db.selectFrom('products').selectAll().withPlugin(searchPlugin(q)).execute();
  expectTypeOf(rows).toEqualTypeOf<Product[]>();
  expectTypeOf(await db.selectFrom('products').select('id').where(kyselySearch(q)).execute()).toEqualTypeOf<
    { id: number }[]
  >();
});

test('TypeORM keeps its result type', async () => {
  expectTypeOf(await whereSearch(repository.createQueryBuilder('p'), q).getMany()).toEqualTypeOf<Product[]>();
  expectTypeOf(
    await whereSearch(repository.createQueryBuilder().delete(), q).execute(),
  ).toEqualTypeOf<DeleteResult>();
});

test("a page keeps each ORM's row type", async () => {
  expectTypeOf((await onKnex.paginate(knex<Product>('products'), q)).items).toEqualTypeOf<Product[]>();
  expectTypeOf(await knex<Product>('products').applySearch(q)).toEqualTypeOf<Product[]>();
  expectTypeOf((await onKysely.paginate(db.selectFrom('products').selectAll(), q)).items).toEqualTypeOf<
    Product[]
  >();
  expectTypeOf(await onKysely.applySearch(db.selectFrom('products').select('id'), q).execute()).toEqualTypeOf<
    { id: number }[]
  >();
  expectTypeOf((await onTypeorm.paginate(repository.createQueryBuilder('p'), q)).items).toEqualTypeOf<
    Product[]
  >();
});
