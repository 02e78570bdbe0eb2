// Changesets leaves a workspace's root alone, so this gives it the version of the packages that it holds.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libraries, readManifest } from './published.mjs';
import { root } from './workspace.mjs';

const manifest = { ...readManifest(root), version: libraries[0].manifest.version };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
