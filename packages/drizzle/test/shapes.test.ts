import { type Dialect, parse, parseRequest } from '@wherekit/core';
import { restrictSchema } from '@wherekit/core/models';
import { applySearch, paginate, schemaFromDrizzle, whereSearch } from '@wherekit/drizzle';
import { and, count, desc, eq, gt, inArray, not, relations, sql } from 'drizzle-orm';
import { Cache } from 'drizzle-orm/cache/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { itemsSchema, openShop, type Shop } from '../../testkit/src/shapes/shop.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';
import { type Connection, columnOf, connectDrizzle, coreOf, tableOf } from './connect.ts';

// The rows are those of `testkit/src/shapes/shop.ts`. Tenant 1 has the items 1 to 4 and 8.

function declare(dialect: Dialect, databaseSchema?: string, makersAt = databaseSchema) {
  const integer = (name?: string) => columnOf(dialect, 'integer', name);
  const tenths = coreOf(dialect).customType<{ data: number; driverData: number }>({
    dataType: () => 'integer',
    toDriver: (shown) => shown * 10,
    fromDriver: (stored) => stored / 10,
  });
  const makers = tableOf(
    dialect,
    'makers',
    { id: integer().primaryKey(), title: columnOf(dialect, 'text', 'name').notNull() },
    { databaseSchema: makersAt || undefined },
  );
  const columns = {
    id: integer().primaryKey(),
    tenantId: integer().notNull(),
    category: columnOf(dialect, 'text').notNull(),
    price: tenths().notNull(),
    makerId: integer(),
    parentId: integer(),
    mark: integer(),
  };
  const items = tableOf(dialect, 'items', columns, { databaseSchema });
  const tables = {
    items,
    makers,
    ofItems: relations(items, ({ one }) => ({
      maker: one(makers, { fields: [items.makerId], references: [makers.id] }),
      parent: one(items, { fields: [items.parentId], references: [items.id] }),
    })),
    ofMakers: relations(makers, ({ many }) => ({ items: many(items) })),
  };
  const schema = schemaFromDrizzle(items, {
    schema: tables,
    fields: ['id', 'category', 'price', 'maker.title', 'maker.items.id', 'parent.id'],
    overrides: { tenantId: { internal: true } },
    facets: ['price'],
  });
  return { items, makers, tables, schema };
}

const idsOf = (rows: readonly Record<string, unknown>[]) =>
  rows.map(({ id }) => Number(id)).sort((a, b) => a - b);
const TENANT = { scopes: { items: 'tenantId:1' } };

