import { defineSchema, type Page, type PageOptions, parse, parseRequest } from '@wherekit/core';
import * as onKnex from '@wherekit/knex';
import * as onKysely from '@wherekit/kysely';
import * as onMemory from '@wherekit/memory';
import * as onMongoose from '@wherekit/mongoose';
import * as onPrisma from '@wherekit/prisma';
import * as onTypeorm from '@wherekit/typeorm';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';
import type { Model } from 'mongoose';
import type { Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';
import type { PrismaClient } from '../../prisma/prisma/generated/postgres/client/client.ts';

type Row = { id: number; price: number; cost: number };
type Whole = { id: number; price: string };

declare const rows: Row[];
declare const knex: Knex;
declare const db: Kysely<{ products: Row }>;
declare const repository: Repository<Row>;
declare const prisma: PrismaClient;
declare const Product: Model<Row>;

const products = defineSchema({ name: 'products', fields: { id: 'integer', price: 'decimal' } });
const search = parse('', products);
const request = parseRequest('', products);

test('a search gives whole plain items on every adapter', async () => {
  const pages = [
    onMemory.paginate(rows, search, { plain: true }),
    await onKnex.paginate(knex<Row>('products'), search, { plain: true, count: true }),
    await onKysely.paginate(db.selectFrom('products'), search, { plain: true, dialect: 'sqlite' }),
    await onTypeorm.paginate(repository.createQueryBuilder(), search, { plain: true }),
    await onPrisma.paginate(prisma.product, search, { plain: true, args: { where: { group: 1 } } }),
    await onMongoose.paginate(Product.find(), search, { plain: true }),
  ] as const;
  expectTypeOf<(typeof pages)[number]>().toEqualTypeOf<Page<Whole>>();
});

test('a request gives partial ones', async () => {
  const pages = [
    onMemory.paginate(rows, request, { plain: true }),
    await onKnex.paginate(knex('products'), request, { plain: true }),
    await onKysely.paginate(db.selectFrom('products'), request, { plain: true }),
    await onTypeorm.paginate(repository.createQueryBuilder(), request, { plain: true }),
    await onPrisma.paginate(prisma.product, request, { plain: true }),
    await onMongoose.paginate(Product.find(), request, { plain: true }),
  ] as const;
  expectTypeOf<(typeof pages)[number]>().toEqualTypeOf<Page<Partial<Whole>>>();
});

test("the schema of Mongoose's plugin has no type", async () => {
  const page = await onMongoose.paginate(Product.find(), { sort: 'id' }, { plain: true });
  expectTypeOf(page).toEqualTypeOf<Page<Record<string, unknown>>>();
});

test("without plain, items have the ORM's type", () => {
  const options: PageOptions = { count: true };
  expectTypeOf(onMemory.paginate(rows, search, options)).toEqualTypeOf<Page<Row>>();
  expectTypeOf(onMemory.paginate<Row>(rows, search, { plain: false })).toEqualTypeOf<Page<Row>>();
  expectTypeOf<ReturnType<typeof onMemory.paginate<Row>>>().toEqualTypeOf<Page<Row>>();
});

test("Prisma's own arguments are still checked", () => {
  // @ts-expect-error The group is a number.
  onPrisma.paginate(prisma.product, search, { plain: true, args: { where: { group: 'one' } } });
});
