import { parse, parseRequest, type Query, QueryError } from '@wherekit/core';
import { print, printBody, printRequest } from '@wherekit/core/print';
import { toPredicate } from '@wherekit/memory';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catalog } from '../src/catalog.ts';
import { loadDefaultCases } from '../src/conformance/cases.ts';
import { queryOf } from '../src/conformance/run.ts';
import { nestCatalog } from '../src/memory.ts';
import { productFilter, queryFor } from '../src/random/filters.ts';
import { randomCatalog } from '../src/random/rows.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { schemas } from '../src/schemas.ts';
import { everySyntax, syntaxNamed } from '../src/syntaxes.ts';

const { products } = schemas;
const rows = [catalog, ...fc.sample(fc.noBias(randomCatalog), { seed: SEED, numRuns: 5 })].flatMap(
  (each) => nestCatalog(each).products ?? [],
);
const rowsOf = (query: Query) =>
  rows
    .map(toPredicate({ ...query, where: query.filter }))
    .map(Number)
    .join('');

const caseQueries = loadDefaultCases()
  .flatMap(({ cases }) => cases)
  .filter(({ ids, schema, text = '' }) => ids && !schema && text.length < 300)
  .map((each) => queryOf(each));
const randomQueries = fc
  .sample(fc.noBias(productFilter), { seed: SEED, numRuns: runs(150) })
  .flatMap((filter) => queryFor(filter, 'products') ?? []);
const samples = [...caseQueries, ...randomQueries].map((query) => ({
  query,
  expected: rowsOf(query),
  shown: JSON.stringify(query.filter, (key, value) =>
    key === 'field' || key === 'relation' ? value.name : value,
  ),
}));

function unlessUnsupported<T>(write: () => T) {
  try {
    return write();
  } catch (error) {
    if (error instanceof QueryError && error.issues[0]?.code === 'unsupported') return undefined;
    throw error;
  }
}

// The least share of the cases that each can say, so that a printer cannot pass by refusing.
const REACH: Record<string, number> = {
  lucene: 0.95,
  odata: 0.85,
  kql: 0.8,
  strapi: 0.85,
  elastic: 0.85,
  rsql: 0.65,
  vueCrud: 0.3,
  cimcloud: 0,
  sihl: 0,
};

describe.each(everySyntax.map((syntax) => [syntax.name, syntax] as const))(
  'the %s printer',
  (name, syntax) => {
    test('prints what parses to the same rows', { timeout: TIMEOUT }, () => {
      const refused = new Set();
      for (const { query, expected, shown } of samples) {
        const text = unlessUnsupported(() => print(query, syntax));
        if (text === undefined) refused.add(query);
        else expect(rowsOf(parse(text, products, { syntax })), `${text}\nfrom ${shown}`).toBe(expected);
        const body =
          syntax.convention.engine === 'flat' || syntax.convention.engine === 'expression'
            ? undefined
            : unlessUnsupported(() => printBody(query, syntax));
        if (body)
          expect(
            rowsOf(parseRequest(JSON.parse(JSON.stringify(body)), products, { syntax })),
            JSON.stringify(body),
          ).toBe(expected);
      }
      const said = caseQueries.filter((query) => !refused.has(query));
      expect(said.length / caseQueries.length).toBeGreaterThan(REACH[name] ?? 0.4);
    });
  },
);

test.each([
  [
    'lucene',
    'category:books AND price:[10 TO 20} AND NOT brand.name:"A b" AND reviews:(rating:5 AND author:ann)',
  ],
  [
    'kql',
    'category: books and price >= 10 and price < 20 and not brand.name: "A b" and reviews:{ rating: 5 and author: ann }',
  ],
  [
    'odata',
    "category eq 'books' and price ge 10 and price lt 20 and brand/name ne 'A b' and reviews/any(x1: x1/rating eq 5 and x1/author eq 'ann')",
  ],
] as const)('%s reads well', (name, text) => {
  const query = parse(
    'category:books price:[10 TO 20} -brand.name:"A b" reviews:(rating:5 author:ann)',
    products,
  );
  expect(print(query, syntaxNamed(name))).toBe(text);
});

test('what a syntax cannot say is unsupported, by name', () => {
  expect(() => print(parse('id:1 AND name:laptop~1', products), syntaxNamed('odata'))).toThrow(
    'This "fuzzy" condition on "name" is not supported by the odata syntax.',
  );
  expect(() => print(parse('id:1 OR stock:2', products), syntaxNamed('snaapi'))).toThrow(/OR group/);
});

test('scopes are never printed', () => {
  const query = parse('visibleReviews.rating:5', products, {
    scopes: { products: 'locale:de', reviews: 'author:ann' },
  });
  expect(print(query, syntaxNamed('lucene'))).toBe('visibleReviews.rating:5');
});

test.each([
  ['odata', '$filter=price%20gt%2010&$orderby=price%20desc,brand/name&$top=5&$skip=10&$select=id,name'],
  [
    'strapi',
    'filters[price][$gt]=10&sort=price:desc,brand.name:asc&pagination[pageSize]=5&pagination[page]=3&fields=id,name',
  ],
  ['feathers', 'price[$gt]=10&$sort[price]=-1&$sort[brand.name]=1&$limit=5&$skip=10&$select=id,name'],
  ['postgrest', 'price=gt.10&order=price.desc,brand.name.asc.nullsfirst&limit=5&offset=10&select=id,name'],
  ['django', 'price__gt=10&order_by=-price,brand.name&page_size=5&page=3&fields=id,name'],
] as const)('a whole request is translated to %s', (name, text) => {
  const query = parseRequest('q=price:>10&sort=-price,brand.name&limit=5&page=3&fields=id,name', products);
  expect(printRequest(query, syntaxNamed(name))).toBe(text);
});
