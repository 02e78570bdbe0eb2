import { whereSearch } from '@wherekit/objection';
import { Model } from 'objection';
import { connectKnex } from './knex.ts';
import type { Orm } from './orm.ts';

class Country extends Model {
  static override tableName = 'countries';
  static override idColumn = 'code';
  declare code: string;
}

export function objectionOrm(filename: string): Orm {
  return {
    name: 'Objection',
    database: 'SQLite',
    call: "whereSearch(Country.query().select('code'), q)",
    async search(query) {
      const db = connectKnex(filename);
      try {
        const builder = whereSearch(Country.query(db).select('code'), query);
        const { sql, bindings } = builder.toKnexQuery().toSQL().toNative();
        return { made: { sql, params: bindings }, rows: await builder };
      } finally {
        await db.destroy();
      }
    },
  };
}
