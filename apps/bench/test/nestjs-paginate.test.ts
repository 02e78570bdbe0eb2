import 'reflect-metadata';
import { parse as parseQuery } from 'node:querystring';
import { parseRequest, toResponse } from '@wherekit/core';
import { nestjsPaginate } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/typeorm';
import * as version15 from 'nestjs-paginate';
import * as version12 from 'nestjs-paginate12';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { catalog } from '../../../packages/testkit/src/catalog.ts';
import { SeededRandom } from '../../../packages/testkit/src/random/seeded-random.ts';
import { schemas } from '../../../packages/testkit/src/schemas.ts';
import { openSqlDatabase } from '../../../packages/testkit/src/sql/database.ts';
import { connectTypeorm } from '../../../packages/typeorm/test/connect.ts';

type Body = version15.Paginated<{ id: number }>;
type Original = typeof version15 | typeof version12;

const syntax = nestjsPaginate();
const COLUMNS = `id name category status price stock weight brand.name reviews.rating reviews.author stores.city`;
const CONFIG = {
  sortableColumns: ['id', 'price', 'stock', 'name'],
  searchableColumns: ['name', 'description'],
  filterableColumns: Object.fromEntries(COLUMNS.split(' ').map((name) => [name, true])),
  defaultLimit: schemas.products.defaultLimit,
  relativePath: true,
  throwOnInvalidFilter: true,
};

let database: Awaited<ReturnType<typeof openSqlDatabase>>;
let source: Awaited<ReturnType<typeof connectTypeorm>>;

beforeAll(async () => {
  database = await openSqlDatabase('sqlite');
  await database.load(catalog);
  source = await connectTypeorm(database);
});

afterAll(async () => {
  await source.destroy();
  await database.close();
});

/** Reads the request with the original's own decorator. */
async function theirs(original: Original, search: string): Promise<Body> {
  class Controller {}
  original.Paginate()(Controller.prototype, 'list', 0);
  const [decorator] = Object.values(Reflect.getMetadata('__routeArguments__', Controller, 'list'));
  const request = { query: parseQuery(search), protocol: 'http', hostname: 'localhost', url: '/products' };
  const context = { getType: () => 'http', switchToHttp: () => ({ getRequest: () => request }) };
  const query = (decorator as { factory(data: unknown, context: object): never }).factory(undefined, context);
  const builder = source.getRepository('products').createQueryBuilder('__root');
  return JSON.parse(JSON.stringify(await original.paginate(query, builder as never, CONFIG as never)));
}

async function ours(search: string): Promise<Body> {
  const query = parseRequest(`/products?${search}`, schemas.products, { syntax });
  const page = await paginate(source.getRepository('products').createQueryBuilder('p'), query);
  return JSON.parse(JSON.stringify(toResponse(query, page).body));
}

const idsOf = ({ data }: Body) => data.map(({ id }) => id);

/** Returns how many rows both found. */
async function compare(original: Original, search: string): Promise<number> {
  const ids = idsOf(await ours(search));
  expect(ids, decodeURIComponent(search)).toEqual(idsOf(await theirs(original, search)));
  return ids.length;
}

// A negation keeps missing values here and drops them there, so only columns that have none are negated.
const NEGATABLE: Record<string, string[]> = {
  id: ['$gt:10', '$lte:25', '$in:1,2, 3,30', '7', '$btw:5,30'],
  name: ['$ilike:TOP', '$sw:l', '$ilike:a%p', '$ilike:l_p', '$eq:Laptop', '$ilike:e l', '', '$ilike:'],
  category: ['electronics', '$eq:Books', '$in:books,electronics', '$gte:c'],
  status: ['active', '$in:pending,archived'],
  price: ['$btw:10,500', '$lt:50', '$gte:100', '$btw:500,10'],
  stock: ['0', '$gt:5'],
};
const OTHERS: Record<string, string[]> = {
  weight: ['$null', '$not:$null', '$gt:1', '$eq:$null'],
  'brand.name': ['$in:Acme,Cobalt', '$sw:a', '$not:$null'],
  'reviews.rating': ['5', '$gte:3', '$lt:5', '$not:5'],
  'reviews.author': ['ann', '$not:$eq:ann', '$ilike:o'],
};

function conditionOf(
  random: SeededRandom,
  columns: Record<string, string[]>,
  name?: string,
): [string, string] {
  const column = name ?? random.pick(Object.keys(columns));
  const negation = column in NEGATABLE ? random.pick(['', '', '$not:']) : '';
  return [column, negation + random.pick(columns[column] ?? [])];
}

