import { registerFunctions } from '@wherekit/sql/sqlite';
import type { Database } from 'better-sqlite3';
import knex, { type Knex } from 'knex';
import type { SqlDatabase } from '../../testkit/src/sql/database.ts';

/** A Knex instance on the database, with any further settings. Destroy it before the database closes. */
export function connectKnex({ dialect, url }: SqlDatabase, config: Knex.Config = {}): Knex {
  // One connection, as PGlite has one session.
  const pool = { min: 0, max: 1 };
  switch (dialect) {
    case 'postgres':
      return knex({ client: 'pg', connection: url, pool, ...config });
    case 'mysql':
      return knex({ client: 'mysql2', connection: { uri: url, supportBigNumbers: true }, pool, ...config });
    case 'sqlite':
      return knex({
        client: 'better-sqlite3',
        connection: { filename: url },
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
