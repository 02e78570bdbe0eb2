// Takes a fresh clone to a built workspace, with nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = { ...process.env, CHECKPOINT_DISABLE: '1', TURBO_TELEMETRY_DISABLED: '1' };

/** Announces a step, on stderr so that stdout holds only results. */
export function say(message) {
  console.error(`› ${message}`);
}

/** Runs a command at the root, and returns its exit code. */
export function run(command, args, options = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === 'win32' && (command === 'npm' || command === 'npx');
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', shell, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}

function pnpm(args, failure) {
  const status = run('npx', ['-y', packageManager, ...args], { stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  say(failure);
  process.exit(status);
}

function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  say(`wherekit needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** Installs the dependencies, unless an install of this very lockfile has finished before. */
export function install() {
  requireNode();
  const stamp = join(root, 'node_modules', '.wherekit-installed');
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'));
  const wanted = createHash('sha256').update(lockfile).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;

  say(
    `Installing dependencies with ${packageManager}. If better-sqlite3 has to compile, this takes a few minutes.`,
  );
  pnpm(
    [
      'install',
      '--frozen-lockfile',
      '--config.confirm-modules-purge=false',
      '--config.update-notifier=false',
    ],
    'The install failed. Where better-sqlite3 has to compile, it needs Python, make and a C++ compiler.',
  );
  writeFileSync(stamp, wanted);
}

/** Builds the packages, and generates the Prisma clients of every package or of the one named. */
export function build(prismaPackage) {
  say('Building the packages and generating Prisma clients. The first time takes about a minute.');
  const generate = prismaPackage ? `${prismaPackage}#generate` : 'generate';
  pnpm(
    ['exec', 'turbo', 'run', 'build', generate, '--output-logs=errors-only', '--ui=stream'],
    'The build failed.',
  );
}
