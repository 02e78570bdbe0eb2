import {
  defineSchemas,
  type Page,
  type PageOptions,
  parseRequest,
  type Query,
  type Schema,
} from '@wherekit/core';
import { expect, it } from 'vitest';
import { pairsOf } from '../src/facets.ts';
import { type Linked, linkedRows } from '../src/tenants/rows.ts';
import type { Root } from '../src/tenants/schemas.ts';

/** One adapter on the tenants' data. */
export interface TenantSource {
  schemaOf(root: Root): Schema | Promise<Schema>;
  page(root: Root, query: Query, options: PageOptions): Promise<Page<unknown>> | Page<unknown>;
}

interface Limits {
  /** False where it must refuse a facet through a relation. */
  readonly hasRelatedFacets?: boolean;
  /** The searches and sorts that it must refuse. */
  readonly refused?: readonly string[];
  /** The sorts that it pages only by offset. */
  readonly withoutCursors?: readonly string[];
  /** The sorts whose order differs, as its docs say, with the value that it sorts by instead. */
  readonly sortedBy?: Readonly<Record<string, (row: Linked['orders'][number]) => number>>;
}

type Labelled = { readonly label: string };
type Cases<Result> = { readonly [Name in Root]?: Record<string, (row: Linked[Name][number]) => Result> };

const labelsOf = (rows: readonly unknown[]): string[] => (rows as Labelled[]).map(({ label }) => label);
const named = (row: Labelled | null): Labelled | null => row && { label: row.label };

const SEARCHES: Cases<boolean> = {
  orders: {
    'items.v:7': ({ items }) => items.some(({ v }) => v === 7),
    'items.v:>8': ({ items }) => items.some(({ v }) => v > 8),
    'items:*': ({ items }) => items.length > 0,
    'items._count:2': ({ items }) => items.length === 2,
    'items._count:<2': ({ items }) => items.length < 2,
    'customer.fullName:ann AND status:open': (row) =>
      row.customer?.fullName === 'ann' && row.status === 'open',
    'customer:null': ({ customer }) => customer === null,
    'parent.group:5': ({ parent }) => parent?.group === 5,
    'parent.items.v:9': ({ parent }) => parent?.items.some(({ v }) => v === 9) === true,
    'tags.code:gift': ({ tags }) => tags.some(({ code }) => code === 'gift'),
    'tags.label:t2rush': ({ tags }) => labelsOf(tags).includes('t2rush'),
    'tags._count:1': ({ tags }) => tags.length === 1,
    'watchers.fullName:ann': ({ watchers }) => watchers.some(({ fullName }) => fullName === 'ann'),
    'watchers._count:>=2': ({ watchers }) => watchers.length >= 2,
  },
  items: {
    'order.status:open': ({ order }) => order?.status === 'open',
    'order:null': ({ order }) => order === null,
    'order.customer.fullName:ann': ({ order }) => order?.customer?.fullName === 'ann',
  },
  customers: {
    'orders.items.v:7': ({ orders }) => orders.some(({ items }) => items.some(({ v }) => v === 7)),
  },
  tags: {
    'orders.group:5': ({ orders }) => orders.some(({ group }) => group === 5),
    'orders._count:2': ({ orders }) => orders.length === 2,
  },
  openOrders: { 'items.v:7': ({ items }) => items.some(({ v }) => v === 7) },
};

const FACETS: Record<string, (row: Linked['orders'][number]) => unknown[]> = {
  'customer.fullName': ({ customer }) => [customer?.fullName ?? null],
  'parent.items.v': ({ parent }) => parent?.items.map(({ v }) => v) ?? [],
  'tags.code': ({ tags }) => tags.map(({ code }) => code),
};

const SORTS: Cases<string | number | null | undefined> = {
  orders: {
    status: ({ status }) => status,
    'customer.fullName': ({ customer }) => customer?.fullName,
    'parent.group': ({ parent }) => parent?.group,
    'items._count': ({ items }) => items.length,
    'tags._count': ({ tags }) => tags.length,
    'watchers._count': ({ watchers }) => watchers.length,
  },
  items: {
    'order.group': ({ order }) => order?.group,
    'order.customer.fullName': ({ order }) => order?.customer?.fullName,
  },
  openOrders: { group: ({ group }) => group },
};

const INCLUDES: Cases<object> = {
  orders: {
    'items.label,customer.label,parent.label': (row) => ({
      items: row.items.map(named),
      customer: named(row.customer),
      parent: named(row.parent),
    }),
    'tags.label,watchers.label': (row) => ({ tags: row.tags.map(named), watchers: row.watchers.map(named) }),
  },
  items: {
    'order.label,order.tags.label': ({ order }) => ({
      order: order && { ...named(order), tags: order.tags.map(named) },
    }),
  },
  customers: {
    'orders.label,orders.items.label': ({ orders }) => ({
      orders: orders.map((order) => ({ ...named(order), items: order.items.map(named) })),
    }),
  },
  tags: { 'orders.label': ({ orders }) => ({ orders: orders.map(named) }) },
  openOrders: { 'items.label': ({ items }) => ({ items: items.map(named) }) },
};

