// The two module formats of a library: ESM in `dist`, and CommonJS in `dist/cjs`.
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * An entry point's conditions in `exports`. Node and bundlers take the ESM for `require()` too, and so load one copy.
 * CommonJS is for loaders that cannot, such as Jest's.
 */
export function conditionsFor(file) {
  const esm = `./dist/${file}.js`;
  return { 'module-sync': esm, module: esm, require: `./dist/cjs/${file}.js`, default: esm };
}

/** Builds the library in a folder. `options` are tsdown's. */
export async function buildLibrary(folder, options) {
  const { build } = await import('tsdown');
  const common = {
    config: false,
    cwd: folder,
    platform: 'neutral',
    outExtensions: () => ({ js: '.js' }),
    checks: { pluginTimings: false },
    logLevel: 'warn',
    ...options,
    deps: { neverBundle: [/^node:/], ...options.deps },
  };
  await build({ ...common, format: 'esm', dts: true });
  await build({
    ...common,
    format: 'cjs',
    dts: false,
    outDir: 'dist/cjs',
    checks: { ...common.checks, legacyCjs: false },
  });

  // In a CommonJS folder, the same declarations refer to the ORM's CommonJS types, as the application's own code does.
  const dist = join(folder, 'dist');
  writeFileSync(join(dist, 'cjs', 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const file of readdirSync(dist, { recursive: true }))
    if (file.endsWith('.d.ts')) cpSync(join(dist, file), join(dist, 'cjs', file));
}
