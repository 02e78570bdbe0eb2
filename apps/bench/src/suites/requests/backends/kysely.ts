import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromTable } from '@wherekit/kysely';
import { CompiledQuery, Kysely, PostgresDialect, type SelectQueryBuilder, sql } from 'kysely';
import pg from 'pg';
import type { Answer, Backend, Connection } from '../backend.ts';
import { COLUMNS, pageOf, TAKE, withCustomer, withItems } from '../by-hand.ts';
import { CHOICE, withFullText } from '../catalog.ts';
import { POSTGRES_FACETS, sqlFacets } from '../facets-by-hand.ts';
import type { Customer, Item, Order } from '../rows.ts';
import { NOTE_VECTOR, postgres } from '../stores/postgres.ts';

interface Tables {
  orders: Order;
  customers: Customer;
  items: Item;
}

type Orders = SelectQueryBuilder<Tables, 'orders', object>;

const SELECTED = COLUMNS.map((column) => `orders.${column}` as const);

const UNITS = sql<number>`(SELECT SUM(quantity) FROM items WHERE order_id = orders.id)`;

function byHand(db: Kysely<Tables>): Connection['byHand'] {
  const orders = () => db.selectFrom('orders').select(SELECTED).limit(TAKE);
  const joined = () => orders().innerJoin('customers', 'customers.id', 'customer_id');
  const ofTenant = (tenant: number) => orders().where('tenant', '=', tenant);
  const byId = async (rows: Orders): Promise<Answer> => pageOf(await rows.orderBy('orders.id').execute());
  const latest = async (rows: Orders, column: 'created_at' | 'paid_at'): Promise<Answer> =>
    pageOf(await rows.orderBy(column, 'desc').orderBy('id', 'desc').execute());
  const before = (column: 'created_at' | 'paid_at', order: Order): Promise<Answer> =>
    latest(orders().where(sql<boolean>`(${sql.ref(column)}, id) < (${order[column]}, ${order.id})`), column);
  async function bestFirst(word: string): Promise<Answer> {
    const [vector, query] = [sql.raw(NOTE_VECTOR), sql`plainto_tsquery('english', ${word})`];
    const found = orders().where(sql<boolean>`${vector} @@ ${query}`);
    return pageOf(
      await found.orderBy(sql`ts_rank(${vector}, ${query})`, 'desc').orderBy('id', 'desc').execute(),
    );
  }
  return {
    equality: (v) => byId(ofTenant(v.order.tenant)),
    code: (v) => byId(orders().where('code', '=', v.order.code)),
    enum: async (v) =>
      pageOf(await orders().where('state', '=', v.order.state).orderBy('id', 'desc').execute()),
    list: (v) => byId(orders().where('code', 'in', v.codes)),
    range: (v) =>
      byId(
        orders()
          .where((eb) => eb.between('total', ...v.totals))
          .orderBy('total'),
      ),
    day: ({ day: [start, end] }) =>
      latest(orders().where('created_at', '>=', start).where('created_at', '<', end), 'created_at'),
    negation: (v) => byId(ofTenant(v.order.tenant).where('state', '<>', 'cancelled')),
    missing: () => byId(orders().where('paid_at', 'is', null)),
    either: ({ order: { code, total } }) => byId(orders().where((eb) => eb.or({ code, total }))),
    anyCase: (v) => byId(orders().where(sql<boolean>`lower(recipient) = lower(${v.recipient})`)),
    prefix: (v) => byId(orders().where(sql<boolean>`lower(recipient) LIKE lower(${`${v.prefix}%`})`)),
    word: (v) => byId(orders().where('note', 'ilike', `%${v.word}%`)),
    fullText: (v) => bestFirst(v.word),
    commonWord: (v) => bestFirst(v.gate),
    tag: (v) => byId(orders().where(sql<boolean>`tags @> ${[v.tag]}`)),
    label: (v) => byId(orders().where(sql<boolean>`label_ids @> ${[v.label]}`)),
    json: (v) => byId(orders().where(sql<boolean>`extra @> ${{ ref: v.order.extra.ref }}`)),
    toOne: async (v) => pageOf(await joined().where('email', '=', v.email).orderBy('orders.id').execute()),
    toMany: (v) =>
      byId(orders().where('id', 'in', db.selectFrom('items').select('order_id').where('sku', '=', v.sku))),
    noItems: (v) =>
      byId(
        ofTenant(v.order.tenant).where(({ not, exists, selectFrom }) =>
          not(exists(selectFrom('items').select('items.id').whereRef('order_id', '=', 'orders.id'))),
        ),
      ),
    aggregate: (v) => byId(ofTenant(v.order.tenant).where(UNITS, '>', 3)),
    rareSum: () => byId(orders().where(UNITS, '>', 15)),
    newest: () => latest(orders(), 'created_at'),
    newestCursor: (v) => before('created_at', v.order),
    offset: (v) => latest(orders().offset(v.offset), 'created_at'),
    nullable: () => latest(orders().where('paid_at', 'is not', null), 'paid_at'),
    nullableCursor: (v) => before('paid_at', v.order),
    byEnum: () => byId(orders().orderBy('state')),
    byEnumCursor: ({ order }) =>
      byId(orders().where(sql<boolean>`(state, id) > (${order.state}, ${order.id})`).orderBy('state')),
    byRelation: async () => pageOf(await joined().orderBy('customers.name').orderBy('orders.id').execute()),
    async total({ order: { tenant } }) {
      const page = await byId(ofTenant(tenant));
      const counting = db
        .selectFrom('orders')
        .select(db.fn.countAll().as('total'))
        .where('tenant', '=', tenant);
      return { ...page, total: Number((await counting.executeTakeFirstOrThrow()).total) };
    },
    ...sqlFacets(
      ({ month: [start, end] }) =>
        latest(orders().where('created_at', '>=', start).where('created_at', '<', end), 'created_at'),
      async (text, period) => (await db.executeQuery<never>(CompiledQuery.raw(text, period))).rows,
      POSTGRES_FACETS,
    ),
    fields: (v) =>
      byId(
        db
          .selectFrom('orders')
          .select(['id', 'code', 'total'])
          .where('tenant', '=', v.order.tenant)
          .limit(TAKE),
      ),
    includeOne: async (v) =>
      withCustomer(
        await joined()
          .select(['name', 'email'])
          .where('tenant', '=', v.order.tenant)
          .orderBy('orders.id')
          .execute(),
      ),
    includeMany: async (v) =>
      withItems(await ofTenant(v.order.tenant).orderBy('id').execute(), (ids) =>
        db.selectFrom('items').selectAll().where('order_id', 'in', ids).orderBy('id').execute(),
      ),
  };
}

export const kysely: Backend = {
  orm: 'Kysely',
  store: postgres,
  async connect({ url }) {
    const pool = new pg.Pool({ connectionString: url });
    const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
    const schema = await schemaFromTable(db, 'orders', CHOICE);
    const indexed = withFullText(schema);
    return {
      paginate: (search, isFullText) =>
        paginate(db.selectFrom('orders'), parseRequest(search, isFullText ? indexed : schema), {
          include: true,
        }),
      byHand: byHand(db),
      close: () => db.destroy(),
    };
  },
};
