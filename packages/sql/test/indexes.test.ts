import { readFileSync } from 'node:fs';
import { type Dialect, defineSchemas, parse, parseRequest, type Query, type Schema } from '@wherekit/core';
import { django } from '@wherekit/core/syntaxes';
import { createEmptyDatabase, type EmptyDatabase } from '@wherekit/empty-databases';
import { adviseIndexes, toSql } from '@wherekit/sql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { definitions } from '../../testkit/src/schemas.ts';
import { availableDialects, openSqlDatabase } from '../../testkit/src/sql/database.ts';
import { EXPLAIN } from './explain.ts';
import { loadProducts, readSchema, written } from './index-fixture.ts';

type Server = Dialect | 'mariadb';

/** A filter is Lucene, or a Django request where Lucene cannot say it. */
function queryOf(filter: string, schema: Schema): Query {
  if (!filter.includes('=')) return parse(filter, schema);
  return { ...parseRequest(filter, schema, { syntax: django() }), sort: [] };
}

/** The rows of the docs' table. */
const KINDS: Record<string, string> = {
  'Equality, a list, a range': 'price:[5 TO 6]',
  'Equality, ignoring case': 'name__iexact=ITEM4321',
  'A prefix, ignoring case': 'name:ITEM4321*',
  'A prefix, keeping case': 'name__startswith=item4321',
  'A substring or a regex': 'M4321',
  'An array has a value': 'tags:tag4321',
  'Text at a JSON path': 'metadata.color:color4321',
  'A number at a JSON path': 'metadata.weight:[4321 TO 4322]',
  'An array at a JSON path has a value': 'metadata.labels:label4321',
};

const MORE_ADVISED = [
  'category:7 AND price:7',
  'category:(7 OR 9)',
  'name__contains=m4321',
  'name:/item4321$/',
  'sizes:(4321 OR 4322)',
  'metadata.color:COLOR4321*',
  'email__iexact=user4321@example.com',
  'brand.name:brand4321',
];

const ON_MYSQL = {
  '(name)': [
    'name:item4321',
    'name:ITEM4321*',
    'name__iexact=ITEM4321',
    'name__startswith=item4321',
    'name__iexact=ÉTÉ4321',
  ],
  '(email)': ['email__iexact=user4321@example.com', 'email:USER4321*'],
  '(code)': ['code:C4321', 'code__iexact=c4321', 'code:c4321*', 'code__startswith=C4321'],
  '(note(20))': ['note:Note4321', 'note:note4321*'],
};

/** Indexes that applications have, each with the filters that it must serve when it is the only one. */
const ORDINARY: Record<Server, Record<string, string[]>> = {
  postgres: {
    '(lower(name))': ['name__iexact=ITEM4321', 'name__iexact=ÉTÉ4321'],
    '(lower(name) text_pattern_ops)': ['name:ITEM4321*', 'name:ÉTÉ4321*'],
    'USING gin (name gin_trgm_ops)': ['M4321', 'É4321', 'name:ITEM4321*', 'name__contains=m4321'],
    'USING gin (lower(name) gin_trgm_ops)': ['M4321'],
    '(lower(name COLLATE "C"))': ['name__iexact=ITEM4321', 'name:ITEM4321*'],
    'USING gin (lower(name COLLATE "C") gin_trgm_ops)': ['M4321', 'É4321', 'name__iexact=ÉTÉ4321'],
    '(name text_pattern_ops)': ['name__startswith=item4321', 'name:item4321'],
    '(email)': ['email:User4321@example.com', 'email__iexact=user4321@example.com'],
    '(code)': ['code:C4321', 'code:(C1 OR C2)'],
    '(code bpchar_pattern_ops)': ['code__startswith=C4321'],
    '(address)': ['address:10.0.0.7'],
    'USING gin (tags)': ['tags:tag4321', 'tags:(tag1 OR tag2)'],
    'USING gin (labels)': ['labels:label4321'],
    'USING gin (sizes)': ['sizes:4321', 'sizes:104321'],
    'USING gin (ranks)': ['ranks:(4321 OR 104321)'],
    'USING gin (owners)': ['owners:00000000-0000-0000-0000-000000004321'],
    'USING gin (metadata)': [
      'metadata.color:(color1 OR color2)',
      'metadata.weight:4321',
      'metadata.labels:label4321',
    ],
    'USING gin (metadata jsonb_path_ops)': ['metadata.color:color4321', 'metadata.labels:label4321'],
    "((metadata ->> 'color'))": ['metadata.color:color4321'],
  },
  mariadb: ON_MYSQL,
  mysql: {
    ...ON_MYSQL,
    '((LOWER(code)))': ['code__iexact=c4321'],
    '((CAST(tags AS CHAR(20) ARRAY)))': ['tags:tag4321', 'tags:(tag1 OR tag2)'],
    "((CAST(sizes->'$' AS UNSIGNED ARRAY)))": ['sizes:4321'],
    "((CAST(metadata->>'$.color' AS CHAR(20)) COLLATE utf8mb4_bin))": ['metadata.color:color4321'],
  },
  sqlite: {
    '(name COLLATE NOCASE)': ['name__iexact=ITEM4321', 'name:ITEM4321*', 'name__iexact=ÉTÉ4321'],
    '(lower(name))': ['name__iexact=ITEM4321', 'name:ITEM4321*'],
    '(name)': ['name:item4321', 'name__startswith=item4321'],
    '(email)': [
      'email:User4321@example.com',
      'email__iexact=user4321@example.com',
      'email__startswith=User4321',
    ],
    "(json_extract(metadata, '$.color'))": ['metadata.color:color4321'],
  },
};

