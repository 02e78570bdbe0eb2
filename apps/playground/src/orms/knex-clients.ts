import type { Dialect } from '@wherekit/core';
import knex, { type Knex } from 'knex';

/** With no connection, Knex loads no driver. */
export const CLIENTS: Readonly<Record<Dialect, Knex>> = {
  postgres: knex({ client: 'pg' }),
  mysql: knex({ client: 'mysql2' }),
  sqlite: knex({ client: 'sqlite3', useNullAsDefault: true }),
};
