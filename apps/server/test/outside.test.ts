// An optional check against rsearch's own test inputs, which are read in place and are not part of this project.
import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openSqlDatabase } from '../../../packages/testkit/src/sql/database.ts';
import { schemasFrom } from '../src/schemas/read.ts';
import { translate } from '../src/translate/translate.ts';

const file = new URL('../../../../shared/outside/rsearch.json', import.meta.url);
const { schemas, cases } = existsSync(file)
  ? JSON.parse(readFileSync(file, 'utf8'))
  : { schemas: {}, cases: [] };

// Every combination of a few values. Text that differs only in case is left out, as wildcards ignore it here.
const TABLES = `
  CREATE SCHEMA rsearch; SET search_path = rsearch;
  CREATE TABLE products AS SELECT row_number() OVER () AS id, * FROM
    unnest(ARRAY['13w42', '13w4', '13w43', 'x', NULL]) AS product_code,
    unnest(ARRAY['widget', 'Widget', 'Widget Pro', 'widget2', 'a widget', 'wigget', 'laptop', NULL]) AS name,
    unnest(ARRAY['d', NULL]) AS description,
    unnest(ARRAY[49, 50, 150, 200, 501, NULL]) AS rod_length,
    unnest(ARRAY[10, 15, 50, 100, 150, 501, NULL]::numeric[]) AS price,
    unnest(ARRAY['ca', 'ny', 'tx', 'wa', NULL]) AS region,
    unnest(ARRAY['active', 'discontinued', NULL]) AS status;
  DELETE FROM products WHERE id % 11 <> 0;
  CREATE TABLE articles AS SELECT * FROM (VALUES
    (1, 'widget', 'the quick brown fox'), (2, 'WIDGETS', 'quick and brown fox'), (3, 'gadget', 'fox brown quick'),
    (4, 'budgie', NULL)) AS rows (id, title, content)`;

/** The expected SQL under our stated rules: wildcards ignore case, and NOT keeps the rows with no value. */
function underOurRules(sql: string) {
  return sql.replaceAll(' LIKE ', ' ILIKE ').replace(/NOT (\w+ = \$\d)/g, '($1) IS NOT TRUE');
}

/** One input asks for a range of `price`, and its expected SQL has that range on `rod_length`. The input wins. */
function corrected(input: string, sql: string) {
  return input.includes('rodLength:[') ? sql : sql.replace('rod_length BETWEEN', 'price BETWEEN');
}

// rsearch's SQL for these needs an extension, or drops the distance.
const ARTICLES: Record<string, number[]> = { title: [1, 2, 3], content: [1, 2] };

describe.skipIf(cases.length === 0)("rsearch's test inputs, where ../shared/outside is present", () => {
  let database: Awaited<ReturnType<typeof openSqlDatabase>>;
  beforeAll(async () => {
    database = await openSqlDatabase('postgres');
    for (const statement of TABLES.split(';')) await database.query(statement);
  });
  afterAll(() => database.close());

  const ids = async (table: string, where: string, parameters: unknown[]) =>
    (await database.query(`SELECT id FROM ${table} WHERE ${where} ORDER BY id`, parameters)).map(({ id }) =>
      Number(id),
    );

  test('each selects the rows of the expected SQL', async () => {
    for (const { input, schema: name, expected } of cases) {
      const answerWith = (data: object) =>
        translate(schemasFrom(data)[0]?.schema as never, { database: 'postgres', query: input })
          .body as Record<string, never>;
      let data = schemas[name];
      if (input.includes(':/')) {
        expect(() => answerWith(data)).toThrow('not enabled');
        data = { ...data, options: { ...data.options, enabledFeatures: { regex: true } } };
      }
      const { whereClause, parameters, metadata } = answerWith(data);
      const rows =
        name === 'articles'
          ? ARTICLES[input.split(':')[0]]
          : await ids(name, underOurRules(corrected(input, expected.sql)), expected.parameters);
      expect(rows?.length, input).toBeGreaterThan(0);
      expect((await ids(name, whereClause, parameters)).join(), input).toBe(rows?.join());
      expect(metadata, input).toEqual(expected.metadata);
    }
  });
});
