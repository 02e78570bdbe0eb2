import type { AddressInfo } from 'node:net';
import { preview } from 'vite';

const HOST = '127.0.0.1';

/** Serves the built site on loopback, and returns its URL. If the port is taken, it takes the next. */
export async function serve(outDir: string, base: string, port: number): Promise<string> {
  const { httpServer } = await preview({
    base,
    appType: 'mpa',
    configFile: false,
    logLevel: 'warn',
    build: { outDir },
    preview: { host: HOST, port, cors: false },
  });
  return `http://${HOST}:${(httpServer.address() as AddressInfo).port}${base}`;
}
