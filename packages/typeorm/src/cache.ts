import type { DataSource, QueryRunner } from 'typeorm';
import type { Builder } from './internals.ts';

// TypeORM serves whatever is stored under a cache id, whichever statement stored it. So a searched builder stores each
// result under its SQL and parameters. The id holds only a stamp, and `remove([id])` outdates the results that bear it.

type Cache = NonNullable<DataSource['queryResultCache']>;
type Entry = Parameters<Cache['isExpired']>[0];

/** TypeORM hands this back to `isExpired` and `storeInCache`. */
interface Lookup extends Entry {
  readonly stamp: string;
  readonly saved: Entry | undefined;
  readonly isFresh: boolean;
}

async function stampOf(cache: Cache, { identifier, duration }: Entry, runner?: QueryRunner): Promise<string> {
  if (!identifier) return '';
  const saved = await cache.getFromCache({ identifier, duration }, runner);
  if (saved) return String(saved.time);
  // The stamp is a time in 1970, so a plain query with the same id finds the entry expired.
  const time = 1 + Math.floor(Math.random() * 1e9);
  await cache.storeInCache(
    { identifier, duration, time, query: identifier, result: '[]' },
    undefined,
    runner,
  );
  return String(time);
}

function keyOf({ query, identifier }: Entry): string {
  return `${query} -- wherekit ${identifier ?? ''}`;
}

function exactCache(cache: Cache): Pick<Cache, 'getFromCache' | 'isExpired' | 'storeInCache'> {
  return {
    async getFromCache(wanted, runner): Promise<Lookup> {
      const { duration } = wanted;
      const stamp = `${await stampOf(cache, wanted, runner)}:`;
      const query = keyOf(wanted);
      const saved = await cache.getFromCache({ query, duration }, runner);
      const stored = String(saved?.result);
      // A cache table on MySQL finds its keys without regard to case or accents.
      const isSame = (saved?.query ?? query) === query && stored.startsWith(stamp);
      const isFresh = Boolean(saved && isSame && !cache.isExpired(saved));
      return { duration, stamp, saved, isFresh, result: stored.slice(stamp.length) };
    },
    isExpired: (lookup) => !(lookup as Lookup).isFresh,
    storeInCache(entry, lookup, runner) {
      const { stamp, saved } = lookup as Lookup;
      const { time = Date.now(), duration, result } = entry;
      return cache.storeInCache(
        { time, duration, query: keyOf(entry), result: stamp + result },
        saved,
        runner,
      );
    },
  };
}

const views = new WeakMap<DataSource, DataSource>();

/** The same data source, but for how it uses the cache. */
function viewOf(dataSource: DataSource, cache: Cache): DataSource {
  const view: DataSource = Object.create(dataSource, {
    queryResultCache: { value: Object.assign(delegateTo(cache), exactCache(cache)) },
    createQueryRunner: { value: (...given: []) => dataSource.createQueryRunner(...given) },
  });
  views.set(dataSource, view).set(view, view);
  return view;
}

function delegateTo(cache: Cache): Omit<Cache, keyof ReturnType<typeof exactCache>> {
  return {
    connect: () => cache.connect(),
    disconnect: () => cache.disconnect(),
    synchronize: (runner) => cache.synchronize(runner),
    clear: (runner) => cache.clear(runner),
    remove: (identifiers, runner) => cache.remove(identifiers, runner),
  };
}

/** A builder passes its data source on, so this also holds for TypeORM's own count and key statements. */
export function cacheByStatement(builder: Builder): void {
  const dataSource = builder.connection;
  const cache = dataSource.queryResultCache;
  if (!cache) return;
  const member = Object.hasOwn(builder, 'dataSource') ? 'dataSource' : 'connection';
  Object.assign(builder, { [member]: views.get(dataSource) ?? viewOf(dataSource, cache) });
}
