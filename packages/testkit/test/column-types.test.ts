import { defineSchema, parseRequest, type Schema } from '@wherekit/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadAdapters } from '../src/adapters.ts';
import { type ColumnTable, type ColumnTables, rowsOf } from '../src/columns/tables.ts';
import { COLUMN_CASES, POSTGRES_TYPES } from '../src/columns/types.ts';
import { inTurn } from '../src/random/runs.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../src/sql/database.ts';

// Two rules hold for every column. A value from a returned row finds that row, and NOT finds exactly the others. And
// under a sort by the column, cursors and offsets give each row once, and end.

const adapters = (await loadAdapters()).filter(({ openColumnTables }) => openColumnTables);

const ascending = (ids: readonly number[]) => ids.toSorted((a, b) => a - b);
const idsOf = ({ items }: { items: Record<string, unknown>[] }) => items.map(({ id }) => Number(id));

async function expectWalk(tables: ColumnTables, schema: Schema, table: ColumnTable, sort: string) {
  const rows = rowsOf(table);
  const pageOf = (start: object) =>
    tables.page(parseRequest({ sort, limit: 2, fields: 'id', ...start }, schema));
  const whole = idsOf(await pageOf({ limit: 100 }));
  expect(ascending(whole)).toEqual(rows.map(({ id }) => id));
  const ranks = whole.map((id) => rows[id - 1]?.rank as number).filter((rank) => rank >= 0);
  if (!table.isUnordered) expect(sort === 'v' ? ranks : ranks.toReversed(), sort).toEqual(ascending(ranks));

  let page = await pageOf({});
  const forwards = idsOf(page);
  while (page.hasNext && forwards.length <= rows.length) {
    expect(page.nextCursor, `a cursor after ${rows[(forwards.at(-1) as number) - 1]?.literal}`).toBeDefined();
    page = await pageOf({ cursor: page.nextCursor });
    forwards.push(...idsOf(page));
  }
  expect(forwards, `${sort} forwards`).toEqual(whole);
  const backwards = idsOf(page);
  while (page.previousCursor && backwards.length <= rows.length) {
    page = await pageOf({ cursor: page.previousCursor });
    backwards.unshift(...idsOf(page));
  }
  expect(backwards, `${sort} backwards`).toEqual(whole);
  const byOffset: number[] = [];
  for (let offset = 0; offset < rows.length; offset += 3)
    byOffset.push(...idsOf(await pageOf({ offset, limit: 3 })));
  expect(byOffset, `${sort} by offset`).toEqual(whole);
}

async function expectRoundTrip(tables: ColumnTables, schema: Schema, table: ColumnTable) {
  const rows = rowsOf(table);
  const { type, array } = schema.fields.get('v')?.ref ?? {};
  const read = (q: string, options = {}) =>
    tables.page(parseRequest({ q, sort: 'id', limit: 100 }, schema), options);
  const plain = (await read('', { plain: true })).items;
  const own = (await read('')).items;
  const withValue = rows.filter(({ literal }) => literal !== 'NULL').map(({ id }) => id);
  expect(idsOf(await read('v:*'))).toEqual(withValue);
  for (const { id, literal } of rows.slice(0, rows.length / 2).filter(({ rank }) => rank >= 0)) {
    const value = plain[id - 1]?.v;
    if (type === 'json') expect(value).toEqual(JSON.parse(literal.slice(1, -1)));
    if (type === 'json') continue;
    // A boolean's other numbers are true as well.
    const alike = rows.filter(
      (row) => row.literal === literal || (type === 'boolean' && value && plain[row.id - 1]?.v),
    );
    // What the driver gives as text is what a user would copy, padding and currency sign included.
    const returned = own[id - 1]?.v;
    const texts = [
      array ? (value as unknown[])[0] : value,
      ...(typeof returned === 'string' && !array && !type?.startsWith('date') ? [returned] : []),
    ];
    for (const text of new Set(texts.map(String))) {
      const search = `v:"${text.replace(/["\\]/g, '\\$&')}"`;
      expect(idsOf(await read(search)), search).toEqual(alike.map((row) => row.id));
      expect(idsOf(await read(`NOT ${search}`)), `NOT ${search}`).toEqual(
        rows.filter((row) => !alike.includes(row)).map((row) => row.id),
      );
    }
  }
}

