// Keeps a page's server running while a function sends it requests.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const START_TIMEOUT = 120_000;

async function freePort() {
  const server = createServer().listen(0);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function isListening(port) {
  const socket = connect(port, 'localhost');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

export async function withServer(project, command, use) {
  const port = await freePort();
  const child = project.start({ PORT: String(port) }, command);
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));

  try {
    const deadline = Date.now() + START_TIMEOUT;
    while (!(await isListening(port))) {
      assert.ok(isRunning() && Date.now() < deadline, 'The server did not start.');
      await setTimeout(100);
    }
    await use(port);
  } catch (error) {
    throw new Error(`${error.message}\n\`${command}\` printed:\n${output}`, { cause: error });
  } finally {
    if (isRunning()) process.kill(-child.pid, 'SIGKILL');
    await closed;
  }
}
