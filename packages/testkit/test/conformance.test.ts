import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { walk } from '@wherekit/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Store } from '../src/backend.ts';
import { ACCEPTANCE_FOLDER, type Case, loadCaseFolder, loadDefaultCases } from '../src/conformance/cases.ts';
import { DISPUTES } from '../src/conformance/disputed.ts';
import { describeFaults } from '../src/conformance/faults.ts';
import { NODE_KINDS } from '../src/conformance/node-kinds.ts';
import { describeErrorCases, formatReport } from '../src/conformance/report.ts';
import { queryOf, type Result, runCase } from '../src/conformance/run.ts';
import { supportPage } from '../src/conformance/support-page.ts';
import { closeStores, describeServers, openStores } from '../src/stores.ts';

// npm runs scripts at the root, and keeps the folder where the command was typed in INIT_CWD.
const folder = process.env.CASES && resolve(process.env.INIT_CWD ?? '.', process.env.CASES);
const defaultFiles = loadDefaultCases();
const defaultCases = defaultFiles.flatMap(({ cases }) => cases);

// Another folder may use one of our ids for a case of its own.
function originOf(each: Case) {
  return defaultCases.some((known) => known.id === each.id && isDeepStrictEqual(known, each))
    ? 'ours'
    : 'elsewhere';
}

let stores: Store[] = [];
const results: Result[] = [];

beforeAll(async () => {
  stores = await openStores();
});

afterAll(async () => {
  await closeStores(stores);
  if (results.length === 0) return;
  const notes = [
    describeErrorCases(results),
    ...(folder ? [] : [`Disputed, and not counted: ${DISPUTES.map(({ id }) => id).join(', ')}`]),
    ...describeServers(),
    'docs/support.md gives the reason for each known exception',
  ];
  // Not console.log, which some reporters hide when the tests pass.
  process.stdout.write(
    `\nConformance${folder ? ` of ${folder}` : ''}\n\n${formatReport(results)}\n\n${notes.join('\n')}\n\n`,
  );
});

for (const { name, cases } of folder ? loadCaseFolder(folder) : defaultFiles) {
  if (cases.length === 0) continue;
  describe(name, () => {
    for (const each of cases) {
      test(`${each.id} ${JSON.stringify(each.text ?? each.request ?? each.body).slice(0, 100)}`, async () => {
        const ofCase = await runCase(each, stores);
        results.push(...ofCase);
        const faults = describeFaults(ofCase, originOf(each));
        if (faults.length > 0) expect.fail(faults.join('\n'));
      });
    }
  });
}

test.skipIf(folder).each(DISPUTES)(
  'the disputed case $id gives the rows of the rule',
  async ({ id, ids }) => {
    const disputed = loadCaseFolder(ACCEPTANCE_FOLDER)
      .flatMap(({ cases }) => cases)
      .find((each) => each.id === id) as Case;
    expect(disputed.ids).not.toEqual(ids);
    expect(describeFaults(await runCase({ ...disputed, ids }, stores))).toEqual([]);
  },
);

test.skipIf(folder)('every kind of node has a case', () => {
  const kinds = new Set<string>();
  for (const each of defaultCases.filter(({ ids }) => ids))
    walk(queryOf(each).where, ({ kind }) => kinds.add(kind));
  expect([...kinds].sort()).toEqual(NODE_KINDS);
});

test.skipIf(folder)('each exception names a case that exists, once for a backend', () => {
  const known = [...defaultCases, ...loadCaseFolder(ACCEPTANCE_FOLDER).flatMap(({ cases }) => cases)];
  for (const { exceptions = [] } of stores.flatMap(({ backends }) => backends)) {
    const ids = exceptions.map(({ id }) => id);
    expect(ids.filter((id) => !known.some((each) => each.id === id))).toEqual([]);
    expect(ids).toEqual([...new Set(ids)]);
  }
});

test.runIf(!folder && !process.env.ADAPTERS && !process.env.DIALECTS && process.env.MYSQL_URL)(
  'the support page says what this run found',
  async ({ skip }) => {
    skip(new Set(results.map(({ id }) => id)).size < defaultCases.length, 'Not every case was run.');
    await expect(supportPage(results)).toMatchFileSnapshot('../../../docs/support.md');
  },
);