function paramsOf(random: SeededRandom, columns: Record<string, string[]>, joins: string[]): string {
  const params = new URLSearchParams();
  for (let left = random.pick([1, 2, 2, 3]); left > 0; left--) {
    const name = random.pick(Object.keys(columns));
    for (let repeats = random.pick([1, 1, 2]); repeats > 0; repeats--)
      params.append(`filter.${name}`, random.pick(joins) + conditionOf(random, columns, name)[1]);
  }
  return String(params);
}

function expressionOf(random: SeededRandom, depth: number, isNegated = false): string {
  const form = depth === 0 ? 'term' : random.pick(['term', 'AND', 'or', 'OR', 'NOT']);
  if (form === 'NOT') return `NOT ${expressionOf(random, depth - 1, true)}`;
  if (form === 'term') {
    const { weight: _, ...related } = OTHERS;
    const [name, value] = conditionOf(random, { ...NEGATABLE, ...(isNegated ? related : OTHERS) });
    return value.includes(' ') ? `${name}="${value}"` : `${name}=${value}`;
  }
  const text = [0, 1].map(() => expressionOf(random, depth - 1, isNegated)).join(` ${form} `);
  return isNegated ? `(${text})` : random.pick([text, `(${text})`]);
}

const RANDOM: [string, Original, (random: SeededRandom) => string][] = [
  ['parameters, as version 15', version15, (random) => paramsOf(random, { ...NEGATABLE, ...OTHERS }, [''])],
  [
    'expressions, as version 15',
    version15,
    (random) => `filter=${encodeURIComponent(expressionOf(random, 3))}`,
  ],
  [
    '$or and $and, as version 12',
    version12,
    (random) => paramsOf(random, NEGATABLE, ['', '$or:', '$or:', '$and:']),
  ],
];

test.each(RANDOM)('reads random %s does', async (_name, original, requestOf) => {
  const random = new SeededRandom(20);
  const sizes = new Set<number>();
  for (let run = 0; run < 100; run++) sizes.add(await compare(original, requestOf(random)));
  expect(sizes.size).toBeGreaterThan(15);
});

test.each([
  'filter.reviews.rating=5&filter.reviews.author=ann',
  'filter.reviews.rating=$gt:1&filter.reviews.rating=$lt:5',
  'filter.reviews.rating=$none:5',
  'filter.reviews.rating=$none:5&filter.reviews.author=ann',
  'filter.reviews.rating=$any:$not:$eq:5',
  'filter.brand.name=$none:Acme',
  'filter.stores.city=$ilike:r&filter.reviews.rating=5',
  'filter=reviews.rating=5 AND reviews.rating=$lt:5',
  'filter=id=1 OR id=$gt:20&filter.price=$lt:100',
  'search=TOP',
  'search=laptop&searchBy=description',
  'sortBy=stock:DESC&sortBy=id:ASC&limit=7&page=3',
])('finds the rows of version 15 for %s', async (search) => {
  expect(await compare(version15, search)).toBeGreaterThan(0);
});

test.each([
  'filter.reviews.rating=1&filter.reviews.rating=$or:5&filter.reviews.author=ann',
  'filter.reviews.rating=$gt:1&filter.reviews.rating=$and:$lt:5',
])('finds the rows of version 12 for %s', async (search) => {
  expect(await compare(version12, search)).toBeGreaterThan(0);
});

describe('the response', () => {
  const pagesOf = ({ links }: Body) =>
    Object.entries(links).map(([name, link]) => [
      name,
      new URL(link, 'http://localhost').searchParams.get('page'),
    ]);

  test.each([
    '',
    'limit=5',
    'limit=5&page=2&sortBy=price:DESC&sortBy=id:DESC&filter.id=$gt:2&filter.id=$lt:30&filter.stock=$gte:0',
    'limit=10&page=4',
    'limit=10&page=9',
    'limit=0&filter.category=books',
    'filter.id=0',
    'search=top&limit=2',
    'search=top laptop',
    'search=top&searchBy=name',
  ])('has the meta and the links of version 15 for "%s"', async (search) => {
    const [own, original] = [await ours(search), await theirs(version15, search)];
    expect(own.meta).toEqual(original.meta);
    expect(pagesOf(own)).toEqual(pagesOf(original));
    expect(idsOf(own)).toEqual(idsOf(original));
  });
});