describe.each(availableDialects())('on %s', (dialect) => {
  const { items, makers, tables, schema } = declare(dialect);
  const { alias } = coreOf(dialect);
  const search = (text: string) => parse(text, schema, TENANT);
  const request = (text: string) => parseRequest(text, schema, TENANT);
  let shop: Shop;
  let connection: Connection;
  let db: Connection['db'];
  const ids = () => db.select({ id: items.id }).from(items);

  beforeAll(async () => {
    shop = await openShop(dialect);
    connection = connectDrizzle(shop, { schema: tables, casing: 'snake_case' });
    ({ db } = connection);
  });
  afterAll(async () => {
    await connection?.close();
    await shop?.close();
  });

  async function undone<Result>(run: () => Promise<Result>): Promise<Result> {
    await connection.run(sql`begin`);
    return run().finally(() => connection.run(sql`rollback`));
  }

  test('a where before or after the search replaces neither it nor the other', async () => {
    const builder = applySearch(ids().$dynamic().where(gt(items.id, 1)), search('-category:tools'));
    expect(idsOf(await builder.where(({ id }) => sql`${id} < 3 or ${id} > 3`).where(undefined))).toEqual([
      2, 8,
    ]);
  });

  test("the caller's raw OR is bracketed", async () => {
    const either = () => ids().where(sql`${items.category} = 'games' or ${items.category} = 'tools'`);
    expect(idsOf(await applySearch(either(), search('price:>2')))).toEqual([4, 8]);
    expect(await paginate(either(), request('q=price:>2&limit=1&count=true'))).toMatchObject({
      items: [{ id: 4 }],
      total: 2,
    });
  });

  test('whereSearch is safe in and() and not(), on an alias and on a subquery', async () => {
    const other = alias(items, 'other') as unknown as typeof items;
    const rows = db.select().from(items).as('rows');
    const query = search('category:books OR maker.title:Bolt');
    expect(idsOf(await ids().where(and(gt(items.id, 1), whereSearch(items, query))))).toEqual([2, 3, 8]);
    expect(idsOf(await ids().where(not(whereSearch(items, search('price:>1')))))).toEqual([1, 5, 6, 7]);
    expect(idsOf(await db.select().from(other).where(whereSearch(other, query)))).toEqual([1, 2, 3, 8]);
    expect(idsOf(await db.select().from(rows).where(whereSearch(rows, query)))).toEqual([1, 2, 3, 8]);
  });

  test("in db.query, a relation's columns keep their own table", async () => {
    type Finder = { findMany(config: object): Promise<Record<string, never>[]> };
    const query = db.query as Record<'items' | 'makers', Finder>;
    const found = (text: string) => query.items.findMany({ where: whereSearch(items, search(text)) });
    expect(idsOf(await found('parent.category:books'))).toEqual([3, 4]);
    expect(idsOf(await found('maker.items.id:3'))).toEqual([1, 3]);
    // MariaDB has no lateral join, which Drizzle needs for `with`.
    if (dialect === 'mysql') return;
    const nested = { items: { where: whereSearch(items, search('parent:*')) } };
    const [acme] = await query.makers.findMany({ where: eq(makers.id, 1), with: nested });
    expect(idsOf(acme?.items ?? [])).toEqual([3]);
  });

  test('narrows an update and a delete', async () => {
    const query = search('maker.title:Acme');
    const marked = await undone(async () => {
      await db.update(items).set({ mark: 1 }).where(whereSearch(items, query));
      await applySearch(db.delete(items).where(sql`id = 5 or id = 3 or id = 2`), query);
      return [idsOf(await ids().where(eq(items.mark, 1))), idsOf(await ids())];
    });
    expect(marked).toEqual([[1], [1, 2, 4, 5, 6, 7, 8]]);
    expect(() => applySearch(db.delete(items), request('limit=1'))).toThrow(/cannot be sorted or paged/);
  });

  test.skipIf(dialect === 'mysql')('scopes reach the other table of an update', async () => {
    const parent = alias(items, 'parent') as unknown as typeof items;
    const update = db.update(items).set({ mark: 1 }).from(parent).where(eq(parent.id, items.parentId));
    const marked = await undone(async () => {
      await applySearch(update, search(''));
      return ids().where(eq(items.mark, 1));
    });
    expect(idsOf(marked)).toEqual([3, 4]);
  });

  test('scopes reach each arm of a set operation, and leave the arm itself as it was', async () => {
    const games = ids().where(eq(items.category, 'games'));
    expect(idsOf(await applySearch(ids().where(gt(items.id, 3)).intersect(games), search('')))).toEqual([8]);
    expect(idsOf(await games)).toEqual([2, 5, 8]);
  });

  test.runIf(dialect === 'postgres')("a later arm does not see the first arm's common table", async () => {
    const united = () => {
      const standIn = db.$with('items').as(ids().where(eq(items.id, 1)));
      return db.with(standIn).select().from(standIn).union(ids());
    };
    const rows = united().as('rows');
    expect(idsOf(await applySearch(united(), search('')))).toEqual([1, 2, 3, 4, 8]);
    expect(idsOf(await applySearch(db.select().from(rows), search('')))).toEqual([1, 2, 3, 4, 8]);
  });

  test('scopes reach $count, which keeps its mapping', async () => {
    const builder = db
      .select({ id: items.id, all: db.$count(items, sql`1 = ${1}`.inlineParams()) })
      .from(items);
    expect((await paginate(builder, request('limit=1'))).items).toStrictEqual([{ id: 1, all: 5 }]);
  });

  test('paginate leaves the builder as it was, and does not see later changes', async () => {
    const builder = ids().where(inArray(items.id, ids())).orderBy(desc(items.id)).limit(7).$dynamic();
    const before = builder.toSQL();
    await paginate(builder, request('sort=maker.title&limit=2&count=true&facets=price&include=maker'), {
      include: true,
    });
    expect(builder.toSQL()).toEqual(before);
    const page = paginate(builder, request('limit=2&count=true&facets=price'));
    builder.where(eq(items.id, 1));
    expect(await page).toMatchObject({ total: 5, facets: { price: { length: 4 } } });
  });

  test('a custom type maps searches, items, includes and facets', async () => {
    const query = request('q=price:[3 TO 3.5]&fields=id,price,parent.price&facets=price&limit=1');
    for (const plain of [false, true]) {
      const page = await paginate(db.select().from(items), query, { include: true, plain });
      expect(page.items).toEqual([{ id: 3, price: 3, parent: { price: 1 } }]);
      expect(page.facets?.price).toContainEqual({ value: 3, count: 2 });
    }
    expect(await applySearch(db.select().from(items), request('fields=price&limit=1'))).toEqual([
      { price: 1 },
    ]);
  });

  test('a bare select() shows no hidden column, with a join or from a subquery', async () => {
    const first = { id: 1, category: 'books', price: 1 };
    const query = request('limit=1');
    const joined = () => db.select().from(items).leftJoin(makers, eq(makers.id, items.makerId));
    const nested = [{ items: first, makers: { id: 1, title: 'Acme' } }];
    expect((await paginate(db.select().from(items), query)).items).toEqual([first]);
    expect((await paginate(db.select().from(db.select().from(items).as('rows')), query)).items).toEqual([
      first,
    ]);
    expect((await paginate(joined(), query)).items).toEqual(nested);
    expect(await applySearch(joined(), query)).toEqual(nested);
    expect((await paginate(joined(), request('q=id:4'))).items).toMatchObject([{ makers: null }]);
  });

  test("finds a column in a subquery's nested selection", async () => {
    const rows = db
      .select({ id: items.id, links: { makerId: items.makerId, tenantId: items.tenantId }, unnamed: sql`1` })
      .from(items)
      .as('rows');
    const query = search('maker.title:Acme');
    expect(idsOf(await applySearch(db.select({ id: rows.id }).from(rows), query))).toEqual([1, 3]);
    expect(idsOf(await db.select({ id: rows.id }).from(rows).where(whereSearch(rows, query)))).toEqual([
      1, 3,
    ]);
  });

  test('counts groups that select two columns of one name', async () => {
    const grouped = db
      .select({ id: items.id, maker: makers.id, n: count() })
      .from(items)
      .innerJoin(makers, eq(makers.id, items.makerId))
      .groupBy(items.id, makers.id);
    expect(await paginate(grouped, request('limit=1&count=true&sort=-id'))).toMatchObject({
      items: [{ id: 8, maker: 2, n: 1 }],
      total: 4,
    });
  });

  test('a restricted schema and a written one still find the columns', async () => {
    const restricted = parse('maker.items.id:2', restrictSchema(schema, { omit: ['price'] }));
    expect(idsOf(await ids().where(whereSearch(items, restricted)))).toEqual([2, 7, 8]);
    const written = parseRequest('q=id:3&fields=parent.price', itemsSchema(dialect));
    expect((await paginate(db.select().from(items), written, { include: true })).items).toMatchObject([
      { parent: { price: 1 } },
    ]);
  });

  test.skipIf(dialect === 'sqlite')('every statement runs in the transaction', async () => {
    const query = request('q=maker.title:New&include=maker&limit=1&count=true&facets=price');
    let page: unknown;
    const run = db.transaction(async (tx) => {
      await tx.update(makers).set({ title: 'New' }).where(eq(makers.id, 1));
      page = await paginate(tx.select().from(items).for('update'), query, { include: true });
      tx.rollback();
    });
    await expect(run).rejects.toThrow('Rollback');
    expect(page).toMatchObject({
      items: [{ maker: { title: 'New' } }],
      total: 2,
      facets: { price: { length: 2 } },
    });
  });

  test.skipIf(dialect === 'sqlite')(
    "related tables follow a tenant's database schema, and shared ones stay",
    async () => {
      const away = declare(dialect, shop.away).items;
      const inner = db.select({ id: away.parentId }).from(away).where(gt(away.id, 0));
      const builder = () => db.select({ id: away.id }).from(away);
      const query = request('q=maker.title:Bolt&include=maker');
      expect((await paginate(builder(), query, { include: true })).items).toMatchObject([
        { id: 1, maker: { title: 'Bolt' } },
        { id: 3 },
      ]);
      expect(idsOf(await builder().where(whereSearch(away, query)))).toEqual([1, 3]);
      expect(idsOf(await applySearch(builder().where(inArray(away.id, inner)), search('')))).toEqual([1, 3]);
      const shared = parse('maker.title:Bolt', declare(dialect, shop.away, '').schema);
      expect(idsOf(await builder().where(whereSearch(away, shared)))).toEqual([2, 7]);
    },
  );

  test.runIf(dialect === 'postgres')('a DISTINCT ON keeps the row that its order picks', async () => {
    const other = alias(items, 'other') as unknown as typeof items;
    const last = db
      .selectDistinctOn([items.id], { id: items.id, last: other.id })
      .from(items)
      .innerJoin(other, eq(other.category, items.category))
      .orderBy(items.id, desc(other.id));
    expect(await paginate(last, request('sort=price&limit=2&count=true'))).toMatchObject({
      items: [
        { id: 1, last: 3 },
        { id: 2, last: 8 },
      ],
      total: 5,
    });
  });

  test.runIf(dialect === 'postgres')('refuses to page a write', async () => {
    const gone = db.$with('gone').as(db.delete(makers).returning());
    await expect(paginate(db.with(gone).select().from(items), request(''))).rejects.toThrow(/more than once/);
    await expect(paginate(db.delete(items).returning() as never, request(''))).rejects.toThrow(
      /cannot be sorted/,
    );
  });

  test.runIf(dialect === 'postgres')(
    'a cached page depends on its related tables, and takes no tag',
    async () => {
      const stored: string[][] = [];
      class Recording extends Cache {
        strategy = () => 'explicit' as const;
        get = async () => undefined;
        put = async (_key: string, _rows: unknown, used: string[]) => void stored.push(used);
        onMutate = async () => {};
      }
      const cached = connectDrizzle(shop, { casing: 'snake_case', cache: new Recording() });
      const builder = () => cached.db.select().from(items);
      await paginate(builder().$withCache(), request('q=maker.title:Acme')).finally(cached.close);
      expect(stored).toEqual([['items', 'makers']]);
      await expect(paginate(builder().$withCache({ tag: 'a' }), request(''))).rejects.toThrow(/cache tag/);
    },
  );
});
