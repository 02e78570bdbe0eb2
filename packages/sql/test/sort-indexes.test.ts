import { type Dialect, parseRequest, type RequestOptions, type Schema } from '@wherekit/core';
import { applySearch, paginate, schemaFromTable } from '@wherekit/knex';
import type { Knex } from 'knex';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connectKnex } from '../../knex/test/connect.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../../testkit/src/sql/database.ts';
import { EXPLAIN, type Plan } from './sort-plans.ts';

const ORDERS = 12_000;
const CUSTOMERS = 2000;
const STATES = ['new', 'paid', 'done'];
const FIELDS = ['id', 'paid', 'due', 'shop', 'state', 'kind', 'title', 'code', 'customer.name', 'agent.name'];

function setup(dialect: Dialect): string[] {
  const labels = STATES.map((state) => `'${state}'`).join(', ');
  const { state, title, folded, code } = {
    postgres: { state: 'state', title: 'text', folded: 'lower(title)', code: 'char(12)' },
    mysql: {
      state: `enum(${labels})`,
      title: 'varchar(40) COLLATE utf8mb4_general_ci',
      folded: 'title',
      code: 'varchar(500) CHARACTER SET ascii',
    },
    sqlite: { state: 'text', title: 'text', folded: 'title COLLATE NOCASE', code: 'text' },
  }[dialect];
  const joined = (...parts: string[]) =>
    dialect === 'mysql' ? `CONCAT(${parts.join(', ')})` : parts.join(' || ');
  const byThree = `CASE i % 3 WHEN 0 THEN 'new' WHEN 1 THEN 'paid' ELSE 'done' END`;
  const numbers = `(WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 199)
    SELECT a.i * 200 + b.i + 1 AS i FROM n a, n b) numbers`;
  const sometimes = 'CASE WHEN i % 4 > 0 THEN i % 5 END';
  return [
    ...(dialect === 'postgres' ? [`CREATE TYPE state AS ENUM (${labels})`] : []),
    'CREATE TABLE customers (id integer PRIMARY KEY, name varchar(40) NOT NULL)',
    `CREATE TABLE orders (id integer PRIMARY KEY, paid integer, due integer, shop integer NOT NULL,
      state ${state} NOT NULL, kind varchar(10) NOT NULL, title ${title} NOT NULL, code ${code} NOT NULL,
      customer_id integer NOT NULL, agent_id integer,
      FOREIGN KEY (customer_id) REFERENCES customers (id), FOREIGN KEY (agent_id) REFERENCES customers (id))`,
    `INSERT INTO customers SELECT i, ${joined("'c'", '(i * 7919 % 10007)')} FROM ${numbers} WHERE i <= ${CUSTOMERS}`,
    `INSERT INTO orders SELECT i, ${sometimes}, ${sometimes}, i % 3,
      ${dialect === 'postgres' ? `CAST(${byThree} AS state)` : byThree}, ${byThree},
      ${joined("CASE i % 2 WHEN 0 THEN 'T' ELSE 't' END", '(i % 999)')}, ${joined("'k'", '(i * 7919 % 20011)')},
      i % ${CUSTOMERS} + 1, CASE WHEN i % 100 > 0 THEN i % ${CUSTOMERS} + 1 END FROM ${numbers} WHERE i <= ${ORDERS}`,
    ...['paid', 'shop', 'state', 'kind', 'code'].map(
      (name) => `CREATE INDEX by_${name} ON orders (${name}, id)`,
    ),
    `CREATE INDEX by_due ON orders (due${dialect === 'postgres' ? ' NULLS FIRST' : ''}, id)`,
    `CREATE INDEX by_title ON orders (${folded}, id)`,
    'CREATE INDEX by_customer ON orders (customer_id)',
    'CREATE INDEX by_agent ON orders (agent_id)',
    'CREATE INDEX by_name ON customers (name)',
    dialect === 'mysql' ? 'ANALYZE TABLE orders, customers' : 'ANALYZE',
  ];
}

