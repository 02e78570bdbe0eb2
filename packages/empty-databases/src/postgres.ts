import pg from 'pg';
import { type EmptyDatabase, type EmptyDatabaseOptions, newDatabaseName, withDatabase } from './database.ts';
import { startPglite } from './pglite.ts';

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
  { locale, icuLocale }: EmptyDatabaseOptions,
): Promise<{ url: string; drop(): Promise<void> }> {
  const name = newDatabaseName();
  const localeClause = [
    locale && `LOCALE '${locale}'`,
    icuLocale && `LOCALE_PROVIDER icu ICU_LOCALE '${icuLocale}'`,
  ].join(' ');
  await runOnce(serverUrl, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8' ${localeClause}`);
  // The data is thrown away, so no write waits for the disk.
  await runOnce(serverUrl, `ALTER DATABASE ${name} SET synchronous_commit = off`);
  return {
    url: withDatabase(serverUrl, name),
    drop: () => runOnce(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}

export async function createPostgres(options: EmptyDatabaseOptions): Promise<EmptyDatabase> {
  const serverUrl = process.env.POSTGRES_URL;
  const { url, drop } = await (serverUrl ? createOnServer(serverUrl, options) : startPglite(options));
  const client = await connect(url);
  return {
    url,
    query: async (sql, params = []) => (await client.query(sql, [...params])).rows,
    close: () => client.end().finally(drop),
  };
}
