import type { Query } from '@wherekit/core';
import { applySearch, paginate, whereSearch } from '@wherekit/typeorm';
import type { SelectQueryBuilder } from 'typeorm';
import { type Adapter, EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';
import type { Row } from '../../testkit/src/sql/server.ts';
import { openColumnTables } from './column-tables.ts';
import { connectTypeorm } from './connect.ts';
import { trials } from './trials.ts';

export const adapter: Adapter = {
  name: 'typeorm',
  trials,
  openColumnTables,
  async connect(database) {
    const source = await connectTypeorm(database);
    const entities = ({ schema }: Query): SelectQueryBuilder<Row> =>
      source.getRepository<Row>(schema.table).createQueryBuilder('row');
    return {
      can: EVERYTHING,
      // Raw rows, as entities would hide a row that came twice.
      ids: async (query) =>
        idsOfRows(await whereSearch(entities(query).select('row.id', 'id'), query).getRawMany()),
      page: (query, options) => paginate(entities(query), query, options),
      applied: async (query) => idsOfRows(await applySearch(entities(query), query).getMany()),
      close: () => source.destroy(),
    };
  },
};