/** These need the column's own type, which a written schema does not state. */
const NEEDS_NATIVE: Record<Server, RegExp> = {
  postgres: /^(?:email|code|address|labels|ranks|owners)/,
  mysql: /^(?:code|note)|É/,
  mariadb: /^(?:code|note)|É/,
  sqlite: /^$/,
};

async function serverOf(database: EmptyDatabase, dialect: Dialect): Promise<Server> {
  if (dialect !== 'mysql') return dialect;
  const [{ version } = {}] = await database.query('SELECT version() AS version');
  return String(version).includes('MariaDB') ? 'mariadb' : 'mysql';
}

describe.each(availableDialects())('indexes on %s', (dialect) => {
  let database: EmptyDatabase;
  let server: Server;
  let read: Schema;

  beforeAll(async () => {
    database = await createEmptyDatabase(dialect);
    server = await serverOf(database, dialect);
    await loadProducts(database, dialect);
    read = await readSchema(database, dialect);
  });
  afterAll(() => database?.close());

  async function withIndexes(statements: readonly string[], check: (names: string[]) => Promise<void>) {
    const made = statements
      .flatMap((each) => [/^CREATE INDEX \W?(\w+)\W? ON \W?(\w+)/.exec(each) ?? []])
      .filter(([all]) => all);
    for (const statement of statements) await database.query(statement);
    await database.query(dialect === 'mysql' ? 'ANALYZE TABLE products, brands' : 'ANALYZE');
    try {
      await check(made.map(([, name]) => String(name)));
    } finally {
      for (const [, name, table] of made)
        await database.query(`DROP INDEX ${name}${dialect === 'mysql' ? ` ON ${table}` : ''}`);
    }
  }

  async function planOf(query: Query, end = '') {
    const { sql, params } = toSql(query, { dialect });
    const select = `SELECT * FROM products WHERE ${sql} ${end}`;
    expect(await database.query(select, params), sql).not.toEqual([]);
    return EXPLAIN[dialect](database, select, params);
  }

  test('each ordinary index serves its filters', async () => {
    for (const [on, filters] of Object.entries(ORDINARY[server])) {
      await withIndexes([`CREATE INDEX ordinary ON products ${on}`], async () => {
        for (const filter of filters) {
          for (const schema of NEEDS_NATIVE[server].test(filter) ? [read] : [read, written]) {
            const { searches, scans } = await planOf(queryOf(filter, schema));
            const found = { searches: [...new Set(searches)], scans };
            expect
              .soft(found, `${filter} on ${on}, ${schema === read ? 'read' : 'written'}`)
              .toEqual({ searches: ['ordinary'], scans: [] });
          }
        }
      });
    }
  });

  test.each([...Object.values(KINDS), ...MORE_ADVISED])('the advice for %s holds', async (filter) => {
    const query = queryOf(filter, read);
    const { statements, unserved } = adviseIndexes(query, { dialect: server });
    expect(statements.length > 0).toBe(unserved.length === 0);
    const plainIndexes = unserved.length > 0 ? ['CREATE INDEX plain ON products (name)'] : [];
    await withIndexes([...statements, ...plainIndexes], async (names) => {
      const { searches, scans } = await planOf(query);
      if (unserved.length > 0) expect(scans).toContain('products');
      else expect({ searches, scans }).toEqual({ searches: expect.arrayContaining(names), scans: [] });
    });
  });

  test('one index serves equalities and the sort after them', async () => {
    const query = parseRequest('q=category:7&sort=-price', read);
    const { statements } = adviseIndexes(query, { dialect: server });
    expect(statements.map((each) => each.replace(/["`]/g, ''))).toEqual([
      'CREATE INDEX products_category_price_id_index ON products (category, price, id)',
    ]);
    await withIndexes(statements, async (searches) => {
      expect(await planOf(query, 'ORDER BY price DESC, id DESC LIMIT 3')).toEqual({
        searches,
        scans: [],
        sorts: false,
      });
    });
  });

  test.runIf(dialect === 'postgres')('a common word with no index stops after one page', async () => {
    await withIndexes([], async () => {
      for (const filter of ['item', 'name:*tem*'])
        expect(await planOf(queryOf(filter, read), 'ORDER BY id LIMIT 3')).toMatchObject({ sorts: false });
    });
  });

  test('the database takes every statement that is advised for a schema', async () => {
    const catalog = await openSqlDatabase(dialect);
    try {
      const { fields } = definitions.products;
      const description = { type: 'text?', native: 'text' } as const;
      const products = { ...definitions.products, fields: { ...fields, description } };
      const reviews = {
        ...definitions.reviews,
        fields: { ...definitions.reviews.fields, body: description },
      };
      const schema = defineSchemas({ ...definitions, products, reviews }).products;
      const { statements } = adviseIndexes(schema, { dialect: server });
      expect(statements.length).toBeGreaterThan(25);
      for (const statement of statements) await catalog.query(statement);
    } finally {
      await catalog.close();
    }
  });
});

test('what no index serves is named', () => {
  const query = parseRequest('q=NOT price:5 AND tags._count:2 AND brand.name:*acme*&sort=random()', written);
  expect(adviseIndexes(query, { dialect: 'sqlite' }).unserved.map(({ name }) => name)).toEqual([
    'price',
    'tags',
    'brand.name',
    '_random',
  ]);
  expect(() => adviseIndexes(written)).toThrow('needs a dialect');
  expect(() => adviseIndexes({} as never)).toThrow('a query or a schema');
});

test("the docs' table of indexes is what adviseIndexes gives", async () => {
  const servers = ['postgres', 'mysql', 'mariadb', 'sqlite'] as const;
  const cell = (filter: string, dialect: Server): string => {
    const statement = adviseIndexes(queryOf(filter, written), { dialect }).statements.at(-1);
    return statement ? `\`${statement.replace(/["`]/g, '').replace(/.* ON products /, '')}\`` : 'None';
  };
  const rows = Object.entries(KINDS).map(([kind, filter]) => [
    kind,
    ...servers.map((each) => cell(filter, each)),
  ]);
  const table = [['Filter', 'PostgreSQL', 'MySQL 8', 'MariaDB', 'SQLite'], Array(5).fill('---'), ...rows];
  const path = new URL('../../../docs/indexes.md', import.meta.url);
  const page = readFileSync(path, 'utf8').replace(
    /\| Filter \| PostgreSQL \|.*?\n\n/s,
    () => `${table.map((row) => `| ${row.join(' | ')} |`).join('\n')}\n\n`,
  );
  expect(page).toContain('| Filter | PostgreSQL |');
  await expect(page).toMatchFileSnapshot(path.pathname);
});
