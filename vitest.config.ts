import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Tests run on the source, through the same paths as the type checker.
const paths: Record<string, [string]> = JSON.parse(
  readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'),
).compilerOptions.paths;

// With CASES, the run is the conformance suite on that folder, and nothing else.
const onlyCases = Boolean(process.env.CASES);

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [file]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(file, import.meta.url)),
    })),
  },
  test: {
    include: onlyCases
      ? ['packages/testkit/test/conformance.test.ts']
      : ['{packages,apps}/*/{src,test}/**/*.test.ts'],
    typecheck: {
      enabled: !onlyCases,
      include: ['packages/*/{src,test}/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
    // Each worker holds its own database connections, or a whole PGlite.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
