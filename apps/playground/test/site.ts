import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import sirv from 'sirv';

const BASE = '/some/path/';

export interface Site {
  readonly url: string;
  close(): void;
}

/** Builds as `npm run site` does. It has a process of its own, as Vitest's NODE_ENV would change the bundles. */
export async function buildSite(folder: string): Promise<void> {
  const args = ['--import', 'tsx', 'src/main.ts', '--base', BASE, '--out', folder];
  await promisify(execFile)(process.execPath, args, {
    cwd: fileURLToPath(new URL('../../site', import.meta.url)),
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

/** A plain file server under a sub-path: it guesses no extension, and has no fallback page. */
export async function serveSite(folder: string): Promise<Site> {
  const files = sirv(folder, { extensions: [] });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(BASE)) return void response.writeHead(404).end();
    request.url = request.url.slice(BASE.length - 1).replace(/\/$/, '/index.html');
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`,
    close: () => void server.close(),
  };
}
