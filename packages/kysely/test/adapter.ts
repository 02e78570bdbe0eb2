import { applySearch, paginate, schemaFromTable, searchPlugin } from '@wherekit/kysely';
import { ParseJSONResultsPlugin } from 'kysely';
import { type Adapter, EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { connectKysely } from './connect.ts';
import { trials } from './trials.ts';

export const adapter: Adapter = {
  name: 'kysely',
  trials,
  async openColumnTables(database) {
    const db = connectKysely<Record<string, Row>>(database, { plugins: [new ParseJSONResultsPlugin()] });
    return {
      schemaOf: ({ name, choice }) => schemaFromTable(db, name, choice),
      page: (query, options) => paginate(db.selectFrom(query.schema.table), query, options),
      close: () => db.destroy(),
    };
  },
  async connect(database) {
    const { dialect } = database;
    const db = connectKysely<Record<string, Row>>(database);
    return {
      can: EVERYTHING,
      async ids(query) {
        const plugin = searchPlugin(query, { dialect, required: true });
        return idsOfRows(await db.selectFrom(query.schema.table).select('id').withPlugin(plugin).execute());
      },
      page: (query, options) => paginate(db.selectFrom(query.schema.table), query, { ...options, dialect }),
      applied: async (query) =>
        idsOfRows(await applySearch(db.selectFrom(query.schema.table), query, { dialect }).execute()),
      close: () => db.destroy(),
    };
  },
};
