import { defineSchemas, QueryError, type Schema } from '@wherekit/core';
import { EJSON } from 'bson';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openMongoCatalog } from '../../../packages/mongoose/test/adapter.ts';
import { catalog } from '../../../packages/testkit/src/catalog.ts';
import { loadDefaultCases } from '../../../packages/testkit/src/conformance/cases.ts';
import { queryOf } from '../../../packages/testkit/src/conformance/run.ts';
import { definitions, NOW } from '../../../packages/testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase } from '../../../packages/testkit/src/sql/database.ts';
import { schemasFrom } from '../src/schemas/read.ts';
import { translate } from '../src/translate/translate.ts';

const { products } = defineSchemas(definitions);
const cases = loadDefaultCases()
  .flatMap((file) => file.cases)
  .filter((each) => each.ids && each.text !== undefined && !each.schema && !each.syntaxOptions)
  .map((each) => ({ ...each, extended: each.extend ? queryOf(each).schema : products }));
const ascending = (ids: unknown[]) => ids.map(Number).sort((a, b) => a - b);

/** As a client gets it: through JSON. */
function answer(schema: Schema, database: string, query: string | object, syntax?: string, options = {}) {
  return JSON.parse(
    JSON.stringify(translate(schema, { database, query, syntax }, { ...options, now: NOW }).body),
  );
}

const rsearch = (fields: object, options = {}) =>
  schemasFrom({ name: 'products', fields, options })[0]?.schema as Schema;

describe.each(availableDialects())('clauses on %s', (dialect) => {
  let database: Awaited<ReturnType<typeof openSqlDatabase>>;
  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    await database.load(catalog);
  });
  afterAll(() => database.close());

  async function ids(
    { whereClause, parameters }: { whereClause: string; parameters: unknown[] },
    table = 'products',
  ) {
    return ascending(
      (await database.query(`SELECT id FROM ${table} WHERE ${whereClause}`, parameters)).map(({ id }) => id),
    );
  }

  test('select the rows of every case, with their numbers sent as strings', async () => {
    expect(cases.length).toBeGreaterThan(300);
    for (const { id, text = '', syntax, options, extended, ids: expected = [] } of cases)
      expect
        .soft(await ids(answer(extended, dialect, text, syntax, options)), id)
        .toEqual(ascending([...expected]));
  });

  test("select the right rows of a schema in rsearch's format", async () => {
    const types = {
      id: 'integer',
      price: 'float',
      inStock: 'boolean',
      weight: 'float',
      tags: 'array',
      metadata: 'json',
      createdAt: 'datetime',
    };
    const schema = rsearch(
      Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])),
      { namingConvention: 'snake_case' },
    );
    for (const text of [
      'price:[100 TO 500]',
      'inStock:true AND NOT weight:>1',
      'tags:sale',
      'metadata.length:>9',
      'createdAt:2026-03',
      'id:<3',
    ]) {
      const expected = await ids(answer(products, dialect, text));
      expect(expected.length, text).toBeGreaterThan(0);
      expect(await ids(answer(schema, dialect, text)), text).toEqual(expected);
    }
  });

  test('quote a hostile column name', async () => {
    const column = 'a"` = 1 OR 1=1; --\'';
    const mark = dialect === 'mysql' ? '`' : '"';
    await database.query(
      `CREATE TABLE odd (id integer, ${mark}${column.replaceAll(mark, mark + mark)}${mark} integer)`,
    );
    await database.query('INSERT INTO odd VALUES (1, 5), (2, 6)');
    expect(await ids(answer(rsearch({ n: { type: 'integer', column } }), dialect, 'n:6'), 'odd')).toEqual([
      2,
    ]);
  });
});

test('a MongoDB pattern is a string, and means the same as plain JSON and as Extended JSON', async () => {
  const paths = { a: 'text', 'items.sku': 'text[]' };
  const fields = { id: 'integer', name: 'text?', tags: 'text[]?', data: { type: 'json?', paths } };
  const schema = schemasFrom({ name: 'products', fields })[0]?.schema as Schema;
  const mongo = await openMongoCatalog('references');
  try {
    const collection = mongo.models.products?.collection;
    await collection?.insertMany([
      { id: 1, name: 'Widget', tags: ['x', 'wide'], data: { a: 'wide', items: [{ sku: 'wide' }] } },
      { id: 2, name: 'a widget', tags: [['wide']], data: { a: ['wide'], items: { sku: 'wide' } } },
      { id: 3, tags: 'wide', data: { items: [{ sku: ['wide'] }] } },
    ]);
    for (const [query, ids] of Object.entries({
      'name:wid*': [1],
      '-name:wid*': [2, 3],
      'tags:wid*': [1],
      '-tags:wid*': [2, 3],
      'data.a:wid*': [1],
      '-data.a:wid*': [2, 3],
      'data.items.sku:wid*': [1, 3],
    })) {
      const { filter } = answer(schema, 'mongodb', query);
      expect(JSON.stringify(filter)).toContain('"$regex":"');
      for (const each of [filter, EJSON.deserialize(filter)])
        expect(ascending((await collection?.find(each).toArray())?.map(({ id }) => id) ?? []), query).toEqual(
          ids,
        );
    }
  } finally {
    await mongo.close();
  }
});

