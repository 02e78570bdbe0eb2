import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromTable } from '@wherekit/knex';
import { registerFunctions } from '@wherekit/sql/sqlite';
import knexFor, { type Knex } from 'knex';
import type { Answer, Backend, Connection } from '../backend.ts';
import { COLUMNS, pageOf, TAKE, withCustomer, withItems } from '../by-hand.ts';
import { CHOICE, withFullText } from '../catalog.ts';
import { sqlFacets } from '../facets-by-hand.ts';
import { STATES } from '../rows.ts';
import { mysql } from '../stores/mysql.ts';
import { postgres } from '../stores/postgres.ts';
import { sqlite } from '../stores/sqlite.ts';
import { MYSQL, type Phrases, POSTGRES, SQLITE } from './knex-phrases.ts';

const SELECTED = COLUMNS.map((column) => `orders.${column}`);

function byHand(knex: Knex, say: Phrases): Connection['byHand'] {
  const orders = (): Knex.QueryBuilder => knex('orders').select(SELECTED).limit(TAKE);
  const joined = (): Knex.QueryBuilder => orders().join('customers', 'customers.id', 'customer_id');
  const ofTenant = (tenant: number): Knex.QueryBuilder => orders().where({ tenant });
  const withUnitsOver = (rows: Knex.QueryBuilder, units: number): Knex.QueryBuilder =>
    rows.whereRaw('(SELECT SUM(quantity) FROM items WHERE order_id = orders.id) > ?', [units]);
  const byId = async (rows: Knex.QueryBuilder): Promise<Answer> => pageOf(await rows.orderBy('orders.id'));
  const latest = async (rows: Knex.QueryBuilder, column: string): Promise<Answer> =>
    pageOf(await rows.orderBy(column, 'desc').orderBy('id', 'desc'));
  const before = (column: string, time: Date, id: number): Promise<Answer> =>
    latest(orders().whereRaw(...say.before(column, say.time(time), id)), column);
  const bestFirst = async (word: string): Promise<Answer> =>
    pageOf(await say.bestFirst(orders(), word).orderBy('id', 'desc'));
  return {
    equality: (v) => byId(ofTenant(v.order.tenant)),
    code: (v) => byId(orders().where('code', v.order.code)),
    enum: async (v) => pageOf(await orders().where('state', v.order.state).orderBy('id', 'desc')),
    list: (v) => byId(orders().whereIn('code', v.codes)),
    range: (v) => byId(orders().whereBetween('total', v.totals).orderBy('total')),
    day: ({ day: [start, end] }) =>
      latest(
        orders().where('created_at', '>=', say.time(start)).where('created_at', '<', say.time(end)),
        'created_at',
      ),
    negation: (v) => byId(ofTenant(v.order.tenant).whereNot('state', 'cancelled')),
    missing: () => byId(orders().whereNull('paid_at')),
    either: (v) => byId(orders().where('code', v.order.code).orWhere('total', v.order.total)),
    anyCase: (v) => byId(orders().whereRaw(...say.anyCase(v.recipient))),
    prefix: (v) => byId(orders().whereRaw(...say.prefix(v.prefix))),
    word: (v) => byId(orders().whereRaw(...say.contains(v.word))),
    fullText: (v) => bestFirst(v.word),
    commonWord: (v) => bestFirst(v.gate),
    tag: (v) => byId(orders().whereRaw(...say.has('tags', v.tag))),
    label: (v) => byId(orders().whereRaw(...say.has('label_ids', v.label))),
    json: (v) => byId(orders().whereRaw(...say.ref(v.order.extra.ref))),
    toOne: (v) => byId(joined().where('email', v.email)),
    toMany: (v) => byId(orders().whereIn('id', knex('items').select('order_id').where('sku', v.sku))),
    noItems: (v) =>
      byId(ofTenant(v.order.tenant).whereNotExists(knex('items').whereRaw('order_id = orders.id'))),
    aggregate: (v) => byId(withUnitsOver(ofTenant(v.order.tenant), 3)),
    rareSum: () => byId(withUnitsOver(orders(), 15)),
    newest: () => latest(orders(), 'created_at'),
    newestCursor: ({ order }) => before('created_at', order.created_at, order.id),
    offset: (v) => latest(orders().offset(v.offset), 'created_at'),
    nullable: () => latest(orders().whereNotNull('paid_at'), 'paid_at'),
    nullableCursor: ({ order }) => before('paid_at', order.paid_at as Date, order.id),
    byEnum: () => byId(orders().orderByRaw(say.stateOrder)),
    byEnumCursor: (v) =>
      byId(
        orders()
          .whereRaw(...say.afterState(v))
          .orderByRaw(say.stateOrder),
      ),
    byRelation: () => byId(joined().orderBy('customers.name')),
    async total({ order: { tenant } }) {
      const page = await byId(ofTenant(tenant));
      const [row] = await knex('orders').where({ tenant }).count({ total: '*' });
      return { ...page, total: Number(row?.total) };
    },
    ...sqlFacets(
      ({ month: [start, end] }) =>
        latest(
          orders().where('created_at', '>=', say.time(start)).where('created_at', '<', say.time(end)),
          'created_at',
        ),
      async (sql, period) => {
        const result = await knex.raw(sql, period.map(say.time));
        // Each driver has its own shape of result.
        return result.rows ?? (Array.isArray(result[0]) ? result[0] : result);
      },
      say.facets,
    ),
    fields: (v) =>
      byId(knex('orders').select('id', 'code', 'total').where('tenant', v.order.tenant).limit(TAKE)),
    includeOne: async (v) =>
      withCustomer(
        await joined().select('name', 'email').where('tenant', v.order.tenant).orderBy('orders.id'),
      ),
    includeMany: async (v) =>
      withItems(await ofTenant(v.order.tenant).orderBy('id'), (ids) =>
        knex('items').whereIn('order_id', ids).orderBy('id'),
      ),
  };
}

async function connect(config: Knex.Config, say: Phrases, more: object = {}): Promise<Connection> {
  const knex = knexFor(config);
  const overrides = { ...CHOICE.overrides, ...more };
  const schema = await schemaFromTable(knex, 'orders', { ...CHOICE, overrides, dateStorage: 'iso' });
  const indexed = withFullText(schema);
  return {
    paginate: (search, isFullText) =>
      paginate(knex('orders'), parseRequest(search, isFullText ? indexed : schema), { include: true }),
    byHand: byHand(knex, say),
    close: () => knex.destroy(),
  };
}

/** What only PostgreSQL's catalog tells: which JSON is an array, and that the foreign key was checked. */
const UNTOLD = { tags: 'text[]', label_ids: 'integer[]', customer: { enforced: true } };

export const knexOnPostgres: Backend = {
  orm: 'Knex',
  store: postgres,
  connect: ({ url }) => connect({ client: 'pg', connection: url }, POSTGRES),
};

export const knexOnMysql: Backend = {
  orm: 'Knex',
  store: mysql,
  connect: ({ url }) => connect({ client: 'mysql2', connection: url }, MYSQL, UNTOLD),
};

function afterCreate(connection: Parameters<typeof registerFunctions>[0], done: () => void): void {
  registerFunctions(connection);
  done();
}

export const knexOnSqlite: Backend = {
  orm: 'Knex',
  store: sqlite,
  connect: ({ url }) =>
    connect(
      {
        client: 'better-sqlite3',
        connection: { filename: url },
        useNullAsDefault: true,
        pool: { afterCreate },
      },
      SQLITE,
      { ...UNTOLD, state: { ...CHOICE.overrides.state, type: 'enum', values: STATES } },
    ),
};
