import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { connectKnex } from '../../../packages/knex/test/connect.ts';
import { catalog } from '../../../packages/testkit/src/catalog.ts';
import { openSqlDatabase } from '../../../packages/testkit/src/sql/database.ts';

export { schemas } from '../../../packages/testkit/src/schemas.ts';
export { catalog };

export async function openShop(rows = catalog) {
  const database = await openSqlDatabase('sqlite');
  await database.load(rows);
  const db = connectKnex(database);
  return { db, close: () => db.destroy().then(() => database.close()) };
}

/** Listens on a free port of the loopback address. */
export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = async () => {
    server.closeAllConnections();
    await once(server.close(), 'close');
  };
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}
