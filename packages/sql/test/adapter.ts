import { toSql } from '@wherekit/sql';
import { type Adapter, EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';

export const adapter: Adapter = {
  name: 'toSql',
  connect: async (database) => ({
    can: EVERYTHING,
    async ids(query) {
      const { sql, params } = toSql(query, { dialect: database.dialect });
      return idsOfRows(await database.query(`SELECT id FROM ${query.schema.table} WHERE ${sql}`, params));
    },
    close: async () => {},
  }),
};
