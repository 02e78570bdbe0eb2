import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig, type TestProjectConfiguration } from 'vitest/config';

// Tests run on the source, through the same paths as the type checker.
const paths: Record<string, [string]> = JSON.parse(
  readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'),
).compilerOptions.paths;

// With CASES, the run is the conformance suite on that folder, and nothing else.
const casesOnly: TestProjectConfiguration[] = [
  { extends: true, test: { name: 'cases', include: ['packages/testkit/test/conformance.test.ts'] } },
];

// These mock a module, extend Knex or change the time zone, so each needs a process of its own.
const ISOLATED = [
  'apps/server/test/store.test.ts',
  'packages/testkit/test/older-majors.test.ts',
  'packages/knex/test/where.test.ts',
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
      // Loading five ORMs again for each file would take a third of the run.
      isolate: false,
      typecheck: {
        enabled: true,
        include: ['packages/*/{src,test}/**/*.test-d.ts'],
        tsconfig: 'tsconfig.type-tests.json',
      },
    },
  },
];

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [file]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(file, import.meta.url)),
    })),
  },
  test: {
    projects: process.env.CASES ? casesOnly : everything,
    // Each worker holds its own database connections, or a whole PGlite.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