function listed<Result>(cases: Cases<Result>): [Root, string, (row: Labelled) => Result][] {
  return Object.entries(cases).flatMap(([root, byText]) =>
    Object.entries(byText).map(([text, read]): [Root, string, never] => [root as Root, text, read as never]),
  );
}

/** A missing value is the smallest. */
function compare(a: string | number | null | undefined, b: typeof a): number {
  if (a === null || a === undefined) return b === null || b === undefined ? 0 : -1;
  if (b === null || b === undefined) return 1;
  return Number(a > b) - Number(a < b);
}

/** Adds the tests that every adapter must pass on the tenants' data. */
export function testTenants(
  source: TenantSource,
  { refused = [], withoutCursors = [], sortedBy = {}, hasRelatedFacets = true }: Limits = {},
): void {
  const rows: Record<Root, readonly Labelled[]> = linkedRows();
  const schemas = new Map<Root, Schema>();
  const unsupported = { issues: [{ code: 'unsupported' }] };

  async function page(
    root: Root,
    request: Record<string, string>,
    options: PageOptions = {},
  ): Promise<Page<unknown>> {
    const schema = schemas.get(root) ?? (await source.schemaOf(root));
    schemas.set(root, schema);
    return source.page(
      root,
      parseRequest(new URLSearchParams({ fields: 'label', ...request }), schema),
      options,
    );
  }

  it.each(listed(SEARCHES))('filters %s by %s, and by its opposite', async (root, q, holds) => {
    if (refused.includes(q)) return expect(page(root, { q })).rejects.toMatchObject(unsupported);
    const found = await page(root, { q }, { count: true });
    expect(labelsOf(found.items)).toEqual(labelsOf(rows[root].filter(holds)));
    expect(found.total).toBe(found.items.length);
    const others = await page(root, { q: `NOT (${q})` });
    expect(labelsOf(others.items)).toEqual(labelsOf(rows[root].filter((row) => !holds(row))));
  });

  it.each(listed(SORTS))('sorts and pages %s by %s', async (root, name, usual) => {
    const read = (sortedBy[name] as typeof usual | undefined) ?? usual;
    for (const sort of [name, `-${name}`]) {
      const request = { sort, limit: '2' };
      if (refused.includes(sort)) {
        await expect(page(root, request)).rejects.toMatchObject(unsupported);
        continue;
      }
      // Ties follow the key, in the sort's direction.
      const ascending = labelsOf(rows[root].toSorted((a, b) => compare(read(a), read(b))));
      const expected = sort === name ? ascending : ascending.toReversed();
      const seen: string[] = [];
      let last = await page(root, request);
      for (seen.push(...labelsOf(last.items)); last.hasNext && seen.length <= expected.length; ) {
        const start = withoutCursors.includes(name)
          ? { offset: String(seen.length) }
          : { cursor: String(last.nextCursor) };
        last = await page(root, { ...request, ...start });
        seen.push(...labelsOf(last.items));
      }
      expect(seen, sort).toEqual(expected);
      if (withoutCursors.includes(name)) continue;
      const back = labelsOf(last.items);
      while (last.previousCursor && back.length <= expected.length) {
        last = await page(root, { ...request, cursor: last.previousCursor });
        back.unshift(...labelsOf(last.items));
      }
      expect(back, `${sort}, going back`).toEqual(expected);
    }
  });

  it.each(Object.entries(FACETS))('counts the facet %s of orders', async (name, valuesOf) => {
    const { name: own, group } = await source.schemaOf('orders');
    const listing = Object.entries(group).map(([key, each]) => [
      key,
      { ...each, ...((each.name ?? key) === own && { facets: [name] }) },
    ]);
    const schema = Object.values(defineSchemas(Object.fromEntries(listing))).find(
      (each) => each.name === own,
    );
    const counting = Promise.resolve().then(() =>
      source.page('orders', parseRequest({ facets: name, fields: 'label' }, schema as Schema), {}),
    );
    if (!hasRelatedFacets) return expect(counting).rejects.toMatchObject(unsupported);
    const expected = new Map<unknown, number>();
    for (const value of linkedRows().orders.flatMap((row) => [...new Set(valuesOf(row))]))
      expected.set(value, (expected.get(value) ?? 0) + 1);
    expect(new Map(pairsOf(await counting, name))).toEqual(expected);
  });

  it.each(listed(INCLUDES))('includes in %s: %s', async (root, fields, included) => {
    const { items } = await page(root, { fields: `label,${fields}` }, { include: true });
    expect(JSON.parse(JSON.stringify(items))).toEqual(
      rows[root].map((row) => ({ ...named(row), ...included(row) })),
    );
  });
}
