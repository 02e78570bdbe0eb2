// Installs programs from conda-forge with micromamba, and runs them as servers for the length of a test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root, run, say } from './workspace.mjs';

export const HOST = '127.0.0.1';

/** Installs packages, and gives the folder of their programs. Each list has its own, as libraries can conflict. */
export function programsOf(specs, advice = 'It needs micromamba on PATH.') {
  const prefix = join(root, 'node_modules', '.cache', 'servers', specs.join('_').replaceAll('=', '-'));
  if (!existsSync(join(prefix, 'conda-meta', 'history'))) {
    say(`Installing ${specs.join(', ')} from conda-forge.`);
    const args = ['create', '-qy', '-p', prefix, '--override-channels', '-c', 'conda-forge', ...specs];
    if (run('micromamba', args, { stdio: ['ignore', 2, 2] }) !== 0) {
      rmSync(prefix, { recursive: true, force: true });
      say(`The install failed. ${advice}`);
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
export async function startServer(program, argumentsFor, options = {}) {
  const port = await freePort();
  const child = spawn(program, argumentsFor(port), { stdio: 'ignore', ...options });
  servers.push({ child, closed: once(child, 'close') });
  const deadline = Date.now() + 120_000;
  while (!(await isListening(port))) {
    if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${program} did not start.`);
    await sleep(200);
  }
  return port;
}

/** Runs `use` with a temporary folder. Then it stops the servers that were started, and removes the folder. */
export async function withServers(use) {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-servers-'));
  try {
    await use(folder);
  } finally {
    // Their data is thrown away, so they need no orderly stop.
    for (const { child } of servers) child.kill('SIGKILL');
    await Promise.allSettled(servers.splice(0).map(({ closed }) => closed));
    rmSync(folder, { recursive: true, force: true });
  }
}
