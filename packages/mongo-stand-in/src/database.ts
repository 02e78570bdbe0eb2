import { randomBytes } from 'node:crypto';
import defaultMongoose, { type Connection, type Mongoose } from 'mongoose';
import { startMongoServer } from './server.ts';

export interface MongoDatabase {
  readonly connection: Connection;
  /** Drops the database. */
  close(): Promise<void>;
}

/** An empty database of its own: on the server at MONGODB_URL, or else on a stand-in that it starts. */
export async function openMongoDatabase(mongoose: Mongoose = defaultMongoose): Promise<MongoDatabase> {
  const { MONGODB_URL } = process.env;
  const server = MONGODB_URL ? { url: MONGODB_URL, close: async () => {} } : await startMongoServer();
  const dbName = `wherekit_${randomBytes(6).toString('hex')}`;
  const connection = mongoose.createConnection(server.url, { dbName, monitorCommands: true });
  try {
    await connection.asPromise();
  } catch (error) {
    await server.close();
    throw error;
  }
  return {
    connection,
    async close() {
      try {
        await connection.dropDatabase();
      } finally {
        await connection.destroy();
        await server.close();
      }
    },
  };
}
