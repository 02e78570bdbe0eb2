import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { type Dialect, defineSchema, parse, parseRequest } from '@wherekit/core';
import { finishPage, planPage } from '@wherekit/core/adapter';
import { django } from '@wherekit/core/syntaxes';
import { createEmptyDatabase } from '@wherekit/empty-databases';
import { toSql } from '@wherekit/sql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  compile,
  pageByPrice,
  QUERIES,
  type Statement,
} from '../../../apps/bench/src/suites/databases/queries.ts';
import { loadTables, type Run } from '../../../apps/bench/src/suites/databases/tables.ts';
import { availableDialects } from '../../testkit/src/sql/database.ts';

const SIZE = 10_000;

interface Plan {
  /** The indexes that are searched, as opposed to read from end to end. */
  readonly searches: string[];
  /** The tables that are read from end to end, with or without an index. */
  readonly scans: string[];
  readonly sorts: boolean;
}

interface PostgresNode {
  'Node Type': string;
  'Relation Name'?: string;
  'Index Name'?: string;
  'Index Cond'?: string;
  'Recheck Cond'?: string;
  Plans?: PostgresNode[];
}

const EXPLAIN: Record<Dialect, (run: Run, statement: Statement) => Promise<Plan>> = {
  async sqlite(run, [sql, params]) {
    const steps = (await run(`EXPLAIN QUERY PLAN ${sql}`, params)).map(({ detail }) => String(detail));
    return {
      searches: steps.flatMap((step) => /^SEARCH .* INDEX (\w+) \(/.exec(step)?.[1] ?? []),
      // `wk_list` is a bound JSON array, and no table.
      scans: steps.flatMap((step) => /^SCAN (?!wk_list)(\w+)/.exec(step)?.[1] ?? []),
      sorts: steps.some((step) => step.includes('TEMP B-TREE')),
    };
  },
  async postgres(run, [sql, params]) {
    const [row = {}] = await run(`EXPLAIN (FORMAT JSON) ${sql}`, params);
    const within = (node: PostgresNode): PostgresNode[] => [node, ...(node.Plans ?? []).flatMap(within)];
    const nodes = within((row['QUERY PLAN'] as [{ Plan: PostgresNode }])[0].Plan);
    return {
      searches: nodes.flatMap((node) => (node['Index Cond'] ? (node['Index Name'] ?? []) : [])),
      scans: nodes.flatMap((node) =>
        node['Index Cond'] || node['Recheck Cond'] ? [] : (node['Relation Name'] ?? []),
      ),
      sorts: nodes.some((node) => node['Node Type'].endsWith('Sort')),
    };
  },
  async mysql(run, [sql, params]) {
    const steps = await run(`EXPLAIN FORMAT=TRADITIONAL ${sql}`, params);
    const isScan = ({ type }: (typeof steps)[number]) => type === 'ALL' || type === 'index';
    return {
      searches: steps.filter((step) => step.key && !isScan(step)).map(({ key }) => String(key)),
      // `<subquery2>` is no table, but the rows that another step has found.
      scans: steps
        .filter(isScan)
        .map(({ table }) => String(table))
        .filter((table) => !table.startsWith('<')),
      sorts: steps.some(({ Extra }) => String(Extra).includes('filesort')),
    };
  },
};

const items = defineSchema({
  name: 'items',
  fields: {
    id: 'integer',
    name: 'text',
    anyCase: { type: 'text', column: 'name', ignoreCase: true },
    tags: 'text[]',
    sizes: 'integer[]',
    metadata: { type: 'json', paths: { color: 'text', weight: 'float', labels: 'text[]' } },
    color: 'text',
  },
});

const collated = defineSchema({
  name: 'items',
  collation: 'database',
  fields: { id: 'integer', name: 'text' },
});

const EVEN_IDS = Array.from({ length: 20 }, (_, i) => 4320 + 2 * i);

const FILTERS = {
  equalIgnoringCase: parse('anyCase:ITEM4321', items),
  equalIgnoringCaseBeyondAscii: parse('anyCase:ÉTÉ4321', items),
  longListIgnoringCaseBeyondAscii: parse(
    `anyCase:(${EVEN_IDS.map((id) => `ÉTÉ${id + 1}`).join(' OR ')})`,
    items,
  ),
  prefixIgnoringCase: parse('name:ITEM4321*', items),
  substringIgnoringCase: parse('name:*M4321*', items),
  substringIgnoringCaseBeyondAscii: parse('name:*É4321*', items),
  prefix: parseRequest('name__startswith=item4321', items, { syntax: django() }),
  substring: parseRequest('name__contains=m4321', items, { syntax: django() }),
  collatedEqual: parse('name:ITEM4321', collated),
  collatedPrefix: parse('name:ITEM4321*', collated),
  textArray: parse('tags:tag4321', items),
  integerArray: parse('sizes:4321', items),
  jsonText: parse('metadata.color:color4321', items),
  jsonNumber: parse('metadata.weight:[4321 TO 4322]', items),
  jsonArray: parse('metadata.labels:label4321', items),
  generatedColumn: parse('color:color4321', items),
};

interface Advice {
  /** The columns of `items` after `id`, and their values in a row of `numbers`. */
  readonly columns: Readonly<Record<string, string>>;
  readonly generatedColor: string;
  /** Each index, and the filters that it serves. Every other filter must scan, with all of these in place. */
  readonly indexes: Readonly<
    Record<string, readonly [definition: string, ...serves: (keyof typeof FILTERS)[]]>
  >;
}

const DOCUMENT = `'color', 'color' || i, 'weight', i, 'labels'`;

/** What docs/performance.md says. */
const ADVICE: Record<Dialect, Advice> = {
  postgres: {
    columns: {
      'name text': `CASE i % 2 WHEN 1 THEN 'item' || i ELSE 'été' || (i + 1) END`,
      'tags text[]': `ARRAY['tag' || i]`,
      'sizes integer[]': 'ARRAY[i]',
      'metadata jsonb': `jsonb_build_object(${DOCUMENT}, ARRAY['label' || i])`,
    },
    generatedColor: `text GENERATED ALWAYS AS (metadata ->> 'color') STORED`,
    indexes: {
      folded: ['(lower(name COLLATE "C"))', 'equalIgnoringCase', 'prefixIgnoringCase'],
      folded_trigrams: [
        'USING gin (lower(name COLLATE "C") gin_trgm_ops)',
        'equalIgnoringCaseBeyondAscii',
        'substringIgnoringCase',
        'substringIgnoringCaseBeyondAscii',
      ],
      pattern: ['(name text_pattern_ops)', 'prefix'],
      trigrams: ['USING gin (name gin_trgm_ops)', 'substring'],
      tags: ['USING gin (tags)', 'textArray'],
      sizes: ['USING gin (sizes)'],
      document: ['USING gin (metadata)'],
      json_text: [`((metadata ->> 'color'))`, 'jsonText'],
      json_number: [
        `((CASE WHEN jsonb_typeof(metadata -> 'weight') = 'number' THEN CAST(metadata ->> 'weight' AS numeric) END))`,
        'jsonNumber',
      ],
    },
  },
  mysql: {
    columns: {
      'name VARCHAR(40) COLLATE utf8mb4_general_ci': `IF(i % 2, CONCAT('item', i), CONCAT('été', i + 1))`,
      'tags JSON': `JSON_ARRAY(CONCAT('tag', i))`,
      'sizes JSON': 'JSON_ARRAY(i)',
      'metadata JSON': `JSON_OBJECT('color', CONCAT('color', i), 'weight', i, 'labels', JSON_ARRAY(CONCAT('label', i)))`,
    },
    generatedColor: `VARCHAR(40) AS (JSON_UNQUOTE(JSON_EXTRACT(metadata, '$.color')))`,
    indexes: {
      plain: ['(name)', 'prefix', 'collatedEqual', 'collatedPrefix'],
      generated: ['(color)', 'generatedColumn'],
    },
  },
  sqlite: {
    columns: {
      'name TEXT': `CASE i % 2 WHEN 1 THEN 'item' || i ELSE 'été' || (i + 1) END`,
      'tags TEXT': `json_array('tag' || i)`,
      'sizes TEXT': 'json_array(i)',
      'metadata TEXT': `json_object(${DOCUMENT}, json_array('label' || i))`,
    },
    generatedColor: `TEXT AS (json_extract(metadata, '$.color'))`,
    indexes: {
      nocase: ['(name COLLATE NOCASE)', 'equalIgnoringCase'],
      folded: ['(lower(name))', 'prefixIgnoringCase'],
      plain: ['(name)', 'prefix'],
      tags: ['(tags)'],
      json_text: [`(json_extract(metadata, '$.color'))`, 'jsonText'],
      json_number: [`(json_extract(metadata, '$.weight'))`, 'jsonNumber'],
    },
  },
};

async function openEmpty(dialect: Dialect): Promise<{ query: Run; close(): Promise<void> }> {
  if (dialect !== 'postgres' || process.env.POSTGRES_URL) return createEmptyDatabase(dialect);
  // The shared PGlite has no pg_trgm.
  const db = await PGlite.create({ extensions: { pg_trgm } });
  return {
    query: async (sql, params = []) => (await db.query<Record<string, unknown>>(sql, [...params])).rows,
    close: () => db.close(),
  };
}

describe.each(availableDialects())('indexes on %s', (dialect) => {
  const { columns, generatedColor, indexes } = ADVICE[dialect];
  let database: Awaited<ReturnType<typeof openEmpty>>;
  const run: Run = (sql, params) => database.query(sql, params);
  const explain = (statement: Statement) => EXPLAIN[dialect](run, statement);

  beforeAll(async () => {
    database = await openEmpty(dialect);
    await loadTables(run, dialect, SIZE);
    if (dialect === 'postgres') await run('CREATE EXTENSION pg_trgm');
    const names = Object.keys(columns).map((column) => column.split(' ')[0]);
    await run(
      `CREATE TABLE items (id INTEGER PRIMARY KEY, ${Object.keys(columns)}, color ${generatedColor})`,
    );
    await run(`INSERT INTO items (id, ${names}) SELECT i, ${Object.values(columns)} FROM numbers`);
    for (const [name, [on]] of Object.entries(indexes))
      await run(`CREATE INDEX items_${name} ON items ${on}`);
    await run(dialect === 'mysql' ? 'ANALYZE TABLE items' : 'ANALYZE items');
  });
  afterAll(() => database?.close());

  test.each(QUERIES)('$name searches $indexes, and scans no table', async ({ search, indexes }) => {
    const { query } = search(0, SIZE, dialect);
    expect(await explain(compile(query, dialect))).toMatchObject({
      searches: expect.arrayContaining([...indexes]),
      scans: [],
      // A page must come in the index's order. Elsewhere a planner may sort the few rows found, to drop repeats.
      ...(query.sort.length > 0 && { sorts: false }),
    });
  });

  test('a cursor page starts in the middle of an index', async () => {
    const query = pageByPrice();
    const page = finishPage(planPage(query), {
      rows: Array.from({ length: 21 }, () => ['1.00', 100]),
      total: undefined,
      sortValuesOf: (row) => row,
      itemsOf: (rows) => rows,
    });
    const statement = compile(pageByPrice(`cursor=${page.nextCursor}`), dialect);
    expect(await explain(statement)).toEqual({ searches: ['products_price'], scans: [], sorts: false });
  });

  test.each([
    ['one value', FILTERS.equalIgnoringCaseBeyondAscii, [4320]],
    ['a long list', FILTERS.longListIgnoringCaseBeyondAscii, EVEN_IDS],
  ])('ignoring case beyond ASCII finds the right rows for %s', async (_, filter, ids) => {
    const { sql, params } = toSql(filter, { dialect });
    expect(await run(`SELECT id FROM items WHERE ${sql} ORDER BY id`, params)).toEqual(
      ids.map((id) => ({ id })),
    );
  });

  const cases = Object.entries(FILTERS)
    // These are the ways round MariaDB's lack of indexes on expressions.
    .filter(([name]) => dialect === 'mysql' || !/^(collated|generated)/.test(name))
    .map(([name, filter]) => {
      const [index] =
        Object.entries(indexes).find(([, [, ...serves]]) => serves.some((each) => each === name)) ?? [];
      return { name, filter, index: index ?? 'no index' };
    });

  test.each(cases)('$name is served by $index', async ({ filter, index }) => {
    const { sql, params } = toSql(filter, { dialect });
    const statement: Statement = [`SELECT * FROM items WHERE ${sql}`, params];
    expect(await run(...statement)).not.toEqual([]);
    expect(await explain(statement)).toMatchObject(
      index === 'no index'
        ? { searches: [], scans: expect.arrayContaining(['items']) }
        : { searches: [`items_${index}`], scans: [] },
    );
  });
});
