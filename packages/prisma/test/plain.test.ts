import { PrismaPg } from '@prisma/adapter-pg';
import { defineSchemas, parseRequest } from '@wherekit/core';
import { paginate } from '@wherekit/prisma';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { definitions, schemas } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { PrismaClient } from '../prisma/generated/postgres/client/client.ts';
import { usePrisma, withProducts } from './fixture.ts';

const request = (input: string | object) => parseRequest(input, schemas.products);
const at = (fraction: string) => `2026-03-15T12:00:00.${fraction}Z`;

/** The schemas, with other settings for one of them. */
const changing = (name: keyof typeof definitions, change: object) =>
  defineSchemas({ ...definitions, [name]: { ...definitions[name], ...change } })[name];

describe.each(availableDialects())('plain items with Prisma on %s', (dialect) => {
  const db = usePrisma(dialect);
  const plain = { dialect, plain: true, include: true };
  const review = { productId: 1, rating: 5, author: 'ann', body: null };
  const reviews = [1, 2].map((id) => ({ ...review, id, hidden: id === 2 }));
  const products = ['a', 'b'].map((name, index) => ({ name, group: index, price: '12.50', metadata: null }));
  beforeEach(() => db.load(withProducts(products, { reviews })));

  test("the application's selection is ignored, and its conditions hold", async () => {
    const query = request('fields=name,price,reviews.id,reviews.rating');
    const own = { brand: true, reviews: { where: { hidden: false }, omit: { rating: true } } };
    for (const selection of [{ select: own }, { include: own, omit: { name: true } }]) {
      const args = { where: { group: 0 }, ...selection };
      expect((await paginate(db.prisma.product, query, { ...plain, args })).items).toStrictEqual([
        { name: 'a', price: '12.5', reviews: [{ id: 1, rating: 5 }] },
      ]);
    }
    const args = { select: { cost: true } };
    const [item] = (await paginate(db.prisma.product, request(''), { ...plain, args })).items;
    expect(item).toHaveProperty('sku');
    expect(item).not.toHaveProperty('cost');
  });

  test('what a result extension masks or hides stays so', async () => {
    const computing = (compute: () => unknown) => ({ needs: {}, compute });
    const { product } = db.prisma.$extends({
      result: { product: { name: computing(() => '***'), price: computing(() => undefined) } },
    });
    const query = request('fields=name,price&limit=1');
    expect((await paginate(product, query, plain)).items).toStrictEqual([{ name: '***', price: null }]);
    expect((await paginate(product, query, { dialect })).items).toStrictEqual([
      { name: '***', price: undefined },
    ]);
  });

  test("JSON's null and the database's are both null", async () => {
    await db.database.query("UPDATE products SET metadata = 'null' WHERE id = 1");
    const { items } = await paginate(db.prisma.product, request('fields=metadata'), plain);
    expect(items).toStrictEqual([{ metadata: null }, { metadata: null }]);
  });

  test.runIf(dialect !== 'postgres')('numbers in an array held as JSON keep their digits', async () => {
    await db.database.query("UPDATE products SET tags = '[9007199254740993, null, 1]' WHERE id = 1");
    const schema = changing('products', { fields: { ...definitions.products.fields, tags: 'bigint[]' } });
    const { items } = await paginate(db.prisma.product, parseRequest('fields=tags&limit=1', schema), plain);
    expect(items).toStrictEqual([{ tags: ['9007199254740993', null, '1'] }]);
  });

  test.runIf(dialect === 'mysql')('a FLOAT is as the database prints it, and a DOUBLE is exact', async () => {
    const weights = async () =>
      (await paginate(db.prisma.product, request('fields=weight'), plain)).items.map(({ weight }) => weight);
    await db.load(withProducts([{ weight: Math.fround(0.1) }, { weight: 0.1 + 0.2 }]));
    expect(await weights()).toEqual([Math.fround(0.1), 0.1 + 0.2]);
    await db.database.query('ALTER TABLE products MODIFY weight FLOAT');
    expect(await weights()).toEqual([0.1, 0.3]);
  });
});

