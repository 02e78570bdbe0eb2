// MySQL, MariaDB and MongoDB backtrack, and give up after some number of steps.
import { parse, safeParse } from '@wherekit/core';
import { regexesFor } from '@wherekit/core/adapter';
import { toMongo } from '@wherekit/mongoose';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { catalog } from '../src/catalog.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { schemas } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';

function textsUpTo(length: number): string[] {
  return length === 0 ? [''] : ['', ...textsUpTo(length - 1).flatMap((text) => [`${text}a`, `${text}b`])];
}

test('a regex that is rewritten for them matches the same texts', { timeout: TIMEOUT }, () => {
  const texts = textsUpTo(6);
  const atom = fc.constantFrom('a', 'b', '.', '(ab)', '(a|bb)', '(aa|b.)', '(^a|b)', '(a|b$)', '(a.*b)');
  const count = fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}', '{2,}');
  const part = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(atom, count).map((pair) => pair.join('')) },
    { weight: 2, arbitrary: fc.constantFrom('.*', '.*', '.+', '^', '$') },
  );
  const property = fc.property(fc.array(part, { minLength: 1, maxLength: 7 }), (parts) => {
    const source = parts.join('');
    const where = safeParse(`name:/${source}/`, schemas.products).query?.where;
    if (where?.kind !== 'regex') return fc.pre(false);
    const [given, written] = [source, ...regexesFor(where, 'mongodb')].map((each) => new RegExp(each, 'su'));
    expect(texts.filter((text) => written.test(text))).toEqual(texts.filter((text) => given.test(text)));
  });
  fc.assert(property, { seed: SEED, numRuns: runs(2000) });
});

test.each([
  ['name:/^Lap.*top/', '^Lap'],
  ['name:/^Laps?.*top/', '^Lap'],
  ['name:/^é🙂{0,2}x/', '^é'],
  ['name:/^(a|b).*top/', undefined],
  ['NOT name:/^Lap.*top/', undefined],
])('%s keeps %s for an index of MongoDB', (text, $regex) => {
  const [filter] = toMongo(parse(text, schemas.products)).$and;
  expect(filter).toEqual({ name: $regex && { $regex }, $expr: expect.anything() });
});

describe('on a long text', () => {
  const prose = 'the quick brown fox jumps over a lazy dog, then runs to the old market. '.repeat(280);
  const descriptions = [`the zebra ${prose}fast gaming laptop`, prose, `${'ab'.repeat(5000)}!`];
  let stores: Store[] = [];

  beforeAll(async () => {
    const products = catalog.products.map((product, i) => ({
      ...product,
      description: descriptions[i] ?? null,
    }));
    stores = await openStores({ ...catalog, products });
  });
  afterAll(() => closeStores(stores));

  const rowsOn = async (backend: Backend, text: string) =>
    (await backend.ids(parse(`description:${text}`, schemas.products))).sort((a, b) => a - b);

  test.each([
    'laptop',
    '*e*o*top*',
    '/t.*e.*zebra/',
    '/^.*the.*o.*laptop.*$/',
    '/THE.+o.*(zebra|laptop)/i',
    '/[a-z ,.]+laptop/',
    'laptob~1',
    '"fast laptop"~3',
  ])('%s finds its row', async (text) => {
    for (const { backends } of stores) {
      const backend = backends[0] as Backend;
      expect(await rowsOn(backend, text), backend.database).toEqual([1]);
    }
  });

  test('a regex that MongoDB gives up on is an error there, and never a missing row', async () => {
    const { backends } = stores.find(({ name }) => name === 'mongodb') as Store;
    for (const backend of backends) {
      const outcome = await rowsOn(backend, '/^(ab|c)*!/').catch(({ message }) => message);
      expect(outcome).toBeOneOf([[3], expect.stringMatching(/executing the regular expression/)]);
    }
  });
});
