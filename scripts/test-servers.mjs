// Runs tests against a MySQL and a MongoDB of their own, which micromamba installs from conda-forge.
// With `--sharded`, it runs them against a MongoDB cluster of two shards instead.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build, install, root, run, say } from './workspace.mjs';

const MYSQL = 'mysql-server=8.4';
const MONGODB = 'mongodb=8.0';
const SHARDED_TESTS = ['conformance', 'testkit/test/paging', 'mongoose/test/sorts', 'mongoose/test/shards'];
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

function startMongod(programs, folder, name, args = []) {
  const data = join(folder, name);
  mkdirSync(data);
  return start(join(programs, 'mongod'), [
    `--dbpath=${data}`,
    `--bind_ip=${HOST}`,
    '--nounixsocket',
    ...args,
  ]);
}

/** Runs `use` with a function that sends an admin command to the server at a port. */
async function administer(port, use) {
  const { MongoClient } = createRequire(join(root, 'packages', 'mongoose', 'package.json'))('mongoose').mongo;
  const client = await MongoClient.connect(`mongodb://${HOST}:${port}`, { directConnection: true });
  await use((command) => client.db('admin').command(command)).finally(() => client.close());
}

/** Starts a replica set of one member, and returns its address once it takes writes. */
async function startReplicaSet(programs, folder, name, role) {
  const port = await startMongod(programs, folder, name, [
    role,
    `--replSet=${name}`,
    '--wiredTigerCacheSizeGB=0.25',
  ]);
  const members = [{ _id: 0, host: `${HOST}:${port}` }];
  await administer(port, async (send) => {
    // The data is thrown away, so no write waits for the disk.
    await send({
      replSetInitiate: { _id: name, members, writeConcernMajorityJournalDefault: role === '--configsvr' },
    });
    const deadline = Date.now() + 120_000;
    while (!(await send({ hello: 1 })).isWritablePrimary) {
      if (Date.now() > deadline) throw new Error(`The replica set ${name} elected no primary.`);
      await sleep(200);
    }
  });
  return `${name}/${HOST}:${port}`;
}

async function startCluster(programs, folder) {
  say('Starting a config server, two shards and mongos.');
  const config = await startReplicaSet(programs, folder, 'config', '--configsvr');
  const port = await start(join(programs, 'mongos'), [
    `--configdb=${config}`,
    `--bind_ip=${HOST}`,
    '--nounixsocket',
  ]);
  for (const name of ['first', 'second']) {
    const addShard = await startReplicaSet(programs, folder, name, '--shardsvr');
    await administer(port, (send) => send({ addShard }));
  }
  return { MONGODB_URL: `mongodb://${HOST}:${port}` };
}

async function startSingles(mysqlPrograms, mongoPrograms, folder) {
  say('Starting MySQL and MongoDB.');
  return {
    MYSQL_URL: await startMysql(mysqlPrograms, folder),
    MONGODB_URL: `mongodb://${HOST}:${await startMongod(mongoPrograms, folder, 'mongodb')}`,
  };
}

install();
build();
const isSharded = process.argv.includes('--sharded');
const given = process.argv.slice(2).filter((argument) => argument !== '--sharded');
const defaults = isSharded && given.every((argument) => argument.startsWith('-')) ? SHARDED_TESTS : [];
const mysqlPrograms = isSharded ? undefined : programsOf(MYSQL);
const mongoPrograms = programsOf(MONGODB);
const folder = mkdtempSync(join(tmpdir(), 'wherekit-servers-'));
try {
  const urls = await (isSharded
    ? startCluster(mongoPrograms, folder)
    : startSingles(mysqlPrograms, mongoPrograms, folder));
  const env = { ...process.env, ...urls };
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...defaults, ...given];
  process.exitCode = run(process.execPath, args, { env });
} finally {
  // Their data is thrown away, so they need no orderly stop.
  for (const { child } of servers) child.kill('SIGKILL');
  await Promise.allSettled(servers.map(({ closed }) => closed));
  rmSync(folder, { recursive: true, force: true });
}
