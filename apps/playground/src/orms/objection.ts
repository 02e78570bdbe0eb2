import type { Dialect, Query } from '@wherekit/core';
import { applySearch } from '@wherekit/objection';
import { Model } from 'objection';
import type { Compiled } from '../search/outputs.ts';
import { CLIENTS } from './knex-clients.ts';
import { keyColumns, selectCall, statement } from './statement.ts';

export function compile(query: Query, dialect: Dialect): Compiled {
  const columns = keyColumns(query);
  class Country extends Model {
    static override tableName = query.schema.table;
    static override idColumn = columns;
  }
  const builder = applySearch(Country.query(CLIENTS[dialect]).select(columns), query);
  const { sql, bindings } = builder.toKnexQuery().toSQL().toNative();
  return {
    call: `applySearch(Country.query()${selectCall(columns)}, query)`,
    ...statement(sql, bindings, dialect),
  };
}
