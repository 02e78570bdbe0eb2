import { applySearch, paginate, schemaFromTable, whereSearch } from '@wherekit/knex';
import { type Adapter, EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';
import { connectKnex } from './connect.ts';
import { trials } from './trials.ts';

export const adapter: Adapter = {
  name: 'knex',
  trials,
  async openColumnTables(database) {
    const knex = connectKnex(database);
    return {
      schemaOf: ({ name, choice }) => schemaFromTable(knex, name, choice),
      page: (query, options) => paginate(knex(query.schema.table), query, options),
      close: () => knex.destroy(),
    };
  },
  async connect(database) {
    const knex = connectKnex(database);
    return {
      can: EVERYTHING,
      ids: async (query) => idsOfRows(await whereSearch(knex(query.schema.table).select('id'), query)),
      page: (query, options) => paginate(knex(query.schema.table), query, options),
      applied: async (query) => idsOfRows(await applySearch(knex(query.schema.table), query)),
      close: () => knex.destroy(),
    };
  },
};
