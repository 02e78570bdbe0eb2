// Every check, ending with the line `N passed, N failed`. Each test counts once, and so does each other check.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run, say } from './workspace.mjs';

const SERVERS = { POSTGRES_URL: 5432, MYSQL_URL: 3306 };
const CHECKS = {
  lint: 'Checking lint and format with Biome.',
  typecheck: 'Checking the types of the source.',
  'check:examples': 'Checking the types of the examples, in the docs and on each export.',
  'check:imports': 'Checking the direction of imports.',
  'check:unused': 'Looking for unused code.',
  'check:api': 'Comparing the public API with its report.',
  'check:packages': 'Checking the packages with publint and attw.',
  'check:install': 'Installing from tarballs and from git into empty projects.',
};

// Where MySQL differs from MariaDB, or MongoDB from its stand-in.
const SERVER_TESTS = [
  'conformance',
  'same-rows',
  'plain-items',
  'column-types',
  'test/regexes',
  'builder-shapes',
  'knex/test',
  'sql/test/to-sql',
  'sql/test/leads',
  'sql/test/indexes',
  'sql/test/sort',
  'mongo-stand-in',
  'mongoose/test/indexes',
  'mongoose/test/sorts',
  'test/derived.test',
  'test/facets',
  'test/full-text',
  'mongoose/test/computed.test',
];
const BROWSER_TESTS = 'apps/playground/test/browser.test.ts';

const tally = { passed: 0, failed: 0, skipped: 0 };

async function isListening(variable, defaultPort) {
  try {
    const { hostname, port } = new URL(process.env[variable]);
    const socket = connect(Number(port || defaultPort), hostname.replace(/^\[|\]$/g, ''));
    await once(socket, 'connect', { signal: AbortSignal.timeout(10_000) }).finally(() => socket.destroy());
    return true;
  } catch (error) {
    say(`No server answers at ${variable} (${error.code}). Start one, or set ${variable}.`);
    return false;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'wherekit-ci-'));
const reportingTo = (file) => ['--reporter=default', '--reporter=json', `--outputFile.json=${file}`];

/** Adds a run of the tests to the tally, and returns its files. */
function count(report, status) {
  const files = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  const before = { ...tally };
  for (const { status, assertionResults } of files) {
    for (const test of assertionResults) tally[test.status in tally ? test.status : 'skipped'] += 1;
    // A file can fail outside its tests: in an import or a hook.
    if (status === 'failed' && assertionResults.every((test) => test.status !== 'failed')) tally.failed += 1;
  }
  // So can the run: in the install, the build or an unhandled error.
  if (tally.failed === before.failed && (status !== 0 || tally.passed === before.passed)) tally.failed += 1;
  return files;
}

/** Starts the tests on MySQL and MongoDB themselves. The function that it returns waits for them. */
function startServerTests() {
  if (process.env.CASES || process.env.MONGODB_URL) return () => {};
  if (spawnSync('micromamba', ['--version']).status !== 0) {
    say('micromamba is not on PATH: the tests on MySQL 8 and a real MongoDB are skipped.');
    tally.skipped += 1;
    return () => {};
  }
  const [report, log] = [join(folder, 'servers.json'), join(folder, 'servers.log')];
  const output = openSync(log, 'w');
  const child = spawn(
    process.execPath,
    ['scripts/test-servers.mjs', ...SERVER_TESTS, ...reportingTo(report)],
    {
      cwd: root,
      // The main run has covered the other databases, and the adapters that write the same SQL as Knex's.
      env: {
        ...process.env,
        DIALECTS: 'mysql',
        ADAPTERS: 'toSql,knex,sequelize,prisma,prisma-exact,mongoose',
      },
      stdio: ['ignore', output, output],
    },
  );
  const closed = once(child, 'close');
  return async () => {
    say('Testing on MySQL 8 and a real MongoDB.');
    const [status] = await closed;
    process.stdout.write(readFileSync(log));
    count(report, status);
  };
}

function runTests() {
  const report = join(folder, 'report.json');
  const files = count(report, run('npm', ['test', '--', ...reportingTo(report)]));

  const inBrowser = files.find(({ name }) => name.endsWith(BROWSER_TESTS))?.assertionResults ?? [];
  const hasRun = ({ status }) => status === 'passed' || status === 'failed';
  // With CASES, the run is the conformance suite alone.
  if (!process.env.CASES && (inBrowser.length === 0 || !inBrowser.every(hasRun))) {
    say('The browser tests did not run. They need Chromium or Chrome, on PATH or in CHROME_PATH.');
    tally.failed += 1;
  }
}

for (const [variable, port] of Object.entries(SERVERS)) {
  if (!(await isListening(variable, port))) tally.failed += 1;
}

if (tally.failed === 0) {
  runTests();
  // The checks leave a core free.
  const finishServerTests = startServerTests();
  for (const [script, message] of Object.entries(CHECKS)) {
    say(message);
    tally[run('npm', ['run', '--silent', script]) === 0 ? 'passed' : 'failed'] += 1;
  }
  await finishServerTests();
}
rmSync(folder, { recursive: true });

if (tally.skipped > 0) console.log(`${tally.skipped} skipped`);
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 ? 0 : 1;
