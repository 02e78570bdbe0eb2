// Every filter and transform of `postgrest-js`, sent by the real client. What it should get is worked out from the data.
import { createServer } from 'node:http';
import { PostgrestClient, PostgrestFilterBuilder } from '@supabase/postgrest-js';
import { parseRequest, QueryError, toResponse } from '@wherekit/core';
import { postgrest } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/knex';
import { afterAll, describe, expect, test } from 'vitest';
import type { Product } from '../../../packages/testkit/src/catalog.ts';
import { catalog, listen, openShop, schemas } from './serving.ts';

const syntax = postgrest();
const shop = await openShop();
const server = await listen(
  createServer(async ({ url = '', headers }, response) => {
    response.setHeader('Content-Type', 'application/json');
    try {
      const query = parseRequest(url, schemas.products, { syntax, headers });
      const page = await paginate(shop.db('products'), query, { include: true, plain: true });
      const answer = toResponse(query, page);
      response.writeHead(200, answer.headers).end(JSON.stringify(answer.body));
    } catch (error) {
      response.writeHead(error instanceof QueryError ? error.status : 500).end(JSON.stringify(error));
    }
  }),
);
afterAll(() => server.close().then(shop.close));

const table = () => new PostgrestClient(server.origin).from('products');
const select = (columns = 'id') =>
  table()
    .select(columns as '*')
    .limit(50);
type Builder = ReturnType<typeof select>;
const rowsOf = async (builder: Builder) => (await builder.throwOnError()).data;

const byId = <Row extends { id: number }>(rows: Row[]) => rows.toSorted((a, b) => a.id - b.id);
const idsOf = (rows: { id: number }[]) => rows.map(({ id }) => ({ id }));
const products = byId(catalog.products);
const reviewsOf = (p: Product) => byId(catalog.reviews).filter(({ productId }) => productId === p.id);
const brandOf = (p: Product) => catalog.brands.find(({ id }) => id === p.brandId);
const json = (p: Product) =>
  (p.metadata ?? {}) as { color?: unknown; length?: unknown; sizes?: unknown; sale?: { price?: unknown } };
const onSale = products.find((p) => typeof json(p).sale?.price === 'number') as Product;
const sized = products.find((p) => Array.isArray(json(p).sizes) && String(json(p).sizes)) as Product;
const [size] = json(sized).sizes as string[];

type Case = [method: string, narrow: (builder: Builder) => Builder, holds: (product: Product) => unknown];

