import type { Query } from '@wherekit/core';
import { applySearch, paginate, toPredicate } from '@wherekit/memory';
import { type Adapter, EVERYTHING, type Store } from '../../testkit/src/backend.ts';
import { nestCatalog, type Tables } from '../../testkit/src/memory.ts';

async function openStore(): Promise<Store> {
  let tables: Tables = {};
  const rowsOf = ({ schema }: Query): Tables[string] => {
    const rows = tables[schema.table];
    if (!rows) throw new Error(`No table "${schema.table}" is loaded.`);
    return rows;
  };
  return {
    name: 'arrays',
    backends: [
      {
        adapter: 'memory',
        database: 'arrays',
        can: EVERYTHING,
        ids: async (query) =>
          rowsOf(query)
            .filter(toPredicate(query))
            .map(({ id }) => id),
        page: async (query, options) => paginate(rowsOf(query), query, options),
        applied: async (query) => applySearch(rowsOf(query), query).map(({ id }) => id),
      },
    ],
    async load(catalog) {
      tables = nestCatalog(catalog);
    },
    async close() {
      tables = {};
    },
  };
}

export const adapter: Adapter = { name: 'memory', openStore };
