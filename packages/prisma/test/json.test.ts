import { beforeAll, describe, expect, test } from 'vitest';
import { schemas } from '../../testkit/src/schemas.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { queryOf, usePrisma, withProducts } from './fixture.ts';

const values = ['Réd', 'blue', 10, 2, true, ['m', 10], [], { 0: 'm', 1: 'l' }, {}, null, '10', [['m']]];
const rows = withProducts([
  ...values.map((value) => ({
    tags: ['a', 'b'],
    metadata: {
      color: value,
      length: value,
      is_sale: value,
      sizes: value,
      any: value,
      sale: { price: value },
    },
  })),
  { tags: ['A'], metadata: {} },
  { tags: [], metadata: null },
]);

describe.each(availableDialects())('JSON and arrays on %s', (dialect) => {
  const db = usePrisma(dialect);
  const isSqlite = dialect === 'sqlite';
  beforeAll(() => db.load(rows));

  test('equality is by type and value', async () => {
    await db.splits('metadata.color:Réd', [1]);
    await db.splits('metadata.color:réd', []);
    await db.splits('metadata.color:10', [11]);
    await db.splits('metadata.length:(10 OR 2)', [3, 4]);
    await db.splits('metadata.is_sale:true', [5]);
  });

  test('a number that Prisma would change is refused', async () => {
    db.refuses('metadata.sale.price:0.30000000000000004', /The number/);
    if (isSqlite) db.refuses('metadata.sale.price:0.000005', /The number/);
    else await db.splits('metadata.sale.price:<2.000000000000001', [4]);
  });

  test('existence', async () => {
    await db.splits('_exists_:metadata.is_sale', [5]);
    await db.splits('_exists_:metadata.any', [1, 2, 3, 4, 5, 6, 8, 9, 11, 12]);
    await db.splits('_exists_:metadata', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]);
  });

  test.skipIf(isSqlite)('a negation keeps the values of every other type', async () => {
    await db.splits('metadata.color:rÉ*', [1]);
    await db.splits('metadata.color:b?ue', [2]);
    await db.splits('_exists_:metadata.color', [1, 2, 11]);
    await db.splits('metadata.length:>9', [3]);
    await db.splits('metadata.sale.price:[1.5 TO 10}', [4]);
    await db.splits('_exists_:metadata.length', [3, 4]);
  });

  test.runIf(dialect === 'postgres')('telling an object from a number needs a field reference', () => {
    db.refuses('NOT metadata.length:>9', /"models" option/, { models: {} });
  });

  test.runIf(isSqlite)('what SQLite has no operator for is refused', async () => {
    expect(await db.rows(db.where('metadata.color:rÉ*'))).toEqual([1]);
    db.refuses('NOT metadata.color:r*', /Negating/);
    db.refuses('metadata.length:>9', /range/);
    db.refuses('tags:a', /array "tags"/);
  });

  test('a key of digits is not an index', async () => {
    await db.splits('metadata.any.0:m', [8]);
  });

  test.skipIf(isSqlite)('elements', async () => {
    await db.splits('tags:A', [13]);
    await db.splits('metadata.sizes:m', [6]);
    await db.splits(queryOf('scores:(3 OR 9)', schemas.shifts), [2, 5]);
    await db.splits(queryOf('scores:[4 TO 6]', schemas.shifts), [1]);
    db.refuses('tags:a*', /elements of "tags"/);
  });

  test('lengths', async () => {
    await db.splits('tags._count:0', [14]);
    await db.splits(queryOf('_exists_:scores', schemas.shifts), [1, 2, 5]);
    await db.splits('metadata.sizes._count:2', [6]);
    await db.splits('_exists_:metadata.sizes', [6, 12]);
    if (dialect === 'postgres') db.refuses('tags._count:1', /Counting "tags"/);
    else await db.splits('tags._count:1', [13]);
  });
});

describe.runIf(availableDialects().includes('mysql'))('JSON equality on mysql', () => {
  const db = usePrisma('mysql');

  test('text with escapes equals its plain spelling', async () => {
    await db.load(withProducts([{}, {}]));
    await db.prisma
      .$executeRaw`UPDATE products SET metadata = ${String.raw`{"color":"r\u00e9d"}`} WHERE id = 1`;
    await db.splits('metadata.color:réd', [1]);
  });

  test('an array that holds an empty array exists', async () => {
    await db.load(withProducts([{ metadata: { any: [[]] } }, { metadata: { any: [] } }]));
    await db.splits('_exists_:metadata.any', [1]);
  });

  test('numbers that are very close differ', async () => {
    await db.load(withProducts([0.3, 0.1 + 0.2].map((price) => ({ metadata: { sale: { price } } }))));
    await db.splits('metadata.sale.price:0.3', [1]);
  });
});
