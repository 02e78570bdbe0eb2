import type { Dialect, Query } from '@wherekit/core';
import { applySearch } from '@wherekit/drizzle';
import { getTableColumns } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as postgres from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import type { Compiled } from '../search/outputs.ts';
import { statement } from './statement.ts';

interface Select {
  toSQL(): { sql: string; params: unknown[] };
}

/** The table declares only its key. The adapter reads the other columns under the schema's names. */
function keyOf<Column>({ schema }: Query, declare: (name: string) => Column): Record<string, Column> {
  return Object.fromEntries(schema.key.map(({ property, column }) => [property, declare(column)]));
}

const SELECTS: Record<Dialect, (query: Query) => Select> = {
  postgres(query) {
    const table = postgres.pgTable(
      query.schema.table,
      keyOf(query, (name) => postgres.text(name)),
    );
    return new postgres.QueryBuilder().select(getTableColumns(table)).from(table);
  },
  mysql(query) {
    const table = mysql.mysqlTable(
      query.schema.table,
      keyOf(query, (name) => mysql.text(name)),
    );
    return new mysql.QueryBuilder().select(getTableColumns(table)).from(table);
  },
  sqlite(query) {
    const table = sqlite.sqliteTable(
      query.schema.table,
      keyOf(query, (name) => sqlite.text(name)),
    );
    return new sqlite.QueryBuilder().select(getTableColumns(table)).from(table);
  },
};

export function compile(query: Query, dialect: Dialect): Compiled {
  const { sql, params } = applySearch(SELECTS[dialect](query), query).toSQL();
  const selection = query.schema.key.map(({ property }) => `${property}: countries.${property}`).join(', ');
  return {
    call: `applySearch(db.select({ ${selection} }).from(countries), query)`,
    ...statement(sql, params, dialect),
  };
}
