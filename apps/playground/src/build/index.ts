import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { nodePolyfills } from 'vite-plugin-node-polyfills';
import { emptyModules } from './empty-modules.ts';
import { typeormDrivers } from './typeorm-drivers.ts';

/** Bundles the playground into static files. They work at any path, and link to the manual in the folder above. */
export async function buildPlayground(outDir: string): Promise<void> {
  await build({
    root: fileURLToPath(new URL('../..', import.meta.url)),
    base: './',
    configFile: false,
    logLevel: 'warn',
    // The polyfills add imports of their own package to our packages, which cannot find it.
    resolve: { dedupe: ['vite-plugin-node-polyfills'] },
    // The data is in the bundle.
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    plugins: [
      typeormDrivers,
      emptyModules,
      // Knex, Sequelize and Objection are written for Node.
      nodePolyfills({
        overrides: { crypto: fileURLToPath(new URL('crypto.ts', import.meta.url)) },
        include: [
          'assert',
          'buffer',
          'crypto',
          'events',
          'os',
          'path',
          'process',
          'stream',
          'timers',
          'tty',
          'url',
          'util',
        ],
      }),
    ],
  });
}
