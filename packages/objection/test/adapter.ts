import type { Page, PageOptions, Query } from '@wherekit/core';
import { applySearch, paginate, schemaFromObjection, whereSearch } from '@wherekit/objection';
import { Model } from 'objection';
import { connectKnex } from '../../knex/test/connect.ts';
import { type Adapter, EVERYTHING, idsOfRows } from '../../testkit/src/backend.ts';
import { modelsOn } from './models.ts';
import { trials } from './trials.ts';

type Row = Record<string, unknown>;

const idsOf = (models: readonly object[]) => idsOfRows(models as Row[]);

function pagerOf(modelOf: ReturnType<typeof modelsOn>) {
  return async (query: Query, options?: PageOptions) =>
    (await paginate(modelOf(query.schema).query(), query, options)) as Page<unknown> as Page<Row>;
}

export const adapter: Adapter = {
  name: 'objection',
  trials,
  async openColumnTables(database) {
    const knex = connectKnex(database);
    return {
      schemaOf({ name, choice }) {
        class Table extends Model {
          static override tableName = name;
        }
        return schemaFromObjection(Table.bindKnex(knex), choice);
      },
      page: pagerOf(modelsOn(knex)),
      close: () => knex.destroy(),
    };
  },
  async connect(database) {
    const knex = connectKnex(database);
    const modelOf = modelsOn(knex);
    return {
      can: EVERYTHING,
      ids: async (query) => idsOf(await whereSearch(modelOf(query.schema).query().select('id'), query)),
      page: pagerOf(modelOf),
      applied: async (query) => idsOf(await applySearch(modelOf(query.schema).query(), query)),
      close: () => knex.destroy(),
    };
  },
};
