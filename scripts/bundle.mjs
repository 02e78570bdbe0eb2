// Builds the root as the one package `wherekit`. It runs in a git install, with only the root's own dependencies.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildLibrary } from './formats.mjs';
import { inlining } from './inlined.mjs';
import { entryPoints, rootFileOf } from './published.mjs';
import { root } from './workspace.mjs';

// `prepare` also runs after the workspace's own install, which needs no bundle. npm also runs it twice in a git
// install, and once is enough.
const isNeedless =
  process.argv.includes('--if-needed') &&
  ['node_modules/.pnpm', 'dist'].some((path) => existsSync(join(root, path)));

if (!isNeedless) {
  await buildLibrary(root, {
    // One build for all, so that every adapter shares one copy of core.
    entry: Object.fromEntries(entryPoints.map((entry) => [rootFileOf(entry), entry.source])),
    tsconfig: 'tsconfig.json',
    ...inlining,
  });
}