test('MongoDB filters select the rows of every case that has no relation', async () => {
  const mongo = await openMongoCatalog('references');
  try {
    await mongo.load(catalog);
    let ran = 0;
    for (const { id, text = '', syntax, options, extend, extended, ids = [] } of cases) {
      if (/brand(?!_?id)|reviews|stores|uid/i.test(text + JSON.stringify(extend ?? ''))) continue;
      const { filter } = answer(extended, 'mongodb', text, syntax, options);
      const written = JSON.stringify(filter);
      expect(written, id).not.toContain('$regularExpression');
      // A client may send the filter as plain JSON, unless it holds a value that JSON lacks.
      const isPlain = !/"\$(?:date|number\w+|oid|binary|uuid)"/.test(written);
      for (const each of [EJSON.deserialize(filter, { relaxed: false }), ...(isPlain ? [filter] : [])]) {
        const rows = await mongo.models.products?.collection.find(each).toArray();
        expect.soft(ascending(rows?.map((row) => row.id) ?? []), id).toEqual(ascending([...ids]));
      }
      ran++;
    }
    expect(ran).toBeGreaterThan(250);
    expect(() => answer(products, 'mongodb', 'brand.name:Acme')).toThrow(QueryError);
  } finally {
    await mongo.close();
  }
});

describe("rsearch's format", () => {
  test.each([
    ['snake_case', 'productHTTPCode', 'product_http_code'],
    ['camelCase', 'product_code', 'productCode'],
    ['camelCase', 'HTTPCode', 'httpCode'],
    ['PascalCase', 'product_code', 'ProductCode'],
    ['none', 'Product_code', 'Product_code'],
    ['', 'productCode', 'productCode'],
  ])('%j makes the column of %s', (namingConvention, name, column) => {
    const schema = rsearch({ [name]: { type: 'text' } }, { namingConvention });
    expect(answer(schema, 'postgres', `${name}:a`).whereClause).toBe(`"${column}" = $1`);
    expect(answer(schema, 'mongodb', `${name}:a`).filter).toEqual({ $and: [{ [column]: 'a' }] });
  });

  test('has 64-bit integers, which no answer rounds', () => {
    const schema = rsearch({ n: { type: 'integer' } });
    expect(answer(schema, 'mysql', 'n:9007199254740993')).toMatchObject({
      parameters: ['9007199254740993'],
      parameterTypes: ['integer'],
    });
    expect(JSON.stringify(answer(schema, 'mongodb', 'n:9007199254740993'))).toContain(
      '{"$numberLong":"9007199254740993"}',
    );
  });

  test.each([
    [{ a: { type: 'text', column: '$where' } }, {}, '"$where"'],
    [{ a: { type: 'text', column: 'a?' } }, {}, '"a?"'],
    [{ a: { type: 'string' } }, {}, 'fields.a.type'],
    [{ a: { type: 'text', colum: 'b' } }, {}, 'fields.a.colum'],
    [{ a: { type: 'text' } }, { defaultField: 'b' }, 'defaultFields'],
    [{ a: { type: 'text' } }, { namingConvention: 'kebab' }, 'options.namingConvention'],
    [{}, {}, 'needs a field'],
  ])('%j with %j is refused', (fields, options, message) => {
    expect(() => rsearch(fields, options)).toThrow(message);
  });
});

test('boosts are reported, and a date is not to be cached', () => {
  expect(answer(products, 'postgres', 'name:laptop^2 OR id:1').metadata).toEqual({
    boosts: [{ query: 'field_query', boost: 2 }],
  });
  expect(answer(products, 'postgres', 'name:"a^2"')).not.toHaveProperty('metadata');
  const usesNow = (query: string) => translate(products, { database: 'postgres', query }).usesNow;
  expect(['createdAt:>now', 'metadata.sale.starts:<now', 'name:now'].map(usesNow)).toEqual([
    true,
    true,
    false,
  ]);
});

test('a JSON body is translated, unless it also asks for a page', () => {
  expect(answer(products, 'lucene', { query: { term: { id: 1 } } }, 'elastic')).toEqual({
    type: 'lucene',
    query: 'id:1',
  });
  expect(() => answer(products, 'postgres', { query: { term: { id: 1 } }, size: 3 }, 'elastic')).toThrow(
    'A sort, a page',
  );
});

test('facets are refused, as a clause cannot hold them', () => {
  const { items: schema } = defineSchemas({ items: { fields: { id: 'integer' }, facets: ['id'] } });
  expect(() => translate(schema, { database: 'postgres', query: { facets: 'id' } })).toThrow('not supported');
});
