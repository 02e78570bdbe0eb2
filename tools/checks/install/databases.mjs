// Lends an empty database to a function, by its URL, and drops it afterwards.
import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { tsImport } from 'tsx/esm/api';

const urlOf = (server, name) => Object.assign(new URL(server), { pathname: name }).href;

/** Runs SQL on a connection of its own, and returns the rows. */
export async function queryPostgres(url, sql, parameters) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, parameters)).rows;
  } finally {
    await client.end();
  }
}

export async function withPostgres(use) {
  const server = process.env.POSTGRES_URL;
  const name = `wherekit_install_${randomBytes(6).toString('hex')}`;
  await queryPostgres(server, `CREATE DATABASE ${name}`);
  try {
    return await use(urlOf(server, name));
  } finally {
    await queryPostgres(server, `DROP DATABASE ${name} WITH (FORCE)`);
  }
}

/** The database is on the server at MONGODB_URL, or else on the stand-in. */
export async function withMongo(use) {
  const standIn = await tsImport('../../../packages/mongo-stand-in/src/index.ts', import.meta.url);
  const { connection, close } = await standIn.openMongoDatabase();
  try {
    const server = process.env.MONGODB_URL || `mongodb://${connection.host}:${connection.port}`;
    return await use(urlOf(server, connection.name));
  } finally {
    await close();
  }
}
