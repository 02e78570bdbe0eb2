// What the page and the server say to each other.
import type { Dialect } from '@wherekit/core';
import type { Search } from './read.ts';

export const COMPILE_PATH = '/compile';

export const ORMS = ['Knex', 'Kysely', 'TypeORM', 'Prisma', 'Mongoose'] as const;
export type Orm = (typeof ORMS)[number];

export const DIALECTS: Readonly<Record<Dialect, string>> = {
  postgres: 'PostgreSQL',
  mysql: 'MySQL',
  sqlite: 'SQLite',
};

export interface CompileRequest extends Search {
  readonly orm: Orm;
  readonly dialect: Dialect;
  /** The definitions, as JSON text. */
  readonly schema: string;
}

export interface Compiled {
  /** The line of application code that makes it. */
  readonly call?: string;
  readonly code: string;
  readonly params?: string;
}

export type Output = Compiled | { readonly error: string };
