import { searchPlugin } from '@wherekit/kysely';
import { registerFunctions } from '@wherekit/sql/sqlite';
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import type { Orm } from './orm.ts';

export function kyselyOrm(filename: string): Orm {
  return {
    name: 'Kysely',
    database: 'SQLite',
    call: "db.selectFrom('countries').select('code').withPlugin(searchPlugin(q, { dialect: 'sqlite', required: true }))",
    async search(query) {
      const database = new Database(filename);
      try {
        registerFunctions(database);
        const db = new Kysely<{ countries: { code: string } }>({ dialect: new SqliteDialect({ database }) });
        const builder = db
          .selectFrom('countries')
          .select('code')
          .withPlugin(searchPlugin(query, { dialect: 'sqlite', required: true }));
        const { sql, parameters } = builder.compile();
        return { made: { sql, params: parameters }, rows: await builder.execute() };
      } finally {
        database.close();
      }
    },
  };
}
