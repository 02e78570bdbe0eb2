import {
  type Dialect,
  defineSchemas,
  parse,
  parseRequest,
  type Query,
  QueryError,
  type SchemaDefinition,
} from '@wherekit/core';
import { hasFullText } from '@wherekit/core/adapter';
import { not } from '@wherekit/core/builder';
import { restrictSchema } from '@wherekit/core/models';
import { print, printRequest } from '@wherekit/core/print';
import { django, elastic, kql, lucene, odata } from '@wherekit/core/syntaxes';
import { adviseIndexes as adviseForMongo, toMongo } from '@wherekit/mongoose';
import { adviseIndexes, toSql } from '@wherekit/sql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type MongoCatalog, openMongoCatalog } from '../../mongoose/test/adapter.ts';
import { explain, isRealServer, readsOf } from '../../mongoose/test/server.ts';
import { EXPLAIN } from '../../sql/test/explain.ts';
import { loadAdapters } from '../src/adapters.ts';
import { type Backend, idsOfRows, type Store } from '../src/backend.ts';
import { catalog, type Product } from '../src/catalog.ts';
import { Closers } from '../src/closers.ts';
import { corpusOf, fuzzInput } from '../src/random/inputs.ts';
import { mutateText, randomText } from '../src/random/mutations.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { SeededRandom } from '../src/random/seeded-random.ts';
import { schemas as usual } from '../src/schemas.ts';
import { availableDialects, openSqlDatabase, type SqlDatabase } from '../src/sql/database.ts';

const fullText = { language: 'english' };

function productsWith(changes: Partial<SchemaDefinition> = {}) {
  const { products, reviews, ...others } = usual.products.group;
  return defineSchemas({
    ...others,
    products: { ...products, fullText, ...changes },
    reviews: { ...reviews, fullText, defaultFields: ['body'], scope: 'hidden:false' },
  } as Record<string, SchemaDefinition>).products as NonNullable<ReturnType<typeof defineSchemas>[string]>;
}

const schema = productsWith();

const TEXTS = [
  ['Gaming laptop', 'Fast and loud'],
  ['Office laptop', null],
  ['Laptop laptop laptop', 'The laptop for gaming'],
  ['Gaming mouse', 'Wireless'],
  ['Laptopia poster', 'Lord of the Rings'],
  ['Running shoes', 'Salt & pepper'],
] as const;

const products = Array.from({ length: 30 }, (_, index): Product => {
  const [name, description] = TEXTS[index] ?? [
    `Plain widget ${index % 3 === 0 ? 'widget' : 'thing'}`,
    'Nothing else',
  ];
  return { ...(catalog.products[index] as Product), id: index + 1, name, description, stock: index + 1 };
});
const reviews = [
  { id: 1, productId: 4, rating: 5, author: 'ann', hidden: false, body: 'Superb clicks' },
  { id: 2, productId: 2, rating: 5, author: 'bob', hidden: true, body: 'Superb screen' },
  { id: 3, productId: 1, rating: 1, author: 'bob', hidden: false, body: 'Superb noise' },
];
const rows = { ...catalog, products, reviews };
const ALL = products.map(({ id }) => id);

const closers = new Closers();
const close = (resource: { close(): Promise<void> }) => resource.close();
const databases: SqlDatabase[] = [];
const backends: Backend[] = [];
const hasPostgres = availableDialects().includes('postgres');
let prisma: Backend;
let mongo: MongoCatalog | undefined;

const advised = (dialect: Dialect) =>
  adviseIndexes(parse('word reviews:(rating:5 word)', schema), { dialect }).statements.filter((statement) =>
    /full_text|_fts/.test(statement),
  );

beforeAll(async () => {
  const adapters = await loadAdapters();
  const memory = closers.add((await adapters[0]?.openStore?.()) as Store, close);
  await memory.load(rows);
  backends.push(...memory.backends);
  for (const dialect of availableDialects()) {
    const database = closers.add(await openSqlDatabase(dialect), close);
    databases.push(database);
    // The rows come after the index, and replace others, so SQLite's triggers have to keep it up to date.
    await database.load(catalog);
    for (const statement of advised(dialect)) await database.query(statement);
    await database.load(rows);
    for (const { name, connect } of adapters) {
      if (!connect || (name === 'prisma' && dialect !== 'postgres')) continue;
      const backend = {
        ...closers.add(await connect(database), close),
        adapter: name,
        database: dialect,
        dialect,
      };
      if (backend.can.sayEveryQuery) backends.push(backend);
      else prisma = backend;
    }
  }
  // The stand-in has no `$text`.
  if (!isRealServer) return;
  mongo = closers.add(await openMongoCatalog('references'), close);
  await mongo.load(rows);
  const db = { getCollection: (name: string) => mongo?.models[name]?.collection };
  for (const statement of adviseForMongo(parse('word reviews:(rating:5 word)', schema)).statements) {
    const [, name = '', keys = '', options] =
      /^db\.getCollection\("(\w+)"\)\.createIndex\((\{.*?\}), (.*)\)$/.exec(statement) ?? [];
    if (options) await db.getCollection(name)?.createIndex(JSON.parse(keys), JSON.parse(options));
  }
  backends.push(mongo.backend);
});
afterAll(() => closers.closeAll());

