import { defineSchema, parse } from '@wherekit/core';
import { toPrisma } from '@wherekit/prisma';
import { expectTypeOf, test } from 'vitest';
import type * as Mysql from '../prisma/generated/mysql/client/client.ts';
import type * as Postgres from '../prisma/generated/postgres/client/client.ts';
import type * as Sqlite from '../prisma/generated/sqlite/client/client.ts';

declare const prisma: Postgres.PrismaClient;

const products = defineSchema({
  name: 'products',
  dialect: 'postgres',
  fields: { id: 'integer', name: 'text', price: 'decimal', category: 'text' },
  defaultFields: ['name'],
});
const q = parse('category:electronics AND price:[100 TO 500]', products);

test("the where object needs no cast, and results keep Prisma's types", async () => {
  expectTypeOf(await prisma.product.findMany({ where: toPrisma(q) })).toEqualTypeOf<Postgres.Product[]>();
  const names = await prisma.product.findMany({
    where: { group: 1, ...toPrisma(q) },
    select: { name: true },
  });
  expectTypeOf(names).toEqualTypeOf<{ name: string }[]>();
  expectTypeOf(await prisma.product.count({ where: toPrisma(q) })).toEqualTypeOf<number>();
  const updated = await prisma.product.updateMany({ where: toPrisma(q), data: { stock: 0 } });
  expectTypeOf(updated).toEqualTypeOf<Postgres.Prisma.BatchPayload>();
  const deleted = await prisma.product.deleteMany({ where: { AND: [{ group: 1 }, toPrisma(q)] } });
  expectTypeOf(deleted).toEqualTypeOf<Postgres.Prisma.BatchPayload>();
});

test('it fits each database, and is not any', () => {
  expectTypeOf(toPrisma(q)).toExtend<Mysql.Prisma.ProductWhereInput>();
  expectTypeOf(toPrisma(q)).toExtend<Sqlite.Prisma.ReviewWhereInput>();
  expectTypeOf(toPrisma(q).AND).items.not.toBeAny();
  // @ts-expect-error The application's own conditions are still checked.
  prisma.product.findMany({ where: { group: 'one', ...toPrisma(q) } });
});

test("the client's models are the option's", () => {
  toPrisma(q, { models: { products: prisma.product } });
  // @ts-expect-error The client itself is not a model.
  toPrisma(q, { models: { products: prisma } });
});
