import { parseRequest, type Syntax, safeParseRequest } from '@wherekit/core';
import { mongo, queryBuilderFields, reactQueryBuilder } from '@wherekit/core/syntaxes';
import { paginate } from '@wherekit/knex';
import { find } from 'mingo';
import type { Field, RuleGroupTypeAny } from 'react-querybuilder';
import { formatQuery } from 'react-querybuilder/formatQuery';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SeededRandom } from '../../../packages/testkit/src/random/seeded-random.ts';
import { catalog, openShop, schemas } from './serving.ts';

// Random filters go through us to SQLite, and through mingo over the same rows as documents.

const documents = catalog.products.map((product) => ({
  ...product,
  price: Number(product.price),
  brand: catalog.brands.find(({ id }) => id === product.brandId),
  reviews: catalog.reviews.filter(({ productId }) => productId === product.id),
}));

let shop: Awaited<ReturnType<typeof openShop>>;
beforeAll(async () => {
  shop = await openShop();
});
afterAll(() => shop.close());

async function ours(body: object, syntax: Syntax) {
  const query = parseRequest({ ...body, limit: 100, fields: 'id' }, schemas.products, { syntax });
  return (await paginate(shop.db('products'), query)).items.map(({ id }) => id);
}

const mingos = (filter: object) =>
  find<{ id: number }>(documents, filter as never)
    .all()
    .map(({ id }) => id);

const VALUES: Record<string, readonly (string | number)[]> = {
  stock: [0, 3, 12, 40],
  price: [10, 19.99, 100, 500],
  weight: [0.2, 1, 2.5],
  category: ['books', 'Books', 'office', 'electronics'],
  name: ['Laptop', 'top', 'e', 'Pro'],
  'brand.name': ['Acme', 'Cobalt', 'o'],
  tags: ['sale', 'new', 'none'],
  'reviews.rating': [1, 4, 5],
  'reviews.author': ['ann', 'bob'],
};
const REVIEW_VALUES = { rating: [1, 4, 5], author: ['ann', 'bob'] };
const random = new SeededRandom(20);
const some = <T>(least: number, make: () => T) => Array.from({ length: least + random.below(3) }, make);

/** Fails if the filters were too blunt to show a difference. */
async function expectSameRows(make: () => [body: object, filter: object], syntax: Syntax) {
  const results = new Set<string>();
  for (let run = 0; run < 400; run++) {
    const [body, filter] = make();
    const ids = await ours(body, syntax);
    expect(ids, JSON.stringify(body)).toEqual(mingos(filter));
    results.add(ids.join());
  }
  expect(results.size).toBeGreaterThan(80);
}