describe.each(availableDialects())('on %s', (dialect) => {
  let database: SqlDatabase;
  let knex: Knex;
  let orders: Schema;

  beforeAll(async () => {
    database = await openSqlDatabase(dialect);
    for (const statement of setup(dialect)) await database.query(statement);
    knex = connectKnex(database);
    const enforced = dialect === 'postgres' ? {} : { enforced: true };
    orders = await schemaFromTable(knex, 'orders', {
      fields: FIELDS,
      overrides: {
        state: { type: 'enum', values: STATES, order: 'values' },
        kind: { type: 'enum', values: STATES },
        title: { order: 'ignoreCase' },
        customer: enforced,
        agent: enforced,
      },
    });
  }, 60_000);

  afterAll(async () => {
    await knex.destroy();
    await database.close();
  });

  async function explained<Result>(run: () => PromiseLike<Result>): Promise<[Result, Plan[]]> {
    const sent: { sql: string; bindings: Knex.Value[] }[] = [];
    const record = (statement: (typeof sent)[number]) => sent.push(statement);
    knex.on('query', record);
    const result = await run();
    knex.off('query', record);
    const plans: Plan[] = [];
    for (const { sql, bindings } of sent) plans.push(await EXPLAIN[dialect](knex, sql, bindings));
    return [result, plans];
  }

  function expectFollows(plans: readonly Plan[], index: string, where: string): void {
    expect(
      plans.flatMap(({ indexes }) => indexes),
      where,
    ).toContain(index);
    for (const { sortsAll, rowsRead, text } of plans) {
      if (rowsRead === undefined) expect(sortsAll, `${where}: ${text}`).toBe(false);
      else expect(rowsRead, `${where}: ${text}`).toBeLessThan(400);
    }
  }

  /** Reads the first page, and the pages on both sides of some rows. Each must follow the index. */
  async function check(sort: string, index: string, options: RequestOptions = {}): Promise<void> {
    const query = (more: object) => parseRequest({ sort, limit: 20, ...more }, orders, options);
    const page = (more: object) => paginate(knex('orders'), query(more));
    const inOneStatement = { ...query({}), limit: ORDERS };
    const all: number[] = await applySearch(knex('orders').select('id'), inOneStatement).pluck('id');
    const expectPage = async (more: object, start: number): Promise<void> => {
      const [{ items }, plans] = await explained(() => page(more));
      expect(items.map(({ id }) => id)).toEqual(all.slice(start, start + 20));
      expectFollows(plans, index, `${sort} from row ${start}`);
    };
    await expectPage({}, 0);
    // A quarter of the values are missing, so two of these pages have rows of both kinds.
    for (const offset of [2000, ORDERS / 4 - 30, ORDERS / 4 + 10, 6500, (ORDERS * 3) / 4 - 30, 11_000]) {
      const { items, nextCursor, previousCursor } = await page({ offset });
      expect(items.map(({ id }) => id)).toEqual(all.slice(offset, offset + 20));
      await expectPage({ cursor: nextCursor }, offset + 20);
      await expectPage({ cursor: previousCursor }, offset - 20);
    }
  }

  describe.each(['smallest', 'largest', 'last'] as const)('with missing values as the %s', (nulls) => {
    test.each(['paid', '-paid'])('a plain index serves %s', (sort) => check(sort, 'by_paid', { nulls }));
    test.runIf(dialect === 'postgres').each(['due', '-due'])('a NULLS FIRST index serves %s', (sort) =>
      check(sort, 'by_due', { nulls }),
    );
  });

  test.each(['shop', '-shop'])('a cursor starts among the ties of %s', async (sort) => {
    await check(sort, 'by_shop');
    if (dialect !== 'sqlite') return;
    const { nextCursor: cursor } = await paginate(knex('orders'), parseRequest({ sort }, orders));
    const [, plans] = await explained(() => paginate(knex('orders'), parseRequest({ sort, cursor }, orders)));
    expect(plans.map(({ text }) => text)).toEqual([expect.stringMatching(/\(shop=\? AND id[<>]\?\)/)]);
  });

  test.skipIf(dialect === 'sqlite').each(['state', '-state'])(
    'a native enum is sorted by its index: %s',
    (sort) => check(sort, 'by_state'),
  );
  test('an enum on a text column is sorted by its index', () => check('kind', 'by_kind'));
  test('a text that ignores case is sorted by its index', () => check('-title', 'by_title'));
  test('a padded or long text is sorted by its index', () => check('code', 'by_code'));

  // MySQL sorts every row of a join whose order names two tables, however it is written.
  test.skipIf(dialect === 'mysql').each(['customer.name', '-customer.name'])(
    '%s follows the related index',
    (sort) => check(sort, 'by_name'),
  );

  test.skipIf(dialect === 'mysql')('an optional relation follows the related index too', async () => {
    const [{ items }, plans] = await explained(() =>
      paginate(knex('orders'), parseRequest('sort=-agent.name', orders)),
    );
    expect(items).toHaveLength(50);
    expectFollows(plans, 'by_name', '-agent.name');
  });

  test('one statement follows a plain index where the filter leaves no missing value', async () => {
    const query = parseRequest({ q: 'paid:>=0', sort: '-paid', limit: 20 }, orders, { nulls: 'last' });
    const [rows, plans] = await explained(() => applySearch(knex('orders'), query));
    expect(rows).toHaveLength(20);
    expectFollows(plans, 'by_paid', 'applySearch');
  });

  test('a page that reaches the last row needs no count', async () => {
    const query = parseRequest('q=id:<=30&offset=20&count=true', orders);
    const [{ total }, plans] = await explained(() => paginate(knex('orders'), query));
    expect([total, plans.length]).toEqual([30, 1]);
  });

  test.runIf(dialect === 'postgres')("a cursor's values are computed after the sort", async () => {
    const [, [plan]] = await explained(() =>
      paginate(knex('orders'), parseRequest('sort=shop,-code', orders)),
    );
    const sorting = plan?.text.slice(plan.text.search(/"Node Type":"(?:Incremental )?Sort"/));
    expect(plan?.text).toContain("'='");
    expect(sorting).toContain('"Relation Name":"orders"');
    expect(sorting).not.toContain("'='");
  });
});
