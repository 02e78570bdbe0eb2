// Installs wherekit as a user does, from the built tarballs and from a clone of HEAD, and searches PostgreSQL with it.

import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import pg from 'pg';
import { entryPoints, libraries, readManifest } from '../../scripts/published.mjs';
import { root, run, say } from '../../scripts/workspace.mjs';
import { createProject } from './project.mjs';
import { packInto } from './tarballs.mjs';

const TABLE = `
  CREATE TABLE products (id integer PRIMARY KEY, name text NOT NULL, price numeric NOT NULL, category text NOT NULL);
  INSERT INTO products VALUES
    (1, 'Cable', 9.99, 'electronics'), (2, 'Headphones', 100, 'electronics'), (3, 'Monitor', 500, 'electronics'),
    (4, 'Laptop', 500.01, 'electronics'), (5, 'Atlas', 120, 'books')`;
const MATCHES = ['Headphones', 'Monitor'];
const OTHER_ORMS = [
  'kysely',
  'drizzle-orm',
  'typeorm',
  'sequelize',
  'objection',
  'mongoose',
  '@prisma/client',
];
// The newest versions of these two are ESM alone, so Jest cannot load the ORM itself.
const ESM_ONLY = /\/(kysely|objection)$/;
const JEST = createRequire(import.meta.url).resolve('jest/bin/jest');
// Swagger is left out, as `@Search` must load without it.
const NEST = ['@nestjs/common', 'rxjs'];

/** The version that the suite runs, so that a new release elsewhere does not fail this check. */
function asTested(name) {
  const owner = [root, ...libraries.map(({ folder }) => folder)].find((folder) =>
    existsSync(join(folder, 'node_modules', name)),
  );
  return `${name}@${readManifest(join(owner, 'node_modules', name)).version}`;
}

async function checkKnexUser(project, specs) {
  await project.install([...specs, ...['knex', 'pg', '@types/node'].map(asTested)]);
  const installed = project.installedNames();
  assert.ok(installed.includes('knex'));
  const unwanted = [...OTHER_ORMS, ...NEST, '@nestjs/swagger', 'prisma', 'mongodb', 'better-sqlite3'];
  assert.deepEqual(
    installed.filter((name) => unwanted.includes(name)),
    [],
  );

  for (const file of [
    'job.mjs',
    'job.cjs',
    project.compile('typed-job.ts', 'nodenext', 'nodenext'),
    project.compile('typed-job.ts', 'esnext', 'bundler'),
    project.compile('typed-job.ts', 'commonjs', 'node10'),
  ]) {
    assert.deepEqual(
      { file, ...(await project.outputOf(file)) },
      { file, rows: MATCHES, page: ['Laptop', 'Monitor'], refusal: true },
    );
  }
}

async function checkOtherAdapters(project, specs, modules) {
  await project.install([...specs, ...[...OTHER_ORMS, ...NEST, '@types/pg'].map(asTested)]);
  assert.ok(!project.installedNames().includes('@nestjs/swagger'));
  await project.run(
    process.execPath,
    '-e',
    'for (const name of process.argv.slice(1)) require(name)',
    ...modules,
  );
  assert.deepEqual(await project.outputOf(project.compile('adapters.ts', 'nodenext', 'nodenext')), {
    memory: MATCHES,
    sql: MATCHES,
    kysely: MATCHES,
    typeorm: MATCHES,
    prisma: { AND: [{ id: { gt: 3 } }] },
    mongo: { $and: [{ category: { $eq: 'books' } }] },
    mongoose: { $and: [{ $and: [{ category: { $eq: 'books' } }] }] },
  });
}

async function checkCommonJs(project, modules) {
  const both = await project.run(process.execPath, '--no-experimental-require-module', 'both-formats.mjs');
  assert.deepEqual(JSON.parse(both), { copies: 2, page: ['Laptop', 'Monitor'], refusal: true });
  const loadable = modules.filter((name) => !ESM_ONLY.test(name));
  await project.runWith({ MODULES: loadable.join() }, process.execPath, JEST, 'job.test.cjs');
}

async function checkCommand(project, database) {
  const args = ['translate', '--schema', 'products.json', '--to', 'postgres', 'category:books'];
  const { whereClause, parameters } = JSON.parse(await project.run('node_modules/.bin/wherekit', ...args));
  const { rows } = await database.query(`SELECT name FROM products WHERE ${whereClause}`, parameters);
  assert.deepEqual(rows, [{ name: 'Atlas' }]);
}

async function fromTarballs(scratch, url, database) {
  const tarballs = packInto(scratch);
  const project = createProject(join(scratch, 'from-tarballs'), 'specifier', url);
  await checkKnexUser(
    project,
    ['core', 'sql', 'knex'].map((name) => tarballs.get(`@wherekit/${name}`)),
  );
  const modules = [...entryPoints.map((entry) => entry.specifier), '@wherekit/core/schema.json'];
  await checkOtherAdapters(project, [...tarballs.values()], modules);
  await checkCommonJs(project, modules);
  await checkCommand(project, database);
}

async function fromGit(scratch, url) {
  const clone = join(scratch, 'clone');
  assert.equal(run('git', ['clone', '--quiet', root, clone]), 0);
  const project = createProject(join(scratch, 'from-git'), 'rootSpecifier', url);
  await checkKnexUser(project, [`git+${pathToFileURL(clone)}`]);
  const modules = [...entryPoints.map((entry) => entry.rootSpecifier), 'wherekit/schema.json'];
  await checkOtherAdapters(project, [], modules);
  await checkCommonJs(project, modules);
}

async function report(way, check) {
  try {
    await check;
    say(`From ${way}: the right rows.`);
  } catch (error) {
    say(`From ${way}: ${error.stack}`);
    process.exitCode = 1;
  }
}

if (!process.env.POSTGRES_URL) {
  say('Set POSTGRES_URL to a PostgreSQL server where this check may create a database.');
  process.exit(1);
}

const name = `wherekit_install_${randomBytes(6).toString('hex')}`;
const url = Object.assign(new URL(process.env.POSTGRES_URL), { pathname: name }).href;
const server = new pg.Client(process.env.POSTGRES_URL);
const database = new pg.Client(url);
await server.connect();
await server.query(`CREATE DATABASE ${name}`);
const scratch = mkdtempSync(join(tmpdir(), 'wherekit-install-'));
try {
  await database.connect();
  await database.query(TABLE);
  say('Installing from a git URL and from tarballs, in two empty projects.');
  await Promise.all([
    report('git', fromGit(scratch, url)),
    report('tarballs', fromTarballs(scratch, url, database)),
  ]);
} finally {
  await database.end();
  await server.query(`DROP DATABASE ${name} WITH (FORCE)`);
  await server.end();
  rmSync(scratch, { recursive: true });
}
