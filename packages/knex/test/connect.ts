import { registerFunctions } from '@wherekit/sql/sqlite';
import type { Database } from 'better-sqlite3';
import knex, { type Knex } from 'knex';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { mysqlSettings, pgSettings, usesSafeIntegers } from '../../testkit/src/sql/drivers.ts';

/** A Knex instance on the database, with any further settings. Destroy it before the database closes. */
export function connectKnex(database: SqlDatabase, config: Knex.Config = {}): Knex {
  const { dialect, url } = database;
  // One connection, as PGlite has one session.
  const pool = { min: 0, max: 1 };
  switch (dialect) {
    case 'postgres':
      return knex({
        client: 'pg',
        connection: { connectionString: url, ...pgSettings(database) },
        pool,
        ...config,
      });
    case 'mysql':
      return knex({
        client: 'mysql2',
        connection: { uri: url, ...mysqlSettings(database) },
        pool,
        ...config,
      });
    case 'sqlite':
      return knex({
        client: 'better-sqlite3',
        connection: { filename: url, options: { safeIntegers: usesSafeIntegers(database) } },
        useNullAsDefault: true,
        pool: { ...pool, afterCreate: prepareSqlite },
        ...config,
      });
  }
}

function prepareSqlite(db: Database, done: (error: null, db: Database) => void): void {
  registerFunctions(db);
  done(null, db);
}
