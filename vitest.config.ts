import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig, type TestProjectConfiguration } from 'vitest/config';

// Tests run on the source: `@wherekit/core/print` is `packages/core/src/print/index.ts`.
const PACKAGES = fileURLToPath(new URL('packages/', import.meta.url));
const SOURCE = {
  find: new RegExp(`^@wherekit/(${readdirSync(PACKAGES).join('|')})(/[a-z]+)?$`),
  replacement: `${PACKAGES}$1/src$2/index.ts`,
};

// With CASES, the run is the conformance suite on that folder, and nothing else.
const casesOnly: TestProjectConfiguration[] = [
  { extends: true, test: { name: 'cases', include: ['packages/testkit/test/conformance.test.ts'] } },
];

// These mock a module, extend Knex or change the time zone, so each needs a process of its own.
const ISOLATED = [
  'apps/server/test/store.test.ts',
  'packages/testkit/test/grids/same-rows.test.ts',
  'packages/knex/test/where.test.ts',
  'packages/objection/test/objection3.test.ts',
  'packages/testkit/test/plain-items.test.ts',
  'packages/testkit/test/two-copies.test.ts',
  'packages/testkit/test/variants.test.ts',
];

const everything: TestProjectConfiguration[] = [
  { extends: true, test: { name: 'isolated', include: ISOLATED } },
  {
    extends: true,
    test: {
      name: 'pooled',
      include: ['{packages,apps}/*/{src,test}/**/*.test.ts'],
      exclude: [...defaultExclude, ...ISOLATED],
      // Loading the ORMs again for each file would take a third of the run.
      isolate: false,
      typecheck: {
        enabled: true,
        include: ['{packages,apps}/*/{src,test}/**/*.test-d.ts'],
        tsconfig: 'tsconfig.type-tests.json',
      },
    },
  },
];

export default defineConfig({
  resolve: { alias: [SOURCE] },
  // NestJS's decorators, in test files, which no tsconfig covers.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    projects: process.env.CASES ? casesOnly : everything,
    // Each worker holds its own database connections, or a whole PGlite.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Kysely's ParseJSONResultsPlugin prints a stack for each text that only looks like JSON.
    onConsoleLog: (log) => !log.includes('parse-json-results-plugin'),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
