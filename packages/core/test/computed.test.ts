import { toPredicate } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';
import { type FieldRef, finishPage, planPage, selectedFields } from '../src/adapter/index.ts';
import {
  defineSchemas,
  type FieldDefinition,
  type ParseOptions,
  parse,
  parseRequest,
  type Query,
  type RequestOptions,
  type Schema,
  type SchemaDefinition,
  safeParse,
  safeParseRequest,
  walk,
} from '../src/index.ts';
import { restrictSchema } from '../src/models/index.ts';
import { openApiParameters } from '../src/openapi/index.ts';
import { suggest } from '../src/suggest/index.ts';
import { django, lucene, odata } from '../src/syntaxes/index.ts';

function withFields(fields: Record<string, FieldDefinition>, more: Partial<SchemaDefinition> = {}): Schema {
  const products: SchemaDefinition = {
    ...more,
    fields: {
      id: 'integer',
      name: 'text',
      price: 'decimal',
      cost: { type: 'decimal', internal: true },
      tax: { type: 'decimal', internal: true },
      weight: 'float?',
      tags: 'text[]',
      createdAt: 'datetime',
      releasedOn: 'date?',
      ...fields,
    },
    relations: {
      reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' },
      parent: { kind: 'one', schema: 'products', from: 'id', to: 'id' },
    },
  };
  const reviews: SchemaDefinition = {
    fields: { id: 'integer', productId: 'integer', rating: 'integer', body: 'text' },
  };
  return defineSchemas({ products, reviews }).products;
}

describe('defineSchema refuses', () => {
  test.each([
    ['decimal', '', 'expected a field'],
    ['decimal', 'price -', 'at the end'],
    ['decimal', '(price', 'expected ")"'],
    ['decimal', 'price cost', 'expected an operator at "cost"'],
    ['decimal', 'price; DROP TABLE products', 'expected an operator at ";"'],
    ['text', "concat(name, 'a)", 'expected a field'],
    ['decimal', 'prise', 'Did you mean "price"?'],
    ['text', 'concta(name)', 'Did you mean "concat"?'],
    ['decimal', 'price + name', 'takes numbers'],
    ['text', 'price', "its value is decimal, and the field's type is text"],
    ['integer', 'id / 2', 'its value is float'],
    ['text', 'concat(weight)', 'concat cannot take float'],
    ['text', 'coalesce(name, 1)', 'cannot mix'],
    ['integer', 'length(id)', 'length takes one text'],
    ['text', 'tags', 'not a field with one number'],
    ['integer', 'reviews.rating', 'Put it in sum, avg, min or max'],
    ['integer', 'count(name)', 'count takes a relation'],
    ['integer', 'sum(id)', 'a field of a to-many relation'],
    ['integer', 'sum(reviews.body)', 'sum cannot take text'],
    ['float', 'weight * 2', 'must be "float?"'],
    ['float', 'price / cost', 'must be "float?"'],
    ['float', 'avg(reviews.rating)', 'must be "float?"'],
    ['integer', 'max(reviews.rating)', 'must be "integer?"'],
    ['text', 'parent.name', 'must be "text?"'],
    ['integer', 'releasedOn._year', 'must be "integer?"'],
    ['integer?', 'releasedOn._hour', 'Unknown field'],
    ['integer', 'x + 1', 'it depends on itself'],
    ['integer?', 'parent.x', 'it depends on itself'],
    ['text[]', 'name', 'it is not for arrays'],
    ['integer', `${'('.repeat(5000)}1`, 'it is too long'],
  ] as const)('%s computed, mistake %#', (type, computed, message) => {
    const define = () => withFields({ x: { type, computed } });
    expect(define).toThrow(TypeError);
    expect(define).toThrow('Invalid schema at products.fields.x.computed');
    expect(define).toThrow(message);
  });

  const doubling = Array.from({ length: 40 }, (_, n) => [
    `f${n}`,
    { type: 'integer', computed: n ? `f${n - 1} + f${n - 1}` : 'id' },
  ]);
  test.each([
    [{ a: { type: 'integer', computed: 'b' }, b: { type: 'integer', sql: '{a}' } }, 'through a, b'],
    [Object.fromEntries(doubling), 'over 200 steps'],
    [{ x: { type: 'text', computed: 'name', sql: '{name}' } }, 'x.sql: it cannot stand beside "computed"'],
    [{ x: { type: 'text', computed: 'name', column: 'x' } }, 'x.column: it cannot stand beside'],
    [{ x: { type: 'text', computed: 5 } }, 'x.computed: it must be text'],
    [{ x: { type: 'json', paths: { y: { type: 'text', sql: '1' } } } }, 'paths.y.sql: it is not for'],
    [{ x: { type: 'text', sql: 'lower({nme})' } }, 'Did you mean "name"?'],
    [{ x: { type: 'text', sql: "{name} || '?'" } }, 'cannot hold ? or $1'],
    [{ x: { type: 'text', sql: '{name} || $1' } }, 'cannot hold ? or $1'],
    [{ x: { type: 'text', sql: ' ' } }, 'x.sql: it is empty'],
    [{ x: { type: 'integer', sql: '{reviews.rating}' } }, 'a row can have many'],
  ])('the fields %#', (fields, message) => {
    expect(() => withFields(fields as never)).toThrow(message);
  });

  test('a computed key', () => {
    expect(() => withFields({ x: { type: 'integer', computed: 'id' } }, { key: 'x' })).toThrow(
      'not a plain column',
    );
  });
});

