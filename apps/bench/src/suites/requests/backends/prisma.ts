import { PrismaPg } from '@prisma/adapter-pg';
import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromPrisma } from '@wherekit/prisma';
import { type Prisma, PrismaClient } from '../../../../prisma/generated/client.ts';
import type { Answer, Backend, Connection } from '../backend.ts';
import { pageOf, TAKE } from '../by-hand.ts';
import { CHOICE } from '../catalog.ts';
import { MOST_VALUES, withFacets } from '../facets-by-hand.ts';
import type { Order } from '../rows.ts';
import { postgres } from '../stores/postgres.ts';

type Where = Prisma.OrderWhereInput;
type Args = Prisma.OrderFindManyArgs;

function byHand(prisma: PrismaClient): Connection['byHand'] {
  const find = async (where: Where, args?: Args): Promise<Answer> =>
    pageOf(await prisma.order.findMany({ where, orderBy: { id: 'asc' }, take: TAKE, ...args }));
  const latest = (column: string): Args => ({ orderBy: [{ [column]: 'desc' }, { id: 'desc' }] });
  // Prisma's own `cursor` reads the index from its start, so a key set is faster.
  const before = (column: 'created_at' | 'paid_at', { id, [column]: time }: Order): Promise<Answer> =>
    find({ [column]: { lte: time }, OR: [{ [column]: { lt: time } }, { id: { lt: id } }] }, latest(column));
  const byState: Args = { orderBy: [{ state: 'asc' }, { id: 'asc' }] };
  const mode = 'insensitive';
  return {
    equality: (v) => find({ tenant: v.order.tenant }),
    code: (v) => find({ code: v.order.code }),
    enum: (v) => find({ state: v.order.state }, { orderBy: { id: 'desc' } }),
    list: (v) => find({ code: { in: v.codes } }),
    range: ({ totals: [gte, lte] }) =>
      find({ total: { gte, lte } }, { orderBy: [{ total: 'asc' }, { id: 'asc' }] }),
    day: ({ day: [gte, lt] }) => find({ created_at: { gte, lt } }, latest('created_at')),
    negation: (v) => find({ tenant: v.order.tenant, state: { not: 'cancelled' } }),
    missing: () => find({ paid_at: null }),
    either: ({ order: { code, total } }) => find({ OR: [{ code }, { total }] }),
    // Of Prisma's tests, only `in` is written with lower().
    anyCase: (v) => find({ recipient: { in: [v.recipient], mode } }),
    prefix: (v) => find({ recipient: { startsWith: v.prefix, mode } }),
    word: (v) => find({ note: { contains: v.word, mode } }),
    fullText: null,
    commonWord: null,
    tag: (v) => find({ tags: { has: v.tag } }),
    label: (v) => find({ label_ids: { has: v.label } }),
    json: (v) => find({ extra: { path: ['ref'], equals: v.order.extra.ref } }),
    toOne: (v) => find({ customer: { email: v.email } }),
    toMany: (v) => find({ items: { some: { sku: v.sku } } }),
    noItems: (v) => find({ tenant: v.order.tenant, items: { none: {} } }),
    aggregate: null,
    rareSum: null,
    newest: () => find({}, latest('created_at')),
    newestCursor: (v) => before('created_at', v.order),
    offset: (v) => find({}, { ...latest('created_at'), skip: v.offset }),
    nullable: () => find({ paid_at: { not: null } }, latest('paid_at')),
    nullableCursor: (v) => before('paid_at', v.order),
    byEnum: () => find({}, byState),
    byEnumCursor: ({ order: { state, id }, laterStates }) =>
      find({ OR: [{ state, id: { gt: id } }, { state: { in: laterStates } }] }, byState),
    byRelation: () => find({}, { orderBy: [{ customer: { name: 'asc' } }, { id: 'asc' }] }),
    total: async ({ order: { tenant } }) => ({
      ...(await find({ tenant })),
      total: await prisma.order.count({ where: { tenant } }),
    }),
    facets({ month: [gte, lt] }) {
      const where = { created_at: { gte, lt } };
      const grouped = (column: 'state' | 'tenant' | 'recipient') => async () => {
        const orderBy = [{ _count: { id: 'desc' } }, { [column]: 'asc' }] as never;
        const groups = await prisma.order.groupBy({
          by: [column],
          where,
          _count: true,
          orderBy,
          take: MOST_VALUES,
        });
        return groups.map((group) => ({ value: group[column], count: group._count }));
      };
      const counters = {
        state: grouped('state'),
        tenant: grouped('tenant'),
        recipient: grouped('recipient'),
      };
      return withFacets(find(where, latest('created_at')), counters);
    },
    facetsAcross: null,
    fields: (v) => find({ tenant: v.order.tenant }, { select: { id: true, code: true, total: true } }),
    includeOne: (v) => find({ tenant: v.order.tenant }, { include: { customer: true } }),
    includeMany: (v) => find({ tenant: v.order.tenant }, { include: { items: { orderBy: { id: 'asc' } } } }),
  };
}

/** Prisma's own SQL for a prefix and for a JSON key wants these. The other backends run without them. */
const INDEXES = {
  prisma_recipient: 'USING gin (recipient gin_trgm_ops)',
  prisma_ref: "((extra #> '{ref}'))",
};

export const prisma: Backend = {
  orm: 'Prisma',
  store: postgres,
  async connect({ url }) {
    const client = new PrismaClient({
      adapter: new PrismaPg({ connectionString: url, options: '-c TimeZone=UTC' }),
    });
    for (const [name, index] of Object.entries(INDEXES))
      await client.$executeRawUnsafe(`CREATE INDEX ${name} ON orders ${index}`);
    await client.$executeRawUnsafe('ANALYZE orders');
    const schema = schemaFromPrisma(client, 'Order', CHOICE);
    return {
      paginate: (search) => paginate(client.order, parseRequest(search, schema), { include: true }),
      byHand: byHand(client),
      async close() {
        await client.$executeRawUnsafe(`DROP INDEX ${Object.keys(INDEXES)}`);
        await client.$disconnect();
      },
    };
  },
};
