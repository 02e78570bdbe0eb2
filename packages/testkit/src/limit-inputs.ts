import type { Limits } from '@wherekit/core';

/** An input whose size can be chosen, in the units of one limit. */
export interface LimitInput {
  readonly limit: keyof Limits;
  readonly what: string;
  /** The largest size that is allowed. */
  readonly most: number;
  /** Default: Lucene. */
  readonly syntax?: string;
  /** Text for `parse`, or an input for `parseRequest`. */
  readonly text?: (size: number) => string;
  readonly request?: (size: number) => string | object;
}

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const joined = (count: number, separator: string, make: (index: number) => string | number): string =>
  times(count, make).join(separator);
const letters = (count: number): string => 'laptopé'.repeat(count).slice(0, count);

const nested = (depth: number): string =>
  `${joined(depth, '', (i) => `stock:>${-i} ${i % 2 ? 'OR' : 'AND'} (`)}id:1${')'.repeat(depth)}`;

function nestedBody(depth: number): object {
  let filter: object = { id: 1 };
  for (let i = 0; i < depth; i++) filter = { [i % 2 ? '$or' : '$and']: [{ stock: { $gt: i } }, filter] };
  return { filters: filter };
}

const SORTS = `sku name category status price weight stock group flags inStock featured releasedOn createdAt
  publishedAt serial brand.name`.split(/\s+/);

/** For each default limit, the inputs that are hardest on a database. */
export const limitInputs: readonly LimitInput[] = [
  { limit: 'expressionLength', what: 'one value', most: 65_536, text: (n) => `sku:${'a'.repeat(n - 4)}` },
  { limit: 'expressionLength', what: 'spaces', most: 65_536, text: (n) => 'id:1'.padEnd(n) },
  {
    limit: 'requestLength',
    what: 'one value',
    most: 1_048_576,
    syntax: 'django',
    request: (n) => `sku=${'a'.repeat(n - 4)}`,
  },
  { limit: 'depth', what: 'AND and OR', most: 64, text: nested },
  { limit: 'depth', what: 'NOTs', most: 64, text: (n) => `${'NOT '.repeat(n)}id:1` },
  { limit: 'depth', what: 'a JSON body', most: 64, syntax: 'strapi', request: nestedBody },
  { limit: 'conditions', what: 'bounds', most: 512, text: (n) => joined(n, ' OR ', (i) => `weight:>${i}`) },
  { limit: 'conditions', what: 'bare words', most: 512, text: (n) => joined(n, ' OR ', (i) => `é${i}`) },
  {
    limit: 'conditions',
    what: 'relations',
    most: 512,
    text: (n) => joined(n, ' ', (i) => `reviews.rating:>${-i}`),
  },
  {
    limit: 'conditions',
    what: 'many-to-many relations',
    most: 512,
    text: (n) => joined(n, ' ', (i) => `stores.id:>${-i}`),
  },
  { limit: 'conditions', what: 'arrays', most: 512, text: (n) => joined(n, ' ', (i) => `tags:>${i}`) },
  {
    limit: 'conditions',
    what: 'JSON paths',
    most: 512,
    text: (n) => joined(n, ' OR ', (i) => `metadata.k${i}:1`),
  },
  {
    limit: 'conditions',
    what: 'half of them to be met',
    most: 512,
    syntax: 'elastic',
    request: (n) => ({
      query: {
        bool: { should: times(n, (i) => ({ range: { price: { gt: i } } })), minimum_should_match: '50%' },
      },
    }),
  },
  {
    limit: 'conditions',
    what: 'a score',
    most: 512,
    request: (n) => ({ q: joined(n, ' OR ', (i) => `price:>${i}^2`), sort: '-_score' }),
  },
  ...['id', 'price', 'sku', 'supplierEmail', 'tags', 'metadata.color', 'metadata.any', 'brand.name'].map(
    (field): LimitInput => ({
      limit: 'values',
      what: field,
      most: 10_000,
      syntax: 'strapi',
      request: (n) => ({ filters: { [field]: { $in: times(n, String) } } }),
    }),
  ),
  {
    limit: 'values',
    what: 'instants',
    most: 10_000,
    syntax: 'django',
    request: (n) => `createdAt__in=${joined(n, ',', (i) => 1_767_225_600 + i)}`,
  },
  {
    limit: 'relations',
    what: 'a path',
    most: 4,
    text: (n) => `${joined(n, '.', (i) => (i % 2 ? 'products' : 'brand'))}.id:1`,
  },
  {
    limit: 'relations',
    what: 'nested groups',
    most: 4,
    text: (n) => `${joined(n, '', (i) => (i % 2 ? 'products:(' : 'brand:('))}id:1${')'.repeat(n)}`,
  },
  { limit: 'patternLength', what: 'a bare word', most: 1000, text: (n) => 'é'.repeat(n) },
  {
    limit: 'patternLength',
    what: 'wildcards',
    most: 1000,
    text: (n) => `name:${'é*'.repeat(n).slice(0, n - 1)}é`,
  },
  { limit: 'patternLength', what: 'ignoring case', most: 1000, text: (n) => `supplierEmail:${letters(n)}` },
  { limit: 'regexLength', what: 'letters', most: 256, text: (n) => `name:/${letters(n)}/i` },
  { limit: 'fuzzyLength', what: 'a field', most: 32, text: (n) => `name:${letters(n)}~2` },
  { limit: 'fuzzyLength', what: 'default fields', most: 32, text: (n) => `${letters(n)}~2` },
  { limit: 'fuzzyDistance', what: 'a word', most: 2, text: (n) => `laptop~${n}` },
  { limit: 'proximityWords', what: 'words', most: 8, text: (n) => `"${joined(n, ' ', () => 'é')}"~50` },
  { limit: 'proximityDistance', what: 'two words', most: 50, text: (n) => `"fast laptop"~${n}` },
  {
    limit: 'matchCost',
    what: 'fuzzy words on the default fields',
    most: 16,
    text: (n) => joined(n, ' OR ', (i) => `${String(i).padEnd(32, letters(32))}~2`),
  },
  {
    limit: 'matchCost',
    what: 'proximity',
    most: 10,
    text: (n) => joined(n, ' OR ', (i) => `"a b c d e f g ${i % 10}"~50`),
  },
  {
    limit: 'sortFields',
    what: 'mixed directions',
    most: 16,
    request: (n) => `limit=3&sort=${joined(n, ',', (i) => (i % 2 ? '-' : '') + SORTS[i % SORTS.length])}`,
  },
  { limit: 'offset', what: 'an offset', most: 1_000_000_000, request: (n) => `offset=${n}` },
];
