import { createConnection, type RowDataPacket } from 'mysql2/promise';
import { type EmptyDatabase, newDatabaseName, withDatabase } from './database.ts';

export async function createMysql(): Promise<EmptyDatabase> {
  const serverUrl = process.env.MYSQL_URL;
  if (!serverUrl) throw new Error('MySQL needs a server: set MYSQL_URL.');
  const name = newDatabaseName();
  const connection = await createConnection({ uri: serverUrl, supportBigNumbers: true });
  try {
    await connection.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4`);
    await connection.query(`USE ${name}`);
  } catch (error) {
    await connection.end();
    throw error;
  }
  return {
    url: withDatabase(serverUrl, name),
    async query(sql, params = []) {
      const [rows] = await connection.query<RowDataPacket[]>(sql, [...params]);
      return Array.isArray(rows) ? rows : [];
    },
    async close() {
      await connection.query(`DROP DATABASE ${name}`).finally(() => connection.end());
    },
  };
}
