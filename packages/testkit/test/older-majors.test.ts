import { createRequire } from 'node:module';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { openMongoStore } from '../../mongoose/test/adapter.ts';
import { versions } from '../../mongoose/test/versions.ts';
import { adapter as typeorm } from '../../typeorm/test/adapter.ts';
import type { Store } from '../src/backend.ts';
import { catalog } from '../src/catalog.ts';
import { loadDefaultCases } from '../src/conformance/cases.ts';
import { describeFaults } from '../src/conformance/faults.ts';
import { runCase } from '../src/conformance/run.ts';
import { availableDialects } from '../src/sql/database.ts';
import { openSqlStore } from '../src/sql/store.ts';
import { closeStores } from '../src/stores.ts';
import '../../typeorm/test/where.test.ts';
import '../../typeorm/test/shapes.test.ts';
import '../../typeorm/test/entity-columns.test.ts';

// In this file, the testkit and the adapter both get TypeORM 0.3, which the adapter installs under another name.
const older = await vi.hoisted(async () => {
  const { createRequire } = await import('node:module');
  return createRequire(new URL('../../typeorm/package.json', import.meta.url))('typeorm03');
});
vi.mock('typeorm', () => older);
vi.mock('../../typeorm/node_modules/typeorm', () => older);

const stores: Store[] = [];
const [eight] = versions;

beforeAll(async () => {
  for (const dialect of availableDialects()) stores.push(await openSqlStore(dialect, {}, [typeorm]));
  stores.push(await openMongoStore(eight?.mongoose));
  for (const store of stores) await store.load(catalog);
});
afterAll(() => closeStores(stores));

test('these are TypeORM 0.3 and Mongoose 8', async () => {
  expect((await import('typeorm')).DataSource).toBe(older.DataSource);
  const { devDependencies } = createRequire(import.meta.url)('../../typeorm/package.json');
  expect(devDependencies.typeorm03).toMatch(/@\^0\.3\./);
  expect(eight?.version).toMatch(/^8\./);
});

describe.each(loadDefaultCases())('on TypeORM 0.3 and Mongoose 8', ({ name, cases }) => {
  test(`every case of ${name} is right`, async () => {
    const faults = [];
    for (const each of cases)
      faults.push(...describeFaults(await runCase(each, stores)).map((fault) => `${each.id}: ${fault}`));
    expect(faults).toEqual([]);
  });
});
