import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

// Every package builds the same way: one entry for each path in its `exports`.
const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(manifest.exports)
  .filter((path) => path !== '.' && !path.endsWith('.json'))
  .map((path) => path.slice('./'.length));

export default defineConfig({
  cwd: process.cwd(),
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
  },
  format: 'esm',
  platform: 'neutral',
  dts: true,
  fixedExtension: false,
  logLevel: 'warn',
});