describe.each(availableDialects().filter((dialect) => dialect !== 'sqlite'))(
  'microseconds with Prisma on %s',
  (dialect) => {
    const db = usePrisma(dialect);
    const plain = { dialect, plain: true, include: true };
    const times = ['000', '000001', '000120', '000999', '001', '001500'].map(at);
    const products = times.map((createdAt, index) => ({ createdAt, publishedAt: index ? createdAt : null }));
    const shift = { id: 1, parentId: null, label: 'a', ref: null, scores: [], startsAt: '23:59:59.999001' };
    beforeEach(() => db.load(withProducts(products, { shifts: [shift] })));

    test('an item has all six digits, inside the transaction', async () => {
      const rolledBack = db.prisma.$transaction(async (transaction) => {
        await transaction.product.updateMany({ where: { id: 3 }, data: { id: 9 } });
        throw await paginate(transaction.product, request('fields=createdAt&sort=createdAt'), plain);
      });
      await expect(rolledBack).rejects.toMatchObject({ items: times.map((createdAt) => ({ createdAt })) });
      const query = parseRequest(`q=startsAt:"${shift.startsAt}"&fields=startsAt`, schemas.shifts);
      expect((await paginate(db.prisma.shift, query, plain)).items).toEqual([{ startsAt: shift.startsAt }]);
    });

    test.each([
      [`"${at('000120')}"`, [3]],
      [`("${at('000001')}" OR "${at('001')}" OR "${at('000002')}")`, [2, 5]],
      [`>"${at('000120')}"`, [4, 5, 6]],
      [`>="${at('000120')}"`, [3, 4, 5, 6]],
      [`<"${at('000120')}"`, [2]],
      [`["${at('000001')}" TO "${at('001500')}"}`, [2, 3, 4, 5]],
      [`{"${at('000001')}" TO "${at('000999')}"]`, [3, 4]],
    ])('paginate finds the rows of %s, and of its negation', async (test, ids) => {
      const idsOf = async (q: string) =>
        (await paginate(db.prisma.product, request({ q }), { dialect })).items.map(({ id }) => id);
      expect(await idsOf(`publishedAt:${test}`)).toEqual(ids);
      expect(await idsOf(`NOT publishedAt:${test}`)).toEqual(
        [1, 2, 3, 4, 5, 6].filter((id) => !ids.includes(id)),
      );
    });

    test('a raw query is sent only where a row has microseconds', async () => {
      const operations: string[] = [];
      const { product } = db.prisma
        .$extends({
          query: {
            $allOperations({ operation, args, query }) {
              operations.push(operation);
              return query(args);
            },
          },
        })
        .$extends({});
      await paginate(product, request('q=id:(1 OR 5)&fields=createdAt,publishedAt'), plain);
      expect(operations.splice(0)).toEqual(['findMany', 'findMany']);
      await paginate(product, request('fields=createdAt,publishedAt'), plain);
      expect(operations).toEqual(['findMany', 'findMany', '$queryRawUnsafe']);
    });

    test('it is an error if the raw query does not see the rows', async () => {
      const { product } = db.prisma.$extends({ query: { $queryRawUnsafe: async () => [] } }).$extends({});
      await expect(paginate(product, request(''), plain)).rejects.toThrow(/row-level security/);
    });

    test('a key may have microseconds, unless only those tell two rows apart', async () => {
      const schema = changing('products', { key: ['createdAt'] });
      const pageOf = (q: string) =>
        paginate(db.prisma.product, parseRequest({ q, fields: 'createdAt' }, schema), plain);
      await db.prisma.product.deleteMany({ where: { id: 5 } });
      expect((await pageOf('id:6')).items).toEqual([{ createdAt: at('001500') }]);
      await expect(pageOf('id:2')).rejects.toThrow(/keys differ only in microseconds/);
    });

    test.runIf(dialect === 'postgres')("the raw query keeps to the driver adapter's schema", async () => {
      const { query, url } = db.database;
      await query('CREATE SCHEMA other');
      await query('CREATE TABLE other.products AS SELECT * FROM products WHERE id = 2');
      await query(`UPDATE other.products SET created_at = '${at('000777')}'`);
      await db.prisma.$disconnect();
      const adapter = new PrismaPg({ connectionString: url, max: 1 }, { schema: 'other' });
      const prisma = new PrismaClient({ adapter });
      onTestFinished(() => prisma.$disconnect());
      const { items } = await paginate(prisma.product, request('fields=createdAt'), plain);
      expect(items).toEqual([{ createdAt: at('000777') }]);
    });
  },
);
