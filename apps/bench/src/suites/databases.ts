import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import type { Dialect } from '@wherekit/core';
import { createEmptyDatabase } from '@wherekit/empty-databases';
import { paginate } from '@wherekit/knex';
import knexFor from 'knex';
import type { Effort, Figure, Suite } from '../figure.ts';
import { duration } from '../measure.ts';
import {
  CLIENTS,
  compile,
  type DatabaseQuery,
  pageByPrice,
  QUERIES,
  type Statement,
} from './databases/queries.ts';
import { raceStatements } from './databases/race.ts';
import { loadTables, type Run } from './databases/tables.ts';

const SERVERS = [
  { dialect: 'sqlite', variable: undefined },
  { dialect: 'postgres', variable: 'POSTGRES_URL' },
  { dialect: 'mysql', variable: 'MYSQL_URL' },
] as const;

interface Loaded {
  readonly dialect: Dialect;
  /** With its version. */
  readonly name: string;
  readonly url: string;
  readonly size: number;
  readonly inputs: number;
  readonly run: Run;
}

async function nameOf(run: Run, dialect: Dialect): Promise<string> {
  const [row] = await run(`SELECT ${dialect === 'sqlite' ? 'sqlite_version' : 'version'}() AS version`);
  const version = String(row?.version);
  const names = {
    sqlite: 'SQLite',
    postgres: 'PostgreSQL',
    mysql: /MariaDB/.test(version) ? 'MariaDB' : 'MySQL',
  };
  return `${names[dialect]} ${/\d+\.\d+/.exec(version)}`;
}

async function againstHand(
  { name, search }: DatabaseQuery,
  database: Loaded,
  effort: Effort,
): Promise<Figure> {
  const { dialect, size, inputs, run } = database;
  const searches = Array.from({ length: inputs }, (_, turn) => search(turn, size, dialect));
  const ways = Object.keys(searches[0]?.byHand ?? {});
  for (const { query, byHand } of searches) {
    const rowsOf = async (statement: Statement) => {
      const rows = await run(...statement);
      return query.sort.length > 0 ? rows : rows.toSorted((a, b) => Number(a.id) - Number(b.id));
    };
    const rows = await rowsOf(compile(query, dialect));
    assert.ok(rows.length > 0, `${name} finds nothing on ${dialect}`);
    for (const statement of Object.values(byHand))
      assert.deepEqual(rows, await rowsOf(statement), statement[0]);
  }
  const sides = [
    searches.map(({ query }) => compile(query, dialect)),
    ...ways.map((way) => searches.map(({ byHand }) => byHand[way] as Statement)),
  ];
  const [own = Number.NaN, ...others] = await raceStatements(run, sides, effort);
  return {
    work: `${name} on ${database.name}`,
    against: 'SQL by hand',
    unit: 'of its time',
    value: own / Math.min(...others),
    target: 1.15,
    detail: [`wherekit ${duration(own)}`, ...ways.map((way, i) => `${way} ${duration(others[i] ?? 0)}`)].join(
      ', ',
    ),
  };
}

/** The cursors that `paginate` gives for the pages that start at a row. */
async function cursorsFrom(row: number, { dialect, url, inputs }: Loaded): Promise<string[]> {
  const connection = dialect === 'sqlite' ? { filename: url } : url;
  const knex = knexFor({ client: CLIENTS[dialect], connection, useNullAsDefault: true });
  try {
    const cursors: string[] = [];
    while (cursors.length < inputs) {
      const start = cursors.length === 0 ? `offset=${row - 20}` : `cursor=${cursors.at(-1)}`;
      const { nextCursor } = await paginate(knex('products').select('id'), pageByPrice(start));
      assert.ok(nextCursor, `The pages end too soon on ${dialect}`);
      cursors.push(nextCursor);
    }
    return cursors;
  } finally {
    await knex.destroy();
  }
}

async function deepPage(database: Loaded, effort: Effort): Promise<Figure> {
  const { dialect, size, run } = database;
  const row = size * 0.9;
  const deep = (await cursorsFrom(row, database)).map((cursor) =>
    compile(pageByPrice(`cursor=${cursor}`), dialect),
  );
  const expected = await run(
    `SELECT id FROM products ORDER BY price DESC, id DESC LIMIT ${20 * deep.length} OFFSET ${row}`,
  );
  const found = [];
  for (const statement of deep) found.push(...(await run(...statement)).map(({ id }) => ({ id })));
  assert.deepEqual(found, expected, `The pages by cursor on ${dialect}`);
  const [own = Number.NaN, first = Number.NaN] = await raceStatements(
    run,
    [deep, [compile(pageByPrice(), dialect)]],
    effort,
  );
  return {
    work: `A cursor page at row ${row.toLocaleString('en-US')} on ${database.name}`,
    against: 'the first page',
    unit: 'of its time',
    value: own / first,
    target: 2,
    detail: `by cursor ${duration(own)}, first ${duration(first)}`,
  };
}

export const databases: Suite = async (effort) => {
  const [size, inputs] = effort.quick ? [2000, 2] : [1_000_000, 16];
  const figures: Figure[] = [];
  for (const { dialect, variable } of SERVERS) {
    if (variable && !process.env[variable]) {
      console.log(`  Skipped ${dialect}: ${variable} is not set.`);
      continue;
    }
    const { url, query, close } = await createEmptyDatabase(dialect);
    // Ctrl-C must not leave a million rows on the server.
    let isInterrupted = false;
    const interrupt = (): void => {
      isInterrupted = true;
    };
    const run: Run = (sql, params) =>
      isInterrupted ? Promise.reject(new Error('Interrupted.')) : query(sql, params);
    process.on('SIGINT', interrupt);
    try {
      await loadTables(run, dialect, size);
      const database = { dialect, name: await nameOf(run, dialect), url, size, inputs, run };
      for (const each of QUERIES) {
        // SQLite never waits, so a signal needs a pause to be heard.
        await setImmediate();
        figures.push(await againstHand(each, database, effort));
      }
      figures.push(await deepPage(database, effort));
    } finally {
      await close();
      process.off('SIGINT', interrupt);
    }
  }
  return figures;
};
