import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { devNull } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Suite } from '../figure.ts';
import { median } from '../measure.ts';
import { makeProducts, variants } from '../shop.ts';
import { type Exchange, exchangeOf, requestsPerSecond } from './server/load.ts';

const WHEREKIT = fileURLToPath(import.meta.resolve('@wherekit/server/bin/wherekit.js'));
const BARE_ROUTE = fileURLToPath(new URL('server/bare-route.mjs', import.meta.url));
const PROBE = new URL('server/memory-probe.mjs', import.meta.url).href;

const SCHEMA = {
  name: 'products',
  fields: { category: { type: 'text' }, price: { type: 'float' } },
  options: {},
};
const CALLS = variants.map(({ category, low, high }) => ({
  body: {
    schema: 'products',
    database: 'postgres',
    query: `category:${category} AND price:[${low} TO ${high}]`,
  },
  answer: {
    type: 'sql',
    whereClause: '"category" = $1 AND "price" BETWEEN $2 AND $3',
    parameters: [category, String(low), String(high)],
    parameterTypes: ['text', 'float', 'float'],
  },
}));

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
const whole = (value: number): string => Math.round(value).toLocaleString('en-US');

// With an empty environment, the machine's RSEARCH_* variables cannot change what is measured.
function runProbed(args: string[], stdio: StdioOptions): ChildProcess {
  return spawn(process.execPath, ['--expose-gc', '--import', PROBE, ...args], { stdio, env: {} });
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

interface RunningServer {
  readonly child: ChildProcess;
  readonly port: number;
  readonly exchanges: readonly Exchange[];
  readonly rates: number[];
}

async function start(argsFor: (port: string) => string[], exchanges: Exchange[]): Promise<RunningServer> {
  const port = await freePort();
  const child = runProbed(argsFor(String(port)), ['ignore', 'ignore', 'inherit', 'pipe', 'ipc']);
  process.on('exit', () => child.kill());
  // Any answer shows that it listens. The bare route's is a 404.
  const register = { method: 'POST', body: JSON.stringify(SCHEMA) };
  while (!(await fetch(`http://127.0.0.1:${port}/api/v1/schemas`, register).catch(() => undefined))) {
    if (child.exitCode !== null || child.signalCode) throw new Error('A server did not start.');
    await setTimeout(50);
  }
  return { child, port, exchanges, rates: [] };
}

function startService(logLevel: string): Promise<RunningServer> {
  const settings = [
    '--config',
    devNull,
    '--set',
    'cache.enabled=false',
    '--set',
    `logging.level=${logLevel}`,
  ];
  const exchanges = CALLS.map(({ body, answer }) => exchangeOf(body, answer));
  return start((port) => [WHEREKIT, 'serve', '--port', port, ...settings], exchanges);
}

function startBareRoute(): Promise<RunningServer> {
  const answer = CALLS[0]?.answer ?? {};
  const exchanges = CALLS.map(({ body }) => exchangeOf(body, answer));
  return start((port) => [BARE_ROUTE, port, JSON.stringify(answer)], exchanges);
}

async function heapOf({ child }: RunningServer): Promise<number> {
  child.send('heap');
  return (await once(child, 'message'))[0];
}

const service: Suite = async ({ quick }) => {
  const [warmUp, rounds, each] = quick ? [100, 1, 200] : [20_000, 20, 10_000];
  const all = await Promise.all([startService('warn'), startService('info'), startBareRoute()]);
  const [quiet, logging, bare] = all;
  try {
    for (const { port, exchanges } of all) await requestsPerSecond(port, exchanges, warmUp);
    const before = await heapOf(logging);
    for (let round = 0; round < rounds; round++)
      for (const { port, exchanges, rates } of all)
        rates.push(await requestsPerSecond(port, exchanges, each));
    const after = await heapOf(logging);
    const rate = ({ rates }: RunningServer): string => whole(median(rates));
    return [
      {
        work: '`POST /api/v1/translate`, cache off',
        against: 'a bare Fastify route',
        unit: 'of its time',
        value: median(bare.rates) / median(quiet.rates),
        target: 1 / 0.6,
        detail: `requests a second: wherekit ${rate(quiet)}, with request logs ${rate(logging)}, Fastify ${rate(bare)}`,
      },
      {
        work: `Growth of the service's heap over ${whole(rounds * each)} logged requests`,
        against: '',
        unit: 'MB',
        value: Math.max(0, after - before) / 1e6,
        target: 2,
        detail: `${megabytes(before)} before and ${megabytes(after)} after, once collected`,
      },
    ];
  } finally {
    for (const { child } of all) child.kill();
  }
};

type Format = 'JSON Lines' | 'CSV';

async function filterThrough(format: Format, bytes: number): Promise<{ peak: number; seconds: number }> {
  const rows = makeProducts(2000);
  const header = Buffer.from(format === 'CSV' ? `${Object.keys(rows[0] ?? {}).join()}\n` : '');
  const lineOf = (row: object) => (format === 'CSV' ? Object.values(row).join() : JSON.stringify(row));
  const linesOf = (some: object[]) => Buffer.from(some.map((row) => `${lineOf(row)}\n`).join(''));
  const block = linesOf(rows);
  const wanted = linesOf(rows.filter(({ category, price }) => category === 'books' && price > 500));
  const blocks = Math.ceil(bytes / block.length);
  const started = performance.now();
  // V8 takes seconds to grow its young generation to this size. That would look like memory that grows with the input.
  const child = runProbed(
    ['--min-semi-space-size=16', WHEREKIT, 'filter', 'category:books AND price:>500'],
    ['pipe', 'pipe', 'inherit', 'pipe'],
  );
  let printed = -header.length;
  child.stdout?.on('data', (chunk: Buffer) => {
    printed += chunk.length;
  });
  const [peak, [code]] = await Promise.all([
    text(child.stdio[3] as Readable),
    once(child, 'close'),
    pipeline([header, ...Array<Buffer>(blocks).fill(block)], child.stdin as Writable),
  ]);
  if (code !== 0 || printed !== wanted.length * blocks)
    throw new Error(
      `wherekit filter exited with ${code} after ${printed} bytes, of ${wanted.length * blocks}.`,
    );
  return { peak: Number(peak), seconds: (performance.now() - started) / 1000 };
}

const filterOf =
  (format: Format): Suite =>
  async ({ quick }) => {
    const size = quick ? 5e6 : 1e9;
    const [small, large] = [await filterThrough(format, size / 10), await filterThrough(format, size)];
    return [
      {
        work: `Peak memory of \`wherekit filter\` on ${whole(size / 1e6)} MB of ${format}`,
        against: 'a tenth of the input, and a quarter more',
        unit: 'MB',
        value: large.peak / 1e6,
        target: (small.peak * 1.25) / 1e6,
        detail: `${megabytes(small.peak)} on a tenth; ${whole(size / 1e6 / large.seconds)} MB a second`,
      },
    ];
  };

export const server: Suite[] = [service, filterOf('JSON Lines'), filterOf('CSV')];
