import type { Dialect, Query } from '@wherekit/core';
import { applySearch } from '@wherekit/knex';
import knex from 'knex';

// With no connection, Knex loads no driver.
const CLIENTS = {
  postgres: knex({ client: 'pg' }),
  mysql: knex({ client: 'mysql2' }),
  sqlite: knex({ client: 'sqlite3', useNullAsDefault: true }),
};

export function knexSql(query: Query, dialect: Dialect, columns: string[]): [string, readonly unknown[]] {
  const { sql, bindings } = applySearch(CLIENTS[dialect](query.schema.table).select(columns), query)
    .toSQL()
    .toNative();
  return [sql, bindings];
}
