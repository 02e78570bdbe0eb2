// Uses an installed wherekit in each way that a user may: every adapter, module format and resolution, and the command.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { asTested } from './as-tested.mjs';
import { queryPostgres } from './databases.mjs';

export const TABLE = `
  CREATE TABLE products (id integer PRIMARY KEY, name text NOT NULL, price numeric NOT NULL, category text NOT NULL);
  INSERT INTO products VALUES
    (1, 'Cable', 9.99, 'electronics'), (2, 'Headphones', 100, 'electronics'), (3, 'Monitor', 500, 'electronics'),
    (4, 'Laptop', 500.01, 'electronics'), (5, 'Atlas', 120, 'books')`;
const MATCHES = ['Headphones', 'Monitor'];
const MAX_ADDED_PACKAGES = 5;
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

export async function checkKnexUser(project, specs) {
  await project.install(['knex', 'pg', '@types/node'].map(asTested));
  const before = project.installedNames();
  await project.install(specs);
  const installed = project.installedNames();
  assert.ok(
    installed.length - before.length <= MAX_ADDED_PACKAGES,
    `The install adds too many packages: ${installed.filter((name) => !before.includes(name)).join(', ')}`,
  );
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

export async function checkOtherAdapters(project, specs, modules) {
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

export async function checkCommonJs(project, modules) {
  const both = await project.run(process.execPath, '--no-experimental-require-module', 'both-formats.mjs');
  assert.deepEqual(JSON.parse(both), { copies: 2, page: ['Laptop', 'Monitor'], refusal: true });
  const loadable = modules.filter((name) => !ESM_ONLY.test(name));
  await project.runWith({ MODULES: loadable.join() }, process.execPath, JEST, 'job.test.cjs');
}

export async function checkCommand(project, url) {
  const args = ['translate', '--schema', 'products.json', '--to', 'postgres', 'category:books'];
  const { whereClause, parameters } = JSON.parse(await project.run('node_modules/.bin/wherekit', ...args));
  const rows = await queryPostgres(url, `SELECT name FROM products WHERE ${whereClause}`, parameters);
  assert.deepEqual(rows, [{ name: 'Atlas' }]);
}