const products = withFields({
  margin: { type: 'decimal', computed: 'price - cost' },
  twice: { type: 'integer', computed: 'count(reviews) + sum(reviews.rating)' },
  far: { type: 'integer', computed: 'count(parent.parent.reviews)' },
  sound: { type: 'text', sql: 'soundex({name})' },
});

test.each([
  ['margin:1 id:1', {}, 'conditions', 2],
  ['twice:1', {}, 'conditions', 3],
  ['id eq twice', { syntax: odata() }, 'conditions', 3],
  ['createdAt._hour:1', { timeZone: 'Europe/Berlin' }, 'conditions', 8],
  ['far:1', {}, 'relations', 3],
  ['id eq far', { syntax: odata() }, 'relations', 3],
  ['parent.twice:1', {}, 'relations', 2],
] as [string, ParseOptions, string, number][])(
  '%s counts toward the limits',
  (text, options, limit, needed) => {
    expect(safeParse(text, products, { ...options, limits: { [limit]: needed } }).success).toBe(true);
    expect(() => parse(text, products, { ...options, limits: { [limit]: needed - 1 } })).toThrow(
      `limits.${limit}`,
    );
  },
);

test('a sort by a computed field counts its relations', () => {
  expect(() => parseRequest('sort=far', products, { limits: { relations: 2 } })).toThrow('limits.relations');
});

describe('an adapter that knows only stored fields', () => {
  function refsOf(query: Query): FieldRef[] {
    const refs = query.fields ? selectedFields(query) : [];
    walk(query.where, (node) => {
      if ('field' in node) refs.push(node.field);
      if ('other' in node) refs.push(node.other);
    });
    for (const key of planPage(query).sort) if ('field' in key) refs.push(key.field);
    return [...refs, ...query.include.flatMap((include) => refsOf(include.query))];
  }

  test.each([
    '$filter=margin gt 1',
    "$filter=sound eq 'a'",
    '$filter=price gt margin',
    '$filter=month(createdAt) eq 1',
    '$filter=parent/margin gt 1',
    '$orderby=margin',
    '$orderby=parent/createdAt/_year',
    '$select=margin',
    '$expand=parent($select=sound)',
  ])('fails clearly on %s', (request) => {
    const refs = refsOf(parseRequest(request, products, { syntax: odata() }));
    const message = 'is a derived value, and this adapter reads only stored fields';
    expect(() => refs.map(({ column }) => column)).toThrow(message);
    expect(() => refs.map(({ property }) => property)).toThrow(message);
  });

  test('fails on the default selection, and is not troubled by a query that names none', () => {
    expect(() => selectedFields(parseRequest('', products)).map(({ column }) => column)).toThrow(
      '"margin" is a derived',
    );
    const refs = refsOf(parseRequest('q=createdAt._year:2026&fields=name', products));
    expect(refs.map(({ column }) => column)).toEqual(['name', 'createdAt', 'id']);
  });
});

