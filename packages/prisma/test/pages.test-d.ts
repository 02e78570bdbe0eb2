import { defineSchema, type Page, parseRequest } from '@wherekit/core';
import { paginate, toPrismaArgs } from '@wherekit/prisma';
import { expectTypeOf, test } from 'vitest';
import type { PrismaClient, Product } from '../prisma/generated/postgres/client/client.ts';

declare const prisma: PrismaClient;

const products = defineSchema({ name: 'products', dialect: 'postgres', fields: { id: 'integer' } });
const query = parseRequest('sort=-id&limit=10', products);

test("paginate needs no cast, and items have the type of the application's arguments", async () => {
  expectTypeOf(await paginate(prisma.product, query)).toEqualTypeOf<Page<Product>>();
  const own = await paginate(prisma.product, query, { args: { where: { group: 1 } }, count: true });
  expectTypeOf(own.items).toEqualTypeOf<Product[]>();
  const names = await paginate(prisma.product, query, { args: { select: { name: true } } });
  expectTypeOf(names.items).toEqualTypeOf<{ name: string }[]>();
  const joined = await paginate(prisma.product, query, { args: { include: { reviews: true } } });
  expectTypeOf(joined.items[0]?.reviews[0]?.rating).toEqualTypeOf<number | undefined>();
});

test("paginate checks the application's arguments", () => {
  // @ts-expect-error The group is a number.
  paginate(prisma.product, query, { args: { where: { group: 'one' } } });
  // @ts-expect-error The client itself is not a model.
  paginate(prisma, query);
});

test('toPrismaArgs fits findMany', async () => {
  expectTypeOf(await prisma.product.findMany(toPrismaArgs(query))).toEqualTypeOf<Product[]>();
  const args = toPrismaArgs(query, { args: { where: { group: 1 }, select: { name: true } } });
  expectTypeOf(await prisma.product.findMany(args)).toEqualTypeOf<{ name: string }[]>();
});
