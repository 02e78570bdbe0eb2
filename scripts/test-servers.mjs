// Runs tests against a MySQL and a MongoDB of their own, which micromamba installs from conda-forge.
// With `--sharded`, it runs them against a MongoDB cluster of two shards instead.
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HOST, programsOf, startServer, withServers } from './servers.mjs';
import { build, install, root, run, say } from './workspace.mjs';

const MYSQL = 'mysql-server=8.4';
const MONGODB = 'mongodb=8.0';
const SHARDED_TESTS = ['conformance', 'testkit/test/paging', 'mongoose/test/sorts', 'mongoose/test/shards'];
const ADVICE = 'Without micromamba, set MYSQL_URL and MONGODB_URL and run npm test.';

/** Starts a server that takes its port as `--port`. */
const start = (program, args) => startServer(program, (port) => [...args, `--port=${port}`]);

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
const mysqlPrograms = isSharded ? undefined : programsOf([MYSQL], ADVICE);
const mongoPrograms = programsOf([MONGODB], ADVICE);
await withServers(async (folder) => {
  const urls = await (isSharded
    ? startCluster(mongoPrograms, folder)
    : startSingles(mysqlPrograms, mongoPrograms, folder));
  const env = { ...process.env, ...urls };
  const args = ['node_modules/vitest/vitest.mjs', 'run', ...defaults, ...given];
  process.exitCode = run(process.execPath, args, { env });
});
