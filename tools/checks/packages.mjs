// Lints each package's tarball, and checks that the root's package.json has the exports and dependencies of all the
// libraries.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { conditionsFor } from '../../scripts/formats.mjs';
import { INLINED } from '../../scripts/inlined.mjs';
import { entryPoints, libraries, readManifest, rootFileOf } from '../../scripts/published.mjs';
import { root, say } from '../../scripts/workspace.mjs';
import { packInto } from './tarballs.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'wherekit-packages-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

async function problemsOf(name, tarball) {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  const files = createPackageFromTarballData(bytes);
  const missing = ['README.md', 'LICENSE'].filter(
    (file) => !files.fileExists(`/node_modules/${name}/${file}`),
  );
  const problems = [
    ...messages.map((message) => `publint: ${formatMessage(message, pkg)}`),
    ...missing.map((file) => `The tarball has no ${file}.`),
  ];
  if (pkg.bin) return problems;

  const analysis = await checkPackage(files);
  if (!analysis.types) return [...problems, 'The tarball has no types.'];
  return [...problems, ...analysis.problems.map((problem) => `attw: ${JSON.stringify(problem)}`)];
}

function neededByLibraries(field) {
  const entries = libraries.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
  return Object.fromEntries(
    entries.filter(([name]) => !name.startsWith('@wherekit/') && !INLINED.includes(name)),
  );
}

function checkRoot() {
  const peerDependencies = neededByLibraries('peerDependencies');
  const modules = entryPoints.map((entry) => [
    entry.rootSpecifier.replace('wherekit', '.'),
    conditionsFor(rootFileOf(entry)),
  ]);
  const wanted = {
    version: libraries[0].manifest.version,
    exports: {
      ...Object.fromEntries(modules),
      './schema.json': './packages/core/schema.json',
      './package.json': './package.json',
    },
    dependencies: neededByLibraries('dependencies'),
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies).map((name) => [name, { optional: true }]),
    ),
  };
  const manifest = readManifest(root);
  say("Comparing the root's package.json with the libraries'.");
  assert.deepEqual(Object.fromEntries(Object.keys(wanted).map((field) => [field, manifest[field]])), wanted);
}

checkRoot();
for (const [name, tarball] of packInto(scratch)) {
  const problems = await problemsOf(name, tarball);
  say(`${name}: ${problems.length === 0 ? 'no problems.' : `\n  ${problems.join('\n  ')}`}`);
  if (problems.length > 0) process.exitCode = 1;
}
