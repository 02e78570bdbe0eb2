import { defineSchema, type FieldDefinition, parse, type Query, type SchemaDefinition } from '@wherekit/core';
import { print } from '@wherekit/core/print';
import { django, kql, lucene, odata } from '@wherekit/core/syntaxes';
import { toPredicate } from '@wherekit/memory';
import { toSql } from '@wherekit/sql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { catalog, type Product } from '../src/catalog.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { SeededRandom } from '../src/random/seeded-random.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { closeStores, openStores } from '../src/stores.ts';

const NAMES = [
  'cafe',
  'Café',
  'CAFE\u0301',
  'Crème brûlée',
  'Cre\u0300me bru\u0302le\u0301e',
  'Łódź',
  'Vie\u0323\u0302t Nam',
  'ΆΛΦΑ ёж',
  'cafes [*?] 50%',
  'Straße',
  "rock 'n’ roll",
  'Rock ’n’ Rôll',
  'rock xnx roll',
  "a'b’c'd’e'f",
  '\u0301',
  'order 7',
  `${'ô'.repeat(199)}!`,
];
const UID = '6c8dc06a-fb22-4ad8-a6f7-4611119008c3';

const products = NAMES.map((name, index) => ({
  ...(catalog.products[0] as Product),
  id: index + 1,
  name,
  description: index === 0 ? null : name,
  tags: ['x', name],
  metadata: { color: name, other: name, sizes: [name] },
  uid: index === 2 ? UID : UID.replace('6c', '00'),
  weight: index === 3 ? 2.5 : null,
  releasedOn: index === 4 ? '2026-03-01' : null,
  brandId: index === 5 ? 2 : null,
}));
const ALL = products.map(({ id }) => id);

const schemaOf = (fields: Record<string, FieldDefinition>, rest: Partial<SchemaDefinition> = {}) =>
  defineSchema({
    name: 'products',
    naming: 'snake_case',
    features: { regex: true, fuzzy: true, proximity: true },
    defaultFields: ['name'],
    fields: { id: 'integer', name: 'text', ...fields },
    ...rest,
  });

const ignoreAccents = true;
const accents = schemaOf({
  name: { type: 'text', ignoreAccents },
  description: { type: 'text?', ignoreAccents },
  tags: { type: 'text[]', ignoreAccents },
  metadata: { type: 'json?', open: true, ignoreAccents, paths: { color: 'text', sizes: 'text[]' } },
  label: { type: 'text', computed: "concat(name, '')", ignoreAccents },
});

let stores: Store[] = [];
const backends = (): Backend[] => stores.flatMap((store) => store.backends);

beforeAll(async () => {
  stores = await openStores({ ...catalog, products });
});
afterAll(() => closeStores(stores));

async function expectRows(query: Query, expected: readonly number[], text: string, mayRefuse = true) {
  for (const backend of backends()) {
    const label = `${text}: ${backend.adapter} on ${backend.database}`;
    const found = await (async () => backend.ids(query))().catch((error: Error) => error);
    if (mayRefuse && isAllowedRefusal(backend, found)) continue;
    if (backend.mayDiffer?.(query)) continue;
    expect.soft(Array.isArray(found) ? found.sort((a, b) => a - b) : found, label).toEqual(expected);
  }
}

async function expectSplit(text: string, schema: typeof accents, ids: readonly number[], mayRefuse = true) {
  await expectRows(parse(text, schema), ids, text, mayRefuse);
  const others = ALL.filter((id) => !ids.includes(id));
  await expectRows(parse(`NOT (${text})`, schema), others, `NOT ${text}`, mayRefuse);
}

const inMemory = (query: Query) => products.filter(toPredicate(query)).map(({ id }) => id);