const FILTERS: Case[] = [
  ['eq', (b) => b.eq('stock', 0), (p) => p.stock === 0],
  ['eq, of an array', (b) => b.eq('tags', '{}'), (p) => p.tags.length === 0],
  ['eq, of JSON', (b) => b.eq('metadata->color', '"red"'), (p) => json(p).color === 'red'],
  ['neq', (b) => b.neq('category', 'books'), (p) => p.category !== 'books'],
  ['gt', (b) => b.gt('stock', 5), (p) => p.stock > 5],
  ['gte', (b) => b.gte('stock', 5), (p) => p.stock >= 5],
  ['lt', (b) => b.lt('stock', 5), (p) => p.stock < 5],
  ['lte', (b) => b.lte('stock', 5), (p) => p.stock <= 5],
  ['like', (b) => b.like('name', 'lap%'), (p) => p.name.startsWith('lap')],
  ['likeAllOf', (b) => b.likeAllOf('name', ['l%', '%p']), (p) => /^l.*p$/.test(p.name)],
  ['likeAnyOf', (b) => b.likeAnyOf('name', ['lap%', '%mug']), (p) => /^lap|mug$/.test(p.name)],
  ['ilike', (b) => b.ilike('name', 'LAP%'), (p) => /^lap/i.test(p.name)],
  ['ilikeAllOf', (b) => b.ilikeAllOf('name', ['L%', '%P']), (p) => /^l.*p$/i.test(p.name)],
  ['ilikeAnyOf', (b) => b.ilikeAnyOf('name', ['LAP%', '%MUG']), (p) => /^lap|mug$/i.test(p.name)],
  ['regexMatch', (b) => b.regexMatch('name', '^la[pb]'), (p) => /^la[pb]/.test(p.name)],
  ['regexIMatch', (b) => b.regexIMatch('name', '^LA[pb]'), (p) => /^la[pb]/i.test(p.name)],
  ['is', (b) => b.is('featured', false), (p) => p.featured === false],
  ['isDistinct', (b) => b.isDistinct('featured', true), (p) => p.featured !== true],
  ['in', (b) => b.in('name', ['paper, A4', 'tablet']), (p) => ['paper, A4', 'tablet'].includes(p.name)],
  ['in, with a blank and a space', (b) => b.in('name', ['', ' tablet']), (p) => p.name === ''],
  [
    'contains',
    (b) => b.contains('tags', ['sale', 'new']),
    (p) => p.tags.includes('sale') && p.tags.includes('new'),
  ],
  [
    'contains, a nested object',
    (b) => b.contains('metadata', { sale: { price: json(onSale).sale?.price } }),
    (p) => json(p).sale?.price === json(onSale).sale?.price,
  ],
  [
    'contains, an array in an object',
    (b) => b.contains('metadata', { sizes: [size] }),
    (p) => Array.isArray(json(p).sizes) && (json(p).sizes as unknown[]).includes(size),
  ],
  [
    'containedBy',
    (b) => b.containedBy('tags', ['sale', 'eco']),
    (p) => p.tags.every((tag) => /^(sale|eco)$/.test(tag)),
  ],
  [
    'overlaps',
    (b) => b.overlaps('tags', ['eco', 'pro']),
    (p) => p.tags.some((tag) => /^(eco|pro)$/.test(tag)),
  ],
  ['match', (b) => b.match({ category: 'books', stock: 0 }), (p) => p.category === 'books' && p.stock === 0],
  ['not', (b) => b.not('tags', 'cd', '{sale}'), (p) => p.tags.some((tag) => tag !== 'sale')],
  ['not, containing', (b) => b.not('metadata', 'cs', '{"color":"red"}'), (p) => json(p).color !== 'red'],
  [
    'or',
    (b) => b.or('stock.eq.0, and ( tags.eq.{}, stock.gt.5 ) '),
    (p) => p.stock === 0 || (!p.tags.length && p.stock > 5),
  ],
  ['filter', (b) => b.filter('featured', 'is', 'unknown'), (p) => p.featured === null],
];

const REFUSED: [method: string, narrow: (builder: Builder) => Builder][] = [
  ['rangeGt', (b) => b.rangeGt('stock', '[1,2]')],
  ['rangeGte', (b) => b.rangeGte('stock', '[1,2]')],
  ['rangeLt', (b) => b.rangeLt('stock', '[1,2]')],
  ['rangeLte', (b) => b.rangeLte('stock', '[1,2]')],
  ['rangeAdjacent', (b) => b.rangeAdjacent('stock', '(1,2]')],
  ['contains, a range', (b) => b.contains('stock', '[1,2)')],
  ['overlaps, a range', (b) => b.overlaps('stock', '[1,2]')],
  ['containedBy, an object', (b) => b.containedBy('metadata', { color: 'red' })],
  ['textSearch', (b) => b.textSearch('name', 'lap')],
  ['textSearch, with settings', (b) => b.textSearch('name', 'lap', { type: 'websearch', config: 'english' })],
  ['eq, at a position', (b) => b.eq('metadata->sizes->>0', 'M')],
  ['eq, of a JSON object', (b) => b.eq('metadata->extra', '{"a":1}')],
  ['gt, of an array', (b) => b.gt('tags', '{a}')],
];

