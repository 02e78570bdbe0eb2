import { describe, expect, test } from 'vitest';
import { openSqlDatabase } from '../../../packages/testkit/src/sql/database.ts';
import { folderWith, startService } from './service.ts';

const LIST = '/api/v1/schemas';
const COMPATIBLE = { 'api.rsearchCompatible': true };
const fields = { name: { type: 'text' }, region: { type: 'text' } };
const THEIRS = { name: 'products', fields, options: {} };
const OURS = { name: 'ours', key: 'name', fields };

test("adjacent terms are joined by OR in rsearch's format, and by AND in ours", async () => {
  const { register, translate } = await startService();
  for (const schema of [THEIRS, OURS, { member: { fields, options: {} } }]) await register(schema);
  const database = await openSqlDatabase('sqlite');
  try {
    await database.query('CREATE TABLE pairs (id integer, name text, region text)');
    await database.query(
      "INSERT INTO pairs VALUES (1, 'a', 'ca'), (2, 'a', 'ny'), (3, 'b', 'ca'), (4, 'c', 'ny')",
    );
    const ids = async (query: string, schema = 'products') => {
      const { whereClause, parameters } = (await translate(query, { schema, database: 'sqlite' })).json;
      const rows = await database.query(`SELECT id FROM pairs WHERE ${whereClause} ORDER BY id`, parameters);
      return rows.map(({ id }) => Number(id));
    };
    expect(await ids('name:a region:ca')).toEqual([1, 2, 3]);
    expect(await ids('name:a region:ca', 'member')).toEqual([1, 2, 3]);
    expect(await ids('name:a region:ca', 'ours')).toEqual([1]);
    expect(await ids('name:(b c)')).toEqual([3, 4]);
    expect(await ids('name:c name:a AND region:ca')).toEqual([1, 4]);
    expect(await ids('+name:a -region:ca')).toEqual([2]);
    for (const query of ['name:a AND region:ca', 'name:a region:ca', 'name:a OR NOT region:ca']) {
      const printed = (await translate(query, { database: 'lucene' })).json.query;
      expect(await ids(printed), printed).toEqual(await ids(query));
    }
    expect((await translate('name:a^2 region:ca')).json.metadata.boosts).toHaveLength(1);
  } finally {
    await database.close();
  }
});

describe('a regex', () => {
  const flagged = (regex: unknown) => ({ ...THEIRS, options: { enabledFeatures: { regex } } });

  test.each([
    [{}, THEIRS, 400],
    [COMPATIBLE, THEIRS, 200],
    [COMPATIBLE, flagged(null), 200],
    [COMPATIBLE, flagged(false), 400],
    [COMPATIBLE, { ...OURS, name: 'products' }, 400],
  ])('under %j, on %j, gets %i', async (settings, schema, status) => {
    const all = { ...settings, 'schemas.directory': folderWith() };
    const first = await startService(all);
    await first.register(schema);
    for (const { translate } of [first, await startService(all)]) {
      expect((await translate('name:/wid/')).status).toBe(status);
      expect((await translate('name:wid~1')).status).toBe(400);
    }
  });
});

test("under api.rsearchCompatible, answers have the shapes of rsearch's code", async () => {
  const { register, translate, get, send } = await startService(COMPATIBLE);
  const { data } = (await register(THEIRS)).json;
  expect((await get(LIST)).json).toEqual({ data: [data] });
  for (const [answer, status, error] of [
    [await translate('name:[a TO'), 400, expect.stringContaining('Expected')],
    [await translate('a', { schema: 'x' }), 404, 'There is no schema "x".'],
    [await send('POST', '/api/v1/translate', '{'), 400, expect.stringContaining('not valid JSON')],
    [await register(THEIRS), 400, 'Bad Request'],
    [await register('{'), 400, 'Bad Request'],
    [await get(`${LIST}/x`), 404, 'Not Found'],
    [await send('DELETE', `${LIST}/x`), 404, 'Not Found'],
  ] as const)
    expect(answer).toMatchObject({ status, json: { error, message: expect.any(String) } });
  const { get: list, post } = (await get('/openapi.json')).json.paths[LIST];
  expect(post.responses[409]).toBeUndefined();
  expect(post.responses[400].content['application/json'].schema.properties.error).toEqual({ type: 'string' });
  expect(list.responses[200].content['application/json'].schema.properties.data.items.type).toBe('object');
});
