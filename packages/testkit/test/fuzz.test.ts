import { inspect } from 'node:util';
import { pageLinks, type Query, QueryError } from '@wherekit/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Backend, Store } from '../src/backend.ts';
import { type Corpus, corpusOf, type FuzzInput, fuzzInput } from '../src/random/inputs.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { SeededRandom } from '../src/random/seeded-random.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { everySyntax } from '../src/syntaxes.ts';

const INPUTS = runs(13_000);
const ON_DATABASES = Math.ceil(INPUTS / 50);

let stores: Store[] = [];
let corpora: Corpus[] = [];

beforeAll(async () => {
  stores = await openStores();
  corpora = everySyntax.map((syntax) => corpusOf(syntax, new SeededRandom(SEED)));
});

afterAll(() => closeStores(stores));

const prototypes = () =>
  [Object, Array, String, Function, Map].map(({ prototype }) =>
    Reflect.ownKeys(prototype).map((key) => [key, Object.getOwnPropertyDescriptor(prototype, key)]),
  );

/** Keeps the first input for each kind of fault, so that a long run reports them all. */
class Faults extends Map<string, string> {
  note(fault: unknown, { given, options: { syntax, ...options } }: FuzzInput, where = '') {
    const kind = `${where} ${fault instanceof Error ? fault.message : fault}`.replace(/[\d"'`].*/s, '');
    const shown = inspect([syntax?.name, given, options], { depth: 8, breakLength: Infinity, compact: true });
    if (!this.has(kind)) this.set(kind, `${where} ${String(fault).slice(-300)} ← ${shown.slice(0, 700)}`);
  }
}

function* inputs(seed: number) {
  const random = new SeededRandom(seed);
  for (;;) for (const corpus of corpora) yield fuzzInput(corpus, random);
}

function isFitToShow(error: QueryError) {
  return error.issues.every(
    ({ message, start = 0, end = 0 }) =>
      message.length < 500 && !/[\p{Cc}\p{Cs}]/u.test(message) && start >= 0 && start <= end,
  );
}

test('every input gives a query or a QueryError, and touches no prototype', { timeout: TIMEOUT }, () => {
  const before = prototypes();
  const faults = new Faults();
  const accepted = new Map<unknown, number>();
  let tried = 0;
  for (const input of inputs(SEED)) {
    if (tried++ === INPUTS) break;
    try {
      const query = input.parse();
      pageLinks(query, { items: [], limit: 1, offset: 1, hasNext: true });
      accepted.set(input.options.syntax, (accepted.get(input.options.syntax) ?? 0) + 1);
    } catch (error) {
      if (!(error instanceof QueryError)) faults.note(error, input);
      else if (!isFitToShow(error)) faults.note(`Unfit to show: ${JSON.stringify(error)}`, input);
    }
  }
  expect([...faults.values()]).toEqual([]);
  expect(prototypes()).toEqual(before);
  // A fuzzer that is always refused would say little.
  for (const syntax of everySyntax)
    expect(accepted.get(syntax)).toBeGreaterThan(INPUTS / everySyntax.length / 10);
  process.stdout.write(`${INPUTS} inputs; ${[...accepted.values()].reduce((a, b) => a + b)} accepted\n`);
});

async function ran(backend: Backend, query: Query) {
  if (query.request && backend.page) await backend.page(query, { count: true });
  return (await backend.ids(query)).sort((a, b) => a - b).join();
}

test('each accepted query runs on every database', { timeout: TIMEOUT }, async () => {
  const [memory, ...databases] = stores as [Store, ...Store[]];
  const faults = new Faults();
  const seen = new Set<string>();
  for (const input of inputs(SEED + 1)) {
    if (seen.size === ON_DATABASES) break;
    let query: Query;
    try {
      query = input.parse();
    } catch {
      continue;
    }
    const shape = JSON.stringify([query.where, query.sort, query.limit, query.offset, query.fields]);
    if (seen.has(shape)) continue;
    seen.add(shape);
    const expected = await ran(memory.backends[0] as Backend, query);
    // The order of text is each database's own.
    const ordersText = /"kind":"(?:range|compare)","field":\{[^}]*"type":"text"/.test(shape);
    await Promise.all(
      databases.map(async ({ backends }) => {
        const choices = backends.filter(({ can }) => can.sayEveryQuery);
        const backend = choices[seen.size % choices.length] as Backend;
        const where = `${backend.adapter} on ${backend.database}`;
        try {
          if ((await ran(backend, query)) !== expected && !ordersText)
            faults.note('Other rows', input, where);
        } catch (error) {
          faults.note(error, input, where);
        }
      }),
    );
  }
  expect([...faults.values()]).toEqual([]);
  process.stdout.write(
    `${seen.size} different accepted queries ran on ${databases.map(({ name }) => name)}\n`,
  );
});
