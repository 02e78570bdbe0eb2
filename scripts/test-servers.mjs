// Runs tests against a MySQL and a MongoDB of their own, which micromamba installs from conda-forge.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build, install, root, run, say } from './workspace.mjs';

const PACKAGES = ['mysql-server=8.4', 'mongodb=8.0'];
const HOST = '127.0.0.1';

/** The folder of a package's programs. Each has an environment of its own, as their libraries can conflict. */
function programsOf(spec) {
  const prefix = join(root, 'node_modules', '.cache', 'servers', spec.replace('=', '-'));
  if (!existsSync(join(prefix, 'conda-meta', 'history'))) {
    say(`Installing ${spec} from conda-forge.`);
    const args = ['create', '-qy', '-p', prefix, '--override-channels', '-c', 'conda-forge', spec];
    if (run('micromamba', args, { stdio: ['ignore', 2, 2] }) !== 0) {
      rmSync(prefix, { recursive: true, force: true });
      say('The install failed. Without micromamba, set MYSQL_URL and MONGODB_URL and run npm test.');
      process.exit(1);
    }
  }
  return join(prefix, 'bin');
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function isListening(port) {
  const socket = connect(port, HOST);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

const servers = [];

/** Starts a server on a free port, and returns the port once it answers. */
async function start(program, args) {
  const port = await freePort();
  const child = spawn(program, [...args, `--port=${port}`], { stdio: 'ignore' });
  servers.push({ child, closed: once(child, 'close') });
  const deadline = Date.now() + 120_000;
  while (!(await isListening(port))) {
    if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${program} did not start.`);
    await sleep(200);
  }
  return port;
}

async function startMysql(programs, folder) {
  const mysqld = join(programs, 'mysqld');
  const common = ['--no-defaults', `--datadir=${join(folder, 'mysql')}`, '--log-error-verbosity=1'];
  if (process.getuid?.() === 0) common.push('--user=root');
  if (run(mysqld, [...common, '--initialize-insecure']) !== 0) throw new Error('MySQL could not be set up.');
  const port = await start(mysqld, [
    ...common,
    `--bind-address=${HOST}`,
    `--socket=${join(folder, 'mysql.sock')}`,
    '--mysqlx=OFF',
    '--skip-log-bin',
    '--innodb-flush-log-at-trx-commit=0',
  ]);
  return `mysql://root@${HOST}:${port}/mysql`;
}

async function startMongo(programs, folder) {
  const data = join(folder, 'mongodb');
  mkdirSync(data);
  const port = await start(join(programs, 'mongod'), [
    `--dbpath=${data}`,
    `--bind_ip=${HOST}`,
    '--nounixsocket',
  ]);
  return `mongodb://${HOST}:${port}`;
}

install();
build();
const [mysqlPrograms, mongoPrograms] = PACKAGES.map(programsOf);
const folder = mkdtempSync(join(tmpdir(), 'wherekit-servers-'));
try {
  say('Starting MySQL and MongoDB.');
  const env = {
    ...process.env,
    MYSQL_URL: await startMysql(mysqlPrograms, folder),
    MONGODB_URL: await startMongo(mongoPrograms, folder),
  };
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
  process.exitCode = run(process.execPath, args, { env });
} finally {
  // Their data is thrown away, so they need no orderly stop.
  for (const { child } of servers) child.kill('SIGKILL');
  await Promise.allSettled(servers.map(({ closed }) => closed));
  rmSync(folder, { recursive: true, force: true });
}
