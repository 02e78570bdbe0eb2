import {
  defineSchema,
  parse,
  parseRequest,
  type RequestOptions,
  safeParseRequest,
  toResponse,
} from '@wherekit/core';
import { print } from '@wherekit/core/print';
import { nestjsPaginate } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/memory';
import { expect, test } from 'vitest';
import { catalog } from '../../testkit/src/catalog.ts';
import { nestCatalog } from '../../testkit/src/memory.ts';
import { schemas } from '../../testkit/src/schemas.ts';

// apps/bench compares rows with the original. These are the rules in which we differ from it, or go further.
const { products } = schemas;
const syntax = nestjsPaginate();
const rows = nestCatalog(catalog).products ?? [];

function bodyFor(request: string, options?: RequestOptions) {
  const query = parseRequest(request, products, { syntax, ...options });
  return JSON.parse(JSON.stringify(toResponse(query, paginate(rows, query, { plain: true })).body));
}

test.each([
  ['filter.weight=$not:$gt:1', 'NOT weight:>1'],
  ['filter.brand.name=$null', 'NOT _exists_:brand.name'],
  ['filter.tags=$contains:sale,new', 'tags:sale AND tags:new'],
  ['filter.tags=$not:$contains:sale', 'NOT tags:sale'],
  ['filter.tags._count=$gt:1', 'tags._count:>1'],
  ['filter.metadata.color=red', 'metadata.color:red'],
  ['filter.reviews=$none', 'NOT _exists_:reviews'],
  ['filter.reviews=$any', '_exists_:reviews'],
  ['filter.reviews.rating=$all:$gte:4', 'reviews.rating:>=4 AND NOT reviews.rating:<4'],
  ['filter.reviews._count=$gt:1&filter.reviews.rating=5', 'reviews._count:>1 AND reviews.rating:5'],
  [
    'filter.brand.products.stock=0&filter.brand.products.price=$gt:10',
    'brand.products:(stock:0 AND price:>10)',
  ],
  ['filter.reviews.rating=$or:5&filter.stock=$or:0', 'reviews.rating:5 OR stock:0'],
  ['filter.brand.(name)=Acme', 'brand.name:Acme'],
  ['filter.sku=$not:$eq:$other:x', 'NOT sku:"$other:x"'],
  ['filter.id=$not:$in:', '*'],
  ['filter=&search=&withDeleted=false', '*'],
  ['filter=NOT(name="a \\" (b" OR id=1)', 'NOT id:1'],
  ['search=book&searchBy=category&searchBy=sku', 'category:*book* OR sku:*book*'],
])('%s means %s', (request, lucene) => {
  const expected = paginate(rows, parseRequest({ q: lucene }, products)).items.map(({ id }) => id);
  expect(expected.length).toBeGreaterThan(0);
  expect(bodyFor(request).data.map(({ id }: { id: number }) => id)).toEqual(expected);
});

test.each([
  ['filter.prise=1', 'unknown_field', 'filter.prise'],
  ['price=1', 'unknown_field', 'price'],
  ['filter.price=$neq:1', 'unknown_operator', 'filter.price'],
  ['filter.price=$gt', 'invalid_value', 'filter.price'],
  ['filter.price=$gt:$lt:1', 'invalid_value', 'filter.price'],
  ['filter.price=$btw:1', 'invalid_value', 'filter.price'],
  ['filter.price=', 'invalid_value', 'filter.price'],
  ['filter.price[a]=1', 'invalid_value', 'filter.price'],
  ['filter.weight=$null:false', 'invalid_value', 'filter.weight'],
  ['filter.name=$contains:top', 'operator_not_allowed', 'filter.name'],
  ['filter.name=$none:top', 'operator_not_allowed', 'filter.name'],
  ['filter.tags=$gt:2', 'unsupported', 'filter.tags'],
  ['filter.name~sku=a', 'unsupported', 'filter.name~sku'],
  ['filter.reviews.rating=$all:5&filter.reviews.author=$none:ann', 'invalid_value', 'filter.reviews.rating'],
  ['filter=id=1 id=2', 'syntax', 'filter'],
  ['filter=id', 'syntax', 'filter'],
  ['filter=name="a', 'syntax', 'filter'],
  ['filter=id=$or:1', 'syntax', 'filter'],
  ['filter=prise=1', 'unknown_field', 'filter'],
  ['sortBy=name~sku:ASC', 'unsupported', 'sortBy'],
  ['sortBy=prise:ASC', 'unknown_field', 'sortBy'],
  ['searchBy=nome', 'unknown_field', 'searchBy'],
  ['search=a&searchBy=nome', 'unknown_field', 'searchBy'],
  ['search=a&searchBy=locale', 'operator_not_allowed', 'searchBy'],
  ['withDeleted=true', 'unsupported', 'withDeleted'],
])('%s is refused as %s', (request, code, param) => {
  expect(safeParseRequest(request, products, { syntax })).toMatchObject({
    error: { issues: [{ code, param }] },
  });
});

test.each(['filter.name=$ilike:', 'filter.id=$not:$in:', 'filter=', 'search='])(
  'requireFilter refuses the blank in %s',
  (blank) => {
    const result = safeParseRequest(`filter.stock=0&${blank}`, products, { syntax, requireFilter: true });
    expect(result).toMatchObject({ error: { issues: [{ code: 'invalid_value' }] } });
  },
);

test('select also returns the key', () => {
  expect(bodyFor('select=stock&limit=1')).toMatchObject({ data: [{ id: 1 }], meta: { select: ['stock'] } });
  expect(Object.keys(bodyFor('select=stock').data[0])).toEqual(['id', 'stock']);
});

test('links keep the expression, and follow renamed keys', () => {
  const options = { syntax: nestjsPaginate({ keys: { filter: 'where', page: 'p' } }) };
  const { links } = bodyFor('/p?where=id=1+OR+id=3&limit=1', options);
  expect(links.next).toBe('/p?where=id=1+OR+id=3&limit=1&p=2');
  expect(bodyFor(links.next, options).data).toMatchObject([{ id: 3 }]);
});

test('a page that was reached by cursor or offset has links of that kind', () => {
  const { nextCursor } = paginate(rows, parseRequest('limit=2', products, { syntax }));
  for (const start of [`cursor=${nextCursor}`, 'offset=2']) {
    const { links } = bodyFor(`/p?limit=2&${start}`);
    expect(links.current).toBe(`/p?limit=2&${start}`);
    expect(bodyFor(links.next).data).toMatchObject([{ id: 5 }, { id: 6 }]);
  }
});

test('meta names no internal field', () => {
  const notes = defineSchema({
    name: 'notes',
    fields: { id: 'integer', title: 'text', secret: { type: 'text', internal: true } },
    defaultFields: ['title'],
    defaultSort: 'secret,-title',
  });
  const query = parseRequest('search=a', notes, { syntax });
  const { body } = toResponse(query, paginate([], query));
  expect(body).toMatchObject({ meta: { sortBy: [['title', 'DESC']], searchBy: ['title'] } });
});

test('an OR is printed as an expression, which version 15 reads', () => {
  const text = print(parse('sku:"a b" OR price:>5', products), syntax);
  expect(decodeURIComponent(text)).toBe('filter=sku="a b" OR price=$gt:5');
});
