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

const PARTS = {
  postgres: [PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler],
  mysql: [MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler],
  sqlite: [SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler],
} as const;

export function kyselySql(query: Query, dialect: Dialect, columns: string[]): [string, readonly unknown[]] {
  const [Adapter, Introspector, Compiler] = PARTS[dialect];
  const db = new Kysely<Record<string, Record<string, unknown>>>({
    dialect: {
      createDriver: () => new DummyDriver(),
      createAdapter: () => new Adapter(),
      createIntrospector: (database) => new Introspector(database),
      createQueryCompiler: () => new Compiler(),
    },
  });
  const { sql, parameters } = applySearch(db.selectFrom(query.schema.table).select(columns), query, {
    dialect,
  }).compile();
  return [sql, parameters];
}
