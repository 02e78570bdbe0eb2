import { type PaginateConfig, type PaginateQuery, PaginationType, paginate } from 'nestjs-paginate';
import type { ObjectLiteral, Repository } from 'typeorm';
import type { Answer, Connection } from '../backend.ts';
import { COLUMNS } from '../by-hand.ts';
import { LIMIT } from '../catalog.ts';
import type { Values } from '../values.ts';

type Config = PaginateConfig<ObjectLiteral>;

const FILTERABLE = [...COLUMNS, 'extra.ref', 'customer.email', 'items.sku'];

const CONFIG: Config = {
  sortableColumns: ['id', 'total', 'created_at', 'paid_at', 'state', 'customer.name'],
  searchableColumns: ['note'],
  filterableColumns: Object.fromEntries(FILTERABLE.map((column) => [column, true])),
  defaultLimit: LIMIT,
  paginationType: PaginationType.LIMIT_AND_OFFSET,
  throwOnInvalidFilter: true,
  relativePath: true,
};

/** It always counts. Where the request wants no total, it gets a count that reads no row, to keep the race fair. */
const NO_COUNT: Config['buildCountQuery'] = (builder) => builder.where('false');

const sortBy = (column: string, direction: string): Partial<PaginateQuery> => ({
  sortBy: [
    [column, direction],
    ['id', direction],
  ],
});

/** It loads a relation that it sorts by. */
function withoutCustomers({ items }: Answer): Answer {
  return { items: (items as ObjectLiteral[]).map(({ customer: _customer, ...order }) => order) };
}

/** It starts from a request that is parsed already. Its cursors are of another kind, so those pages are left out. */
export function nestjsPaginate(orders: Repository<ObjectLiteral>): Connection['peer'] {
  async function page(query: Partial<PaginateQuery>, config?: Partial<Config>): Promise<Answer> {
    const all = { ...CONFIG, buildCountQuery: NO_COUNT, ...config };
    const { data, meta } = await paginate({ path: '/orders', ...query }, orders, all);
    return all.buildCountQuery ? { items: data } : { items: data, total: meta.totalItems };
  }
  const where = (filter: PaginateQuery['filter']): Promise<Answer> => page({ filter });
  const ofTenant = (v: Values): Partial<PaginateQuery> => ({ filter: { tenant: `$eq:${v.order.tenant}` } });
  return {
    name: 'nestjs-paginate',
    sides: {
      equality: (v) => page(ofTenant(v)),
      code: (v) => where({ code: `$eq:${v.order.code}` }),
      enum: (v) => page({ filter: { state: `$eq:${v.order.state}` }, sortBy: [['id', 'DESC']] }),
      list: (v) => where({ code: `$in:${v.codes}` }),
      range: (v) => page({ filter: { total: `$btw:${v.totals}` }, ...sortBy('total', 'ASC') }),
      day: ({ day: [start, end] }) =>
        page({
          filter: { created_at: [`$gte:${start.toISOString()}`, `$lt:${end.toISOString()}`] },
          ...sortBy('created_at', 'DESC'),
        }),
      negation: (v) => where({ ...ofTenant(v).filter, state: '$not:$eq:cancelled' }),
      missing: () => where({ paid_at: '$null' }),
      either: ({ order }) => page({ filterExpression: `code=$eq:${order.code} OR total=$eq:${order.total}` }),
      prefix: (v) => where({ recipient: `$sw:${v.prefix}` }),
      word: (v) => page({ search: v.word }),
      tag: (v) => where({ tags: `$contains:${v.tag}` }),
      label: (v) => where({ label_ids: `$contains:${v.label}` }),
      json: (v) => where({ 'extra.ref': `$eq:${v.order.extra.ref}` }),
      toOne: (v) => where({ 'customer.email': `$eq:${v.email}` }),
      toMany: (v) => where({ 'items.sku': `$eq:${v.sku}` }),
      newest: () => page(sortBy('created_at', 'DESC')),
      offset: (v) => page({ ...sortBy('created_at', 'DESC'), page: 1 + v.offset / LIMIT }),
      nullable: () => page(sortBy('paid_at', 'DESC'), { nullSort: 'last' }),
      byEnum: () => page(sortBy('state', 'ASC')),
      byRelation: async () =>
        withoutCustomers(
          await page(sortBy('customer.name', 'ASC'), {
            relations: { customer: true },
            joinMethods: { customer: 'innerJoinAndSelect' },
          }),
        ),
      total: (v) => page(ofTenant(v), { buildCountQuery: undefined }),
      fields: (v) => page(ofTenant(v), { select: ['id', 'code', 'total'] }),
      includeOne: (v) => page(ofTenant(v), { relations: { customer: true } }),
      includeMany: (v) =>
        page(ofTenant(v), { relations: { items: true }, paginationType: PaginationType.TAKE_AND_SKIP }),
    },
  };
}
