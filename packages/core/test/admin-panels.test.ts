import { parse, parseRequest, type Syntax, safeParseRequest, toResponse } from '@wherekit/core';
import { printRequest } from '@wherekit/core/print';
import { jsonServer, mongo, reactAdmin, reactQueryBuilder } from '@wherekit/core/syntaxes';
import { expect, test } from 'vitest';
import { schemas } from '../../testkit/src/schemas.ts';

const { products } = schemas;
const [admin, server] = [reactAdmin(), jsonServer()];

test.each<[string, Syntax, number, number]>([
  ['', admin, 0, products.maxLimit],
  ['range=[10,14]', admin, 10, 5],
  ['range=[0,-1]', admin, 0, 0],
  ['', server, 0, products.maxLimit],
  ['_end=7&_start=3', server, 3, 4],
  ['_start=3&_limit=2', server, 3, 2],
  ['_page=3', server, 20, 10],
  ['skip=4&limit=0', mongo(), 4, products.maxLimit],
])('reads the page of "%s"', (request, syntax, offset, limit) => {
  expect(parseRequest(request, products, { syntax })).toMatchObject({ offset, limit });
});

test.each<[string, Syntax, string, string]>([
  ['filter={"id":', admin, 'invalid_value', 'filter'],
  ['filter=[1]', admin, 'invalid_value', 'filter'],
  ['filter={"price_over":1}', admin, 'unknown_operator', 'filter[price_over]'],
  ['filter={"brand":{"nmae":"a"}}', admin, 'unknown_field', 'filter[brand][nmae]'],
  ['range=[9,0]', admin, 'invalid_value', 'range'],
  ['range=[0,9]&limit=5', admin, 'invalid_value', 'range'],
  ['sort=["price","UP"]', admin, 'invalid_value', 'sort'],
  ['_start=5&_end=2', server, 'invalid_value', '_end'],
  ['_page=2&_end=20', server, 'invalid_value', '_end'],
  ['_order=desc', server, 'invalid_value', '_order'],
  ['name_regex=a', server, 'unknown_operator', 'name_regex'],
])('refuses %s', (request, syntax, code, param) => {
  expect(safeParseRequest(request, products, { syntax })).toMatchObject({
    error: { issues: [{ code, param }] },
  });
});

test('a filter alone has no page, and so takes any number of ids', () => {
  const id = Array.from({ length: products.maxLimit + 1 }, (_, index) => index);
  expect(parse(`filter=${JSON.stringify({ id })}`, products, { syntax: admin }).filter).toMatchObject({
    values: id,
  });
});

test.each([admin, server, mongo(), reactQueryBuilder()])(
  '$name prints a request that it reads back',
  (syntax) => {
    const query = parseRequest('q=category:books AND stock:>3&sort=-price&limit=5&offset=10', products);
    const { filter, sort, limit, offset } = query;
    expect(parseRequest(printRequest(query, syntax), products, { syntax })).toMatchObject({
      filter,
      sort,
      limit,
      offset,
    });
  },
);

test("JSON in a parameter is held to a body's limits", () => {
  const deep = `${'{"$and":['.repeat(200)}{}${']}'.repeat(200)}`;
  expect(() => parseRequest({ filter: deep }, products, { syntax: mongo() })).toThrow('limits.depth');
});

test("a link in a header holds none of the user's characters that a header cannot", () => {
  const query = parseRequest('name_like=<é>\r\n"&_page=1', products, { syntax: server });
  const { headers } = toResponse(query, { items: [], limit: 10, offset: 0, hasNext: false });
  expect(headers.Link).toBe('<?name_like=%3C%C3%A9%3E%0D%0A%22&_limit=10>; rel="first"');
});
