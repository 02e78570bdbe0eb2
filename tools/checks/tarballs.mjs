import { join } from 'node:path';
import { packages, readManifest } from '../../scripts/published.mjs';
import { root, run } from '../../scripts/workspace.mjs';

/** Packs the built packages as a release would, and returns each tarball's path by its package's name. */
export function packInto(folder) {
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  const args = ['-y', readManifest(root).packageManager, ...filters, 'pack', '--pack-destination', folder];
  if (run('npx', args, { stdio: ['ignore', 'ignore', 'inherit'] }) !== 0)
    throw new Error('pnpm pack failed.');
  return new Map(
    packages.map(({ manifest: { name, version } }) => [
      name,
      join(folder, `${name.slice(1).replace('/', '-')}-${version}.tgz`),
    ]),
  );
}
