// Installs wherekit as a user does, from the built tarballs and from a clone of HEAD, and searches PostgreSQL with it.
// Then it follows each quick start, and the README's first example, with what the git install gave.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { entryPoints } from '../../scripts/published.mjs';
import { root, run, say } from '../../scripts/workspace.mjs';
import { queryPostgres, withPostgres } from './install/databases.mjs';
import { followPage, PAGES } from './install/follow-page.mjs';
import { createProject } from './install/project.mjs';
import { checkCommand, checkCommonJs, checkKnexUser, checkOtherAdapters, TABLE } from './install/usage.mjs';
import { packInto } from './tarballs.mjs';

if (!process.env.POSTGRES_URL) {
  say('Set POSTGRES_URL to a PostgreSQL server where this check may create a database.');
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), 'wherekit-install-'));
const builtFromGit = join(scratch, 'from-git.tgz');

async function fromTarballs(url) {
  const tarballs = packInto(scratch);
  const project = createProject(join(scratch, 'from-tarballs'), { DATABASE_URL: url });
  project.addSources('specifier');
  await checkKnexUser(
    project,
    ['core', 'sql', 'knex'].map((name) => tarballs.get(`@wherekit/${name}`)),
  );
  const modules = [...entryPoints.map((entry) => entry.specifier), '@wherekit/core/schema.json'];
  await checkOtherAdapters(project, [...tarballs.values()], modules);
  await checkCommonJs(project, modules);
  await checkCommand(project, url);
}

async function fromGit(url) {
  const clone = join(scratch, 'clone');
  assert.equal(run('git', ['clone', '--quiet', root, clone]), 0);
  const project = createProject(join(scratch, 'from-git'), { DATABASE_URL: url });
  project.addSources('rootSpecifier');
  await checkKnexUser(project, [`git+${pathToFileURL(clone)}`]);
  // `npm pack` would run `prepare` again, even with `--ignore-scripts`.
  await project.run('tar', '-czf', builtFromGit, '-C', 'node_modules', 'wherekit');
  const modules = [...entryPoints.map((entry) => entry.rootSpecifier), 'wherekit/schema.json'];
  await checkOtherAdapters(project, [], modules);
  await checkCommonJs(project, modules);
}

async function report(subject, check) {
  try {
    await check;
    say(`${subject}: the right rows.`);
  } catch (error) {
    say(`${subject}: ${error.stack}`);
    process.exitCode = 1;
  }
}

async function followPages(waiting) {
  while (waiting.length > 0) {
    const page = waiting.shift();
    await report(page, followPage(page, join(scratch, basename(page, '.md')), builtFromGit));
  }
}

try {
  say('Installing from a git URL and from tarballs, in two empty projects.');
  await withPostgres(async (url) => {
    await queryPostgres(url, TABLE);
    await Promise.all([report('From git', fromGit(url)), report('From tarballs', fromTarballs(url))]);
  });
  assert.ok(existsSync(builtFromGit), 'The quick starts need the git install, which failed.');
  say('Following the quick starts and the README, two at a time.');
  const waiting = [...PAGES];
  await Promise.all([followPages(waiting), followPages(waiting)]);
} finally {
  // `rmSync` takes several times as long over so many files.
  await rm(scratch, { recursive: true });
}
