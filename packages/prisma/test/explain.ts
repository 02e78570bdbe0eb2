import type { SqlDatabase } from '../../testkit/src/sql/database.ts';
import { driverFor } from './connect.ts';

const EXPLAIN = { postgres: 'EXPLAIN ANALYZE', mysql: 'EXPLAIN', sqlite: 'EXPLAIN QUERY PLAN' };

/** A driver adapter that also has each statement explained, with the very parameters that Prisma sends. */
export function explainingDriver(database: SqlDatabase, plans: string[]): object {
  const driver = driverFor(database);
  const connect = driver.connect.bind(driver);
  return Object.assign(driver, {
    async connect() {
      const connection = await connect();
      const run = connection.queryRaw.bind(connection);
      connection.queryRaw = async (query) => {
        const { rows } = await run({ ...query, sql: `${EXPLAIN[database.dialect]} ${query.sql}` });
        plans.push(rows.map((row) => row.join(' | ')).join('\n'));
        return run(query);
      };
      return connection;
    },
  });
}
