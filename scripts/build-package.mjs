// Builds the library in the current folder, with one entry for each path in its `exports`.
import { readFileSync } from 'node:fs';
import { buildLibrary } from './formats.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const names = Object.keys(exports)
  .filter((path) => path !== '.' && !path.endsWith('.json'))
  .map((path) => path.slice('./'.length));

await buildLibrary(process.cwd(), {
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(names.map((name) => [name, `src/${name}/index.ts`])),
  },
});
