import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Suite } from '../figure.ts';

async function kilobytesOf(names: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '@wherekit/core';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    // With no path mapping, this finds the built package, as an application does.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length / 1000;
}

export const bundle: Suite = async () => [
  {
    work: '`parse` with Lucene, minified and gzipped',
    against: '',
    unit: 'kB',
    value: await kilobytesOf('parse'),
    detail: `${(await kilobytesOf('parse, defineSchema')).toFixed(1)} kB with defineSchema`,
  },
];
