// What is published: the workspace's public packages, and their entry points' names in the one-package install.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export const packages = ['packages', 'apps']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ folder, manifest: readManifest(folder) }))
  .filter(({ manifest }) => !manifest.private);

/** Every published package but the server, which is a command. */
export const libraries = packages.filter(({ manifest }) => !manifest.bin);

/** Each module that a user can import: `@wherekit/core/print` is `wherekit/print` in the one-package install. */
export const entryPoints = libraries.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => !subpath.endsWith('.json'))
    .map(([subpath, conditions]) => {
      const specifier = manifest.name + subpath.slice(1);
      return {
        folder,
        specifier,
        rootSpecifier: specifier.replace(/^@wherekit(\/core)?/, 'wherekit'),
        source: join(folder, 'src', subpath, 'index.ts'),
        types: join(folder, conditions.default.replace(/\.js$/, '.d.ts')),
      };
    }),
);

/** An entry point's file in the root's `dist`, without the extension. */
export function rootFileOf({ rootSpecifier }) {
  return rootSpecifier.slice('wherekit/'.length) || 'index';
}
