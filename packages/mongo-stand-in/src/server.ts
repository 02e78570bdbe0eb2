import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { type Database, runCommand } from './commands.ts';
import { Refusal } from './refusal.ts';
import { expectsReply, readCommand, writeReply } from './wire.ts';

export interface MongoServer {
  /** With no database name. */
  readonly url: string;
  close(): Promise<void>;
}

function answer(message: Buffer, databases: Map<string, Database>): Buffer {
  try {
    const command = readCommand(message);
    const database: Database = databases.get(command.$db) ?? new Map();
    databases.set(command.$db, database);
    return writeReply(message, { ...runCommand(database, command), ok: 1 });
  } catch (error) {
    const code = error instanceof Refusal ? error.code : 8;
    return writeReply(message, { ok: 0, code, errmsg: (error as Error).message });
  }
}

function serve(socket: Socket, databases: Map<string, Database>): void {
  let pending: Buffer = Buffer.alloc(0);
  socket.on('error', () => socket.destroy());
  socket.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= 4 && pending.length >= pending.readInt32LE(0)) {
      const length = pending.readInt32LE(0);
      if (length < 25) return void socket.destroy();
      const message = pending.subarray(0, length);
      pending = pending.subarray(length);
      const reply = answer(message, databases);
      if (expectsReply(message)) socket.write(reply);
    }
  });
}

/**
 * Starts a stand-in for MongoDB on loopback, in this process, for the real driver to connect to.
 * It keeps its data in memory, and has no indexes, collations or transactions.
 */
export async function startMongoServer(): Promise<MongoServer> {
  const databases = new Map<string, Database>();
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    serve(socket, databases);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `mongodb://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
