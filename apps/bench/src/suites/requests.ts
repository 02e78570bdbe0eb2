import type { Effort, Figure, Suite } from '../figure.ts';
import type { Backend, Database, Store } from './requests/backend.ts';
import { BACKENDS } from './requests/backends.ts';
import { REQUESTS, type RequestName } from './requests/catalog.ts';
import { figuresOf } from './requests/figures.ts';
import { type Shop, shopOf } from './requests/rows.ts';

const WARM_UP_ROUNDS = 5;

interface Run {
  readonly effort: Effort;
  readonly shop: Shop;
  readonly signal: AbortSignal;
}

async function runBackend({ orm, connect }: Backend, database: Database, run: Run): Promise<Figure[]> {
  const { effort, shop, signal } = run;
  const connection = await connect(database);
  const field = { orm, database: database.name, connection, shop, quick: effort.quick };
  const figures: Figure[] = [];
  try {
    // A running server's code is compiled already.
    for (let round = 0; round < (effort.quick ? 0 : WARM_UP_ROUNDS); round++)
      await figuresOf('equality', field);
    for (const name of (effort.requests ?? Object.keys(REQUESTS)) as RequestName[]) {
      signal.throwIfAborted();
      try {
        figures.push(...(await figuresOf(name, field)));
      } catch (error) {
        // The other requests still run, as loading the rows again is slow.
        const cause = String(error).split('\n').slice(0, 12).join('\n');
        console.error(`The request "${name}" failed in ${orm} on ${database.name}. ${cause}`);
        process.exitCode = 1;
      }
    }
  } finally {
    await connection.close();
  }
  return figures;
}

async function runStore(store: Store, backends: readonly Backend[], run: Run): Promise<Figure[]> {
  if (store.variable && !process.env[store.variable]) {
    console.log(`  Skipped ${backends.map(({ orm }) => orm).join(', ')}: ${store.variable} is not set.`);
    return [];
  }
  const database = await store.load(run.shop, run.signal);
  const figures: Figure[] = [];
  try {
    for (const backend of backends) figures.push(...(await runBackend(backend, database, run)));
  } finally {
    await database.close();
  }
  return figures;
}

export const requests: Suite = async (effort) => {
  const backends: Backend[] = [];
  for (const [name, load] of Object.entries(BACKENDS))
    if (effort.backends?.includes(name) ?? true) backends.push(await load());

  // Ctrl-C must not leave the rows on the server.
  const stopper = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => stopper.abort());
  const run = {
    effort,
    shop: shopOf(effort.rows ?? (effort.quick ? 2000 : 500_000)),
    signal: stopper.signal,
  };
  const figures: Figure[] = [];
  for (const store of new Set(backends.map((backend) => backend.store))) {
    const its = backends.filter((backend) => backend.store === store);
    figures.push(...(await runStore(store, its, run)));
  }
  return figures;
};
