import type { Dialect } from '@wherekit/core';

export const ORMS = [
  'Knex',
  'Kysely',
  'Drizzle',
  'TypeORM',
  'Sequelize',
  'Objection',
  'Prisma',
  'Mongoose',
] as const;
export type Orm = (typeof ORMS)[number];

export const DIALECTS: Readonly<Record<Dialect, string>> = {
  postgres: 'PostgreSQL',
  mysql: 'MySQL',
  sqlite: 'SQLite',
};

export interface Compiled {
  /** The line of application code that makes it. */
  readonly call?: string;
  readonly code: string;
  readonly params?: string;
}

export type Output = Compiled | { readonly error: string };
