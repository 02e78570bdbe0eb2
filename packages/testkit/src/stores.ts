import { loadAdapters } from './adapters.ts';
import type { Store } from './backend.ts';
import { type Catalog, catalog } from './catalog.ts';
import { availableDialects, type SqlDatabaseOptions } from './sql/database.ts';
import { openSqlStore } from './sql/store.ts';

/** Every store that can run here, memory first, each loaded with the rows. */
export async function openStores(
  rows: Catalog = catalog,
  options: SqlDatabaseOptions = {},
): Promise<Store[]> {
  const stores: Store[] = [];
  try {
    const adapters = await loadAdapters();
    const firstOnSql = adapters.find(({ connect }) => connect);
    for (const adapter of adapters) {
      if (adapter.openStore) stores.push(await adapter.openStore());
      if (adapter === firstOnSql)
        for (const dialect of availableDialects()) stores.push(await openSqlStore(dialect, options));
    }
    for (const store of stores) await store.load(rows);
    return stores;
  } catch (error) {
    await closeStores(stores);
    throw error;
  }
}

/** For the property tests: the stores with ordinary indexes, and a PostgreSQL that folds only ASCII. */
export async function openIndexedStores(): Promise<Store[]> {
  const stores = await openStores(catalog, { indexed: true });
  try {
    const inLocaleC = await openSqlStore('postgres', { indexed: true, locale: 'C' });
    // A backend with no exact form of a query leaves case to the database.
    return [...stores, { ...inLocaleC, backends: inLocaleC.backends.filter(({ can }) => can.sayEveryQuery) }];
  } catch (error) {
    await closeStores(stores);
    throw error;
  }
}

export async function closeStores(stores: readonly Store[]): Promise<void> {
  const results = await Promise.allSettled(stores.map((store) => store.close()));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

/** Says of each database whether it is a server, a stand-in or skipped. */
export function describeServers(): string[] {
  const { POSTGRES_URL, MYSQL_URL, MONGODB_URL } = process.env;
  return [
    POSTGRES_URL ? 'postgres: the server at POSTGRES_URL' : 'postgres: PGlite, as POSTGRES_URL is not set',
    MYSQL_URL ? 'mysql: the server at MYSQL_URL' : 'mysql: skipped, as MYSQL_URL is not set',
    MONGODB_URL
      ? 'mongodb: the server at MONGODB_URL'
      : 'mongodb: a stand-in over mingo, as MONGODB_URL is not set',
  ];
}
