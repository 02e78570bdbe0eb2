import type { Query } from '@wherekit/core';
import { paginate, resolvePrisma } from '@wherekit/prisma';
import { expectTypeOf, test } from 'vitest';
import type { PrismaClient } from './connect.ts';

declare const prisma: PrismaClient;
declare const query: Query;

test('the resolved filter fits a model with no cast', async () => {
  const where = await resolvePrisma(prisma, query);
  const rows = await prisma.product.findMany({ where: { group: 1, ...where }, select: { id: true } });
  expectTypeOf(rows).toEqualTypeOf<{ id: number }[]>();
});

test("an exact page keeps Prisma's result type, with any kind of client", async () => {
  const { items } = await paginate(prisma.product, query, {
    exact: prisma,
    args: { select: { name: true } },
  });
  expectTypeOf(items).toEqualTypeOf<{ name: string }[]>();
  await prisma.$transaction((tx) => paginate(tx.product, query, { exact: tx }));
  await resolvePrisma(prisma.$extends({}), query);
  // @ts-expect-error It takes the client.
  await paginate(prisma.product, query, { exact: true });
});
