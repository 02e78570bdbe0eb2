import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { defineSchema, type Limits, parse, parseRequest, type Query, safeParse } from '@wherekit/core';
import { toPrisma } from '@wherekit/prisma';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LIMIT_NOUNS } from '../../core/src/errors/limits.ts';
import type { Backend, Store } from '../src/backend.ts';
import { type LimitInput, limitInputs } from '../src/limit-inputs.ts';
import { isAllowedRefusal } from '../src/refusals.ts';
import { schemas } from '../src/schemas.ts';
import { closeStores, openStores } from '../src/stores.ts';
import { syntaxNamed } from '../src/syntaxes.ts';

let stores: Store[] = [];
beforeAll(async () => {
  stores = await openStores();
});
afterAll(() => closeStores(stores));

function queryAt({ text, request, syntax = 'lucene' }: LimitInput, size: number, limits?: Partial<Limits>) {
  const options = { syntax: syntaxNamed(syntax), limits };
  return text
    ? parse(text(size), schemas.products, options)
    : parseRequest(request?.(size) ?? '', schemas.products, options);
}

async function rowsOn(backend: Backend, query: Query) {
  try {
    const cursor = query.request && (await backend.page?.(query, { count: true }))?.nextCursor;
    const { input, syntax } = query.request ?? {};
    if (cursor && query.limit === 3)
      await backend.page?.(parseRequest(`${input}&cursor=${cursor}`, schemas.products, { syntax }));
    return (await backend.ids(query)).sort((a, b) => a - b);
  } catch (error) {
    if (isAllowedRefusal(backend, error)) return undefined;
    return String(error).slice(-200);
  }
}

/** These queries are heavy, so a database's adapters take turns, except in a long run. */
function inTurn(backends: readonly Backend[], turn: number) {
  return process.env.PROPERTY_RUNS
    ? backends
    : backends.filter((_, index) => index === turn % backends.length);
}

test('every limit that can be exceeded has an input', () => {
  expect(new Set(limitInputs.map(({ limit }) => limit))).toEqual(new Set(Object.keys(LIMIT_NOUNS)));
});

describe.each(limitInputs)('$limit, with $what', (input) => {
  test('at the limit, runs on every database', async () => {
    const query = queryAt(input, input.most);
    const expected = await rowsOn(stores[0]?.backends[0] as Backend, query);
    expect(expected).toBeInstanceOf(Array);
    await Promise.all(
      stores.map(async ({ backends }) => {
        for (const backend of inTurn(backends, limitInputs.indexOf(input))) {
          const rows = await rowsOn(backend, query);
          if (rows) expect.soft(rows, `${backend.adapter} on ${backend.database}`).toEqual(expected);
        }
      }),
    );
  });

  test('just over it, is refused with the name of the option', () => {
    expect(() => queryAt(input, input.most + 1)).toThrow(`limits.${input.limit}`);
  });
});

test('Prisma refuses more many-to-many tests than MySQL can plan', () => {
  const manyToMany = limitInputs.find(({ what }) => what === 'many-to-many relations') as LimitInput;
  const whereAt = (size: number) => toPrisma(queryAt(manyToMany, size), { dialect: 'mysql' });
  expect(JSON.stringify(whereAt(6)).match(/"some"/g)).toHaveLength(6);
  expect(() => whereAt(7)).toThrow('this many conditions on relations');
});

test('the option raises or lowers a limit', () => {
  const depth = limitInputs.find(({ limit }) => limit === 'depth') as LimitInput;
  expect(queryAt(depth, 65, { depth: 65 }).where.kind).toBe('and');
  expect(() => queryAt(depth, 3, { depth: 2 })).toThrow('limited to 2');
});

test('many default fields cannot multiply a small input without bound', () => {
  const names = Array.from({ length: 100 }, (_, i) => `f${i}`);
  const wide = defineSchema({
    name: 'wide',
    fields: Object.fromEntries(['id', ...names].map((name) => [name, 'text'])),
    defaultFields: names,
    features: { fuzzy: true, proximity: true },
  });
  for (const text of ['averylongwordindeed~2', '"a b c"~50', 'a b c d e f g h i j k l m n o p q r s t u'])
    expect(safeParse(text, wide)).toMatchObject({ error: { issues: [{ code: 'limit_exceeded' }] } });
});

test('inputs 100 times over a limit are refused in a process capped at 256 MiB', () => {
  const script = fileURLToPath(new URL('far-over-limits.ts', import.meta.url));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--import', 'tsx', script],
    {
      cwd: fileURLToPath(new URL('../../..', import.meta.url)),
      encoding: 'utf8',
    },
  );
  expect(stdout.trim().split('\n'), stderr).toEqual(
    limitInputs.map(({ limit }) => `${limit} limit_exceeded`),
  );
});
