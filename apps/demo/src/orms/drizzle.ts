import { whereSearch } from '@wherekit/drizzle';
import { registerFunctions } from '@wherekit/sql/sqlite';
import Database from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import type { Orm } from './orm.ts';

const countries = sqliteTable('countries', {
  code: text().primaryKey(),
  name: text().notNull(),
  officialName: text().notNull(),
  region: text().notNull(),
  subregion: text(),
  area: real(),
  landlocked: integer({ mode: 'boolean' }).notNull(),
  independent: integer({ mode: 'boolean' }),
  capitals: text({ mode: 'json' }).notNull(),
  lat: real().notNull(),
  lon: real().notNull(),
});

export function drizzleOrm(filename: string): Orm {
  return {
    name: 'Drizzle',
    database: 'SQLite',
    call: 'db.select({ code: countries.code }).from(countries).where(whereSearch(countries, q))',
    async search(query) {
      const database = new Database(filename);
      try {
        registerFunctions(database);
        const db = drizzle(database, { casing: 'snake_case' });
        const builder = db
          .select({ code: countries.code })
          .from(countries)
          .where(whereSearch(countries, query));
        return { made: builder.toSQL(), rows: await builder };
      } finally {
        database.close();
      }
    },
  };
}