const labelOf = ({ adapter, database }: Backend) => `${adapter} on ${database}`;
const sorted = (ids: readonly number[]) => ids.toSorted((a, b) => a - b);

async function expectRows(query: Query, ids: readonly number[], on = backends) {
  for (const backend of on) {
    const found = await (async () => sorted(await backend.ids(query)))().catch(String);
    expect.soft(found, labelOf(backend)).toEqual(ids);
    if (!backend.page) continue;
    const page = await backend
      .page(query, { count: true })
      .catch((error) => ({ items: [], total: String(error) }));
    expect
      .soft([page.total, sorted(idsOfRows(page.items))], `a page of ${labelOf(backend)}`)
      .toEqual([ids.length, ids]);
  }
}

describe('rows', () => {
  it.each([
    ['laptop', [1, 2, 3]],
    ['LAPTOP gaming', [1, 3]],
    ['laptop mouse', []],
    ['"gaming laptop"', [1]],
    ['"lord of the rings"', [5]],
    ['lord of the rings', [5]],
    ['salt & pepper', [6]],
    ['&', []],
    ['laptop OR mouse', [1, 2, 3, 4]],
    ['"gaming laptop" OR shoes', [1, 6]],
    ['laptop -gaming', [2]],
    ['laptop stock:>1', [2, 3]],
    ['mouse OR stock:6', [4, 6]],
    ['(laptop gaming) OR (mouse wireless)', [1, 3, 4]],
    ['reviews:(rating:5 superb)', [4]],
    ['lapto*', [1, 2, 3, 5]],
    ['"+laptop* @(\\"~<>:!|"', [1, 2, 3]],
  ])('%s', async (text, ids) => {
    await expectRows(parse(text, schema), ids);
    await expectRows(
      parse(`NOT (${text})`, schema),
      ALL.filter((id) => !ids.includes(id)),
    );
  });

  it('stems where the database does', async () => {
    const stemming = backends.filter(({ adapter, dialect }) => adapter !== 'memory' && dialect !== 'mysql');
    await expectRows(parse('runs shoe', schema), [6], stemming);
  });

  it('still searches the default fields that the index does not hold', async () => {
    const wider = productsWith({ defaultFields: ['name', 'description', 'id', 'reviews.author'] });
    await expectRows(parse('2 laptop', wider), [2]);
    await expectRows(parse('bob OR ann', wider), [1, 4]);
  });

  it('keeps to the scopes', async () => {
    await expectRows(parse('laptop OR mouse', schema, { scopes: { products: 'stock:>2' } }), [3, 4]);
    await expectRows(parse('-laptop', schema, { scopes: { products: 'gaming' } }), [4]);
  });

  it('narrows facets, and may stand in a named filter', async () => {
    const changed = productsWith({ facets: ['name'], filters: { gaming: 'gaming' } });
    const query = parseRequest('q=laptop is:gaming&facets=name&sort=-_score&limit=1', changed);
    const names = [TEXTS[0][0], TEXTS[2][0]].map((value) => ({ value, count: 1 }));
    for (const backend of backends.filter(({ page }) => page))
      expect.soft((await backend.page?.(query))?.facets, labelOf(backend)).toEqual({ name: names });
  });

  it('runs a search at the limits', { timeout: TIMEOUT }, async () => {
    const words = Array.from({ length: 512 }, (_, index) => `word${index}`);
    const some = backends.filter(({ adapter }) => adapter === 'toSql' || adapter === 'knex');
    for (const text of [
      words.join(' '),
      words.join(' OR '),
      `"${words.slice(0, 64).join(' ')}"`,
      'é'.repeat(1000),
    ])
      await expectRows(parse(text, schema), [], some);
    expect(() => parse(`${words.join(' ')} more`, schema)).toThrow('The number of conditions');
    expect(() => parse(`"${words.slice(0, 65).join(' ')}"`, schema)).toThrow('at most 64 words');
  });

  it.runIf(hasPostgres)('is refused by Prisma, and by an adapter that knows only columns', async () => {
    const query = parse('laptop', schema);
    await expect(async () => prisma.ids(query)).rejects.toMatchObject({ issues: [{ code: 'unsupported' }] });
    expect(() => 'field' in query.where && query.where.field.column).toThrow(
      'cannot search a full-text index',
    );
  });

  it('is given up by a schema that hides an indexed field', () => {
    expect(hasFullText(parse('loud', restrictSchema(schema, { omit: ['description'] })).where)).toBe(false);
    expect(hasFullText(parse('loud', restrictSchema(schema, { omit: ['price'] })).where)).toBe(true);
  });

  it('takes only a plain name as the language', () => {
    expect(() => productsWith({ fullText: { language: "english')--" } })).toThrow('fullText.language');
  });
});

