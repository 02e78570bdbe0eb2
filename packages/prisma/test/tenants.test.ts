import { paginate, schemaFromPrisma } from '@wherekit/prisma';
import { afterAll, beforeAll, describe } from 'vitest';
import { availableDialects, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { tenantRows } from '../../testkit/src/tenants/rows.ts';
import { type Overrides, type Root, TENANT_FIELDS } from '../../testkit/src/tenants/schemas.ts';
import { openTenantDatabase } from '../../testkit/src/tenants/tables.ts';
import { testTenants } from '../../testkit/test/tenants.ts';
import { clientFor, type Model, type PrismaClient } from './connect.ts';

const MODELS = {
  orders: 'order',
  items: 'item',
  customers: 'customer',
  tags: 'tag',
  openOrders: 'openOrder',
} as const;

const [orderKey, tagKey, customerKey] = [
  ['shopId', 'number'],
  ['shopId', 'code'],
  ['shopId', 'id'],
];
const tags = { kind: 'many', schema: 'tags', property: 'tagLinks', from: orderKey, to: tagKey } as const;
const withJoinModel = (relation: object, table: string, from: string[], to: string[]): object => ({
  ...relation,
  through: { table, from, to },
});
const [toOrder, toTag] = [
  ['shop_id', 'order_number'],
  ['shop_id', 'tag_code'],
];

/** The relations that skip a join model. */
const ADDED: Partial<Record<Root, Overrides>> = {
  orders: {
    tags: withJoinModel(tags, 'order_tags', toOrder, toTag),
    watchers: withJoinModel(
      { kind: 'many', schema: 'customers', property: 'watcherLinks', from: orderKey, to: customerKey },
      'order_watchers',
      ['order_shop', 'order_number'],
      ['customer_shop', 'customer_id'],
    ),
  },
  items: { 'order.tags': withJoinModel(tags, 'order_tags', toOrder, toTag) },
  tags: {
    orders: withJoinModel(
      { kind: 'many', schema: 'Order', property: 'orderLinks', from: tagKey, to: orderKey },
      'order_tags',
      toTag,
      toOrder,
    ),
  },
};

const through = { 'Order.tags': 'tag', 'Order.watchers': 'customer', 'tags.orders': 'order' };

describe.each(availableDialects())('models keyed by tenant, on %s', (dialect) => {
  let database: SqlDatabase;
  let prisma: PrismaClient;
  beforeAll(async () => {
    database = await openTenantDatabase(dialect);
    prisma = await clientFor(database);
  });
  afterAll(async () => {
    await prisma?.$disconnect();
    await database?.close();
  });

  const schemaOf = (root: Root) =>
    schemaFromPrisma(prisma, MODELS[root], {
      fields: TENANT_FIELDS[root] as never,
      overrides: ADDED[root] ?? {},
    });

  describe('in the exact mode', () => {
    testTenants({
      schemaOf,
      page: (root, query, options) =>
        paginate(prisma[MODELS[root]] as unknown as Model, query, { ...options, through, exact: prisma }),
    });
  });

  testTenants(
    {
      schemaOf,
      page: (root, query, options) =>
        paginate(prisma[MODELS[root]] as unknown as Model, query, { ...options, through }),
    },
    {
      hasRelatedFacets: false,
      refused: [
        'items._count:2',
        'items._count:<2',
        'tags._count:1',
        'watchers._count:>=2',
        'orders._count:2',
      ],
      sortedBy: {
        'tags._count': ({ shopId, number }) =>
          tenantRows.orderTags.filter((pair) => pair.shopId === shopId && pair.orderNumber === number).length,
      },
      withoutCursors: ['items._count', 'tags._count', 'watchers._count'],
    },
  );
});
