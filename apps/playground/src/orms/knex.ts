import type { Dialect, Query } from '@wherekit/core';
import { applySearch } from '@wherekit/knex';
import type { Compiled } from '../search/outputs.ts';
import { asCode } from './code.ts';
import { CLIENTS } from './knex-clients.ts';
import { keyColumns, selectCall, statement } from './statement.ts';

export function compile(query: Query, dialect: Dialect): Compiled {
  const { table } = query.schema;
  const columns = keyColumns(query);
  const { sql, bindings } = applySearch(CLIENTS[dialect](table).select(columns), query).toSQL().toNative();
  return {
    call: `applySearch(knex(${asCode(table)})${selectCall(columns)}, query)`,
    ...statement(sql, bindings, dialect),
  };
}
