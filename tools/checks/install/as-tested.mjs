import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { libraries, readManifest } from '../../../scripts/published.mjs';
import { root } from '../../../scripts/workspace.mjs';

// The recipes have the web frameworks.
const OWNERS = [root, ...libraries.map(({ folder }) => folder), join(root, 'apps/recipes')];

/** The version that the suite runs, so that a new release elsewhere does not fail this check. */
export function asTested(name) {
  const folder = OWNERS.map((owner) => join(owner, 'node_modules', name)).find(existsSync);
  assert.ok(folder, `The workspace has no version of ${name}.`);
  return `${name}@${readManifest(folder).version}`;
}
