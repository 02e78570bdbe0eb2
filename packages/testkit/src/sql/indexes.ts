import type { Dialect } from '@wherekit/core';
import type { SqlServer } from './server.ts';
import { type ColumnType, tables } from './tables.ts';

type Kind = 'text' | 'longText' | 'json' | 'textArray' | 'integerArray' | 'other';

/** What follows the table's name. `@` is the column, and `#` the column with the key after it. */
const INDEXES: Record<Dialect, Partial<Record<Kind, readonly string[]>>> = {
  postgres: {
    other: ['(#)'],
    text: ['(#)', '(lower(@) text_pattern_ops)', 'USING gin (@ gin_trgm_ops)'],
    longText: ['(@ text_pattern_ops)', 'USING gin (lower(@) gin_trgm_ops)'],
    json: ['USING gin (@)'],
    textArray: ['USING gin (@)'],
    integerArray: ['USING gin (@)'],
  },
  mysql: {
    other: ['(#)'],
    text: ['(#)'],
    longText: ['(@(3))'],
    // MariaDB has no multi-valued index, and skips what is in the comment.
    textArray: ['(/*!80017 (CAST(@ AS CHAR(40) ARRAY)), */ id)'],
  },
  sqlite: {
    other: ['(#)'],
    text: ['(#)', '(@ COLLATE NOCASE)'],
    longText: ['(lower(@))'],
  },
};

// The tables are too small for an index to pay. The cost of a forbidden scan would turn on the compiler.
const PREFER_INDEXES = ['enable_seqscan = off', 'jit = off'].flatMap((setting) => [
  `SET ${setting}`,
  `DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET ${setting}', current_database()); END $$`,
]);

function kindOf(type: ColumnType): Kind {
  return type in INDEXES.postgres ? (type as Kind) : 'other';
}

export function indexStatements(dialect: Dialect, { quote }: SqlServer): string[] {
  const statements = Object.values(tables).flatMap(({ name: table, columns, key }) =>
    columns.flatMap(({ name, type, property }) => {
      const withKey = key.join() === 'id' && property !== 'id' ? `${quote(name)}, id` : quote(name);
      return (INDEXES[dialect][kindOf(type)] ?? []).map((definition, index) => {
        const on = definition.replace('@', quote(name)).replace('#', withKey);
        return `CREATE INDEX ${table}_${name}_${index} ON ${quote(table)} ${on}`;
      });
    }),
  );
  return dialect === 'postgres' ? ['CREATE EXTENSION pg_trgm', ...statements, ...PREFER_INDEXES] : statements;
}
