import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundle } from '../src/suites/bundle.ts';

// These tests need the built packages, which `npm test` makes first.
function bench(args: string[], env: NodeJS.ProcessEnv = {}) {
  return spawnSync(process.execPath, ['--import', 'tsx', 'src/main.ts', ...args], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

/** The number of rows with a result, under each suite's name. */
function figureCounts(output: string): Record<string, number> {
  const figure = / {2}\d[\d.,]*(× faster|× of its time| kB| MB) {2}/;
  const sections = output.trim().split('\n\n').slice(0, -1);
  return Object.fromEntries(
    sections.map((section) => {
      const [name, ...rows] = section.split('\n');
      return [name, rows.filter((row) => figure.test(row)).length];
    }),
  );
}

test('a quick run gives every figure', () => {
  const { status, stdout, stderr } = bench(['--quick']);
  const { POSTGRES_URL, MYSQL_URL, MONGODB_URL } = process.env;
  // On PostgreSQL there are five ORMs. Prisma refuses five requests, and nestjs-paginate can say 25 of the requests.
  const requests = 36 + (POSTGRES_URL ? 5 * 36 - 5 + 25 : 0) + (MYSQL_URL ? 36 : 0) + (MONGODB_URL ? 36 : 0);
  expect(status, stderr).toBe(0);
  expect(figureCounts(stdout)).toEqual({
    requests,
    parsers: 6,
    builders: 3,
    memory: 1,
    scaling: 7,
    server: 4,
    bundle: 1,
  });
}, 120_000);

test('runs only what is asked for, and names the servers that it skips', () => {
  const args = ['--quick', '--backend', 'knex-mysql,knex-sqlite', '--request', 'code,tag'];
  const { stdout } = bench(args, { MYSQL_URL: '' });
  expect(figureCounts(stdout)).toEqual({ requests: 2 });
  expect(stdout).toContain('MYSQL_URL is not set');
});

test('fails when a suite does', () => {
  const { status, stderr } = bench(['--quick', '--backend', 'knex-mysql'], { MYSQL_URL: 'not a URL' });
  expect(stderr).toContain('The suite "requests" failed');
  expect(status).toBe(1);
});

test.each([
  [['--only', 'parser'], 'There is no suite "parser"'],
  [['--quick', '--write'], 'cannot be written'],
  [['--request', 'tags'], 'There is no request "tags"'],
  [['--rows', '20'], 'at least 2000'],
  [['--write', '--rows', '5000'], 'Only whole columns'],
  [['--fast'], "'--fast'"],
])('refuses %j', (args, message) => {
  const { status, stderr } = bench(args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test('the bundle is under 29 kB', async () => {
  const [figure] = await bundle({ quick: true });
  expect(figure?.value).toBeLessThan(29);
});