describe('ignoreAccents', () => {
  it.each([
    ['cafe', [1, 2, 3, 9]],
    ['CAFE\u0301', [1, 2, 3, 9]],
    ['name:cafè', [1, 2, 3]],
    ['name:("creme brulee" OR lodz)', [4, 5, 6]],
    ['name:caf?', [1, 2, 3]],
    ['name:cafe?', []],
    ['name:vi?t*m', [7]],
    ['name:*ee', [4, 5]],
    ['name:""', [15]],
    ['"αλφα ЕЖ"', [8]],
    ['"[*?] 50%"', [9]],
    ['strasse', []],
    ['name:/^c.{3}$/', [1, 2, 3]],
    ['name:/^\\w+ brú.*e$/', [4, 5]],
    ['name:/caf[^é]/', []],
    ['name:/^cr\\W/', []],
    ['name:kafe~1', [1, 2, 3]],
    ['brulé~1', [4, 5]],
    ['name:"brulee creme"~2', [4, 5]],
    [`"ROCK 'N' ROLL"`, [11, 12]],
    ['description:cafe', [2, 3]],
    ['tags:viet*', [7]],
    ['tags:(cafe OR lodz)', [1, 2, 3, 6]],
    ['metadata.color:cafe', [1, 2, 3]],
    ['metadata.other:cafe', [1, 2, 3]],
    ['metadata.sizes:*brulee', [4, 5]],
    ['label:cafe', [1, 2, 3]],
  ])('%s', (text, ids) => expectSplit(text, accents, ids));

  it.each([
    [`name:"${'o'.repeat(199)}!"`, [17]],
    [`"${'α'.repeat(200)}"`, []],
    [`name:${'o*'.repeat(99)}x`, []],
    [`${'oαuω'.repeat(8)}~2`, []],
    ['name:/^\\w{140}/', [17]],
    [`name:"${'oαu '.repeat(8)}"~50`, []],
  ])('runs a search at the limits: %#', (text, ids) =>
    expectRows(parse(text, accents), ids, text.slice(0, 20)),
  );

  it('refuses what would be too large a regex', () => {
    expect(() => parse(`name:${'o'.repeat(201)}`, accents)).toThrow('at most 200 characters');
    const list = Array.from({ length: 500 }, (_, index) => `cafecafe${index}`).join(',');
    expect(() => parse(`name__in=${list}`, accents, { syntax: django() })).toThrow('The size of all');
  });

  it('gives the rows of memory for random searches', { timeout: TIMEOUT }, async () => {
    const random = new SeededRandom(SEED);
    for (let run = 0; run < runs(25); run++) {
      const letters = [...random.pick(NAMES.slice(0, 8)).normalize(random.pick(['NFC', 'NFD']))];
      const [head, tail] = [letters.slice(0, 1 + random.below(3)), letters.slice(random.below(4) - 4)].map(
        (part) => part.join('').replace(' ', '\\ '),
      );
      const value = random.pick([`${head}*${tail}`, `${head}?*`, `/${head}.+${tail}$/`, `${head}${tail}~2`]);
      const text = `${random.pick(['name', 'tags', 'metadata.color'])}:${value}`;
      await expectRows(parse(text, accents), inMemory(parse(text, accents)), text);
    }
  });

  it('says the whole rule in a plain regex, for an adapter that knows nothing of it', () => {
    for (const text of ['cafe', 'name:cafe', 'name:vi?t*m', 'brulé~1', 'name:/^c.{3}$/']) {
      const query = parse(text, accents);
      if (query.where.kind !== 'regex') throw new Error(`${text} is no regex.`);
      const regex = new RegExp(query.where.source, 'su');
      expect(ALL.filter((id) => regex.test(NAMES[id - 1] as string))).toEqual(inMemory(query));
    }
  });

  it('needs no registered function on SQLite for equality and patterns', () => {
    const sqlOf = (text: string) => toSql(parse(text, accents), { dialect: 'sqlite' }).sql;
    expect(sqlOf('name:(cafe OR lodz) OR brulee')).not.toContain('wherekit_regexp');
    expect(sqlOf('cafe~1')).toContain('wherekit_regexp');
  });

  it('applies to an enum', () => {
    const schema = schemaOf({ kind: { type: 'enum', values: ['thé', 'café'], ignoreAccents } });
    for (const text of ['kind:CAFE', 'kind:*fe', 'kind:/fe$/'])
      expect(parse(text, schema).where).toMatchObject({ kind: 'in', values: ['café'] });
  });
});

describe('default fields that are not text', () => {
  const typed = schemaOf(
    { uid: 'uuid', weight: 'float?', releasedOn: 'date?' },
    { defaultFields: ['name', 'id', 'uid', 'weight', 'releasedOn'] },
  );

  it.each([
    ['7', [7, 16]],
    ['"7"', [7, 16]],
    ['order 16', [16]],
    [UID.toUpperCase(), [3]],
    ['2.5', [4]],
    ['2026-03', [5]],
    ['null', []],
    ['99999999999999999999999', []],
    ['7*', [16]],
  ])('%s', (text, ids) => expectSplit(text, typed, ids, false));

  it('takes no field that a word cannot equal', () => {
    expect(() => schemaOf({ place: 'geo' }, { defaultFields: ['place'] })).toThrow('"place" is not text');
  });
});

describe('apostrophes', () => {
  const plain = schemaOf({ description: { type: 'text?', match: 'contains' }, tags: 'text[]' });
  const inTags = schemaOf({ tags: 'text[]' }, { defaultFields: ['tags'] });

  it.each([
    [`"k 'n' r"`, [11, 12]],
    ['"k ’n’ r"', [11, 12]],
    ['rock*’n*', [11, 12]],
    [`description:"'n' r"`, [11, 12]],
    [`name:"rock 'n' roll"`, []],
  ])('%s', (text, ids) => expectSplit(text, plain, ids, false));

  it('matches many of them, and in arrays', async () => {
    await expectSplit('"A’b’c’d’e’f"', plain, [14]);
    await expectSplit(`"${"'".repeat(900)}"`, plain, []);
    await expectSplit('"A’b’c’d’e’f" OR "’n\'"', inTags, [11, 12, 14]);
  });

  it('leaves a word with none as one pattern', () => {
    const field = plain.fields.get('name')?.ref;
    const like = { kind: 'like', field, negated: false, pattern: '%rock%', ignoreCase: true };
    expect(parse('rock', plain).where).toStrictEqual(like);
  });
});

describe('printing', () => {
  it('writes what the user meant', () => {
    expect(print(parse('name:café* OR tags:(thé OR lodz)', accents), lucene())).toBe(
      'name:café* OR tags:(thé OR lodz)',
    );
  });

  it.each([
    ['cafe -name:café', accents],
    ['name:(cafe OR lodz)', accents],
    ['"’n’ roll"', accents],
    ['"’n’ roll"', schemaOf({})],
    ['-"’n’ roll"', schemaOf({ name: { type: 'text', match: 'contains' } })],
    ['"A’b’c’d’e’f"', schemaOf({})],
    ['7', schemaOf({}, { defaultFields: ['name', 'id'] })],
  ])('%s parses back to the same rows', (text, schema) => {
    const query = parse(text, schema);
    for (const syntax of [lucene(), kql(), odata()])
      expect(inMemory(parse(print(query, syntax), schema, { syntax })), syntax.name).toEqual(inMemory(query));
  });
});
