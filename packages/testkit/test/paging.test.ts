import {
  defineSchemas,
  type FieldOptions,
  type Page,
  parseRequest,
  type RequestOptions,
} from '@wherekit/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { type Catalog, catalog } from '../src/catalog.ts';
import { randomCatalog } from '../src/random/rows.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { definitions, schemas } from '../src/schemas.ts';
import { closeStores, openIndexedStores } from '../src/stores.ts';

let stores: Store[] = [];

beforeAll(async () => {
  stores = await openIndexedStores();
});

afterAll(() => closeStores(stores));

const request = (input: object, options?: RequestOptions) => parseRequest(input, schemas.products, options);
const idsOf = ({ items }: Page<Record<string, unknown>>) => items.map(({ id }) => Number(id));
const pagers = (store: Store) =>
  store.backends.filter((backend): backend is Required<Backend> => !!backend.page);

// MariaDB's default collation ties all but the last of these.
const NAMES = ['a', 'A', 'á', 'a ', 'ч', 'Ч', '🙂'];
const MOMENTS = ['000', '000001', '000002', '000999', '001'].map(
  (digits) => `2026-03-15T12:00:00.${digits}Z`,
);
const TEXT_SORTS = ['name', 'supplierEmail', 'status', 'brand.country', 'metadata.color'];
const MOMENT_SORTS = ['createdAt', 'publishedAt'];
const OTHER_SORTS = ['price', 'weight', 'serial', 'featured', 'releasedOn', 'uid', 'group', 'brand', '_score']
  .concat([
    'metadata.length',
    'metadata.is_sale',
    'metadata.sale.starts',
    'tags._count',
    'reviews._count',
    'stores._count',
  ])
  .concat(['brand.products._count', 'distance(location,52.5,13.4)']);

const tiedCatalog = fc
  .tuple(fc.noBias(randomCatalog), fc.infiniteStream(fc.noBias(fc.nat(1000))))
  .map(([rows, numbers]): Catalog => {
    const pick = <T>(values: T[]) => values[numbers.next().value % values.length] as T;
    const products = rows.products.map((product) => ({
      ...product,
      name: pick(NAMES),
      supplierEmail: pick([null, ...NAMES]),
      createdAt: pick(MOMENTS),
      publishedAt: pick([null, null, ...MOMENTS]),
      // Brand 5 does not exist, which only a foreign key could rule out for Prisma.
      brandId: product.brandId === 5 ? null : product.brandId,
    }));
    return { ...rows, products };
  });

const sortField = fc.oneof(
  fc.constantFrom(...TEXT_SORTS),
  fc.constantFrom(...MOMENT_SORTS),
  fc.constantFrom(...OTHER_SORTS),
  // These are read in stretches, or by a join.
  fc.constantFrom('publishedAt', 'weight', 'status', 'brand.name', 'brand.country'),
);

/** The products, with fields that have an `order`, and a brand that is sure to exist. */
function orderedProducts() {
  const { products } = definitions;
  const withOptions = (name: string, options: Partial<FieldOptions>): FieldOptions => {
    const field = products.fields[name] ?? 'text';
    return { ...(typeof field === 'string' ? { type: field } : field), ...options };
  };
  // One stored value is left out of the list.
  const values = schemas.products.fields.get('status')?.values.toReversed().slice(0, -1);
  const fields = {
    ...products.fields,
    status: withOptions('status', { order: 'values', values }),
    name: withOptions('name', { order: 'ignoreCase' }),
    supplierEmail: withOptions('supplierEmail', { order: 'ignoreCase' }),
  };
  const relations = Object.fromEntries(
    Object.entries(products.relations ?? {}).map(([name, relation]) => [
      name,
      name === 'brand' ? { ...relation, enforced: true } : relation,
    ]),
  );
  return defineSchemas({ ...definitions, products: { ...products, fields, relations } }).products;
}

const ordered = orderedProducts();

const walks = fc.record({
  rows: tiedCatalog,
  sort: fc.array(fc.tuple(fc.constantFrom('', '-'), sortField), { minLength: 1, maxLength: 3 }),
  nulls: fc.constantFrom('smallest' as const, 'largest' as const, 'last' as const),
  limit: fc.integer({ min: 3, max: 5 }),
  hasOrder: fc.boolean(),
  offset: fc.nat(25),
});

/** The rows that are "inserted" after the first page. They change no other row's place. */
const isLate = (id: number) => id % 4 === 0;