describe('mongo', () => {
  function operatorsOn(name: string, values: readonly (string | number)[], depth: number): object {
    const value = () => random.pick(values);
    const choices: (() => object)[] = [
      () => ({ [random.pick(['$eq', '$ne', '$lt', '$lte', '$gt', '$gte'])]: value() }),
      () => ({ $gt: value(), $ne: value() }),
      () => ({ [random.pick(['$in', '$nin'])]: some(0, value) }),
    ];
    if (depth > 0) choices.push(() => ({ $not: operatorsOn(name, values, 0) }));
    if (typeof values[0] === 'string')
      choices.push(() => ({ $regex: `^${value()}`, $options: random.pick(['', 'i']) }));
    if (name === 'weight' || name === 'brand.name')
      choices.push(() => random.pick([{ $eq: null }, { $ne: null }, { $in: [null, value()] }]));
    if (name === 'tags') {
      choices.push(
        () => ({ $all: some(0, value) }),
        () => ({ $size: random.below(3) }),
        () => ({ [random.pick(['$eq', '$ne'])]: some(0, value).slice(0, 1) }),
        () => ({ $elemMatch: operatorsOn('element', values, 0) }),
      );
    }
    return random.pick(choices)();
  }

  function filterOn(fields: typeof VALUES, depth: number): object {
    if (depth > 0 && random.oneIn(2))
      return { [random.pick(['$and', '$or', '$nor'])]: some(1, () => filterOn(fields, depth - 1)) };
    if (fields === VALUES && random.oneIn(6))
      return { reviews: { $elemMatch: { ...filterOn(REVIEW_VALUES, 1), ...filterOn(REVIEW_VALUES, 0) } } };
    const [name, values] = random.pick(Object.entries(fields));
    return { [name]: random.oneIn(5) ? random.pick(values) : operatorsOn(name, values, 1) };
  }

  test('finds the rows that mingo does', async () => {
    await expectSameRows(() => {
      const filter = filterOn(VALUES, 2);
      return [{ filter: random.oneIn(4) ? JSON.stringify(filter) : filter }, filter];
    }, mongo());
  });

  test('reads Extended JSON, where a date is an instant', async () => {
    const at = new Date(catalog.products[4]?.createdAt ?? '');
    const expected = catalog.products.filter(({ createdAt }) => new Date(createdAt) > at).map(({ id }) => id);
    for (const $date of [at.toJSON(), at.getTime(), { $numberLong: String(at.getTime()) }])
      expect(await ours({ filter: { createdAt: { $gt: { $date } } } }, mongo())).toEqual(expected);
    expect(
      await ours({ filter: { id: { $in: [{ $numberInt: '2' }, { $numberLong: '3' }] } } }, mongo()),
    ).toEqual([2, 3]);
  });

  test.each<[object, string]>([
    [{ $where: 'true' }, 'unsupported'],
    [{ $expr: { $gt: ['$price', 1] } }, 'unsupported'],
    [{ $or: [{ id: 1 }, { $jsonSchema: {} }] }, 'unsupported'],
    [{ reviews: { $elemMatch: { $where: 'true' } } }, 'unsupported'],
    [{ stock: { $not: { $mod: [2, 0] } } }, 'unsupported'],
    [{ stock: { $in: [{ $function: {} }] } }, 'unsupported'],
    [{ 'metadata.any': { $type: 'string' } }, 'unsupported'],
    [{ 'metadata.any': { $new: 1 } }, 'unknown_operator'],
    [{ stock: { $GT: 1 } }, 'unknown_operator'],
    [{ stock: { $gt: 1, constructor: 1 } }, 'unknown_operator'],
    [{ $gt: 1 }, 'unknown_operator'],
    [{ reviews: { $elemMatch: { $eq: 1 } } }, 'unknown_operator'],
    [{ brand: { name: 'Acme' } }, 'unsupported'],
    [{ stock: {} }, 'unsupported'],
    [{ tags: ['sale', 'new'] }, 'unsupported'],
    [{ id: [1] }, 'unsupported'],
    [{ 'metadata.sizes.0': 'S' }, 'unsupported'],
    [{ name: { $regex: 'a', $options: 'm' } }, 'unsupported'],
    [{ name: { $options: 'i' } }, 'invalid_value'],
    [{ id: { $in: '1,2' } }, 'invalid_value'],
    [{ $and: [] }, 'invalid_value'],
  ])('refuses %j, even where unknown fields are ignored', (filter, code) => {
    const result = safeParseRequest({ filter }, schemas.products, {
      syntax: mongo(),
      unknownFields: 'ignore',
    });
    expect(result).toMatchObject({ error: { issues: [{ code }] } });
  });
});