describe('_score', () => {
  async function pageOf(backend: Backend, request: string) {
    return (await backend.page?.(parseRequest(request, schema))) ?? { items: [], nextCursor: undefined };
  }
  const paging = () => backends.filter(({ page }) => page);

  it.each([
    ['q=laptop&sort=-_score', 3, 0],
    ['q=laptop&sort=_score', 3, -1],
    ['q=laptop gaming&sort=-_score,name', 3, 0],
    ['q=laptop OR shoes -office&sort=-_score,reviews._count', undefined, 0],
    ['q=laptop (stock:2^1000 OR stock:[0 TO 9])&sort=-_score', 2, 0],
  ])('%s', async (request, id, place) => {
    const expected = sorted(await (backends[0] as Backend).ids(parseRequest(request, schema)));
    for (const backend of paging()) {
      const ids = idsOfRows((await pageOf(backend, request)).items);
      expect.soft(sorted(ids), labelOf(backend)).toEqual(expected);
      if (id) expect.soft(ids.at(place), labelOf(backend)).toBe(id);
    }
  });

  it('pages by offset with no row lost, and has no cursor', async () => {
    for (const backend of paging()) {
      const seen: number[] = [];
      for (let page = 1; page <= 4; page++) {
        const { items, nextCursor } = await pageOf(backend, `q=widget&sort=-_score&limit=7&page=${page}`);
        expect(nextCursor).toBeUndefined();
        seen.push(...idsOfRows(items));
      }
      expect(sorted(seen), labelOf(backend)).toEqual(ALL.slice(6));
      expect(sorted(seen.slice(0, 8)), labelOf(backend)).toEqual([7, 10, 13, 16, 19, 22, 25, 28]);
    }
    expect(() => parseRequest('q=widget&sort=-_score&cursor=abc', schema)).toThrow('Use an offset');
  });

  it.each(['name', '-weight', 'brand.name', 'metadata.color'])(
    'leaves a sort by %s its cursors',
    async (sort) => {
      for (const backend of paging()) {
        const request = `q=laptop&sort=${sort}&limit=2`;
        const first = await pageOf(backend, request);
        const second = await pageOf(backend, `${request}&cursor=${first.nextCursor}`);
        expect(sorted(idsOfRows([...first.items, ...second.items])), labelOf(backend)).toEqual([1, 2, 3]);
      }
    },
  );
});

describe('the index', () => {
  it('serves a search on each SQL database', async () => {
    for (const database of databases) {
      const { dialect } = database;
      const { sql, params } = toSql(parse('gaming laptop', schema), { dialect });
      const select = `SELECT id FROM products WHERE ${sql}`;
      if (dialect === 'sqlite') {
        const plan = JSON.stringify(await database.query(`EXPLAIN QUERY PLAN ${select}`, params));
        expect(plan).toMatch(/SEARCH products .*VIRTUAL TABLE INDEX \d+:M/);
        continue;
      }
      // So small a table is quicker to read whole.
      if (dialect === 'postgres') await database.query('SET enable_seqscan = off');
      expect((await EXPLAIN[dialect](database, select, params)).searches).toEqual(['products_full_text']);
    }
  });

  it.runIf(hasPostgres)('may be on a tsvector column', async () => {
    const database = databases.find(({ dialect }) => dialect === 'postgres') as SqlDatabase;
    const stored = productsWith({ fullText: { ...fullText, column: 'words' } });
    await database.query('CREATE TABLE notes (id integer, words tsvector)');
    await database.query("INSERT INTO notes VALUES (1, to_tsvector('english', 'two laptops')), (2, NULL)");
    const idsOf = async (text: string) => {
      const { sql, params } = toSql(parse(text, stored), { dialect: 'postgres' });
      return idsOfRows(await database.query(`SELECT id FROM notes WHERE ${sql}`, params));
    };
    expect([await idsOf('laptop'), await idsOf('-laptop')]).toEqual([[1], [2]]);
    expect(adviseIndexes(parse('laptop', stored), { dialect: 'postgres' }).statements).toEqual([
      'CREATE INDEX "products_full_text" ON "products" USING gin ("words")',
    ]);
  });

  it.runIf(isRealServer)('serves every read on MongoDB', async () => {
    const { backend, models } = mongo as MongoCatalog;
    const connection = models.products?.db as Parameters<typeof readsOf>[0];
    for (const [request, count] of [
      ['q=laptop&sort=-_score', 1],
      ['q=gaming laptop', 3],
    ] as const) {
      const reads = await readsOf(connection, async () => backend.page?.(parseRequest(request, schema)));
      expect(reads).toHaveLength(count);
      for (const read of reads)
        expect(JSON.stringify(await explain(connection, read))).toContain('TEXT_MATCH');
    }
  });

  it.runIf(isRealServer)('is searched by toMongo, and twice in one query', async () => {
    const model = mongo?.models.products as NonNullable<MongoCatalog['models'][string]>;
    const found = await model.collection.find(toMongo(parse('gaming laptop stock:>1', schema))).toArray();
    expect(idsOfRows(found)).toEqual([3]);
    expect(() => toMongo(parse('-laptop', schema))).toThrow(QueryError);
    const twice = model.find().whereSearch(parse('gaming', schema)).whereSearch(parse('mouse', schema));
    expect(idsOfRows(await twice.lean())).toEqual([4]);
  });
});

