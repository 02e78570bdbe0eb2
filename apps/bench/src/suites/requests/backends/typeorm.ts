import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromEntity } from '@wherekit/typeorm';
import { DataSource, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm';
import type { Answer, Backend, Connection } from '../backend.ts';
import { pageOf, TAKE, withItems } from '../by-hand.ts';
import { CHOICE, withFullText } from '../catalog.ts';
import { POSTGRES_FACETS, sqlFacets } from '../facets-by-hand.ts';
import type { Item, Order } from '../rows.ts';
import { NOTE_VECTOR, postgres } from '../stores/postgres.ts';
import { nestjsPaginate } from './nestjs-paginate.ts';
import { CUSTOMERS, ITEMS, ORDERS } from './typeorm-entities.ts';

type Orders = SelectQueryBuilder<ObjectLiteral>;

function byHand(source: DataSource): Connection['byHand'] {
  const orders = (): Orders => source.createQueryBuilder(ORDERS, 'o').limit(TAKE);
  const where = (sql: string, values?: object): Orders => orders().where(sql, values);
  const ofTenant = ({ tenant }: Order): Orders => where('o.tenant = :tenant', { tenant });
  const withUnitsOver = (rows: Orders, units: number): Orders =>
    rows.andWhere('(SELECT SUM(quantity) FROM items WHERE order_id = o.id) > :units', { units });
  const byId = async (rows: Orders): Promise<Answer> => pageOf(await rows.addOrderBy('o.id').getMany());
  const latest = async (rows: Orders, column: string): Promise<Answer> =>
    pageOf(await rows.orderBy(column, 'DESC').addOrderBy('o.id', 'DESC').getMany());
  const before = (column: string, time: Date | null, id: number): Promise<Answer> =>
    latest(where(`(${column}, o.id) < (:time, :id)`, { time, id }), column);
  const bestFirst = (word: string): Promise<Answer> =>
    latest(
      where(`${NOTE_VECTOR} @@ plainto_tsquery('english', :word)`, { word }),
      `ts_rank(${NOTE_VECTOR}, plainto_tsquery('english', :word))`,
    );
  return {
    equality: (v) => byId(ofTenant(v.order)),
    code: ({ order: { code } }) => byId(where('o.code = :code', { code })),
    enum: async ({ order: { state } }) =>
      pageOf(await where('o.state = :state', { state }).orderBy('o.id', 'DESC').getMany()),
    list: ({ codes }) => byId(where('o.code IN (:...codes)', { codes })),
    range: ({ totals: [low, high] }) =>
      byId(where('o.total BETWEEN :low AND :high', { low, high }).orderBy('o.total')),
    day: ({ day: [start, end] }) =>
      latest(where('o.created_at >= :start AND o.created_at < :end', { start, end }), 'o.created_at'),
    negation: (v) => byId(ofTenant(v.order).andWhere('o.state <> :state', { state: 'cancelled' })),
    missing: () => byId(where('o.paid_at IS NULL')),
    either: ({ order: { code, total } }) =>
      byId(where('o.code = :code OR o.total = :total', { code, total })),
    anyCase: ({ recipient }) => byId(where('lower(o.recipient) = lower(:recipient)', { recipient })),
    prefix: (v) => byId(where('lower(o.recipient) LIKE lower(:like)', { like: `${v.prefix}%` })),
    word: (v) => byId(where('o.note ILIKE :like', { like: `%${v.word}%` })),
    fullText: (v) => bestFirst(v.word),
    commonWord: (v) => bestFirst(v.gate),
    tag: (v) => byId(where('o.tags @> :tags', { tags: [v.tag] })),
    label: (v) => byId(where('o.label_ids @> :labels', { labels: [v.label] })),
    json: (v) => byId(where('o.extra @> :part', { part: { ref: v.order.extra.ref } })),
    toOne: ({ email }) => byId(where('c.email = :email', { email }).innerJoin('o.customer', 'c')),
    toMany: ({ sku }) => byId(where('o.id IN (SELECT order_id FROM items WHERE sku = :sku)', { sku })),
    noItems: (v) =>
      byId(ofTenant(v.order).andWhere('NOT EXISTS (SELECT 1 FROM items WHERE order_id = o.id)')),
    aggregate: (v) => byId(withUnitsOver(ofTenant(v.order), 3)),
    rareSum: () => byId(withUnitsOver(orders(), 15)),
    newest: () => latest(orders(), 'o.created_at'),
    newestCursor: ({ order }) => before('o.created_at', order.created_at, order.id),
    offset: (v) => latest(orders().offset(v.offset), 'o.created_at'),
    nullable: () => latest(where('o.paid_at IS NOT NULL'), 'o.paid_at'),
    nullableCursor: ({ order }) => before('o.paid_at', order.paid_at, order.id),
    byEnum: () => byId(orders().orderBy('o.state')),
    byEnumCursor: ({ order: { state, id } }) =>
      byId(where('(o.state, o.id) > (:state, :id)', { state, id }).orderBy('o.state')),
    byRelation: () => byId(orders().innerJoin('o.customer', 'c').orderBy('c.name')),
    total: async (v) => ({ ...(await byId(ofTenant(v.order))), total: await ofTenant(v.order).getCount() }),
    ...sqlFacets(
      ({ month: [start, end] }) =>
        latest(where('o.created_at >= :start AND o.created_at < :end', { start, end }), 'o.created_at'),
      (sql, period) => source.query(sql, period),
      POSTGRES_FACETS,
    ),
    fields: (v) => byId(ofTenant(v.order).select(['o.id', 'o.code', 'o.total'])),
    includeOne: (v) => byId(ofTenant(v.order).innerJoinAndSelect('o.customer', 'c')),
    includeMany: async (v) =>
      withItems((await ofTenant(v.order).orderBy('o.id').getMany()) as Order[], async (ids) => {
        const items = source.createQueryBuilder(ITEMS, 'i').where('i.order_id IN (:...ids)', { ids });
        return (await items.orderBy('i.id').getMany()) as Item[];
      }),
  };
}

export const typeorm: Backend = {
  orm: 'TypeORM',
  store: postgres,
  async connect({ url }) {
    const source = await new DataSource({
      type: 'postgres',
      url,
      entities: [CUSTOMERS, ORDERS, ITEMS],
    }).initialize();
    const orders = source.getRepository(ORDERS);
    // An entity does not tell that the foreign key was checked.
    const overrides = { ...CHOICE.overrides, customer: { enforced: true } };
    const schema = schemaFromEntity(orders, { ...CHOICE, overrides });
    const indexed = withFullText(schema);
    return {
      paginate: (search, isFullText) =>
        paginate(orders.createQueryBuilder('o'), parseRequest(search, isFullText ? indexed : schema), {
          include: true,
        }),
      byHand: byHand(source),
      peer: nestjsPaginate(orders),
      close: () => source.destroy(),
    };
  },
};
