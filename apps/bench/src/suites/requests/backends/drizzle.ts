import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromDrizzle } from '@wherekit/drizzle';
import {
  and,
  arrayContains,
  between,
  desc,
  eq,
  getTableColumns,
  gt,
  gte,
  ilike,
  inArray,
  isNotNull,
  isNull,
  lt,
  ne,
  notExists,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { PgColumn } from 'drizzle-orm/pg-core';
import pg from 'pg';
import type { Answer, Backend, Connection } from '../backend.ts';
import { pageOf, TAKE, withCustomer, withItems } from '../by-hand.ts';
import { CHOICE, withFullText } from '../catalog.ts';
import { POSTGRES_FACETS, sqlFacets } from '../facets-by-hand.ts';
import type { Order } from '../rows.ts';
import { NOTE_VECTOR, postgres } from '../stores/postgres.ts';
import { customers, items, orders } from './drizzle-tables.ts';

const SELECTED = getTableColumns(orders);

const UNITS = sql`(SELECT SUM(quantity) FROM items WHERE order_id = orders.id)`;

function byHand(db: NodePgDatabase, pool: pg.Pool): Connection['byHand'] {
  const rows = (where: SQL | undefined, ...order: (SQL | PgColumn)[]) =>
    db
      .select()
      .from(orders)
      .where(where)
      .orderBy(...order)
      .limit(TAKE);
  const ofCustomer = eq(customers.id, orders.customer_id);
  const joined = () => db.select(SELECTED).from(orders).innerJoin(customers, ofCustomer).limit(TAKE);
  const ofTenant = ({ tenant }: Order): SQL => eq(orders.tenant, tenant);
  const within = ([start, end]: readonly [Date, Date]) =>
    and(gte(orders.created_at, start), lt(orders.created_at, end));
  const byId = async (where: SQL | undefined, ...first: PgColumn[]): Promise<Answer> =>
    pageOf(await rows(where, ...first, orders.id));
  const latest = async (where: SQL | undefined, by: SQL | PgColumn, offset = 0): Promise<Answer> =>
    pageOf(await rows(where, desc(by), desc(orders.id)).offset(offset));
  const before = (column: 'created_at' | 'paid_at', order: Order): Promise<Answer> =>
    latest(sql`(${orders[column]}, ${orders.id}) < (${order[column]}, ${order.id})`, orders[column]);
  function bestFirst(word: string): Promise<Answer> {
    const [vector, query] = [sql.raw(NOTE_VECTOR), sql`plainto_tsquery('english', ${word})`];
    return latest(sql`${vector} @@ ${query}`, sql`ts_rank(${vector}, ${query})`);
  }
  return {
    equality: (v) => byId(ofTenant(v.order)),
    code: (v) => byId(eq(orders.code, v.order.code)),
    enum: async (v) => pageOf(await rows(eq(orders.state, v.order.state), desc(orders.id))),
    list: (v) => byId(inArray(orders.code, [...v.codes])),
    range: (v) => byId(between(orders.total, ...v.totals), orders.total),
    day: (v) => latest(within(v.day), orders.created_at),
    negation: (v) => byId(and(ofTenant(v.order), ne(orders.state, 'cancelled'))),
    missing: () => byId(isNull(orders.paid_at)),
    either: ({ order }) => byId(or(eq(orders.code, order.code), eq(orders.total, order.total))),
    anyCase: (v) => byId(sql`lower(recipient) = lower(${v.recipient})`),
    prefix: (v) => byId(sql`lower(recipient) LIKE lower(${`${v.prefix}%`})`),
    word: (v) => byId(ilike(orders.note, `%${v.word}%`)),
    fullText: (v) => bestFirst(v.word),
    commonWord: (v) => bestFirst(v.gate),
    tag: (v) => byId(arrayContains(orders.tags, [v.tag])),
    label: (v) => byId(arrayContains(orders.label_ids, [v.label])),
    json: (v) => byId(sql`extra @> ${JSON.stringify({ ref: v.order.extra.ref })}`),
    toOne: async (v) => pageOf(await joined().where(eq(customers.email, v.email)).orderBy(orders.id)),
    toMany: (v) =>
      byId(inArray(orders.id, db.select({ id: items.order_id }).from(items).where(eq(items.sku, v.sku)))),
    noItems: (v) =>
      byId(
        and(
          ofTenant(v.order),
          notExists(db.select({ id: items.id }).from(items).where(eq(items.order_id, orders.id))),
        ),
      ),
    aggregate: (v) => byId(and(ofTenant(v.order), gt(UNITS, 3))),
    rareSum: () => byId(gt(UNITS, 15)),
    newest: () => latest(undefined, orders.created_at),
    newestCursor: (v) => before('created_at', v.order),
    offset: (v) => latest(undefined, orders.created_at, v.offset),
    nullable: () => latest(isNotNull(orders.paid_at), orders.paid_at),
    nullableCursor: (v) => before('paid_at', v.order),
    byEnum: () => byId(undefined, orders.state),
    byEnumCursor: ({ order }) => byId(sql`(state, id) > (${order.state}, ${order.id})`, orders.state),
    byRelation: async () => pageOf(await joined().orderBy(customers.name, orders.id)),
    total: async ({ order }) => ({
      ...(await byId(ofTenant(order))),
      total: await db.$count(orders, ofTenant(order)),
    }),
    ...sqlFacets(
      (v) => latest(within(v.month), orders.created_at),
      async (text, period) => (await pool.query(text, [...period])).rows,
      POSTGRES_FACETS,
    ),
    fields: async (v) =>
      pageOf(
        await db
          .select({ id: orders.id, code: orders.code, total: orders.total })
          .from(orders)
          .where(ofTenant(v.order))
          .orderBy(orders.id)
          .limit(TAKE),
      ),
    includeOne: async (v) =>
      withCustomer(
        await db
          .select({ ...SELECTED, name: customers.name, email: customers.email })
          .from(orders)
          .innerJoin(customers, ofCustomer)
          .where(ofTenant(v.order))
          .orderBy(orders.id)
          .limit(TAKE),
      ),
    includeMany: async (v) =>
      withItems(await rows(ofTenant(v.order), orders.id), (ids) =>
        db.select().from(items).where(inArray(items.order_id, ids)).orderBy(items.id),
      ),
  };
}

export const drizzleOnPostgres: Backend = {
  orm: 'Drizzle',
  store: postgres,
  async connect({ url }) {
    const pool = new pg.Pool({ connectionString: url });
    const db = drizzle(pool);
    const schema = schemaFromDrizzle(orders, { ...CHOICE, schema: { orders, customers, items } });
    const indexed = withFullText(schema);
    return {
      paginate: (search, isFullText) =>
        paginate(db.select().from(orders), parseRequest(search, isFullText ? indexed : schema), {
          include: true,
        }),
      byHand: byHand(db, pool),
      close: () => pool.end(),
    };
  },
};