test('cursors miss and repeat no row, forwards or backwards, while rows are inserted', {
  timeout: TIMEOUT,
}, async () => {
  const walked = new Set<Backend>();
  const property = fc.asyncProperty(fc.noBias(walks), async (walk) => {
    const { rows: given, sort: terms, nulls, limit, hasOrder, offset } = walk;
    const rows = {
      ...given,
      products: given.products.map((each) => (isLate(each.id) ? { ...each, brandId: null } : each)),
    };
    const early = { ...rows, products: rows.products.filter(({ id }) => !isLate(id)) };
    const sort = terms.map((term) => term.join('')).join();
    const q = 'id:>0 OR group:1^0.1 OR inStock:true^0.2 OR featured:true^0.3';
    const query = (more: object) =>
      parseRequest({ q, sort, limit, fields: 'id', ...more }, hasOrder ? ordered : schemas.products, {
        nulls,
      });
    const isSameEverywhere = terms.every(
      ([, name]) => OTHER_SORTS.includes(name) || (hasOrder && name === 'status'),
    );
    let reference: number[] | undefined;

    for (const store of stores) {
      await store.load(early);
      const firsts = [];
      for (const backend of pagers(store)) {
        try {
          firsts.push({ backend, first: await backend.page(query({})) });
        } catch (error) {
          if (!isAllowedRefusal(backend, error)) throw error;
        }
      }
      await store.load(rows);
      for (const { backend, first } of firsts) {
        const where = `${backend.adapter} on ${backend.database}`;
        const all = idsOf(await backend.page(query({ limit: 100 })));
        expect(all, where).toHaveLength(rows.products.length);
        reference ??= all;
        if (isSameEverywhere) expect(all, where).toEqual(reference);
        const skipped = await backend.page(query({ offset, count: true }));
        expect([idsOf(skipped), skipped.total], `${where}, by offset`).toEqual([
          all.slice(offset, offset + limit),
          all.length,
        ]);
        if (backend.can.applyEverySort && backend.applied)
          expect(
            await backend.applied(query({ limit: 100, fields: undefined })),
            `${where}, in one statement`,
          ).toEqual(all);
        if (!backend.can.pageCountsByCursor && sort.includes('_count')) {
          expect(first, where).not.toHaveProperty('nextCursor');
          continue;
        }
        try {
          let page = first;
          const forwards: number[] = [];
          for (let turns = 0; page.hasNext && turns < 20; turns++) {
            page = await backend.page(query({ cursor: page.nextCursor }));
            forwards.push(...idsOf(page));
          }
          expect(forwards, `${where}, forwards`).toEqual(
            all.slice(all.indexOf(idsOf(first).at(-1) ?? 0) + 1),
          );
          const backwards = idsOf(page);
          for (let turns = 0; page.previousCursor && turns < 20; turns++) {
            page = await backend.page(query({ cursor: page.previousCursor }));
            backwards.unshift(...idsOf(page));
          }
          expect(backwards, `${where}, backwards`).toEqual(all);
          walked.add(backend);
        } catch (error) {
          if (!isAllowedRefusal(backend, error)) throw error;
        }
      }
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: runs(8), endOnFailure: true });
  expect(walked.size).toBe(stores.flatMap(pagers).length);
});

async function onEachPager(check: (backend: Required<Backend>, where: string) => Promise<void>) {
  for (const store of stores) {
    await store.load(catalog);
    for (const backend of pagers(store)) await check(backend, `${backend.adapter} on ${backend.database}`);
  }
}

test('with no selection from anyone, items have the visible fields and never the hidden cost', async () => {
  const visible = [...schemas.products.fields.keys()].filter((name) => !name.includes('.')).sort();
  await onEachPager(async (backend, where) => {
    const { items, total } = await backend.page(request({ limit: 1 }));
    expect(Object.keys(items[0] ?? {}).sort(), where).toEqual(visible);
    expect(total, where).toBeUndefined();
  });
});

test('a total ignores the cursor, and a random sort has every row but no cursor', async () => {
  await onEachPager(async (backend, where) => {
    const { nextCursor } = await backend.page(request({ limit: 30 }));
    const last = await backend.page(request({ limit: 30, cursor: nextCursor, count: true }));
    expect({ ...last, items: last.items.length }, where).toMatchObject({
      items: 10,
      total: 40,
      hasNext: false,
    });
    if (!backend.can.sortAtRandom) return;
    const shuffled = await backend.page(request({ sort: 'random()', limit: 39 }));
    expect(new Set(idsOf(shuffled)).size, where).toBe(39);
    expect(idsOf(shuffled), where).not.toEqual(idsOf(shuffled).sort((a, b) => a - b));
    expect(shuffled, where).not.toHaveProperty('nextCursor');
  });
});

test('includes load on request, nested, with their scopes and fields', async () => {
  const query = request(
    { q: 'id:(3 OR 5)', fields: 'id,brand.name,brand.products.id,visibleReviews.id,stores.city' },
    { scopes: { products: 'id:<20', stores: 'NOT name:Harbour' } },
  );
  const visibleReviews = (id: number) =>
    catalog.reviews.filter((r) => r.productId === id && !r.hidden).map(({ id }) => ({ id }));
  await onEachPager(async (backend, where) => {
    expect(JSON.parse(JSON.stringify((await backend.page(query)).items)), where).toEqual([
      { id: 3 },
      { id: 5 },
    ]);
    expect(JSON.parse(JSON.stringify((await backend.page(query, { include: true })).items)), where).toEqual([
      {
        id: 3,
        brand: { name: 'Dunmore', products: [{ id: 3 }, { id: 7 }, { id: 18 }] },
        visibleReviews: visibleReviews(3),
        stores: [{ city: 'Berlin' }],
      },
      { id: 5, brand: null, visibleReviews: visibleReviews(5), stores: [{ city: 'Berlin' }] },
    ]);
  });
});
