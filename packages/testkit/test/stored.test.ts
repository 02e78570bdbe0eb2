// What users stored with a release must open in every later one. Never edit a fixture: add a folder.
import { readFileSync } from 'node:fs';
import { defineSchemas, parse, parseRequest } from '@wherekit/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Store } from '../src/backend.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { syntaxNamed } from '../src/syntaxes.ts';

const FIXTURES = new URL('../fixtures/', import.meta.url);

let stores: Store[] = [];
beforeAll(async () => {
  stores = await openStores();
});
afterAll(() => closeStores(stores));

// Format 2 has only cursors on columns that the catalog lacks, and packages/sql tests those.
describe.each(['v1'])('what was stored in format %s', (version) => {
  const read = (name: string) =>
    JSON.parse(readFileSync(new URL(`${version}/${name}.json`, FIXTURES), 'utf8'));
  const { products } = defineSchemas(read('schemas'));

  test('a schema file opens whole', () => {
    expect(JSON.parse(JSON.stringify(products.group))).toMatchObject(read('schemas'));
    expect(() => parse('reviews.hidden:true', products)).toThrow('Unknown field');
  });

  test.each(read('searches'))('a $syntax search finds its rows: $text', async ({ syntax, text, ids }) => {
    expect(ids.length).toBeGreaterThan(0);
    expect(await stores[0]?.backends[0]?.ids(parse(text, products, { syntax: syntaxNamed(syntax) }))).toEqual(
      ids,
    );
  });

  test.for(read('cursors'))(
    'a cursor from $database leads to its page (%#)',
    async ({ database, request, cursor, ids }, { skip }) => {
      const backend = stores.find(({ name }) => name === database)?.backends.find(({ page }) => page);
      skip(database === 'mysql' && !process.env.MYSQL_URL, 'MYSQL_URL is not set.');
      const page = await backend?.page?.(parseRequest(`${request}&cursor=${cursor}`, products));
      expect(page?.items.map(({ id }) => Number(id))).toEqual(ids);
    },
  );
});
