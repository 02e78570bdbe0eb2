import pg from 'pg';
import { startPglite } from './pglite.ts';
import { newDatabaseName, type SqlDatabaseOptions, type SqlServer, withDatabase } from './server.ts';
import { type ColumnType, STATUSES } from './tables.ts';

const TYPES: Record<ColumnType, string> = {
  text: 'text',
  longText: 'text',
  status: 'text',
  integer: 'integer',
  bigint: 'bigint',
  float: 'double precision',
  decimal: 'numeric(20, 2)',
  boolean: 'boolean',
  date: 'date',
  zonedDatetime: 'timestamptz(6)',
  zonelessDatetime: 'timestamp(6)',
  time: 'time(6)',
  uuid: 'uuid',
  json: 'jsonb',
  textArray: 'text[]',
  integerArray: 'integer[]',
};

async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client(url);
  await client.connect();
  return client;
}

async function runOnce(url: string, sql: string): Promise<void> {
  const client = await connect(url);
  await client.query(sql).finally(() => client.end());
}

async function createOnServer(
  serverUrl: string,
  { locale }: SqlDatabaseOptions,
): Promise<{ url: string; drop(): Promise<void> }> {
  const name = newDatabaseName();
  const localeClause = locale ? `LOCALE '${locale}'` : '';
  await runOnce(serverUrl, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8' ${localeClause}`);
  return {
    url: withDatabase(serverUrl, name),
    drop: () => runOnce(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}

export const postgres: SqlServer = {
  async create(options) {
    const serverUrl = process.env.POSTGRES_URL;
    const { url, drop } = await (serverUrl ? createOnServer(serverUrl, options) : startPglite(options));
    const client = await connect(url);
    const close = (): Promise<void> => client.end().finally(drop);
    try {
      if (options.citext) await client.query('CREATE EXTENSION citext');
      if (options.nativeEnum) {
        await client.query(`CREATE TYPE status AS ENUM (${STATUSES.map(pg.escapeLiteral).join(', ')})`);
      }
    } catch (error) {
      await close();
      throw error;
    }
    return { url, query: async (sql, params = []) => (await client.query(sql, [...params])).rows, close };
  },
  quote: (identifier) => `"${identifier}"`,
  placeholder: (position) => `$${position}`,
  columnType({ type }, { citext, nativeEnum }) {
    if (type === 'status' && nativeEnum) return 'status';
    return citext && TYPES[type] === 'text' ? 'citext' : TYPES[type];
  },
  encode: (value, { type }) => (type === 'json' ? JSON.stringify(value) : value),
};