describe('reactQueryBuilder', () => {
  const syntax = reactQueryBuilder();
  const PATTERNS = [
    'contains',
    'beginsWith',
    'endsWith',
    'doesNotContain',
    'doesNotBeginWith',
    'doesNotEndWith',
  ];

  function rule(): object {
    // Through a to-many relation, the export's negative operators mean "none", and ours "some other".
    const field = random.pick(['stock', 'price', 'weight', 'category', 'name', 'brand.name']);
    const value = () => random.pick(VALUES[field] ?? []);
    const list = (items: unknown[]) => (random.oneIn(2) ? items : items.join(', '));
    const isText = typeof value() === 'string';
    const choices: (() => object)[] = [
      () => ({ operator: random.pick(['=', '!=', '<', '<=', '>', '>=']), value: String(value()) }),
      () => ({ operator: random.pick(['in', 'notIn']), value: list(some(0, value)) }),
      () => ({ operator: random.pick(['null', 'notNull']), value: '' }),
      () => ({ operator: 'between', value: list([value(), random.oneIn(5) ? '' : value()]) }),
      () => ({ operator: isText ? random.pick(PATTERNS) : '=', value: value() }),
      () => ({ field: 'stock', operator: 'notBetween', value: list([random.below(50), random.below(50)]) }),
      () => ({ field: random.pick(['~', field]), operator: '~', value: '' }),
    ];
    return {
      id: 'r',
      field,
      valueSource: 'value',
      muted: random.oneIn(10),
      disabled: random.oneIn(10),
      ...random.pick(choices)(),
    };
  }

  function group(depth: number): object {
    const rules = some(random.oneIn(8) ? 0 : 1, () =>
      depth > 0 && random.oneIn(3) ? group(depth - 1) : rule(),
    );
    return {
      combinator: random.pick(['and', 'or']),
      not: random.oneIn(4),
      muted: depth < 2 && random.oneIn(10),
      rules,
    };
  }

  const exported = (query: object) =>
    formatQuery(query as RuleGroupTypeAny, { format: 'mongodb_query', parseNumbers: true });

  test("finds the rows of the library's own export", async () => {
    await expectSameRows(() => {
      const query = group(2);
      return [random.pick([query, { query }, { query: JSON.stringify(query) }]), exported(query)];
    }, syntax);
  });

  const is = (field: string, operator: string, value: unknown, more = {}) => ({
    field,
    operator,
    value,
    ...more,
  });
  const all = (...rules: object[]) => ({ combinator: 'and', rules });

  test('puts AND before OR where combinators stand between the rules', async () => {
    const query = {
      rules: [is('stock', '=', 0), 'or', is('category', '=', 'books'), 'and', is('price', '>', 20)],
    };
    expect(await ours(query, syntax)).toEqual(mingos(exported(query)));
  });

  test.each<[object, object]>([
    [is('stock', '<', 'group', { valueSource: 'field' }), { $expr: { $lt: ['$stock', '$group'] } }],
    [
      is('id', 'between', 'group,stock', { valueSource: 'field' }),
      { $expr: { $and: [{ $gte: ['$id', '$group'] }, { $lte: ['$id', '$stock'] }] } },
    ],
    [
      is('reviews', '=', all(is('rating', '=', 5), is('author', '=', 'ann')), { match: { mode: 'some' } }),
      { reviews: { $elemMatch: { rating: 5, author: 'ann' } } },
    ],
    [
      is('reviews', '=', all(is('rating', '>', 3)), { match: { mode: 'all' } }),
      { 'reviews.rating': { $nin: [1, 2, 3] } },
    ],
    [is('tags', '=', all(is('', 'beginsWith', 's')), { match: { mode: 'none' } }), { tags: { $not: /^s/ } }],
    [is('category', 'notIn', 'books\\,office, electronics'), { category: { $ne: 'electronics' } }],
  ])('reads %j', async (given, filter) => {
    expect(mingos(filter)).not.toEqual([]);
    expect(await ours(all(given), syntax)).toEqual(mingos(filter));
  });

  test.each<[object, string]>([
    [{ combinator: 'xor', rules: [] }, 'unsupported'],
    [{ combinator: 'and' }, 'invalid_value'],
    [{ ...all(), NOT: true }, 'unknown_field'],
    [{ rules: [is('id', '=', 1), is('id', '=', 2)] }, 'invalid_value'],
    [all(is('id', 'like', 1)), 'unknown_operator'],
    [all(is('id', '=', '')), 'invalid_value'],
    [all(is('cost', '=', 1, { muted: true })), 'unknown_field'],
    [all(is('id', '=', 'cost', { valueSource: 'field' })), 'unknown_field'],
    [all(is('name', 'contains', 'sku', { valueSource: 'field' })), 'unsupported'],
    [all(is('id', '=', 'p1', { valueSource: 'parameter' })), 'unsupported'],
    [all(is('reviews', '=', all(), { match: { mode: 'exactly', threshold: 2 } })), 'unsupported'],
  ])('refuses %j', (query, code) => {
    expect(safeParseRequest(query, schemas.products, { syntax })).toMatchObject({
      error: { issues: [{ code }] },
    });
  });

  test('warns of an unfinished rule, and refuses it before a write', () => {
    const query = all(is('id', '>', 1), is('price', 'between', '10,'));
    expect(parseRequest(query, schemas.products, { syntax }).warnings).toMatchObject([{ param: 'rules[1]' }]);
    expect(() => parseRequest(query, schemas.products, { syntax, requireFilter: true })).toThrow(
      'unfinished',
    );
  });

  test("has fields of the library's type, whose every operator is accepted", () => {
    const fields = queryBuilderFields(schemas.products, { depth: 1 }) satisfies Field[];
    const samples = {
      text: catalog.products[0]?.uid,
      number: '1',
      date: '2026-03-01',
      'datetime-local': '2026-03-01T10:30',
      time: '10:30',
    };
    for (const { name, operators, inputType, values, defaultValue } of fields) {
      const value = defaultValue ?? values?.[0]?.name ?? samples[inputType ?? 'text'];
      const rules = operators.map((each) =>
        is(name, each.name, /between/i.test(each.name) ? [value, value] : value),
      );
      expect(parseRequest(all(...rules), schemas.products, { syntax }).warnings).toEqual([]);
    }
    const operatorsOf = (field: string) =>
      fields.find(({ name }) => name === field)?.operators.map(({ name }) => name);
    expect(operatorsOf('locale')).toEqual(['=', '!=', 'in', 'notIn']);
    expect(operatorsOf('featured')).toEqual(['=', '!=', 'null', 'notNull']);
    expect(operatorsOf('brand.name')).toContain('contains');
    expect(operatorsOf('location')).toBeUndefined();
  });
});
