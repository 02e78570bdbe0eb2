import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { loadConfig } from '../src/config/load.ts';
import { createApp } from '../src/http/app.ts';
import { drain, listen } from '../src/http/listen.ts';
import { createMetrics } from '../src/http/metrics.ts';
import { SchemaFolder } from '../src/store/folder.ts';
import { Registry } from '../src/store/registry.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const PRODUCTS = {
  name: 'products',
  fields: {
    name: { type: 'text', indexed: true },
    price: { type: 'float' },
    category: { type: 'text' },
    createdAt: { type: 'datetime' },
  },
  options: {
    namingConvention: 'snake_case',
    defaultField: 'name',
    enabledFeatures: { fuzzy: true, proximity: true, regex: true },
  },
};

/** A folder with these files, which lasts as long as the test. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'wherekit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** An empty file stands in for any config that the machine has. */
function flagsFor(settings: Record<string, unknown>): string[] {
  const pairs = Object.entries({ 'server.port': 0, 'metrics.port': 0, ...settings });
  const file = join(folderWith({ 'config.yaml': '' }), 'config.yaml');
  return ['--config', file, ...pairs.flatMap(([key, value]) => ['--set', `${key}=${value}`])];
}

function clientOf(url: string) {
  async function send(method: string, path: string, data?: unknown, headers: Record<string, string> = {}) {
    const body = typeof data === 'string' || data instanceof Buffer ? data : JSON.stringify(data);
    const all = { 'content-type': 'application/json', ...headers };
    const response = await fetch(url + path, { method, body: body as string, headers: all });
    const text = await response.text();
    const json = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, text, json, code: json?.error?.code };
  }
  return {
    url,
    send,
    get: (path: string, headers?: Record<string, string>) => send('GET', path, undefined, headers),
    register: (schema: unknown = PRODUCTS) => send('POST', '/api/v1/schemas', schema),
    translate: (query: unknown, more?: object) =>
      send('POST', '/api/v1/translate', { schema: 'products', database: 'postgres', query, ...more }),
  };
}

/** The service in this process, on a free port. */
export async function startService(settings: Record<string, unknown> = {}) {
  const { config } = loadConfig(flagsFor(settings), {});
  const folder = config['schemas.loadFromFiles'] ? new SchemaFolder(config['schemas.directory']) : undefined;
  const registry = new Registry(config, folder);
  const lines: string[] = [];
  const log = pino({}, { write: (line) => lines.push(line) });
  const metrics = config['metrics.enabled'] ? createMetrics(() => registry.names().length) : undefined;
  const app = await createApp({ config, registry, log, metrics });
  onTestFinished(() => drain(app, 0));
  return { ...clientOf(await listen(app, config, 'server.port')), lines };
}

export function spawnCommand(settings: Record<string, unknown>, env: NodeJS.ProcessEnv = {}): ChildProcess {
  const child = spawn(
    process.execPath,
    ['--import', 'tsx', 'apps/server/src/main.ts', 'serve', ...flagsFor(settings)],
    {
      cwd: ROOT,
      env: { PATH: process.env.PATH, ...env },
    },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

/** `wherekit serve` in a process of its own, on free ports. */
export async function startCommand(settings: Record<string, unknown> = {}, env?: NodeJS.ProcessEnv) {
  const child = spawnCommand(settings, env);
  const exit = once(child, 'close');
  child.stderr?.pipe(process.stderr);
  const output = createInterface(child.stdout as NodeJS.ReadableStream)[Symbol.asyncIterator]();
  async function logged(message: string): Promise<Record<string, string>> {
    for (let line = await output.next(); !line.done; line = await output.next())
      if (JSON.parse(line.value).msg === message) return JSON.parse(line.value);
    throw new Error(`The service ended before it logged "${message}".`);
  }
  const { url = '', metricsUrl } = await logged('listening');
  return { ...clientOf(url), metricsUrl, child, exit, logged };
}

/** Sends a request's head, and returns once the service is waiting for its body. */
export async function beginTranslation(url: string, query: string) {
  const body = JSON.stringify({ schema: 'products', database: 'postgres', query });
  const socket = connect(Number(new URL(url).port), '127.0.0.1').setEncoding('utf8');
  socket.write(
    `POST /api/v1/translate HTTP/1.1\r\nHost: test\r\nExpect: 100-continue\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n`,
  );
  await once(socket, 'data');
  let received = '';
  socket.on('data', (chunk) => {
    received += chunk;
  });
  return { finish: () => socket.write(body), answer: once(socket, 'close').then(() => received) };
}