describe('printing', () => {
  const wider = productsWith({ defaultFields: ['name', 'id'] });

  it.each([
    'laptop AND "gaming mouse"',
    'NOT (a AND b) OR "or"',
    'reviews:(rating:5 AND superb)',
    '7 AND stock:>1',
  ])('%s', (text) => {
    const query = parse(text, wider);
    expect(print(query, lucene())).toBe(text);
    for (const syntax of text.startsWith('reviews') ? [kql()] : [kql(), elastic()])
      expect(parse(print(query, syntax), wider, { syntax }).where).toEqual(query.where);
  });

  it("uses a syntax's key for free text, or refuses", () => {
    const query = parseRequest('q=gaming laptop stock:5', schema);
    expect(printRequest(query, django())).toBe('stock=5&search=gaming%20laptop');
    expect(printRequest(query, odata())).toContain('search=gaming%20laptop');
    expect(printRequest(parse('"gaming laptop"', schema), django())).toBe('search=%22gaming%20laptop%22');
    expect(() => print(parse('a OR stock:5', schema), odata())).toThrow('This full-text search');
  });
});

const SEEDS = [
  'laptop',
  'gaming -laptop',
  '"gaming laptop"~2 OR the',
  'reviews:(rating:5 superb)^2',
  '+a* (b | !c) @3 <d',
];

it('makes no input a database error, and splits the table between x and NOT x', {
  timeout: TIMEOUT,
}, async () => {
  const random = new SeededRandom(SEED);
  const corpora = [lucene(), kql(), odata()].map((syntax) => corpusOf(syntax, random));
  const faults = new Map<string, string>();
  let [ran, refused] = [0, 0];
  while (ran < runs(40)) {
    const { given } = fuzzInput(random.pick(corpora), random);
    const noise = typeof given === 'string' && random.oneIn(2) ? given.slice(0, 80) : randomText(random);
    const search = mutateText(random.pick(SEEDS), [...SEEDS, noise], random);
    const text = random.pick([
      search,
      `${search} ${JSON.stringify(noise)}`,
      `${noise} ${search}`,
      JSON.stringify(noise),
    ]);
    const sort = random.pick(['-_score', '-_score', '_score,name', 'id', 'brand.name']);
    let queries: [Query, Query];
    try {
      const query = parseRequest({ q: text, sort }, schema, { lenient: true });
      queries = [query, not(query)];
    } catch (error) {
      if (error instanceof QueryError) continue;
      throw error;
    }
    if (!hasFullText(queries[0].where)) continue;
    ran++;
    const turn = ['knex', 'kysely', 'typeorm'][ran % 3];
    const chosen = backends.filter(({ adapter, dialect }) => !dialect || adapter === turn);
    const runOn = async (backend: Backend) => {
      const found = [...(await backend.ids(queries[0])), ...(await backend.ids(queries[1]))];
      expect(sorted(found)).toEqual(ALL);
      await backend.page?.(queries[0], { count: true });
    };
    const noteFault = (backend: Backend, error: unknown) => {
      const isRefusal = error instanceof QueryError && error.issues[0]?.code === 'unsupported';
      if (isRefusal && backend.adapter === 'mongoose') refused++;
      else
        faults.set(
          `${backend.database} ${String(error).slice(-40)}`,
          `${JSON.stringify(text)} ${sort}: ${String(error).slice(-300)}`,
        );
    };
    await Promise.all(chosen.map((backend) => runOn(backend).catch((error) => noteFault(backend, error))));
  }
  expect([...faults]).toEqual([]);
  process.stdout.write(`${ran} full-text searches ran; MongoDB refused the sort of ${refused}\n`);
});
