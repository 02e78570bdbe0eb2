import { parseRequest, type Schema } from '@wherekit/core';
import { applySearch, paginate, schemaFromEntity, whereSearch } from '@wherekit/typeorm';
import { type DataSource, EntitySchema, type Repository } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { connectTypeorm } from './connect.ts';

const encoded = (text: string): string => Buffer.from(text).toString('base64');
const decoded = (text: string): string => Buffer.from(text, 'base64').toString();
let salt = 0;

const column = <Shown, Stored>(
  type: 'int' | 'text',
  to: (v: Shown) => Stored,
  from: (v: Stored) => Shown,
) => ({
  type,
  transformer: { to, from },
});

const Ware = new EntitySchema<Row>({
  name: 'wares',
  columns: {
    id: { type: Number, primary: true },
    price: column(
      'int',
      (v: number) => Math.round(v * 100),
      (v) => v / 100,
    ),
    debt: column(
      'int',
      (v: number) => -v,
      (v) => -v,
    ),
    secret: column('text', encoded, decoded),
    salted: column(
      'text',
      (v: string) => `${salt++}:${encoded(v)}`,
      (v) => decoded(v.split(':')[1] as string),
    ),
    email: column(
      'text',
      (v: string) => v.toLowerCase(),
      (v) => v,
    ),
    cheaper: {
      type: 'int',
      virtualProperty: true,
      query: (alias) => `SELECT NULLIF(COUNT(*), 0) FROM wares other WHERE other.price < ${alias}.price`,
    },
  },
  relations: { parent: { type: 'many-to-one', target: 'wares', joinColumn: { name: 'parent_id' } } },
});

const PRICES = [12, 12.35, 0.07, 12, 99];
const fields = [
  'id',
  'price',
  'debt',
  'secret',
  'salted',
  'email',
  'cheaper',
  'parent.cheaper',
  'parent.price',
];

describe.each(availableDialects())('transformers and virtual columns on %s', (dialect) => {
  let database: SqlDatabase;
  let source: DataSource;
  let wares: Repository<Row>;
  let schema: Schema;

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.query(
      'CREATE TABLE wares (id int PRIMARY KEY, price int, debt int, secret text, salted text, email text, parent_id int)',
    );
    for (const [index, price] of PRICES.entries()) {
      const [id, name] = [index + 1, encoded(`Name${index + 1}`)];
      await database.query(
        `INSERT INTO wares VALUES (${id}, ${Math.round(price * 100)}, ${-id}, '${name}', '0:${name}', 'u${id}@x', ${index || 'NULL'})`,
      );
    }
    source = await connectTypeorm(database, [Ware]);
    wares = source.getRepository(Ware);
    schema = schemaFromEntity(wares, { fields });
  });
  afterAll(async () => {
    await source.destroy();
    await database.close();
  });

  const request = (keys: Record<string, string>) =>
    parseRequest(new URLSearchParams(keys).toString(), schema);
  const page = (keys: Record<string, string>, plain = false) =>
    paginate(wares.createQueryBuilder('w'), request(keys), { plain, include: true });
  const idsOf = (rows: readonly Row[]): number[] => rows.map(({ id }) => Number(id));

  test.each([
    ['price:12', [1, 4]],
    ['NOT price:12', [2, 3, 5]],
    ['price:(0.07 OR 12.35)', [2, 3]],
    ['price:>12.346', [2, 5]],
    ['price:[0.07 TO 12.346]', [1, 3, 4]],
    ['price:null', []],
    ['parent.price:12', [2, 5]],
    ['debt:2', [2]],
    ['secret:Name3', [3]],
    ['email:"U2@X"', [2]],
    ['email:u4*', [4]],
    ['cheaper:1', [1, 4]],
    ['NOT cheaper:1', [2, 3, 5]],
    ['parent.cheaper:>1', [3]],
  ])('%s', async (q, ids) => {
    expect(idsOf((await page({ q, sort: 'id' })).items)).toEqual(ids);
  });

  test.each([
    { q: 'secret:Na*' },
    { q: 'secret:>a' },
    { sort: 'secret' },
    { q: 'debt:>1' },
    { q: 'salted:Name1' },
  ])('refuses %o', (keys) => expect(() => request(keys as Record<string, string>)).toThrow(/cannot/i));

  test.each([false, true])('items hold what the entity shows, with plain: %s', async (plain) => {
    const [item] = (await page({ q: 'id:2', include: 'parent' }, plain)).items;
    expect(item).toMatchObject({ price: 12.35, secret: 'Name2', salted: 'Name2', parent: { price: 12 } });
    expect(Number(item?.cheaper)).toBe(3);
  });

  test.each([
    ['price', [3, 1, 4, 2, 5]],
    ['-cheaper', [5, 2, 4, 1, 3]],
  ])('cursors and applySearch follow %s', async (sort, ids) => {
    let last = await page({ sort, limit: '2' });
    const seen = idsOf(last.items);
    while (last.nextCursor && seen.length < 10) {
      last = await page({ sort, limit: '2', cursor: last.nextCursor });
      seen.push(...idsOf(last.items));
    }
    expect(seen).toEqual(ids);
    const back = await page({ sort, limit: '2', cursor: last.previousCursor as string });
    expect(idsOf(back.items)).toEqual(ids.slice(2, 4));
    const joined = wares.createQueryBuilder('w').leftJoin('w.parent', 'p');
    expect(idsOf(await applySearch(joined, request({ sort, limit: '3' })).getMany())).toEqual(
      ids.slice(0, 3),
    );
  });

  test("a field's own transform replaces the transformer", async () => {
    const own = schemaFromEntity(wares, { fields, overrides: { debt: { transform: (text) => text } } });
    const found = await whereSearch(wares.createQueryBuilder('w'), parseRequest('q=debt:<-4', own)).getMany();
    expect(idsOf(found)).toEqual([5]);
  });
});
