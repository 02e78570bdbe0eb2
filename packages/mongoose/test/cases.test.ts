import { readFileSync } from 'node:fs';
import { parse } from '@wherekit/core';
import { negate } from '@wherekit/core/adapter';
import { lucene } from '@wherekit/core/syntaxes';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Store } from '../../testkit/src/backend.ts';
import { catalog } from '../../testkit/src/catalog.ts';
import { NOW, schemas } from '../../testkit/src/schemas.ts';
import { openMongoStore } from './adapter.ts';
import { versions } from './versions.ts';

const cases = ['lucene', 'meaning']
  .flatMap((name) =>
    JSON.parse(readFileSync(new URL(`../../testkit/acceptance/cases/${name}.json`, import.meta.url), 'utf8')),
  )
  .filter((each) => each.ids);

/** The same rows, by a condition that only an aggregation expression can say. */
const asExpression = (where) => ({ kind: 'atLeast', count: 2, conditions: [where, where, negate(where)] });

describe.each(versions)('Mongoose $version', ({ mongoose }) => {
  let store: Store;
  beforeAll(async () => {
    store = await openMongoStore(mongoose);
    await store.load(catalog);
  });
  afterAll(() => store.close());

  it.each(cases)(
    '$id, as operators and as an expression: $text',
    async ({ text, syntaxOptions, options, ids }) => {
      const query = parse(text, schemas.products, { now: NOW, syntax: lucene(syntaxOptions), ...options });
      for (const backend of store.backends) {
        for (const where of [query.where, asExpression(query.where)]) {
          const found = await backend.ids({ ...query, where });
          expect(
            found.sort((a, b) => a - b),
            backend.database,
          ).toEqual(ids);
        }
      }
    },
  );
});