describe('a cursor on a derived value', () => {
  function cursorOf(sort: string, schema: Schema, options?: RequestOptions) {
    const plan = planPage(parseRequest({ sort, limit: 1 }, schema, options));
    const fetched = { rows: [1, 2], total: undefined, sortValuesOf: () => [1, 1], itemsOf: () => [] };
    return finishPage(plan, fetched).nextCursor;
  }
  const computing = (computed: string, more = {}) =>
    withFields({ x: { type: 'decimal', computed }, ...more });

  test('is refused by a sort of the same name and another meaning', () => {
    const formulas = [
      'price - cost',
      'price + cost',
      'price - tax',
      'price * 2',
      'price * 3',
      'sum(reviews.id)',
      'sum(reviews.rating)',
    ];
    const schemas = [withFields({ x: 'decimal' }), ...formulas.map((each) => computing(each))];
    for (const from of schemas) {
      const cursor = cursorOf('x', from);
      const accepted = schemas.map((schema) => safeParseRequest({ sort: 'x', cursor }, schema).success);
      expect(accepted).toEqual(schemas.map((schema) => schema === from));
    }
  });

  test('holds in one time zone, where the zone matters', () => {
    const isAccepted = (sort: string, timeZone: string) =>
      safeParseRequest({ sort, cursor: cursorOf(sort, products) }, products, { timeZone }).success;
    expect(isAccepted('createdAt._hour', 'UTC')).toBe(true);
    expect(isAccepted('createdAt._hour', 'Asia/Tokyo')).toBe(false);
    expect(isAccepted('releasedOn._day', 'Asia/Tokyo')).toBe(true);
  });

  test("depends on no internal field's name, and on no constant beside one", () => {
    const secret = { type: 'decimal', internal: true };
    expect(cursorOf('x', computing('a * 1.37', { a: secret }))).toBe(
      cursorOf('x', computing('b * 2.5', { b: secret })),
    );
  });
});

test('a computed field that restrictSchema keeps may name what it hides', () => {
  const row = { price: '5', cost: '2', reviews: [{ rating: 4 }] };
  for (const schema of [
    restrictSchema(products, { pick: ['margin', 'twice'] }),
    restrictSchema(products, { omit: ['price', 'reviews', 'createdAt', 'sound'] }),
  ]) {
    expect(toPredicate(parse('margin:3 twice:5', schema))(row)).toBe(true);
    for (const name of ['price', 'reviews._count', 'createdAt._year', 'sound'])
      expect(() => parse(`${name}:1`, schema)).toThrow('Unknown field');
  }
  expect(() => restrictSchema(products, { omit: ['createdAt._hour'] })).toThrow('is not a field');
});

test('restrictSchema leaves the full-text index once it hides a field in it', () => {
  const indexed = withFields(
    { body: 'text' },
    { defaultFields: ['name', 'body'], fullText: { language: 'english' } },
  );
  expect(restrictSchema(indexed, { omit: ['body'] }).definition.fullText).toBeUndefined();
  expect(restrictSchema(indexed, { omit: ['price'] }).definition.fullText).toEqual({ language: 'english' });
});

test('suggest and OpenAPI offer computed fields and date parts', () => {
  const labels = (text: string, syntax = lucene()) =>
    suggest(text, text.length, products, { syntax })
      .map(({ label }) => label)
      .join(' ');
  expect(labels('marg')).toBe('margin');
  expect(labels('releasedOn.')).toBe(
    'releasedOn._year releasedOn._month releasedOn._day releasedOn._weekday',
  );
  expect(labels('parent/createdAt/_h', odata())).toContain('parent/createdAt/_hour');
  expect(labels('createdAt._month:')).toBe('> >= < <= *');
  const parameters = openApiParameters(products, { syntax: django() });
  expect(parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['margin__gte', 'createdAt__month__in', 'releasedOn__iso_week_day']),
  );
  expect(parameters.find(({ name }) => name === 'order_by')?.description).toContain('`createdAt._hour`');
  expect(JSON.stringify(parameters)).not.toContain('cost');
});
