import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installedVersionCheck, versionCheck } from '@wherekit/core/adapter';
import { expect, onTestFinished, test } from 'vitest';
import { ADAPTERS, ROUNDS } from '../../../scripts/versions.mjs';

const { peerDependencies } = JSON.parse(
  readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'),
);
const ORMS = ['knex', 'kysely', 'drizzle', 'typeorm', 'sequelize', 'objection', 'prisma', 'mongoose'];

test.each(ORMS)('%s checks the range that its package states', async (orm) => {
  const { PEER } = await import(`../../${orm}/src/version.ts`);
  expect(PEER.range).toBe(peerDependencies[PEER.name]);
});

test.each(Object.entries<string>(peerDependencies))(
  'both ends of each series of %s are run',
  (name, range) => {
    expect(ADAPTERS).toHaveProperty([name]);
    const run = ROUNDS.map(({ versions }) => versions[name]);
    const series = range.split(' || ');
    const oldest = series.map((each) => each.slice(1));
    // The workspace itself has the newest of one series.
    const own = JSON.parse(
      readFileSync(new URL(`../../../node_modules/${name}/package.json`, import.meta.url), 'utf8'),
    );
    const others = series.filter((each) => !own.version.startsWith(each.match(/(0\.)?\d+\./)[0]));
    expect(run).toEqual(expect.arrayContaining([...oldest, ...others]));
  },
);

test.each([
  ['2.5.0', true],
  ['2.11.3', true],
  ['0.28.4', true],
  ['0.28.17-beta.1', true],
  ['2.4.9', false],
  ['3.0.0', false],
  ['0.28.3', false],
  ['0.29.0', false],
  ['0.27.9', false],
])('is %s in the range? %s', (version, isInRange) => {
  const check = () => versionCheck({ name: 'orm', range: '^0.28.4 || ^2.5.0' })(version);
  if (isInRange) expect(check).not.toThrow();
  else expect(check).toThrow(`orm ${version}. Install a version in the range ^0.28.4 || ^2.5.0.`);
});

test('the installed version is that of the nearest package, and an unknown one passes', () => {
  const project = mkdtempSync(join(tmpdir(), 'wherekit-version-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  mkdirSync(join(project, 'node_modules/some-orm'), { recursive: true });
  writeFileSync(join(project, 'node_modules/some-orm/package.json'), '{ "version": "1.2.3", "exports": {} }');
  const from = pathToFileURL(join(project, 'node_modules/wherekit/dist/orm.js')).href;

  const check = installedVersionCheck({ name: 'some-orm', range: '^2.0.0' }, from);
  expect(check).toThrow('some-orm 1.2.3');
  expect(check).toThrow(TypeError);
  expect(installedVersionCheck({ name: 'some-orm', range: '^1.0.0' }, from)).not.toThrow();
  expect(installedVersionCheck({ name: 'absent-orm', range: '^2.0.0' }, from)).not.toThrow();
});
