import { expect, test } from 'vitest';
import { matcherFor } from '../src/filter/matcher.ts';
import { schemasFrom } from '../src/schemas/read.ts';
import { readQuery } from '../src/translate/read-query.ts';
import { DATABASES, translate } from '../src/translate/translate.ts';
import { folderWith, startService } from './service.ts';

const PRODUCTS = {
  name: 'products',
  fields: {
    id: 'integer',
    name: 'text',
    price: 'decimal',
    createdAt: 'datetime',
    cost: { type: 'decimal', internal: true },
    costs: { type: 'text[]', internal: true },
    margin: { type: 'decimal', computed: 'price - cost' },
    label: { type: 'text', computed: "concat(name, '''); --?\\')" },
  },
  filters: { loss: 'cost:>5', odd: 'costs:a*b OR costs._count:3' },
};
const SOUND = { type: 'text', sql: 'soundex({name})' };
const withFields = (fields: object, more = {}) => ({
  ...PRODUCTS,
  ...more,
  fields: { ...PRODUCTS.fields, ...fields },
});
const numbered = (count: number, make: (n: number) => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, make(n)]));
const schemaOf = (document: object) =>
  (schemasFrom(document)[0] ?? expect.fail('There is no schema.')).schema;

test('derived values are translated, with text bound, and printed by their names', async () => {
  const service = await startService();
  expect((await service.register(PRODUCTS)).status).toBe(201);
  const query = 'margin:>1 AND is:loss AND createdAt._month:3';
  expect((await service.translate(query)).json.whereClause).toContain('"cost" >');
  expect((await service.translate(query, { database: 'odata' })).json.query).toBe(
    "margin gt 1 and is eq 'loss' and month(createdAt) eq 3",
  );
  const { json } = await service.translate('label:a');
  expect(json.parameters).toContain("'); --?\\");
  expect(json.whereClause).not.toContain('--');
});

test('no refusal and no printed answer names an internal field', async () => {
  const service = await startService();
  await service.register(PRODUCTS);
  for (const database of [...DATABASES, 'lucene', 'django', 'elastic', 'sihl']) {
    for (const query of ['margin:x', 'margin:1', 'margin:a*', 'is:odd', '-is:loss OR id:1', 'is:x']) {
      const { status, text } = await service.translate(query, { database });
      expect(status, text).toBeLessThan(500);
      if (status !== 200 || !DATABASES.includes(database)) expect(text).not.toContain('cost');
    }
  }
});

test('a schema that is sent may hold no SQL, and only so much to work out', async () => {
  const service = await startService();
  const computed = (text: string) => ({ type: 'integer', computed: text });
  const refused: [object, string][] = [
    [withFields({ sound: SOUND }), 'its own SQL'],
    [withFields({ sound: { ...SOUND, internal: true } }), 'its own SQL'],
    [
      withFields({ data: { type: 'json', paths: { a: { type: 'json', paths: { sound: SOUND } } } } }),
      'its own SQL',
    ],
    [{ products: PRODUCTS, others: { fields: { name: 'text', sound: SOUND } } }, 'its own SQL'],
    [{ name: 'products', options: {}, fields: { sound: SOUND } }, 'its own SQL'],
    [withFields(numbered(101, () => computed('id'))), 'at most 100 fields are computed'],
    [withFields(numbered(6, (n) => computed(n ? `f${n - 1} + f${n - 1}` : 'id'))), 'at most 50 steps'],
    [withFields({ a: { type: 'text', computed: `'${'a'.repeat(2000)}'` } }), 'at most 2000 characters'],
    [withFields({}, { filters: numbered(101, () => 'id:1') }), 'at most 100 named filters'],
    [withFields({}, { filters: { a: { filter: 'id:1 '.repeat(500) } } }), 'at most 2000 characters'],
    [withFields({}, { scope: 'is:loss '.repeat(500) }), 'at most 2000 characters'],
    [withFields({}, { filters: { a: 'is:a' } }), 'depends on itself'],
  ];
  for (const [document, message] of refused) {
    const { status, code, text } = await service.register(document);
    expect([status, code], message).toEqual([400, 'INVALID_SCHEMA']);
    expect(text).toContain(message);
  }
  expect((await service.get('/api/v1/schemas')).json.data).toEqual([]);
  expect((await service.register(withFields({ sql: 'text' }))).status).toBe(201);
});

test('a file in the schema folder may hold SQL', async () => {
  const folder = folderWith({ 'products.json': JSON.stringify(withFields({ sound: SOUND })) });
  const service = await startService({ 'schemas.directory': folder });
  expect((await service.translate('sound:A1')).json.whereClause).toContain('soundex("name")');
});

test.each([
  ['decimal', (inner: string) => `(${inner} / id)`, 'price', 12],
  ['float?', (inner: string) => `(1 / ${inner})`, 'price', 20],
  ['text', (inner: string) => `concat(length(${inner}))`, 'name', 8],
  ['text', (inner: string) => `coalesce(${inner}, name)`, 'name', 20],
])('a deep formula of the type %s gives an answer of a modest size', (type, wrap, start, depth) => {
  const computed = Array.from({ length: depth }).reduce<string>(wrap, start);
  const schema = schemaOf(withFields({ deep: { type, nullable: true, computed } }));
  for (const database of ['postgres', 'mysql', 'sqlite', 'mongodb'])
    expect(
      JSON.stringify(translate(schema, { database, query: 'deep:1' }).body).length,
      database,
    ).toBeLessThan(20_000);
});

test('an aggregate whose scope has a date is not cached', () => {
  const schema = schemaOf({
    products: {
      fields: { id: 'integer', recent: { type: 'integer', computed: 'count(reviews)' } },
      relations: { reviews: { kind: 'many', schema: 'reviews', from: 'id', to: 'id', scope: 'at:>now-1d' } },
    },
    reviews: { fields: { id: 'integer', at: 'datetime' } },
  });
  expect(translate(schema, { database: 'postgres', query: 'recent:1' }).usesNow).toBe(true);
});

test('the command keeps every digit of the numbers in a formula', () => {
  const matches = matcherFor(readQuery('margin:1', schemaOf(PRODUCTS), {}), 'rows');
  expect(matches({ text: '{"price":9007199254740993,"cost":9007199254740992}', line: 1 })).toBe(true);
});
