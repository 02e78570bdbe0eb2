// Runs the adapters' tests on other versions of their ORMs, in a copy of the workspace.
// Its arguments are the numbers of the rounds to run, or versions of your own, such as `knex@2.5.1 kysely@0.28.3`.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADAPTERS, companionsOf, ROUNDS } from './versions.mjs';
import { root, run, say } from './workspace.mjs';

const SHARED_TESTS = ['conformance', 'builder-shapes'].map((name) => `testkit/test/${name}`);
// This slow file runs the conformance cases once more.
const LEFT_OUT = 'packages/mongoose/test/schema.test.ts';

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function copyOfWorkspace() {
  const copy = mkdtempSync(join(tmpdir(), 'wherekit-versions-'));
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', listing, { cwd: root, encoding: 'utf8' }).split('\0');
  for (const file of files)
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  return copy;
}

function installIn(copy, versions) {
  const overrides = Object.entries(versions).flatMap(([name, version]) => [
    [name, version],
    ...Object.entries(companionsOf(name, version)),
  ]);
  const workspace = readFileSync(join(root, 'pnpm-workspace.yaml'), 'utf8');
  const lines = overrides.map(([name, version]) => `  "${name}": "${version}"\n`);
  writeFileSync(join(copy, 'pnpm-workspace.yaml'), `${workspace}\noverrides:\n${lines.join('')}`);
  const args = [
    '-y',
    packageManager,
    'install',
    '--no-frozen-lockfile',
    '--prefer-offline',
    '--loglevel=error',
  ];
  return run('npx', args, { cwd: copy }) === 0;
}

function installedIn(copy, name) {
  const { version } = JSON.parse(readFileSync(join(copy, 'node_modules', name, 'package.json'), 'utf8'));
  return `${name} ${version}`;
}

/** Returns the line for the summary. */
function runRound(copy, { versions, variables, isShort }) {
  const env = { PROPERTY_RUNS: '30', ...process.env, VERSION_ROUND: '1', ...variables };
  if (!installIn(copy, versions)) return `FAILED to install ${JSON.stringify(versions)}`;
  const names = Object.keys(versions);
  const label = [
    ...names.map((name) => installedIn(copy, name)),
    ...Object.entries(variables ?? {}).map((pair) => pair.join('=')),
  ].join(', ');
  say(`Testing ${label}.`);

  const adapters = names.flatMap((name) => ADAPTERS[name] ?? []);
  const backends = adapters.flatMap((adapter) => adapter.backends);
  const shared = SHARED_TESTS.slice(0, isShort ? 1 : undefined);
  const own = adapters.filter((adapter) => !isShort || adapter.backends.length === 0);
  const files = [...(backends.length > 0 ? shared : []), ...own.flatMap((adapter) => adapter.tests)];
  const vitest = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--typecheck.enabled=false',
    `--exclude=${LEFT_OUT}`,
    ...files,
  ];
  const passed =
    run(process.execPath, ['packages/prisma/prisma/generate.mjs'], { cwd: copy, env }) === 0 &&
    run(process.execPath, vitest, {
      cwd: copy,
      env: { ...env, ADAPTERS: ['memory', ...backends].join() },
    }) === 0;
  return `${passed ? 'passed' : 'FAILED'}: ${label}`;
}

function roundsFrom(specs) {
  if (specs.length === 0) return ROUNDS;
  if (specs.every((number) => ROUNDS[number - 1])) return specs.map((number) => ROUNDS[number - 1]);
  const versions = Object.fromEntries(specs.map((spec) => spec.split(/(?<=.)@/)));
  if (Object.entries(versions).every(([name, version]) => name in ADAPTERS && version)) return [{ versions }];
  say(`Give versions as name@version, with a name from: ${Object.keys(ADAPTERS).join(', ')}.`);
  process.exit(2);
}

const given = process.argv.slice(2);
const rounds = roundsFrom(given);
const copy = copyOfWorkspace();
try {
  const summary = rounds.map((round) => runRound(copy, round));
  console.log(summary.join('\n'));
  process.exitCode = summary.every((line) => line.startsWith('passed')) ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
