import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildPlayground } from '@wherekit/playground/build';
import { build } from 'vitepress';
import { deadLinks } from './links.ts';
import { type Options, readOptions } from './options.ts';
import { PLAYGROUND } from './pages.ts';
import { serve } from './serve.ts';

function optionsOrExit(): Options {
  try {
    return readOptions(process.argv.slice(2), process.env);
  } catch (error) {
    console.error(`${(error as Error).message}\nOptions: --base <path>, --out <folder>, --serve`);
    process.exit(2);
  }
}

const { base, outDir, port } = optionsOrExit();
// VitePress would otherwise link Vue into the node_modules of the folder that it is started in.
process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await build('.', { base, outDir });
await buildPlayground(join(outDir, PLAYGROUND));

const dead = deadLinks(outDir, base);
if (dead.length > 0) {
  console.error(`These links lead nowhere:\n${dead.join('\n')}`);
  process.exit(1);
}

if (port === undefined) console.log(`The site is in ${outDir}, to be served at ${base}`);
else {
  const url = await serve(outDir, base, port);
  console.log(`The playground is at ${url}${PLAYGROUND}/ and the manual at ${url} (Ctrl+C stops them).`);
}