describe('filters', () => {
  test.each(FILTERS)('%s', async (_, narrow, holds) => {
    const expected = idsOf(products.filter(holds));
    expect(expected.length).toBeGreaterThan(0);
    expect(await rowsOf(narrow(select()))).toEqual(expected);
  });

  test.each(REFUSED)('%s is unsupported', async (_, narrow) => {
    expect((await narrow(select())).error).toMatchObject({ issues: [{ code: 'unsupported' }] });
  });

  test('every method is among these', () => {
    const tested = [...FILTERS, ...REFUSED].map(([title]) => title.split(',')[0]);
    const methods = Object.getOwnPropertyNames(PostgrestFilterBuilder.prototype);
    expect(methods.filter((name) => !tested.includes(name))).toEqual(['constructor']);
  });

  test('a JSON value of another type matches nothing', async () => {
    const { length } = json(products.find((p) => typeof json(p).length === 'number') as Product);
    expect(await rowsOf(select().eq('metadata->length', `${length}`))).not.toEqual([]);
    expect(await rowsOf(select().eq('metadata->length', `"${length}"`))).toEqual([]);
    expect(await rowsOf(select().contains('metadata', { length: `${length}` }))).toEqual([]);
  });
});

describe('embedded relations', () => {
  const good = (p: Product) => reviewsOf(p).filter((r) => r.rating === 5 && r.author === 'ann');
  const narrow = (builder: Builder) => builder.eq('reviews.rating', 5).eq('reviews.author', 'ann');
  const withGood = products.map((p) => ({ id: p.id, reviews: idsOf(good(p)) }));

  test('a filter narrows the embedded rows alone', async () => {
    expect(await rowsOf(narrow(select('id, reviews(id)')))).toEqual(withGood);
    expect(await rowsOf(select('id, brand(name)').eq('brand.name', 'Acme'))).toEqual(
      products.map((p) => ({ id: p.id, brand: brandOf(p)?.name === 'Acme' ? { name: 'Acme' } : null })),
    );
  });

  test('with !inner it narrows the parents too, by one related row', async () => {
    expect(await rowsOf(narrow(select('id, reviews!inner(id)')))).toEqual(
      withGood.filter(({ reviews }) => reviews.length),
    );
    expect(await rowsOf(select('id, brand!inner()').is('brand.country', null))).toEqual(
      idsOf(products.filter((p) => brandOf(p)?.country === null)),
    );
  });

  test('a nested !inner narrows the embed round it', async () => {
    const rows = await rowsOf(select('id, brand(products!inner(id))').eq('brand.products.id', 1));
    const first = products[0] as Product;
    expect(rows).toEqual(
      products.map((p) => ({
        id: p.id,
        brand: p.brandId === first.brandId ? { products: [{ id: 1 }] } : null,
      })),
    );
  });

  test('a null filter tests the filtered rows', async () => {
    expect(await rowsOf(narrow(select('id, reviews()')).is('reviews', null))).toEqual(
      idsOf(products.filter((p) => !good(p).length)),
    );
    const either = narrow(select('id, reviews(), maker:brand()')).eq('maker.name', 'Acme');
    expect(await rowsOf(either.or('reviews.not.is.null,maker.not.is.null'))).toEqual(
      idsOf(products.filter((p) => good(p).length || brandOf(p)?.name === 'Acme')),
    );
  });

  test('or, order and range apply to each parent', async () => {
    const referencedTable = 'reviews';
    const builder = select('id, reviews(id)')
      .or('rating.gte.4,author.eq.bob', { referencedTable })
      .order('id', { referencedTable, ascending: false })
      .range(1, 2, { referencedTable });
    const kept = (p: Product) => reviewsOf(p).filter((r) => r.rating >= 4 || r.author === 'bob');
    expect(await rowsOf(builder)).toEqual(
      products.map((p) => ({ id: p.id, reviews: idsOf(kept(p).reverse().slice(1, 3)) })),
    );
  });

  test('!inner drops a parent whose page is empty', async () => {
    expect(await rowsOf(select('id, reviews!inner()').range(1, 5, { referencedTable: 'reviews' }))).toEqual(
      idsOf(products.filter((p) => reviewsOf(p).length > 1)),
    );
  });

  test('a relation is embedded twice, under aliases', async () => {
    const builder = select('no:id, best:reviews(stars:rating), first:reviews(id)').eq('best.rating', 5);
    expect(await rowsOf(builder.limit(1, { referencedTable: 'first' }))).toEqual(
      products.map((p) => ({
        no: p.id,
        best: reviewsOf(p).flatMap(({ rating }) => (rating === 5 ? { stars: 5 } : [])),
        first: idsOf(reviewsOf(p).slice(0, 1)),
      })),
    );
  });

  test('spreads, hints, paths and casts', async () => {
    const columns =
      'id::text, ...brand!products_brand_id_fkey(maker:name), ...reviews(rating), metadata->>color';
    expect(await rowsOf(select(columns).in('id', [1, 40]))).toEqual(
      products
        .filter(({ id }) => id === 1 || id === 40)
        .map((p) => ({
          id: String(p.id),
          maker: brandOf(p)?.name ?? null,
          rating: reviewsOf(p).map(({ rating }) => rating),
          color: json(p).color ?? null,
        })),
    );
  });

  test('a path is cast, or else refused', async () => {
    const columns = 'text:metadata->sizes->>0, back:metadata->>sizes::json, none:metadata->nothing->>-1::int';
    expect(await rowsOf(select(columns).eq('id', sized.id))).toEqual([
      { text: size, back: json(sized).sizes, none: null },
    ]);
    expect((await select('metadata->>color::int')).error).toMatchObject({
      issues: [{ code: 'invalid_value' }],
    });
  });

  test('an alias is only a name', async () => {
    const [row] = await rowsOf(select('__proto__:id, toJSON:id').eq('id', 1));
    expect(JSON.stringify(row)).toBe('{"__proto__":1,"toJSON":1}');
  });

  test.each<[string, () => Builder, string]>([
    ['a hidden field under an alias', () => select('price:cost'), 'unknown_field'],
    [
      'a hidden field of an embed',
      () => select('brand(products!inner(id))').gt('brand.products.cost', 1),
      'unknown_field',
    ],
    ['a wrong name in an empty embed', () => select('id, reviews()').eq('reviews.nope', 1), 'unknown_field'],
    ['another foreign key', () => select('brand!stock(id)'), 'unsupported'],
    ['an aggregate', () => select('id, reviews(count)'), 'unsupported'],
    [
      'an order by a filtered embed',
      () => select('id, brand(id)').eq('brand.id', 1).order('brand(name)'),
      'unsupported',
    ],
    [
      'tests of embeds that multiply',
      () => {
        const tests = (name: string) => Array(30).fill(`${name}.is.null`).join(',');
        return select('id, brand(products())')
          .eq('brand.products.id', 1)
          .or(tests('products'), { referencedTable: 'brand' })
          .or(tests('brand'));
      },
      'limit_exceeded',
    ],
  ])('%s is refused, once', async (_, make, code) => {
    expect((await make()).error).toMatchObject({ issues: [{ code }] });
  });
});

