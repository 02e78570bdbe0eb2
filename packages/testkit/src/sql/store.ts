import type { Dialect } from '@wherekit/core';
import { loadAdapters } from '../adapters.ts';
import type { Adapter, Backend, Store } from '../backend.ts';
import { Closers } from '../closers.ts';
import { openSqlDatabase, type SqlDatabase, type SqlDatabaseOptions } from './database.ts';

/** One SQL database, read by these adapters, or else by every adapter that reads SQL. */
export async function openSqlStore(
  dialect: Dialect,
  options: SqlDatabaseOptions = {},
  adapters?: readonly Adapter[],
): Promise<Store> {
  const closers = new Closers();
  const close = (resource: { close(): Promise<void> }): Promise<void> => resource.close();
  const databases: SqlDatabase[] = [];
  async function openDatabase(changes: SqlDatabaseOptions): Promise<SqlDatabase> {
    const database = closers.add(await openSqlDatabase(dialect, { ...options, ...changes }), close);
    databases.push(database);
    return database;
  }

  try {
    const shared = await openDatabase({});
    const backends: Backend[] = [];
    for (const { name, connect, tablesFor } of adapters ?? (await loadAdapters())) {
      if (!connect) continue;
      const changes = tablesFor?.(dialect);
      const connection = closers.add(await connect(changes ? await openDatabase(changes) : shared), close);
      backends.push({ ...connection, adapter: name, database: shared.name, dialect });
    }
    return {
      name: shared.name,
      backends,
      async load(catalog) {
        for (const database of databases) await database.load(catalog);
      },
      close: () => closers.closeAll(),
    };
  } catch (error) {
    await closers.closeAll();
    throw error;
  }
}
