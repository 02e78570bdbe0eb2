import type { Dialect, Query } from '@wherekit/core';
import { applySearch } from '@wherekit/kysely';
import {
  DummyDriver,
  Kysely,
  MysqlAdapter,
  MysqlIntrospector,
  MysqlQueryCompiler,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import type { Compiled } from '../search/outputs.ts';
import { asCode } from './code.ts';
import { keyColumns, selectCall, statement } from './statement.ts';

const PARTS = {
  postgres: [PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler],
  mysql: [MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler],
  sqlite: [SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler],
} as const;

export function compile(query: Query, dialect: Dialect): Compiled {
  const [Adapter, Introspector, Compiler] = PARTS[dialect];
  const db = new Kysely<Record<string, Record<string, unknown>>>({
    dialect: {
      createDriver: () => new DummyDriver(),
      createAdapter: () => new Adapter(),
      createIntrospector: (database) => new Introspector(database),
      createQueryCompiler: () => new Compiler(),
    },
  });
  const { table } = query.schema;
  const columns = keyColumns(query);
  const { sql, parameters } = applySearch(db.selectFrom(table).select(columns), query, { dialect }).compile();
  return {
    call: `applySearch(db.selectFrom(${asCode(table)})${selectCall(columns)}, query, { dialect: '${dialect}' })`,
    ...statement(sql, parameters, dialect),
  };
}
