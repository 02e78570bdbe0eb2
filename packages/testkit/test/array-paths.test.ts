import { defineSchema, parse, parseRequest } from '@wherekit/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Backend, idsOfRows, type Store } from '../src/backend.ts';
import { catalog, type Product } from '../src/catalog.ts';
import { closeStores, openStores } from '../src/stores.ts';

type Elements = readonly unknown[];

/** Each document, with the elements that `items.sku` and `sku` have in it. */
const DOCUMENTS: readonly (readonly [document: unknown, nested: Elements, top?: Elements])[] = [
  [{ items: [{ sku: 'a' }, { sku: 'b' }] }, ['a', 'b']],
  [{ items: [{ sku: ['b', 'c'] }, { sku: 'b' }, { sku: [] }, {}] }, ['b', 'c', 'b']],
  [{ items: { sku: ['a', 'c'] } }, ['a', 'c']],
  [{ items: { sku: 'b' } }, []],
  [{ items: { sku: null } }, []],
  [{ items: [{ sku: 1 }, { sku: 9 }, { sku: null }, 'b', null] }, [1, 9, null]],
  [{ items: [{ sku: 5 }] }, [5]],
  [{ items: [{ sku: { sku: 'b' } }] }, [{ sku: 'b' }]],
  [{ items: [[{ sku: 'b' }]] }, []],
  [{ items: [{ sku: [['b']] }] }, [['b']]],
  [{ items: [{ sku: '["b"]' }, '{"sku":"b"}'] }, ['["b"]']],
  [{ items: [] }, []],
  [{ items: 'b', sku: 'b' }, []],
  [{ sku: ['b', 'c'] }, [], ['b', 'c']],
  [
    [{ items: { sku: 'b' } }, { items: [{ sku: 'c' }] }],
    ['b', 'c'],
  ],
  [[{ sku: 'a' }, { sku: ['b'] }], [], ['a', 'b']],
  [{}, []],
  [null, []],
];

const isText = (value: unknown): value is string => typeof value === 'string';

const TESTS: readonly (readonly [
  type: 'text[]' | 'integer[]',
  search: string,
  holds: (elements: Elements) => boolean,
])[] = [
  ['text[]', ':b', (elements) => elements.includes('b')],
  ['text[]', ':(a OR c)', (elements) => elements.includes('a') || elements.includes('c')],
  ['text[]', ':*b*', (elements) => elements.some((each) => isText(each) && each.includes('b'))],
  ['text[]', ':*', (elements) => elements.length > 0],
  ['text[]', '._count:2', (elements) => elements.length === 2],
  ['text[]', '._count:>2', (elements) => elements.length > 2],
  ['integer[]', ':9', (elements) => elements.includes(9)],
  ['integer[]', ':[4 TO 6]', (elements) => elements.includes(5)],
];

let stores: Store[] = [];
const backends = (): Backend[] => stores.flatMap((store) => store.backends);

// Each document is stored as it is, and again with keys that need quoting or look like positions.
const SPELLINGS = [
  ['items', 'sku'],
  ['line items', '0'],
] as const;

const rows = SPELLINGS.flatMap(([items, sku]) =>
  DOCUMENTS.map(([document, nested, top = []]) => ({
    metadata: JSON.parse(
      JSON.stringify(document).replaceAll('"items"', `"${items}"`).replaceAll('"sku"', `"${sku}"`),
    ),
    elements: { [`${items}.${sku}`]: nested, [sku]: top },
  })),
).map((row, index) => ({ ...row, id: index + 1 }));

beforeAll(async () => {
  const products = rows.map(({ id, metadata }) => ({ ...(catalog.products[0] as Product), id, metadata }));
  stores = await openStores({ ...catalog, products });
});
afterAll(() => closeStores(stores));

const schemaWith = (path: string, type: 'text[]' | 'integer[]') =>
  defineSchema({
    name: 'products',
    fields: { id: 'integer', metadata: { type: 'json?', paths: { [path]: { type, aliases: ['v'] } } } },
  });

const PATHS = SPELLINGS.flatMap(([items, sku]) => [`${items}.${sku}`, sku]);

it.each(PATHS.flatMap((path) => TESTS.map((test) => [path, test[1], test] as const)))(
  'finds the same rows for %s%s everywhere',
  async (path, search, [type, , holds]) => {
    for (const negated of [false, true]) {
      const query = parse(`${negated ? 'NOT ' : ''}v${search}`, schemaWith(path, type));
      for (const backend of backends()) {
        // As its docs say, Prisma counts nothing in a column that is itself an array of objects.
        const missesColumnArrays = !backend.can.sayEveryQuery && /^(:\*$|\._count)/.test(search);
        const elementsOf = ({ metadata, elements }: (typeof rows)[number]): Elements =>
          missesColumnArrays && Array.isArray(metadata) && !path.includes('.') ? [] : (elements[path] ?? []);
        const expected = idsOfRows(rows.filter((row) => holds(elementsOf(row)) !== negated));
        const label = `${backend.adapter} on ${backend.database}${negated ? ', negated' : ''}`;
        const found = await (async () => (await backend.ids(query)).sort((a, b) => a - b))().catch(
          (error) => error,
        );
        const mayRefuse =
          !backend.can.sayEveryQuery &&
          !(search === ':b' && path.endsWith('sku') && backend.dialect !== 'sqlite');
        if (mayRefuse && found instanceof Error)
          expect(found, label).toMatchObject({ issues: [{ code: 'unsupported' }] });
        else expect.soft(found, label).toEqual(expected);
      }
    }
  },
);

it('sorts by the number of elements', async () => {
  const query = parseRequest('sort=-v._count&fields=id', schemaWith('items.sku', 'text[]'));
  const countOf = ({ elements }: (typeof rows)[number]): number => elements['items.sku']?.length ?? 0;
  const expected = idsOfRows(rows.toSorted((a, b) => countOf(a) - countOf(b)).toReversed());
  for (const { page, can, adapter, database } of backends()) {
    if (page && can.sayEveryQuery)
      expect(idsOfRows((await page(query)).items), `${adapter} on ${database}`).toEqual(expected);
  }
});
