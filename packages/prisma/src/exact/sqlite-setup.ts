import type { SqliteConnection } from '@wherekit/sql/sqlite';
import { connectionOf } from './internals.ts';

/**
 * Has Prisma's driver adapter for better-sqlite3 call `setUp` with each connection that it opens. Returns that adapter.
 *
 * @example
 * ```ts
 * import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
 * import { registerFunctions } from 'wherekit/sql/sqlite';
 *
 * const adapter = withSqliteSetup(new PrismaBetterSqlite3({ url: 'file:shop.db' }), registerFunctions);
 * ```
 */
export function withSqliteSetup<Adapter extends { connect(): Promise<object> }>(
  adapter: Adapter,
  setUp: (connection: SqliteConnection) => void,
): Adapter {
  const open = adapter.connect.bind(adapter);
  async function connect(): Promise<object> {
    const connected = await open();
    const connection = connectionOf(connected) as SqliteConnection | undefined;
    if (typeof connection?.function !== 'function')
      throw new TypeError('withSqliteSetup needs the driver adapter of @prisma/adapter-better-sqlite3.');
    setUp(connection);
    return connected;
  }
  return Object.assign(adapter, { connect });
}