describe('one row, and ranges', () => {
  test('single', async () => {
    expect((await select().eq('id', 3).single()).data).toEqual({ id: 3 });
    expect((await select().limit(1).single()).data).toEqual({ id: 1 });
    for (const builder of [select().eq('id', 0), select().lt('id', 3)])
      expect(await builder.single()).toMatchObject({ data: null, error: { code: 'PGRST116' } });
  });

  test('maybeSingle', async () => {
    expect((await select().eq('id', 3).maybeSingle()).data).toEqual({ id: 3 });
    expect(await select().eq('id', 0).maybeSingle()).toMatchObject({ data: null, error: null });
    expect((await select().lt('id', 3).maybeSingle()).error?.code).toBe('PGRST116');
  });

  test.each<[string, string, number[], string]>([
    ['2-4', '', [3, 4, 5], '2-4/40'],
    ['38-', '', [39, 40], '38-39/40'],
    ['0-3', '&offset=2&limit=5', [3, 4], '2-3/40'],
    ['bytes=5-9', '&limit=1', [1], '0-0/40'],
  ])('Range: %s %s', async (range, rest, ids, header) => {
    const response = await fetch(`${server.origin}/products?select=id${rest}`, {
      headers: { range, prefer: 'count=exact' },
    });
    expect([await response.json(), response.headers.get('content-range')]).toEqual([
      ids.map((id) => ({ id })),
      header,
    ]);
  });

  test('a range that ends before it starts is refused', async () => {
    expect((await select().setHeader('Range', '5-2')).error).toMatchObject({
      issues: [{ code: 'invalid_value', param: 'Range' }],
    });
  });
});
