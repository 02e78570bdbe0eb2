import { installSearch } from '@wherekit/knex';
import { registerFunctions } from '@wherekit/sql/sqlite';
import type { Database } from 'better-sqlite3';
import knex, { type Knex } from 'knex';
import type { Orm } from './orm.ts';

export function knexOrm(filename: string): Orm {
  return {
    name: 'Knex',
    database: 'SQLite',
    call: "knex('countries').select('code').whereSearch(q)",
    async search(query) {
      const db = connectKnex(filename);
      try {
        installSearch(db);
        const builder = db<{ code: string }>('countries').select('code').whereSearch(query);
        const { sql, bindings } = builder.toSQL().toNative();
        return { made: { sql, params: bindings }, rows: await builder };
      } finally {
        await db.destroy();
      }
    },
  };
}

export function connectKnex(filename: string): Knex {
  return knex({
    client: 'better-sqlite3',
    connection: { filename },
    useNullAsDefault: true,
    pool: { afterCreate },
  });
}

function afterCreate(connection: Database, done: () => void): void {
  registerFunctions(connection);
  done();
}
