import { parseRequest } from '@wherekit/core';
import { paginate, schemaFromDrizzle } from '@wherekit/drizzle';
import Sqlite from 'better-sqlite3';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, numeric, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle as throughProxy } from 'drizzle-orm/sqlite-proxy';
import { afterAll, expect, test } from 'vitest';

const events = sqliteTable('events', {
  id: integer().primaryKey(),
  seconds: integer({ mode: 'timestamp' }),
  millis: integer({ mode: 'timestamp_ms' }),
  done: integer({ mode: 'boolean' }).notNull(),
  data: text({ mode: 'json' }),
  big: numeric({ mode: 'bigint' }),
});
const schema = schemaFromDrizzle(events, {
  fields: ['id', 'seconds', 'millis', 'done', 'data', 'big'],
  overrides: { data: { paths: { n: 'integer' } } },
  facets: ['seconds'],
  dateStorage: 'iso',
});
const MOMENTS = [
  '2026-03-01T10:00:01Z',
  '1969-12-31T23:59:59Z',
  null,
  '2026-03-01T10:00:00Z',
  '2026-03-01T10:00:00Z',
];
const rows = MOMENTS.map((moment, index) => {
  const at = moment === null ? null : new Date(moment);
  return {
    id: index + 1,
    seconds: at,
    millis: at,
    done: index === 0,
    data: { n: index },
    big: 2n ** 60n + 1n,
  };
});

const client = new Sqlite(':memory:');
const db = drizzle(client);
db.run(
  sql`CREATE TABLE events (id integer PRIMARY KEY, seconds integer, millis integer, done integer, data text, big numeric)`,
);
db.insert(events).values(rows).run();
afterAll(() => client.close());

const pageOf = (request: Record<string, unknown>) =>
  paginate(db.select().from(events), parseRequest(request, schema));

test.each([
  ['AT:"2026-03-01T10:00:00Z"', [4, 5]],
  ['AT:"2026-03-01T10:00:00.500Z"', []],
  ['AT:>="2026-03-01T10:00:00.000001Z"', [1]],
  ['AT:<"2026-03-01T10:00:00.500Z"', [2, 4, 5]],
  ['AT:>"1969-12-31T23:59:58.500Z"', [1, 2, 4, 5]],
  ['AT:2026-03-01', [1, 4, 5]],
  ['AT._year:1969', [2]],
  ['done:true OR data.n:3', [1, 4]],
])('%s', async (search, ids) => {
  for (const name of ['seconds', 'millis'])
    expect(
      (await pageOf({ q: search.replace('AT', name) })).items.map(({ id }) => id),
      name,
    ).toEqual(ids);
});

test('cursors walk through seconds', async () => {
  const ids: number[] = [];
  let cursor: string | undefined;
  do {
    const page = await pageOf({ sort: '-seconds', limit: 1, cursor });
    ids.push(...page.items.map(({ id }) => id));
    cursor = page.nextCursor;
  } while (cursor && ids.length < 9);
  expect(ids).toEqual([1, 5, 4, 2, 3]);
});

test('plain items and facets spell seconds as moments', async () => {
  const query = parseRequest('q=id:4&fields=seconds&facets=seconds', schema);
  const value = '2026-03-01T10:00:00.000Z';
  expect(await paginate(db.select().from(events), query, { plain: true })).toMatchObject({
    items: [{ seconds: value }],
    facets: { seconds: [{ value, count: 1 }] },
  });
});

test("items are in each column's mode, on a driver that waits too", async () => {
  const remote = throughProxy(async (text, values) => ({
    rows: client
      .prepare(text)
      .raw()
      .all(...values),
  }));
  expect((await pageOf({})).items).toStrictEqual(rows);
  const page = await paginate(remote.select().from(events), parseRequest('limit=2&count=true', schema));
  expect([page.items, page.total]).toStrictEqual([rows.slice(0, 2), 5]);
});
