import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type { Config } from '../config/settings.ts';
import { InputError } from '../input-error.ts';

/** Returns the URL, which holds the real port when 0 was asked for. */
export async function listen(
  app: FastifyInstance,
  config: Config,
  key: 'server.port' | 'metrics.port',
): Promise<string> {
  // For "localhost" Fastify would open a second server, which `drain` cannot reach.
  const host = config['server.host'] === 'localhost' ? '127.0.0.1' : config['server.host'];
  await app.ready();
  try {
    await app.listen({ host, port: config[key] });
  } catch (error) {
    throw new InputError(`Cannot listen: ${(error as Error).message}. Check server.host and ${key}.`);
  }
  const { address, family, port } = app.server.address() as AddressInfo;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

/** Takes no more connections, and gives the requests in flight `graceMs` milliseconds to finish. */
export async function drain(app: FastifyInstance, graceMs: number): Promise<void> {
  // A kept-alive connection becomes idle only after its answer.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => app.server.closeAllConnections(), graceMs);
  try {
    await app.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