/** A facet has the values of the plain items, and each limit cuts the same list. */
async function expectFacet(tables: ColumnTables, { definition, name, fields }: Schema, table: ColumnTable) {
  const schema = defineSchema({ ...definition, name, facets: ['v'] });
  const read = (facetValues: number, q = '') =>
    tables.page(parseRequest({ q, facets: 'v', limit: 100 }, schema, { limits: { facetValues } }), {
      plain: true,
    });
  const { items, facets } = await read(100);
  const isArray = fields.get('v')?.ref.array;
  const expected = new Map<unknown, number>();
  for (const { v } of items) {
    const values = isArray ? [v].flat(2).filter((element) => element !== null) : [v];
    for (const value of new Set(values)) expected.set(value, (expected.get(value) ?? 0) + 1);
  }
  expect(new Map(facets?.v?.map(({ value, count }) => [value, count]))).toEqual(expected);
  // Values that no filter can name have no order of ours.
  const named = `id:(${rowsOf(table)
    .flatMap(({ id, rank }) => (rank < 0 ? [] : [id]))
    .join(' OR ')})`;
  expect((await read(2, named)).facets?.v).toEqual((await read(100, named)).facets?.v?.slice(0, 2));
}

describe.each(availableDialects())('on %s', (dialect) => {
  const cases = COLUMN_CASES[dialect].map((each, index): ColumnTable => {
    const overrides = each.override ? { v: each.override as 'text' } : {};
    return { ...each, name: `typed${index}`, choice: { fields: ['id', 'v'], overrides, dateStorage: 'sql' } };
  });
  let database: SqlDatabase;
  let made: ColumnTable[];

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    if (dialect === 'postgres') for (const statement of POSTGRES_TYPES) await database.query(statement);
    // Older applications have stored zero dates.
    if (dialect === 'mysql') await database.query("SET sql_mode = 'STRICT_ALL_TABLES'");
    const [server] = dialect === 'mysql' ? await database.query('SELECT VERSION() AS version') : [];
    const product = String(server?.version).includes('MariaDB') ? 'MariaDB' : 'MySQL';
    made = cases.filter(({ only = product }) => only === product);
    for (const table of made) {
      await database.query(`CREATE TABLE ${table.name} (id integer PRIMARY KEY, v ${table.type})`);
      const tuples = rowsOf(table).map(({ id, literal }) => `(${id}, ${literal})`);
      await database.query(`INSERT INTO ${table.name} VALUES ${tuples.join(', ')}`);
    }
  });
  afterAll(() => database.close());

  describe.each(adapters)('through $name', (adapter) => {
    const { openColumnTables } = adapter;
    let tables: ColumnTables;
    beforeAll(async () => {
      tables = (await openColumnTables?.(database, made)) as ColumnTables;
    });
    afterAll(() => tables.close());

    test.for(cases)('$type', async (whole, { skip }) => {
      skip(!made.includes(whole), `Only ${whole.only} has this type.`);
      const table = tables.readable?.(whole) ?? whole;
      const schema = (await tables.schemaOf(table)) as Schema;
      skip(!schema, 'The ORM does not have this type.');
      await expectRoundTrip(tables, schema, table);
      const { type, array } = schema.fields.get('v')?.ref ?? {};
      if (type !== 'json') await expectFacet(tables, schema, table);
      if (array || type === 'json') return;
      const turn = adapters.indexOf(adapter) + cases.indexOf(whole);
      for (const sort of inTurn(['v', '-v'], turn, 2)) await expectWalk(tables, schema, table, sort);
    });
  });
});
